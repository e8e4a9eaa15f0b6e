namespace OpcGateway.Control.Signals;

/// <summary>A signal of the Outputs, the Utilization or the Diagnostics group.</summary>
public sealed class OutputSignal : Signal
{
    private readonly Reader read;

    internal OutputSignal(SignalGroup group, string name, ValueRange range, string description, Reader read)
        : base(group, name, range, description) => this.read = read;

    internal delegate double Reader(in LoopOutputs outputs);

    public double Get(in LoopOutputs outputs) => Unit.FromSi(read(in outputs));

    public override double Get(in LoopInputs inputs, in LoopSettings settings, in LoopOutputs outputs) => Get(in outputs);
}
