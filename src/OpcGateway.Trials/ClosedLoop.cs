using OpcGateway.Control;

namespace OpcGateway.Trials;

/// <summary>A loop and its simulated line, scanned in turn with no clock.</summary>
public sealed class ClosedLoop(LoopConfig config, SimulatedLine line, double scanPeriod)
{
    public LoopState State = LoopState.Start(config);
    public LoopSettings Settings = config.Settings;
    public LoopInputs Inputs;
    public LoopOutputs Outputs;

    public LoopConfig Config => config;

    public SimulatedLine Line => line;

    /// <summary>Replaces the current with that of torque = tension × radius, to show what the compensation is worth.</summary>
    public bool IsPlain { get; init; }

    public void Step()
    {
        Sense();
        Scan();
    }

    public void Sense() => line.Step(scanPeriod, Outputs, ref Inputs);

    public void Scan()
    {
        TensionLoop.Scan(config, ref State, Inputs, Settings, scanPeriod, out Outputs);
        if (IsPlain)
        {
            var torque = Outputs.Diagnostics.TensionTorque + Outputs.Diagnostics.BiasTorque;
            Outputs.SetCurrent = config.Device.Excite(torque).Current;
        }
    }
}
