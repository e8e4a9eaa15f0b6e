using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Loops;

/// <summary>The inputs and settings that the next scan of a unit will see.</summary>
internal struct Posted
{
    public LoopInputs Inputs;
    public LoopSettings Settings;

    /// <summary>
    /// It is posted together with the settings, so that a scan never sees a setting that its configuration does not allow.
    /// </summary>
    public IUnitConfig Config;

    /// <summary>Counts the changes that need a bumpless transfer.</summary>
    public int Transfers;

    /// <summary>That of the configuration, in s.</summary>
    public double InputTimeout;

    /// <summary>A bit for each input whose source may have gone. It keeps its value only while the loop's line has none.</summary>
    public uint Yielding;

    /// <summary>Counts the products that the gateway has loaded, up to the last one that changed these settings.</summary>
    public long Product;
    public LoopSettings BeforeProduct;
}

/// <summary>Takes a unit's inputs and settings from any thread. Writers share a lock, which the scan never takes.</summary>
internal sealed class UnitMailbox
{
    private static readonly int InputCount = Enum.GetValues<Input>().Length;

    private readonly Lock writers = new();
    private readonly TimeProvider time;
    private readonly EventHub events;
    private readonly Func<LoopOutputs> lastOutputs;
    private readonly Action<uint, Writer> chooseNumber;
    private readonly SignalSet signals;
    private readonly DateTime[] writtenAt;
    private readonly string?[] links = new string?[InputCount];
    private readonly TimeSpan[] writeIntervals = new TimeSpan[InputCount];
    private Posted draft;

    public UnitMailbox(
        IUnitConfig config, TimeProvider time, EventHub events, Func<LoopOutputs> lastOutputs, Action<uint, Writer> chooseNumber)
    {
        (this.time, this.events, this.lastOutputs, this.chooseNumber) = (time, events, lastOutputs, chooseNumber);
        (draft.Config, draft.Settings, draft.InputTimeout) = (config, config.Settings, config.InputTimeout);
        (signals, writtenAt) = (config.Signals, new DateTime[config.Signals.All.Count]);
        Array.Fill(writtenAt, time.GetUtcNow().UtcDateTime);
        Posted = new SequenceLock<Posted>(draft);
    }

    public SequenceLock<Posted> Posted { get; }

    public IUnitConfig Config => Volatile.Read(ref draft.Config);

    /// <summary>
    /// An operator's setting is kept, unless the file has changed that setting or the new configuration does not allow its value.
    /// </summary>
    public void Configure(IUnitConfig next, bool isBumpless, Writer writer)
    {
        var now = time.GetUtcNow().UtcDateTime;
        lock (writers)
        {
            var before = draft.Settings;
            foreach (var setting in signals.Settings)
            {
                var inFile = setting.Get(next.Settings);
                if (Math.Abs(inFile - setting.Get(Config.Settings)) > 1e-9 * Math.Abs(inFile)
                    || !next.Accepts(setting, setting.Get(in before)))
                {
                    Apply(new(setting, inFile), now);
                }
            }

            (draft.Config, draft.Transfers) = (next, draft.Transfers + (isBumpless ? 1 : 0));
            (draft.InputTimeout, draft.Product) = (next.InputTimeout, 0);
            Posted.Write(in draft);
            AnnounceSettings(in before, writer, now);
        }
    }

    /// <summary>The input has lost its link for good, and is as if it had never been supplied.</summary>
    public void Release(Input input)
    {
        lock (writers)
        {
            // The setpoints depend on these two inputs, so without them they are held and an alarm is raised.
            if (input is Input.LineSpeed or Input.Run)
            {
                draft.Inputs.MarkBad(input);
                draft.Yielding |= Bit(input);
            }
            else
            {
                draft.Inputs.Forget(input);
            }

            Volatile.Write(ref links[(int)input], null);
            Posted.Write(in draft);
        }
    }

    /// <summary>The loop has joined a line. What was written to it so far counts only until the line has that input.</summary>
    public void Yield()
    {
        lock (writers)
        {
            foreach (var input in SignalSet.Line.Inputs.Where(input => LinkOf(input.Id) is null))
            {
                draft.Yielding |= Bit(input.Id);
            }

            Posted.Write(in draft);
        }
    }

    /// <summary>Whether the scan gets the input from here, and not from <paramref name="other"/>.</summary>
    public bool IsPreferredTo(UnitMailbox other, Input input) =>
        other.signals.Of(input) is null || LinkOf(input) is not null
        || (LineInputs.IsOwn(draft.Inputs, input) && ((draft.Yielding & Bit(input)) == 0 || !other.draft.Inputs.IsSupplied(input)));

    public void HandOver(Input input, string link) => Volatile.Write(ref links[(int)input], link);

    public TimeSpan WriteIntervalOf(Input input) => writeIntervals[(int)input];

    public void Restore(in LoopSettings settings)
    {
        lock (writers)
        {
            draft.Settings = settings;
            Posted.Write(in draft);
        }
    }

