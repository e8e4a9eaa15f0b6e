namespace OpcGateway.Control.Signals;

public sealed class InputSignal : Signal
{
    internal InputSignal(Input id, ValueRange range, string description)
        : base(SignalGroup.Inputs, id.ToString(), range, description) => Id = id;

    public Input Id { get; }

    /// <summary>Whether a write of it, changed or not, shows that the PLC is alive.</summary>
    public bool ShowsLife => Id is Input.LineSpeed or Input.Heartbeat;

    public double Get(in LoopInputs inputs) => Unit.FromSi(inputs[Id]);

    public override double Get(in LoopInputs inputs, in LoopSettings settings, in LoopOutputs outputs) => Get(in inputs);

    /// <summary>Supplies the input. A value that it does not accept marks it bad.</summary>
    public void Set(ref LoopInputs inputs, double value) => inputs[Id] = Unit.ToSi(value);
}
