using OpcGateway.Simulation;

namespace OpcGateway.Trials.RealTime;

/// <summary>One signal at the PLC's terminals, in SI.</summary>
public sealed class LiveSensor
{
    /// <summary>NaN while the sensor is missing.</summary>
    public double Value { get; private set; }

    /// <summary>The integral of the value over time, which is what an encoder's counter shows.</summary>
    public double Total { get; private set; }

    internal Distortion? Fault { get; set; }

    internal void Read(double time, double value, double dt)
    {
        Value = Fault?.Invoke(time, value) ?? value;
        Total += double.IsFinite(Value) ? Value * dt : 0;
    }
}
