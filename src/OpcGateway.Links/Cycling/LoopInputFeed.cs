using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Cycling;

/// <summary>
/// Passes the values that a link has read to one unit. A tag with no usable value marks its input bad. It is never passed as zero.
/// </summary>
internal sealed class LoopInputFeed
{
    /// <summary>
    /// The most that a speed can differ from its mean over the counter's window, as a share of the signal's range. That is 75 m/min, or 500
    /// r/min.
    /// </summary>
    private const double SpeedDeviation = 0.025;

    /// <summary>In s. After bad readings that last no longer than this, the counter goes on without filling a new window.</summary>
    private const double LongestGap = 0.25;

    private readonly RunningUnit loop;
    private readonly Writer writer;
    private readonly Tag[] tags;
    private readonly PulseCounter?[] counters;
    private readonly (double Time, bool HasGap)[] counted;
    private readonly double?[] settings;
    private readonly CommandArguments arguments;
    private readonly CommandBit?[] commands;
    private readonly bool hasCommandsOrArguments;
    private readonly Tag? heartbeat;
    private readonly SignalWrite[] writes;
    private readonly WriteResult[] results;
    private readonly Input[] withdrawn;
    private (double Value, double Time)? lastHeartbeat;
    private bool hasHeartbeatChanged, isProgramRunning;

    /// <param name="settings">One entry for each tag: the value that the link last wrote to that setting, on any connection.</param>
    public LoopInputFeed(RunningUnit loop, Writer writer, Tag[] tags, double?[] settings, CommandArguments arguments)
    {
        (this.loop, this.writer, this.tags, this.settings, this.arguments) = (loop, writer, tags, settings, arguments);
        commands = [.. tags.Select(tag => CommandArguments.IsCommand(tag.Map.Signal) ? new CommandBit(tag) : null)];
        hasCommandsOrArguments = tags.Any(tag => CommandArguments.IsCommand(tag.Map.Signal) || CommandArguments.IsArgument(tag.Map.Signal));
        heartbeat = tags.FirstOrDefault(tag => tag.Map.IsHeartbeat);
        counters = [.. tags.Select(tag => tag.Map.Counter is { } counter
            ? new PulseCounter(counter.Window.TotalSeconds, SpeedDeviation * tag.Map.Signal.Max / 60 * counter.Pulses)
            : null)];
        counted = new (double, bool)[tags.Length];
        (writes, results, withdrawn) = (new SignalWrite[tags.Length], new WriteResult[tags.Length], new Input[tags.Length]);
    }

    /// <summary>A new command needs values that were read after its bit. Reading again at once saves it the wait of a period.</summary>
    /// <param name="check">Throws if nothing that was read may be used.</param>
    public static void ReadAndPost(IPlc plc, Tag[] reads, List<LoopInputFeed> feeds, CommandArguments arguments, Action? check = null)
    {
        var read = arguments.BeginRead();
        plc.Read(reads);
        if (feeds.Sum(feed => feed.DetectCommands()) > 0)
        {
            read = arguments.BeginRead();
            plc.Read(reads);
        }

        check?.Invoke();
        feeds.ForEach(feed => feed.Post(read));
    }

    /// <summary>Call it once in each cycle. The values of one read reach a scan together.</summary>
    /// <param name="read">The number of the read that filled the tags.</param>
    public void Post(long read)
    {
        var isHeartbeatNew = CheckHeartbeat();
        isProgramRunning = heartbeat is null || (hasHeartbeatChanged && heartbeat.Fault is null);
        DetectCommands();
        var count = CollectValues(isHeartbeatNew, out var isFilling);

        // While a counter has no speed yet, the measurements wait: with them the loop would run on an old speed, or on none.
        count = isFilling ? KeepSettingsAndSwitches(count) : count;
        if (!hasCommandsOrArguments)
        {
            Write(count);
            return;
        }

        lock (arguments.Posting)
        {
            RecordArguments(read, isFilling);
            Write(isFilling ? count : AddCommands(read, count));
        }
    }

    /// <summary>Call it after each read. Returns the number of command bits that have risen.</summary>
    private int DetectCommands()
    {
        var risen = 0;
        foreach (var command in isProgramRunning ? commands : [])
        {
            risen += command?.DetectEdge(arguments.LatestRead) == true ? 1 : 0;
        }

        return risen;
    }

    private void Write(int count)
    {
        if (count > 0)
        {
            loop.Write(writes.AsSpan(0, count), results, writer);
        }
    }

