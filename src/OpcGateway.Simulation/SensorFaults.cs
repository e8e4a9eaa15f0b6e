namespace OpcGateway.Simulation;

/// <summary>What becomes of a signal on its way to the PLC.</summary>
public delegate double Distortion(double time, double value);

/// <summary>The ways in which a sensor goes wrong. Each begins with the first value that it is given.</summary>
public static class SensorFaults
{
    public static Distortion Frozen()
    {
        double? held = null;
        return (_, value) => held ??= value;
    }

    /// <param name="reading">What it shows from now on.</param>
    /// <param name="noise">Half the width of the noise on that.</param>
    /// <param name="seed">Of the noise.</param>
    public static Distortion Stuck(double reading, double noise, int seed = 1)
    {
        var random = new Random(seed);
        return (_, _) => reading + (noise * (random.NextDouble() - random.NextDouble()));
    }

    public static Distortion Scaled(double factor) => (_, value) => factor * value;

    public static Distortion Offset(double offset) => (_, value) => value + offset;

    /// <summary>A scale that moves to this factor over some time, as that of a slipping wheel does.</summary>
    public static Distortion Slipping(double factor, double duration)
    {
        double? start = null;
        return (time, value) => value * double.Lerp(1, factor, Math.Min((time - (start ??= time)) / duration, 1));
    }

    /// <summary>Another reading for a while, and then the true one again.</summary>
    public static Distortion Glitch(double reading, double duration)
    {
        double? start = null;
        return (time, value) => time - (start ??= time) < duration ? reading : value;
    }

    /// <summary>One reading in twenty is anything from nothing to three times the truth.</summary>
    public static Distortion Spiky(int seed = 1)
    {
        var random = new Random(seed);
        return (_, value) => random.Next(20) == 0 ? 3 * random.NextDouble() * value : value;
    }

    /// <summary>Gaussian noise with this deviation as a share of the reading, and a spike in one reading of 200.</summary>
    public static Distortion Noisy(double share, int seed = 1)
    {
        var random = new Random(seed);
        return (_, value) => random.Next(200) == 0 ? 3 * random.NextDouble() * value
            : value * (1 + (share * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble())));
    }

    public static Distortion Late(double delay)
    {
        Queue<(double Time, double Value)> onTheWay = [];
        double? arrived = null;
        return (time, value) =>
        {
            onTheWay.Enqueue((time, value));
            while (onTheWay.Peek().Time + delay < time)
            {
                arrived = onTheWay.Dequeue().Value;
            }

            return arrived ??= value;
        };
    }

    /// <summary>
    /// A speed in rad/s from the time between one pulse a turn. It is held between pulses, and is zero after this long without one.
    /// </summary>
    public static Distortion Pulsed(double timeout)
    {
        double angle = 0, shown = 0;
        double? last = null, pulse = null;
        return (time, speed) =>
        {
            angle += Math.Abs(speed) * (time - (last ?? time));
            last = time;
            if (angle >= Math.Tau)
            {
                angle -= Math.Tau;
                var now = time - (angle / Math.Abs(speed));
                (shown, pulse) = (pulse is { } before ? Math.Tau / (now - before) : 0, now);
            }
            else if (time - pulse > timeout)
            {
                (shown, pulse) = (0, null);
            }

            return shown;
        };
    }
}
