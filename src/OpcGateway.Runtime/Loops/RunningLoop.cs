using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Runtime.Loops;

/// <summary>A loop as the rest of the gateway sees it. Any thread may call any member, and none makes the scan wait.</summary>
public sealed class RunningLoop
{
    public const int MaxRollIdLength = 128;

    private readonly ScanEngine engine;
    private readonly LoopMailbox mailbox;

    internal RunningLoop(ScanEngine engine, LoopConfig config, ScanRingBuffer ringBuffer)
    {
        (this.engine, RingBuffer) = (engine, ringBuffer);
        mailbox = new LoopMailbox(config, engine.Time, engine.Events, LastOutputs, ChooseRecipe);
        Scanner = new LoopScanner(this, mailbox.Posted, engine.Notices, engine.Now);
        Alarms = [.. LoopAlarms.All.Select(alarm => engine.Alarms.Add(config.Name, alarm.Name, alarm.Severity, alarm.Description))];
    }

    public string Name => Config.Name;

    /// <summary>What operators see in place of the name.</summary>
    public string Title => Config.Title ?? Config.Name;

    /// <summary>A reload replaces it.</summary>
    public LoopConfig Config => mailbox.Config;

    public ScanRingBuffer RingBuffer { get; }

    /// <summary>One for each of <see cref="LoopAlarms.All"/>, in that order.</summary>
    public IReadOnlyList<AlarmCondition> Alarms { get; }

    /// <summary>Changes whenever <see cref="ReadSnapshot"/> would give something new.</summary>
    public long Version => Scanner.Snapshots.Version;

    /// <summary>Changes whenever an input or a setting is written.</summary>
    public long WriteVersion => mailbox.Posted.Version;

    /// <summary>How often Valid has changed to false. A reader that is slower than the scan can see a short drop only here.</summary>
    public uint ValidDrops => Scanner.ValidDrops;

    /// <summary>The settings as last written, which the next scan will see.</summary>
    public LoopSettings Settings
    {
        get
        {
            mailbox.Posted.Read(out var posted);
            return posted.Settings;
        }
    }

    /// <summary>The scans are kept only from the first use of this on.</summary>
    public RecentScans Recent => Scanner.Recent;

    /// <summary>Whether a reload has removed the loop.</summary>
    public bool IsRetired => Scanner.IsRetired;

    internal LoopScanner Scanner { get; }

    public void ReadSnapshot(out LoopSnapshot snapshot) => Scanner.Snapshots.Read(out snapshot);

    /// <summary>Copies only what the last scan gave, which is a fraction of its snapshot.</summary>
    /// <returns>The roll's id at that scan.</returns>
    public string ReadResult(ref ScanResult result)
    {
        while (true)
        {
            ref readonly var snapshot = ref Scanner.Snapshots.Peek(out var version);
            (result.Version, result.Time, var rollId) = (snapshot.Version, snapshot.Time, snapshot.RollId);
            result.Outputs = snapshot.Outputs;
            if (Scanner.Snapshots.IsConsistent(version))
            {
                return rollId ?? "";
            }
        }
    }

    /// <summary>An input or a setting as last written, with the time of that write; an output from the result given.</summary>
    public SignalValue Read(Signal signal, in ScanResult result) => signal switch
    {
        OutputSignal output => result.Get(output),
        InputSignal input => mailbox.Read(input),
        _ => mailbox.Read((SettingSignal)signal),
    };

    /// <summary>An input or a setting as last written, with the time of that write; any other signal from the snapshot given.</summary>
    public SignalValue Read(Signal signal, in LoopSnapshot snapshot) => signal switch
    {
        InputSignal input => mailbox.Read(input),
        SettingSignal setting => mailbox.Read(setting),
        _ => snapshot.Get(signal),
    };

    public SignalValue Read(Signal signal)
    {
        var result = default(ScanResult);
        ReadResult(ref result);
        return Read(signal, in result);
    }

    public WriteResult Check(SignalWrite write, Writer writer) => mailbox.Check(write, writer);

    public WriteResult Write(Signal signal, double value, Writer writer)
    {
        Span<WriteResult> result = stackalloc WriteResult[1];
        Write([new SignalWrite(signal, value)], result, writer);
        return result[0];
    }

    /// <summary>Each write gets its own result, and the good ones reach a scan together.</summary>
    public void Write(ReadOnlySpan<SignalWrite> writes, Span<WriteResult> results, Writer writer)
    {
        CheckAll(writes, results, writer);
        mailbox.Post(writes, results, writer);
    }

