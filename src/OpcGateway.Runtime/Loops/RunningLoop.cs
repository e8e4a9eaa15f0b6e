using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Recording;
using OpcGateway.Runtime.Rolls;

namespace OpcGateway.Runtime.Loops;

/// <summary>One station. Its alarms are those of <see cref="LoopAlarms.All"/>, in that order.</summary>
public sealed class RunningLoop : RunningUnit
{
    public const int MaxRollIdLength = 128;

    internal RunningLoop(ScanEngine engine, LoopConfig config, ScanRingBuffer ringBuffer)
        : base(engine, config)
    {
        (RingBuffer, RollLog, Scanner) = (ringBuffer, new(this), new LoopScanner(this, engine));
        Scanner.Restore(LoopState.Start(config), "", engine.Now, engine.Now);
        Alarms = [.. LoopAlarms.All.Select(alarm => engine.Alarms.Add(config.Name, alarm.Name, alarm.Severity, alarm.Description))];
    }

    /// <summary>A reload replaces it.</summary>
    public LoopConfig Config => (LoopConfig)UnitConfig;

    public ScanRingBuffer RingBuffer { get; }

    public CommandLog CommandLog { get; } = new();

    public RollLog RollLog { get; }

    /// <summary>Null for a loop that is in no line.</summary>
    public RunningLine? Line { get; private set; }

    /// <summary>Null unless a drive of its line turns its clutch.</summary>
    public RunningPart? Drive { get; private set; }

    /// <summary>Whether a drive or a turret decides for it.</summary>
    private bool IsInPart { get; set; }

    public override long WriteVersion => base.WriteVersion + (Line?.WriteVersion ?? 0) + (Drive?.WriteVersion ?? 0);

    internal override LoopScanner Scanner { get; }

    /// <summary>The id of a roll that nobody has named.</summary>
    /// <param name="number">The loop's RollCount with that roll.</param>
    public static string DefaultRollId(string loop, uint number) => $"{loop}-{number}";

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
        var posted = Mailbox.Post(writes, posting, writer);

        // Only the line's scan can tell what a drive or a turret makes of these inputs.
        if (last.IsBlending || posted.Transfers != last.Transfers || Scanner.IsRetired || IsInPart)
        {
            outputs = last.Outputs;
            return true;
        }

        var inputs = WithLineInputs(posted.Inputs, in last.Inputs);
        TensionLoop.Scan((LoopConfig)posted.Config, ref last.State, in inputs, in posted.Settings, Engine.Period.TotalSeconds, out outputs);
        return true;
    }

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

        return Submit(new(CommandKind.NewRoll, diameter), rollId);
    }

    public Task<CommandResult> PowderChangedAsync() => Submit(new(CommandKind.RecordPowderChange));

    public Task<CommandResult> ResetLearningAsync() => Submit(new(CommandKind.ResetLearning));

    public Task<CommandResult> ZeroTensionAsync() => Submit(new(CommandKind.ZeroTension));

    /// <param name="tension">In N, of the known weight.</param>
    public Task<CommandResult> SpanTensionAsync(double tension) => tension > 0 && LoopSignals.Of(Input.MeasuredTension).Accepts(tension)
        ? Submit(new(CommandKind.SpanTension, tension))
        : Task.FromResult(new CommandResult(
            CommandStatus.BadTension, Message.Of("Refusal.SpanTension", Quantity.Exact(LoopSignals.Of(Input.MeasuredTension).Max, "N"))));

    public Task<CommandResult> ResetCalibrationAsync() => Submit(new(CommandKind.ResetCalibration));

    public Task<CommandResult> StartRunningInAsync() => Submit(new(CommandKind.StartRunningIn));

    public Task<CommandResult> StopRunningInAsync() => Submit(new(CommandKind.StopRunningIn));

    /// <summary>Drives the clutch another way from the next scan on. It is not stored.</summary>
    public void ChangeDrive(DriveConfig drive) => Mailbox.Configure(Config with { Drive = drive }, isBumpless: false, Writer.User(""));

    /// <summary>The loop keeps its roll, and its setpoints move to what the new configuration gives within two seconds.</summary>
    /// <returns>A warning for each part of its state that the change makes invalid.</returns>
    public List<string> Reconfigure(LoopConfig next, Writer who)
    {
        List<string> warnings = [];
        ReadSnapshot(out var snapshot);
        lock (Engine.ChangingLines)
        {
            Mailbox.Configure(next, isBumpless: true, who);
        }

        RetainedState.Refit(next, ref snapshot.State, Settings, warnings.Add);
        return warnings;
    }

    /// <summary>Gives a running loop another state and other settings. Its setpoints move to the new ones within two seconds.</summary>
    public Task ReplaceStateAsync(LoopState state, LoopSettings settings, string rollId, DateTime rollStart, Writer who)
    {
        Mailbox.Replace(in settings, who);
        return Engine.Commands.Submit(new(Scanner, _ => { Scanner.Replace(in state, rollId, rollStart); return null; }));
    }

    internal Message DiameterRefusal(in LoopSettings settings)
    {
        var rolls = Config.Rolls(settings);
        static Quantity Millimetres(double metres) => Quantity.Exact(SignalUnit.Millimetre.FromSi(metres), "mm");
        return Message.Of("Refusal.Diameter", Millimetres(rolls.Core), Millimetres(rolls.Max));
    }

    internal RunningLoop Join(RunningLine? line)
    {
        if (line is not null && line != Line)
        {
            Mailbox.Yield();
        }

        var parts = line?.Parts.Where(part => part.Loops.Contains(this)).ToList() ?? [];
        (Line, Drive, IsInPart) = (line, parts.Find(part => part.Signals.Kind == UnitKind.Drive), parts.Count > 0);
        return this;
    }

    /// <summary>Completes the loop's own inputs with those that its last scan got from elsewhere.</summary>
    internal LoopInputs WithLineInputs(LoopInputs own, in LoopInputs scanned)
    {
        IndirectInputs.Copy(in scanned, ref own);
        for (var i = 0; Line is not null && i < Signals.Inputs.Count; i++)
        {
            if (Signals.Inputs[i].Id is var input && scanned.IsSupplied(input) && !LineInputs.IsOwn(own, input))
            {
                own[input] = scanned[input];
            }
        }

        return own;
    }

    private protected override UnitMailbox SourceOf(Input input) =>
        (input == Input.MotorSpeed ? Drive : (RunningUnit?)Line)?.Mailbox is { } other && !Mailbox.IsPreferredTo(other, input)
            ? other
            : Mailbox;

    private Task<CommandResult> Submit(RecordedCommand command, string? newRollId = null) =>
        Engine.Commands.Submit(new LoopCommand(Scanner, now => Scanner.Apply(command, newRollId, now)));
}
