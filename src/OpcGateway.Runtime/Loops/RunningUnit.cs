using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Runtime.Loops;

/// <summary>
/// A loop, a line or a part of a line, as the rest of the gateway sees it. Any thread may call any member, and none makes the scan wait.
/// </summary>
public abstract class RunningUnit
{
    private protected RunningUnit(ScanEngine engine, IUnitConfig config)
    {
        (Engine, Name, Signals) = (engine, config.Name, config.Signals);
        Mailbox = new UnitMailbox(config, engine.Time, engine.Events, LastOutputs, ChooseNumber);
    }

    public string Name { get; }

    /// <summary>What operators see in place of the name.</summary>
    public string Title => UnitConfig.Title ?? Name;

    public SignalSet Signals { get; }

    /// <summary>A reload replaces it.</summary>
    public IUnitConfig UnitConfig => Mailbox.Config;

    /// <summary>The loops that it speaks for, in the order of the web. A loop has none.</summary>
    public IReadOnlyList<RunningLoop> Loops { get; internal set; } = [];

    /// <summary>Only a loop has alarms of its own.</summary>
    public IReadOnlyList<AlarmCondition> Alarms { get; private protected init; } = [];

    /// <summary>Changes whenever <see cref="ReadSnapshot"/> would give something new.</summary>
    public long Version => Scanner.Version;

    /// <summary>Changes whenever an input or a setting is written.</summary>
    public virtual long WriteVersion => Mailbox.Posted.Version;

    /// <summary>How often Valid has changed to false. A reader that is slower than the scan can see a short drop only here.</summary>
    public uint ValidDrops => Scanner.ValidDrops;

    /// <summary>The settings as last written, which the next scan will see.</summary>
    public LoopSettings Settings
    {
        get
        {
            Mailbox.Posted.Read(out var posted);
            return posted.Settings;
        }
    }

    /// <summary>The scans are kept only from the first use of this on.</summary>
    public RecentScans Recent => Scanner.Recent;

    /// <summary>Whether a reload has removed the unit.</summary>
    public bool IsRetired => Scanner.IsRetired;

    internal UnitMailbox Mailbox { get; }

    internal abstract UnitScanner Scanner { get; }

    private protected ScanEngine Engine { get; }

    /// <summary>It waits while the unit is being scanned, so the scan thread must not call it.</summary>
    public void ReadSnapshot(out LoopSnapshot snapshot) => Scanner.Copy(out snapshot);

    /// <summary>Copies only what the last scan gave, which is a fraction of its snapshot. It waits in the same way.</summary>
    /// <returns>The roll's id at that scan.</returns>
    public string ReadResult(ref ScanResult result) => Scanner.CopyResult(ref result);

    /// <summary>An input or a setting as last written, with the time of that write; an output from the result given.</summary>
    public SignalValue Read(Signal signal, in ScanResult result) =>
        signal is OutputSignal output ? result.Get(output) : ReadWritten(signal);

    /// <summary>An input or a setting as last written, with the time of that write; any other signal from the snapshot given.</summary>
    public SignalValue Read(Signal signal, in LoopSnapshot snapshot) => signal is OutputSignal ? snapshot.Get(signal) : ReadWritten(signal);

    public SignalValue Read(Signal signal)
    {
        var result = default(ScanResult);
        ReadResult(ref result);
        return Read(signal, in result);
    }

    public WriteResult Check(SignalWrite write, Writer writer) => Mailbox.Check(write, writer);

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
        Mailbox.Post(writes, results, writer);
    }

    /// <summary>Makes all the writes, or none if any result is not good.</summary>
    public bool WriteAll(ReadOnlySpan<SignalWrite> writes, Span<WriteResult> results, Writer writer)
    {
        var isGood = CheckAll(writes, results, writer);
        if (isGood)
        {
            Mailbox.Post(writes, results, writer);
        }

        return isGood;
    }

    /// <summary>Makes the link the input's one source. False if another link has it.</summary>
    public bool Claim(Input input, string link) => Mailbox.Claim(input, link);

    /// <summary>The link from which the scan gets this input, if any.</summary>
    public string? LinkOf(Input input) => SourceOf(input).LinkOf(input);

    /// <summary>Moves an input and its value to another link. With no link, the input loses its value.</summary>
    public void HandOver(Input input, string? link)
    {
        if (link is null)
        {
            Mailbox.Release(input);
        }
        else
        {
            Mailbox.HandOver(input, link);
        }
    }

    /// <summary>The mean time between the input's last few writes; zero before the second.</summary>
    public TimeSpan WriteIntervalOf(Input input) => SourceOf(input).WriteIntervalOf(input);

    /// <summary>Withdraws inputs whose source has failed, until they are next written.</summary>
    public void MarkBad(params ReadOnlySpan<Input> inputs) => Mailbox.MarkBad(inputs);

    /// <summary>From now on OutputLost is raised whenever this is not confirmed in time.</summary>
    /// <param name="period">How often the link writes.</param>
    public OutputWatchdog AddOutputWatchdog(TimeSpan period) => Scanner.OutputWatchdogs.Add(period);

    /// <summary>Takes up where the last run ended. Call it before the first scan, and after restoring the alarms.</summary>
    public void Restore(in LoopState state, in LoopSettings settings, string rollId, DateTime rollStart)
    {
        Mailbox.Restore(in settings);
        Scanner.Restore(in state, rollId, rollStart, Engine.Now);
    }

    private protected static bool AreGood(ReadOnlySpan<WriteResult> results)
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

    private protected bool CheckAll(ReadOnlySpan<SignalWrite> writes, Span<WriteResult> results, Writer writer)
    {
        for (var i = 0; i < writes.Length; i++)
        {
            results[i] = Check(writes[i], writer);
        }

        return AreGood(results[..writes.Length]);
    }

    /// <summary>The mailbox from which the scan gets this input.</summary>
    private protected virtual UnitMailbox SourceOf(Input input) => Mailbox;

    private SignalValue ReadWritten(Signal signal) =>
        signal is InputSignal input ? SourceOf(input.Id).Read(input.Id) : Mailbox.Read((SettingSignal)signal);

    private LoopOutputs LastOutputs()
    {
        var result = default(ScanResult);
        ReadResult(ref result);
        return result.Outputs;
    }

    private void ChooseNumber(uint number, Writer who)
    {
        var isLoaded = Engine.LoadByNumber?.Invoke(this, number, who.Name) == true;
        _ = Engine.Commands.Submit(new(Scanner, _ => { Scanner.Answer(isRefused: !isLoaded); return null; }));
    }
}
