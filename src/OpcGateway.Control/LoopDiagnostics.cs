namespace OpcGateway.Control;

/// <summary>How a scan came to its setpoints, in SI. The five torques are at one device, and add up to <see cref="AskedTorque"/>.</summary>
public struct LoopDiagnostics
{
    public double TensionTorque;
    public double InertiaTorque;
    public double FrictionTorque;

    /// <summary>What it takes to overcome the second unit of a feed roll.</summary>
    public double BiasTorque;

    /// <summary>What feedback and the identified curve add.</summary>
    public double TrimTorque;

    /// <summary>The line's acceleration, as supplied or as estimated.</summary>
    public double Acceleration;

    /// <summary>The thickness that the roll's growth shows, air included.</summary>
    public double Thickness;

    /// <summary>The speed of the clutch's input shaft; zero for a brake.</summary>
    public double InputSpeed;

    /// <summary>The speed of the device's shaft on the reel's side.</summary>
    public double DeviceSpeed;

    /// <summary>The reel speed that the line speed and the diameter call for.</summary>
    public double ExpectedReelSpeed;

    /// <summary>The slip heat of a feed roll's second unit.</summary>
    public double BiasHeat;

    /// <summary>What that unit may dissipate.</summary>
    public double BiasAllowance;

    /// <summary>The share by which the feedback changes the torque.</summary>
    public double FeedbackTrim;

    /// <summary>How many times the needed torque the configured curve is asked for, by what has been identified.</summary>
    public double CurveFactor;

    /// <summary>The diameter that the torque is worked out for.</summary>
    public double TorqueDiameter;

    public RollState RollState;

    /// <summary>One bit for each <see cref="Input"/> that is at fault.</summary>
    public uint FaultyInputs;

    public SensorStates Sensors;

    /// <summary>The share by which each source shows a larger diameter than the estimate; zero while it shows none.</summary>
    public double RatioResidual, SensorResidual, TensionResidual;

    /// <summary>The load cell's reading after its zero and span, smoothed.</summary>
    public double Tension;

    /// <summary>Its peak in the last moments.</summary>
    public double PeakTension;

    /// <summary>The smallest roll that may be on the reel, which the torque is held safe for.</summary>
    public double SmallestDiameter;

    public double CoilTemperature;

    /// <summary>Whether the reel shows a break, where otherwise only the load cell or the dancer does.</summary>
    public bool ReelShowsBreak;

    /// <summary>Whether the reel has wound in more slack than there can be.</summary>
    public bool FindsNoWeb;

    /// <summary>The torque before the device's limits.</summary>
    public readonly double AskedTorque => TensionTorque + InertiaTorque + FrictionTorque + BiasTorque + TrimTorque;
}
