using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Loops;

/// <summary>All that one scan of a loop saw and gave.</summary>
public struct LoopSnapshot
{
    /// <summary>Counts the loop's scans; 0 before the first.</summary>
    public long Version;
    public DateTime Time;
    public LoopInputs Inputs;
    public LoopSettings Settings;
    public LoopOutputs Outputs;
    public LoopState State;
    public string RollId;
    public DateTime RollStart;

    /// <summary>Counts the commands carried out, so that their effect can be stored at once.</summary>
    public int Commands;

    public readonly SignalValue Get(Signal signal) => new(signal.Get(in Inputs, in Settings, in Outputs), QualityOf(signal), Time);

    internal static SignalQuality QualityOf(in LoopInputs inputs, Input input) =>
        inputs.IsGood(input) ? SignalQuality.Good : inputs.IsBad(input) ? SignalQuality.Bad : SignalQuality.Waiting;

    private readonly SignalQuality QualityOf(Signal signal) => signal switch
    {
        InputSignal input => QualityOf(in Inputs, input.Id),
        { IsSetpoint: true } when Outputs.Quality == SetpointQuality.Held => SignalQuality.Held,
        { IsSetpoint: true } when Outputs.Quality == SetpointQuality.Waiting => SignalQuality.Waiting,
        _ => SignalQuality.Good,
    };
}