    /// <summary>Replaces all the settings of a running loop. Its setpoints move to the new ones without a step.</summary>
    public void Replace(in LoopSettings settings, Writer writer)
    {
        var now = time.GetUtcNow().UtcDateTime;
        lock (writers)
        {
            var before = draft.Settings;
            foreach (var setting in signals.Settings)
            {
                writtenAt[setting.Index] = setting.Get(in before) == setting.Get(in settings) ? writtenAt[setting.Index] : now;
            }

            (draft.Settings, draft.Transfers) = (settings, draft.Transfers + 1);
            Posted.Write(in draft);
            AnnounceSettings(in before, writer, now);
        }
    }

    public bool Claim(Input input, string link) => (Interlocked.CompareExchange(ref links[(int)input], link, null) ?? link) == link;

    public string? LinkOf(Input input) => Volatile.Read(ref links[(int)input]);

    public WriteResult Check(SignalWrite write, Writer writer) => write.Signal switch
    {
        _ when writer.UserRole < Writer.RoleToWrite(write.Signal) => WriteResult.Denied,
        InputSignal input when LinkOf(input.Id) is { } link && writer != Writer.Link(link) => WriteResult.Claimed,
        InputSignal input => input.Accepts(write.Value) ? WriteResult.Good : WriteResult.OutOfRange,
        SettingSignal setting => Config.Accepts(setting, write.Value) ? WriteResult.Good : WriteResult.OutOfRange,
        _ => WriteResult.NotWritable,
    };

    /// <summary>Posts the writes whose result is good, all together, and gives what the next scan will see.</summary>
    /// <param name="product">For the settings of a product, its place in the count of those loaded.</param>
    public Posted Post(ReadOnlySpan<SignalWrite> writes, ReadOnlySpan<WriteResult> results, Writer writer, long product = 0)
    {
        var now = time.GetUtcNow().UtcDateTime;
        lock (writers)
        {
            var before = draft.Settings;
            for (var i = 0; i < writes.Length; i++)
            {
                // A reload may have come between the check and now.
                if (results[i] == WriteResult.Good
                    && (writes[i].Signal is not SettingSignal setting || Config.Accepts(setting, writes[i].Value)))
                {
                    Apply(writes[i], now);
                }
            }

            if (product > 0)
            {
                (draft.Product, draft.BeforeProduct) = (product, before);
            }

            if (draft.Settings.Manual && !before.Manual)
            {
                draft.Settings.TakeOverCurrent(before, lastOutputs());
            }

            Posted.Write(in draft);
            if (draft.Settings != before)
            {
                AnnounceSettings(in before, writer, now);
            }

            // Under the lock, so that of two numbers in quick succession the later one's recipe or product stays.
            if (draft.Settings.RecipeNumber != before.RecipeNumber && draft.Settings.RecipeNumber != 0)
            {
                chooseNumber(draft.Settings.RecipeNumber, writer);
            }

            return draft;
        }
    }

    public void MarkBad(ReadOnlySpan<Input> inputs)
    {
        var now = time.GetUtcNow().UtcDateTime;
        lock (writers)
        {
            foreach (var input in inputs)
            {
                draft.Inputs.MarkBad(input);
                draft.Yielding &= ~Bit(input);
                writtenAt[signals.Of(input)!.Index] = now;
            }

            Posted.Write(in draft);
        }
    }

    public SignalValue Read(Input id)
    {
        var input = signals.Of(id)!;
        lock (writers)
        {
            return new SignalValue(input.Get(in draft.Inputs), LoopSnapshot.QualityOf(in draft.Inputs, id), writtenAt[input.Index]);
        }
    }

    public SignalValue Read(SettingSignal setting)
    {
        lock (writers)
        {
            return new SignalValue(setting.Get(in draft.Settings), SignalQuality.Good, writtenAt[setting.Index]);
        }
    }

    private static uint Bit(Input input) => 1u << (int)input;

    private void Apply(SignalWrite write, DateTime now)
    {
        var sinceLast = now - writtenAt[write.Signal.Index];
        writtenAt[write.Signal.Index] = now;
        if (write.Signal is InputSignal input)
        {
            ref var mean = ref writeIntervals[(int)input.Id];
            mean = !draft.Inputs.IsGood(input.Id) ? default
                : mean == default || sinceLast < mean / 8 ? sinceLast : mean + ((sinceLast - mean) / 8);
            input.Set(ref draft.Inputs, write.Value);
            draft.Yielding &= ~Bit(input.Id);

            // A PLC whose program has stopped still serves its last LineSpeed. So if Heartbeat is linked, only it counts as a sign of life.
            var showsLife = LinkOf(Input.Heartbeat) is null ? input.ShowsLife : input.Id == Input.Heartbeat;
            draft.Inputs.SignsOfLife += showsLife ? 1u : 0;
        }
        else
        {
            ((SettingSignal)write.Signal).Set(ref draft.Settings, write.Value);
        }
    }

    private void AnnounceSettings(in LoopSettings before, Writer writer, DateTime now)
    {
        foreach (var setting in signals.Settings)
        {
            var (from, to) = (setting.Get(in before), setting.Get(in draft.Settings));
            if (from != to)
            {
                events.Publish(SettingEvent.Of(Config.Name, setting, from, to, writer.Name, now));
            }
        }
    }
}
