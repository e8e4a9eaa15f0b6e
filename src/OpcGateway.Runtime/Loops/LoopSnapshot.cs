using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Loops;

/// <summary>All that one scan of a unit saw and gave.</summary>
public struct LoopSnapshot
{
    /// <summary>Counts the unit's scans; 0 before the first.</summary>
    public long Version;
    public DateTime Time;

    /// <summary>For a loop of a line, with those that the line has supplied.</summary>
    public LoopInputs Inputs;
    public LoopSettings Settings;
    public LoopOutputs Outputs;
    public LoopState State;

    /// <summary>For a line, the name of its product.</summary>
    public string RollId;
    public DateTime RollStart;

    /// <summary>A line's; null while no job runs.</summary>
    public Lines.RunningJob? Job;

    /// <summary>The good length of all a line's jobs, in m.</summary>
    public double GoodLength;

    /// <summary>Counts the commands carried out, so that their effect can be stored at once.</summary>
    public int Commands;

    /// <summary>Counts the times that a reload has replaced the whole state, which makes the totals step.</summary>
    public int Replacements;

    /// <summary>Counts the bumpless transfers that have begun.</summary>
    public int Transfers;

    /// <summary>The setpoints are on their way from a former configuration, and so are not what the state alone gives.</summary>
    public bool IsBlending;

    public readonly SignalValue Get(Signal signal) => new(signal.Get(in Inputs, in Settings, in Outputs), QualityOf(signal), Time);

    internal static SignalQuality QualityOf(in LoopInputs inputs, Input input) =>
        inputs.IsGood(input) ? SignalQuality.Good : inputs.IsBad(input) ? SignalQuality.Bad : SignalQuality.Waiting;

    internal static SignalQuality QualityOf(in LoopOutputs outputs, Signal signal) => outputs.Quality switch
    {
        SetpointQuality.Held when signal.IsSetpoint => SignalQuality.Held,
        SetpointQuality.Waiting when signal.IsSetpoint => SignalQuality.Waiting,
        _ => SignalQuality.Good,
    };

    private readonly SignalQuality QualityOf(Signal signal) =>
        signal is InputSignal input ? QualityOf(in Inputs, input.Id) : QualityOf(in Outputs, signal);
}