    /// <summary>Withdraws the bad inputs. Puts the good values, other than commands, into the writes and returns their number.</summary>
    private int CollectValues(bool isHeartbeatNew, out bool isFilling)
    {
        (var good, var bad, isFilling) = (0, 0, false);
        for (var i = 0; i < tags.Length; i++)
        {
            var (tag, signal) = (tags[i], tags[i].Map.Signal);
            if (tag.IsMissed && heartbeat?.Fault is null)
            {
                continue;
            }

            var value = ValueOf(i);
            if (tag.Fault is not null || heartbeat?.Fault is not null)
            {
                if (value is not null || heartbeat?.Fault is not null)
                {
                    counters[i]?.Reset();
                }

                commands[i]?.Reset();
                counted[i].HasGap = true;
                if (signal is InputSignal input)
                {
                    withdrawn[bad++] = input.Id;
                }
            }
            else if (value is not { } known)
            {
                isFilling = true;
            }
            else if (isProgramRunning && commands[i] is null
                && (tag == heartbeat ? isHeartbeatNew : signal is InputSignal || TakesSetting(i, known)))
            {
                writes[good++] = new(signal, known);
            }
        }

        if (bad > 0)
        {
            loop.MarkBad(withdrawn.AsSpan(0, bad));
        }

        return good;
    }

    /// <summary>Run, FastStop and the other switches must never wait.</summary>
    private int KeepSettingsAndSwitches(int count)
    {
        var kept = 0;
        foreach (var write in writes.AsSpan(0, count))
        {
            if (write.Signal is SettingSignal or { Type: SignalType.Boolean })
            {
                writes[kept++] = write;
            }
        }

        return kept;
    }

    private bool HasNewValue(Tag tag) => isProgramRunning && tag is { Fault: null, IsMissed: false };

    private void RecordArguments(long read, bool isFilling)
    {
        foreach (var tag in tags)
        {
            if (HasNewValue(tag) && CommandArguments.IsArgument(tag.Map.Signal) && (!isFilling || tag.Map.Signal is SettingSignal))
            {
                arguments.Record(tag.Map, read);
            }
        }
    }

    /// <summary>Adds each command bit to the writes, unless its rising edge still waits for values. Returns the new number.</summary>
    private int AddCommands(long read, int count)
    {
        for (var i = 0; i < tags.Length; i++)
        {
            if (commands[i] is { } command && HasNewValue(tags[i]) && tags[i].Map.Signal is InputSignal signal
                && (command.EdgeRead is not { } edge
                    || (read > edge && !Array.Exists(tags, tag => tag.IsMissed) && arguments.AreNewerThan(edge, loop, signal))))
            {
                writes[count++] = new(signal, command.Take(tags[i].Map.FromPlc(tags[i].Raw)));
            }
        }

        return count;
    }

    /// <summary>
    /// Returns true if the heartbeat has changed. A PLC in STOP still answers with its last values, so no value is used before the first
    /// change.
    /// </summary>
    private bool CheckHeartbeat()
    {
        if (heartbeat is null || (heartbeat.Fault = heartbeat.ReadingFault()) is not null)
        {
            return false;
        }

        var isHeartbeatNew = lastHeartbeat is { } last && last.Value != heartbeat.Raw;
        hasHeartbeatChanged |= isHeartbeatNew;
        if (isHeartbeatNew || lastHeartbeat is null)
        {
            lastHeartbeat = (heartbeat.Raw, heartbeat.Time);
        }
        else if (heartbeat.Time - lastHeartbeat.Value.Time > loop.UnitConfig.InputTimeout)
        {
            heartbeat.Fault = Runtime.Links.TagReading.HeartbeatStopped;
        }

        return isHeartbeatNew;
    }

    private double? ValueOf(int index)
    {
        var tag = tags[index];
        if ((tag.Fault = tag.ReadingFault()) is not null)
        {
            return null;
        }

        if (tag.Map.Counter is not { } counter)
        {
            return tag.Map.FromPlc(tag.Raw);
        }

        if (counted[index].HasGap && tag.Time - counted[index].Time > LongestGap)
        {
            counters[index]!.Reset();
        }

        counted[index] = (tag.Time, HasGap: false);
        var rate = counters[index]!.Add(tag.Raw, counter.Bits ?? tag.Type!.Value.Bits(), tag.Time);
        var speed = rate * 60 / counter.Pulses * tag.Map.Scale;
        tag.Fault = speed is { } known ? tag.RangeFault(known) : null;
        return speed;
    }

    /// <summary>
    /// Returns true if the PLC has changed this setting. It is written only then, so that operators can change it in between.
    /// </summary>
    private bool TakesSetting(int index, double value)
    {
        if (loop.Check(new(tags[index].Map.Signal, value), writer) != WriteResult.Good)
        {
            tags[index].Fault = $"this loop does not take {value:G7}";
            return false;
        }

        var isNew = settings[index] != value;
        settings[index] = value;
        return isNew;
    }
}