    /// <summary>Makes all the writes, or none if any result is not good.</summary>
    public bool WriteAll(ReadOnlySpan<SignalWrite> writes, Span<WriteResult> results, Writer writer)
    {
        var isGood = CheckAll(writes, results, writer);
        if (isGood)
        {
            mailbox.Post(writes, results, writer);
        }

        return isGood;
    }

    /// <summary>
    /// Writes as <see cref="WriteAll"/> does, and answers at once with what the next scan will make of those inputs, by
    /// scanning a copy of the state. MeasuredTension is left out while feedback is off, since callers must pass something.
    /// </summary>
    /// <param name="results">One for each of the four values, in their order.</param>
    public bool Exchange(
        double lineSpeed, double reelSpeed, double measuredTension, bool run, Span<WriteResult> results, out LoopOutputs outputs)
    {
        const int TensionPlace = 2;
        ReadOnlySpan<SignalWrite> writes =
        [
            new(LoopSignals.Of(Input.LineSpeed), lineSpeed),
            new(LoopSignals.Of(Input.ReelSpeed), reelSpeed),
            new(LoopSignals.Of(Input.MeasuredTension), measuredTension),
            new(LoopSignals.Of(Input.Run), run ? 1 : 0),
        ];
        var writer = Writer.User("");
        CheckAll(writes, results, writer);
        Span<WriteResult> posting = stackalloc WriteResult[writes.Length];
        results[..writes.Length].CopyTo(posting);
        if (!Config.Tension.Feedback)
        {
            (results[TensionPlace], posting[TensionPlace]) = (WriteResult.Good, WriteResult.NotWritable);
        }

        if (!AreGood(results[..writes.Length]))
        {
            outputs = default;
            return false;
        }

        // Read the state before posting. Otherwise a scan could use these inputs in between, and they would be applied twice.
        ReadSnapshot(out var last);
        var posted = mailbox.Post(writes, posting, writer);
        if (last.IsBlending || posted.Transfers != Scanner.Transfers || Scanner.IsRetired)
        {
            outputs = last.Outputs;
            return true;
        }

        (posted.Inputs.Overrun, posted.Inputs.OutputLost) = (last.Inputs.Overrun, last.Inputs.OutputLost);
        TensionLoop.Scan(posted.Config, ref last.State, in posted.Inputs, in posted.Settings, engine.Period.TotalSeconds, out outputs);
        return true;
    }

    /// <summary>Makes the link the input's one source. False if another link has it.</summary>
    public bool Claim(Input input, string link) => mailbox.Claim(input, link);

    public string? LinkOf(Input input) => mailbox.LinkOf(input);

    /// <summary>Moves an input and its value to another link. With no link, the input loses its value.</summary>
    public void HandOver(Input input, string? link)
    {
        if (link is null)
        {
            mailbox.Release(input);
        }
        else
        {
            mailbox.HandOver(input, link);
        }
    }

    /// <summary>The mean time between the input's last few writes; zero before the second.</summary>
    public TimeSpan WriteIntervalOf(Input input) => mailbox.WriteIntervalOf(input);

    /// <summary>Withdraws inputs whose source has failed, until they are next written.</summary>
    public void MarkBad(params ReadOnlySpan<Input> inputs) => mailbox.MarkBad(inputs);

    /// <param name="diameter">In mm; 0 for the core of a winder or the maximum of an unwinder.</param>
    public Task<CommandResult> NewRollAsync(double diameter, string rollId)
    {
        var (rolls, metres) = (Config.Rolls(Settings), SignalUnit.Millimetre.ToSi(diameter));
        if (diameter != 0 && !rolls.Holds(metres))
        {
            return Task.FromResult(new CommandResult(CommandStatus.BadDiameter, DiameterRefusal(Settings)));
        }

        if (rollId.Length > MaxRollIdLength)
        {
            return Task.FromResult(new CommandResult(CommandStatus.BadRollId, Message.Of("Refusal.RollIdLength", MaxRollIdLength)));
        }

        // The core may have been changed since the check.
        return Submit(
            (config, ref state, in _, in settings) =>
            {
                var now = config.Rolls(settings);
                LoopCommands.NewRoll(config, ref state, settings, metres == 0 ? 0 : Math.Clamp(metres, now.Core, now.Max));
                return null;
            },
            rollId);
    }

    public Task<CommandResult> PowderChangedAsync() =>
        Submit((config, ref state, in _, in settings) => { LoopCommands.PowderChanged(config, ref state, settings); return null; });

    public Task<CommandResult> ResetLearningAsync() =>
        Submit((config, ref state, in _, in settings) => { LoopCommands.ResetLearning(config, ref state, settings); return null; });

