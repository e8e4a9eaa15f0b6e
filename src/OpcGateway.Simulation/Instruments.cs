namespace OpcGateway.Simulation;

/// <summary>What the machine's sensors tell the controller, in SI.</summary>
public readonly record struct Reading(
    double LineSpeed, double LineAcceleration, double ReelSpeed, double Diameter, double Tension, double Current, double MotorTorque,
        double DancerPosition);

/// <summary>Each noise is a standard deviation, as a share of the reading.</summary>
public sealed record Sensors
{
    public double SpeedNoise { get; init; } = 0.0025;

    public double TensionNoise { get; init; } = 0.005;

    public double DiameterNoise { get; init; } = 0.002;

    public double MotorTorqueNoise { get; init; } = 0.01;

    /// <summary>As a share of half the travel.</summary>
    public double DancerNoise { get; init; } = 0.002;

    public double Delay { get; init; } = 0.02;

    /// <summary>The least time between two readings.</summary>
    public double Interval { get; init; }

    /// <summary>By what share of <see cref="Interval"/> the time between two readings varies, either way.</summary>
    public double Jitter { get; init; }

    /// <summary>The time constant of the PLC's filter on both speeds.</summary>
    public double SpeedFilter { get; init; }

    /// <summary>The time constant of the filter in the load cell's amplifier.</summary>
    public double TensionFilter { get; init; }

    /// <summary>The steps in which LineSpeed, ReelSpeed and the tension are read; zero for none.</summary>
    public (double LineSpeed, double ReelSpeed, double Tension) Resolution { get; init; }

    public int Seed { get; init; } = 1;
}

/// <summary>Samples the truth, adds noise, and delivers it late.</summary>
internal sealed class Instruments(Sensors sensors)
{
    private const double Rounding = 1e-6;

    private readonly Random random = new(sensors.Seed);
    private readonly Random others = new(sensors.Seed + 1);
    private readonly Queue<(double Time, Reading Truth)> onTheWay = new();
    private Reading arrived;
    private Reading filtered;
    private double lastTime;
    private double nextReading;
    private bool isOn;

    public void Observe(double time, in Reading truth)
    {
        (arrived, filtered, isOn) = (isOn ? arrived : truth, isOn ? filtered : truth, true);
        filtered = truth with
        {
            LineSpeed = Filter(filtered.LineSpeed, truth.LineSpeed, sensors.SpeedFilter, time - lastTime),
            ReelSpeed = Filter(filtered.ReelSpeed, truth.ReelSpeed, sensors.SpeedFilter, time - lastTime),
            Tension = Filter(filtered.Tension, truth.Tension, sensors.TensionFilter, time - lastTime),
        };
        lastTime = time;
        onTheWay.Enqueue((time, filtered));
        while (onTheWay.TryPeek(out var oldest) && oldest.Time + sensors.Delay <= time + Rounding)
        {
            arrived = onTheWay.Dequeue().Truth;
        }
    }

    /// <returns>Null until the next reading is due.</returns>
    public Reading? Read(double time)
    {
        if (time + Rounding < nextReading)
        {
            return null;
        }

        nextReading = time + (sensors.Interval * (sensors.Jitter > 0 ? 1 + (sensors.Jitter * Rough() / Math.Sqrt(3)) : 1));
        return arrived with
        {
            LineSpeed = Quantise(Blur(arrived.LineSpeed, sensors.SpeedNoise), sensors.Resolution.LineSpeed),
            ReelSpeed = Quantise(Blur(arrived.ReelSpeed, sensors.SpeedNoise), sensors.Resolution.ReelSpeed),
            Diameter = Blur(arrived.Diameter, sensors.DiameterNoise),
            Tension = Quantise(Blur(arrived.Tension, sensors.TensionNoise), sensors.Resolution.Tension),
            MotorTorque = arrived.MotorTorque * (1 + (sensors.MotorTorqueNoise * Rough())),
            DancerPosition = arrived.DancerPosition + (sensors.DancerNoise * Rough()),
        };
    }

    private static double Filter(double before, double value, double timeConstant, double dt) =>
        timeConstant > 0 ? before + ((value - before) * dt / (timeConstant + dt)) : value;

    private static double Quantise(double value, double step) => step > 0 ? step * Math.Round(value / step) : value;

    /// <summary>Even noise with a standard deviation of 1.</summary>
    private double Rough() => (others.NextDouble() - 0.5) * Math.Sqrt(12);

    /// <summary>Gaussian noise by the Box–Muller transform.</summary>
    private double Blur(double value, double noise) =>
        value * (1 + (noise * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble())));
}
