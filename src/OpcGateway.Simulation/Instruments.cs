namespace OpcGateway.Simulation;

/// <summary>What the machine's sensors tell the controller, in SI.</summary>
public readonly record struct Reading(double LineSpeed, double LineAcceleration, double ReelSpeed, double Diameter, double Tension);

/// <summary>Each noise is a standard deviation, as a share of the reading.</summary>
public sealed record Sensors
{
    public double SpeedNoise { get; init; } = 0.0025;

    public double TensionNoise { get; init; } = 0.005;

    public double DiameterNoise { get; init; } = 0.002;

    public double Delay { get; init; } = 0.02;

    /// <summary>The least time between two readings.</summary>
    public double Interval { get; init; }

    public int Seed { get; init; } = 1;
}

/// <summary>Samples the truth, adds noise, and delivers it late.</summary>
internal sealed class Instruments(Sensors sensors)
{
    private const double Rounding = 1e-6;

    private readonly Random _random = new(sensors.Seed);
    private readonly Queue<(double Time, Reading Truth)> _onTheWay = new();
    private Reading _arrived;
    private double _nextReading;

    public void Observe(double time, in Reading truth)
    {
        _onTheWay.Enqueue((time, truth));
        while (_onTheWay.TryPeek(out var oldest) && oldest.Time + sensors.Delay <= time + Rounding)
        {
            _arrived = _onTheWay.Dequeue().Truth;
        }
    }

    /// <returns>Null until the next reading is due.</returns>
    public Reading? Read(double time)
    {
        if (time + Rounding < _nextReading)
        {
            return null;
        }

        _nextReading = time + sensors.Interval;
        return _arrived with
        {
            LineSpeed = Blur(_arrived.LineSpeed, sensors.SpeedNoise),
            ReelSpeed = Blur(_arrived.ReelSpeed, sensors.SpeedNoise),
            Diameter = Blur(_arrived.Diameter, sensors.DiameterNoise),
            Tension = Blur(_arrived.Tension, sensors.TensionNoise),
        };
    }

    /// <summary>Gaussian noise by the Box–Muller transform.</summary>
    private double Blur(double value, double noise) =>
        value * (1 + (noise * Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble())));
}