    public Task<CommandResult> ZeroTensionAsync() => Submit((_, ref state, in inputs, in _) => LoopCommands.ZeroTension(ref state, inputs));

    /// <param name="tension">In N, of the known weight.</param>
    public Task<CommandResult> SpanTensionAsync(double tension) => tension > 0 && LoopSignals.Of(Input.MeasuredTension).Accepts(tension)
        ? Submit((_, ref state, in inputs, in _) => LoopCommands.SpanTension(ref state, inputs, tension))
        : Task.FromResult(new CommandResult(
            CommandStatus.BadTension, Message.Of("Refusal.SpanTension", Quantity.Exact(LoopSignals.Of(Input.MeasuredTension).Max, "N"))));

    public Task<CommandResult> ResetCalibrationAsync() =>
        Submit((_, ref state, in inputs, in _) => LoopCommands.ResetCalibration(ref state, inputs));

    public Task<CommandResult> StartRunningInAsync() => Submit((_, ref state, in _, in _) => LoopCommands.StartRunningIn(ref state));

    public Task<CommandResult> StopRunningInAsync() =>
        Submit((_, ref state, in _, in _) => { LoopCommands.StopRunningIn(ref state); return null; });

    /// <summary>From now on OutputLost is raised whenever this is not confirmed in time.</summary>
    /// <param name="period">How often the link writes.</param>
    public OutputWatchdog AddOutputWatchdog(TimeSpan period) => Scanner.OutputWatchdogs.Add(period);

    /// <summary>Drives the clutch another way from the next scan on. It is not stored.</summary>
    public void ChangeDrive(DriveConfig drive) => mailbox.Configure(Config with { Drive = drive }, isBumpless: false, Writer.User(""));

    /// <summary>The loop keeps its roll, and its setpoints move to what the new configuration gives within two seconds.</summary>
    /// <returns>A warning for each part of its state that the change makes invalid.</returns>
    public List<string> Reconfigure(LoopConfig next, Writer who)
    {
        List<string> warnings = [];
        ReadSnapshot(out var snapshot);
        mailbox.Configure(next, isBumpless: true, who);
        RetainedState.Refit(next, ref snapshot.State, Settings, warnings.Add);
        return warnings;
    }

    /// <summary>Takes up where the last run ended. Call it before the first scan, and after restoring the alarms.</summary>
    public void Restore(in LoopState state, in LoopSettings settings, string rollId, DateTime rollStart)
    {
        mailbox.Restore(in settings);
        Scanner.Restore(in state, rollId, rollStart, engine.Now);
        Scanner.ExpectAlarms(
            LoopAlarms.All.Zip(Alarms).Aggregate(0u, (word, pair) => pair.Second.State.Active ? word | (1u << pair.First.Bit) : word));
    }

    /// <summary>Gives a running loop another state and other settings. Its setpoints move to the new ones within two seconds.</summary>
    public Task ReplaceStateAsync(LoopState state, LoopSettings settings, string rollId, DateTime rollStart, Writer who)
    {
        mailbox.Replace(in settings, who);
        return Submit((_, ref _, in _, in _) => { Scanner.Replace(in state, rollId, rollStart); return null; });
    }

    internal Message DiameterRefusal(in LoopSettings settings)
    {
        var rolls = Config.Rolls(settings);
        static Quantity Millimetres(double metres) => Quantity.Exact(SignalUnit.Millimetre.FromSi(metres), "mm");
        return Message.Of("Refusal.Diameter", Millimetres(rolls.Core), Millimetres(rolls.Max));
    }

    private LoopOutputs LastOutputs()
    {
        ReadSnapshot(out var snapshot);
        return snapshot.Outputs;
    }

    private void ChooseRecipe(uint number, Writer who)
    {
        var isLoaded = engine.LoadRecipe?.Invoke(this, number, who.Name) == true;
        _ = Submit((_, ref state, in _, in _) => { LoopCommands.Answer(ref state, isRefused: !isLoaded); return null; });
    }

    private static bool AreGood(ReadOnlySpan<WriteResult> results)
    {
        foreach (var result in results)
        {
            if (result != WriteResult.Good)
            {
                return false;
            }
        }

        return true;
    }

    private bool CheckAll(ReadOnlySpan<SignalWrite> writes, Span<WriteResult> results, Writer writer)
    {
        for (var i = 0; i < writes.Length; i++)
        {
            results[i] = Check(writes[i], writer);
        }

        return AreGood(results[..writes.Length]);
    }

    private Task<CommandResult> Submit(LoopCommand.Change change, string? newRollId = null) =>
        engine.Commands.Submit(new LoopCommand(Scanner, change, newRollId));
}
