namespace OpcGateway.Control.Sensors;

/// <summary>How the web moves.</summary>
internal record struct Movement
{
    /// <summary>Negative while the line runs backwards.</summary>
    public double Speed;

    public double Acceleration;

    /// <summary>How much the acceleration will have changed by the time that a torque asked for now arrives.</summary>
    public double AccelerationChange;

    /// <summary>The highest speed of the last minutes of running: the scale against which a speed is low.</summary>
    public double TopSpeed;

    /// <summary>The web that has passed since the line started from standstill.</summary>
    public double Travel;

    /// <summary>Over about how long the speed is smoothed, which depends on its noise and on this line's ramps.</summary>
    public double FilterTime;

    public bool IsMoving;

    /// <summary>Whether the line last ran backwards.</summary>
    public bool IsReversed;

    /// <summary>Whether the acceleration is the PLC's, and so free of noise.</summary>
    public bool IsSupplied;

    public readonly bool IsRamping => Math.Abs(Acceleration) > 0.01 * TopSpeed;

    public readonly bool IsSlowing => IsRamping && Acceleration * Speed < 0;
}
