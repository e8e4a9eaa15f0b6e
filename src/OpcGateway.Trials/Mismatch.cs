namespace OpcGateway.Trials;

/// <summary>How the true machine differs from the configured one, unknown to the loop. All but the run-out are shares.</summary>
public sealed record Mismatch
{
    /// <summary>A machine that has been measured: only its friction and its web are a few percent off.</summary>
    public static Mismatch Measured { get; } = new() { Friction = 0.05 };

    /// <summary>A unit out of the box, on a machine whose figures are an engineer's estimates.</summary>
    public static Mismatch Usual { get; } = new()
    {
        Torque = -0.08,
        Bend = 0.1,
        Inertia = 0.15,
        Friction = 0.3,
        Lag = 0.2,
        Hysteresis = 0.005,
        RunOut = 0.0002,
        Fade = 0.04,
    };

    public double Torque { get; init; }

    /// <summary>How much higher the torque's error is at the rated torque than at none. Midway it is <see cref="Torque"/>.</summary>
    public double Bend { get; init; }

    /// <summary>Of the reel and the roll.</summary>
    public double Inertia { get; init; }

    public double Friction { get; init; }

    public double Lag { get; init; }

    /// <summary>Added to the configured one, as a share of the rated current.</summary>
    public double Hysteresis { get; init; }

    /// <summary>How far the full roll is off its centre, in m.</summary>
    public double RunOut { get; init; }

    /// <summary>The torque that is lost with the surface at its limit.</summary>
    public double Fade { get; init; }

    /// <summary>The torque that the powder has lost for good.</summary>
    public double Wear { get; init; }

    /// <summary>Of a dancer's load, against the setpoint.</summary>
    public double DancerLoad { get; init; }
}
