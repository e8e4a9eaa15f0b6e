namespace OpcGateway.Control.Signals;

/// <summary>A signal of the Outputs or the Utilization group.</summary>
public sealed class OutputSignal : Signal
{
    private readonly Reader _read;

    internal OutputSignal(SignalGroup group, string name, ValueRange range, string description, Reader read)
        : base(group, name, range, description) => _read = read;

    internal delegate double Reader(in LoopOutputs outputs);

    public double Get(in LoopOutputs outputs) => Unit.FromSi(_read(in outputs));

    public override double Get(in LoopInputs inputs, in LoopSettings settings, in LoopOutputs outputs) => Get(in outputs);
}
