namespace OpcGateway.Control;

/// <summary>
/// What the control assumes of every machine, because no key of the configuration says it. The gains and the thresholds follow from
/// these, from the configuration and from the measured noise. Gains has the formulas. All is in SI, or a share.
/// </summary>
internal static class Tuning
{
    /// <summary>Under 0.5 m/min the line is at standstill.</summary>
    public const double StandstillSpeed = 0.5 / 60;

    /// <summary>No line accelerates faster. A larger change of a speed is a jump of the signal.</summary>
    public const double FastestAcceleration = 4;

    /// <summary>The time from the machine to the PLC's signal and back, without the PLC's update interval.</summary>
    public const double SignalDelay = 0.05;

    /// <summary>By how much the reel's speed usually comes before or after the line's, and by how much at most after it.</summary>
    public const double UsualSkew = 0.1, LargestSkew = 0.35;

    /// <summary>What a span stretches by under the set tension: the stiffest, a soft one, and the softest.</summary>
    public const double StiffStretch = 0.0012, SoftStretch = 0.05, SoftestStretch = 0.25;

    /// <summary>The longest span, and the least damping ratio of a roll that bounces on its span.</summary>
    public const double LongestSpan = 8, SpanDamping = 0.04;

    /// <summary>Density × width, in kg/m², where the job does not say: a light roll, a usual one and a heavy one.</summary>
    public const double LightWeb = 30, UsualWeb = 500, HeavyWeb = 1200;

    /// <summary>The mass at the core's radius that stands for a heavy shaft, where its inertia may not be configured.</summary>
    public const double HeavyShaft = 20;

    /// <summary>The coil's usual share of the torque's lag (Mitsubishi §6).</summary>
    public const double CoilShare = 0.4;

    /// <summary>Two diameters that differ by less than this agree.</summary>
    public const double Agreement = 0.08;

    /// <summary>A diameter from NewRoll may be this far off without an alarm.</summary>
    public const double DeclaredTolerance = 0.15;

    /// <summary>For how long another diameter must be steady to count. A diameter sensor's false echo may last much longer.</summary>
    public const double SteadyTime = 0.6, EchoTime = 2.5;

    /// <summary>For how long a sensor must be wrong to be rejected, and right to be accepted again.</summary>
    public const double FaultTime = 1;

    /// <summary>A passing loss of torque lasts less than this, so a load cell is not blamed sooner.</summary>
    public const double TorqueLossTime = 2.5;

    /// <summary>Nobody changes a roll in less time.</summary>
    public const double RollChangeTime = 2;

    /// <summary>By how much feedback may raise the torque over what has been normal for this machine.</summary>
    public const double FeedbackAuthority = 0.15;

    /// <summary>How fast what is normal may move, for each second: 2 % a minute, which is more than heat and wear can do.</summary>
    public const double NormalDrift = 0.02 / 60;

    /// <summary>
    /// The torque asked of the configured curve stays between these many times the torque that is needed. A unit that is 15 % under
    /// its curve and has then lost 30 % needs 1.7.
    /// </summary>
    public const double LeastFactor = 0.5, MostFactor = 1.8;

    /// <summary>A real curve is flat at its foot, so the catalogue's straight line may promise this share of the rating too much.</summary>
    public const double CurveFoot = 0.12;
}
