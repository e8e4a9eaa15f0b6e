namespace OpcGateway.Clutches.OnOff;

/// <summary>The mechanics of one engagement. The numbers in brackets are Miki Pulley's equations.</summary>
/// <param name="Inertia">The inertia of all the parts that change speed.</param>
/// <param name="Torque">The unit's torque while it slips.</param>
internal sealed record Engagement(OnOffDuty Duty, double Inertia, double Torque)
{
    /// <summary>Whether the unit's torque exceeds the load's, so that the slip ends.</summary>
    public bool Ends => (SpeedLost == 0 || Slowing > 0) && (SpeedGained == 0 || Speeding > 0);

    /// <summary>
    /// Equations (24) to (26). Equation (26) follows its derivation here, because the printed form has wrong squares and signs.
    /// </summary>
    public double SlipTime => SlowingTime + SpeedingTime;

    /// <summary>(11) to (13): the torque times the mean slip times the time, for each phase.</summary>
    public double Energy => Torque * ((SlowingTime * ((SpeedLost / 2) + SpeedGained)) + (SpeedingTime * SpeedGained / 2));

    /// <summary>The slip falls in a straight line through each phase.</summary>
    public HeatPulse Pulse
    {
        get
        {
            var (first, middle) = (Torque * (SpeedLost + SpeedGained), Torque * SpeedGained);
            var squares = (SlowingTime * ((first * first) + (first * middle) + (middle * middle))) + (SpeedingTime * middle * middle);
            return new(first, Energy, squares / 3, SlipTime);
        }
    }

    private double SpeedLost => Duty.Operation == Operation.Start ? 0 : Duty.Speed;

    private double SpeedGained => Duty.Operation switch
    {
        Operation.Start => Duty.Speed,
        Operation.Reverse => Duty.ReverseSpeed ?? Duty.Speed,
        _ => 0,
    };

    private double Slowing => Torque + Duty.Load;

    private double Speeding => Torque - Duty.Load;

    private double SlowingTime => SpeedLost == 0 ? 0 : Inertia * SpeedLost / Slowing;

    private double SpeedingTime => SpeedGained == 0 ? 0 : Inertia * SpeedGained / Speeding;

    /// <summary>(4) to (6) without the safety factor: the torque that ends the slip in this time.</summary>
    public double TorqueFor(double time)
    {
        var (lost, gained, load) = (Inertia * SpeedLost / time, Inertia * SpeedGained / time, Duty.Load);
        if (Duty.Operation != Operation.Reverse)
        {
            return Math.Max(0, Duty.Operation == Operation.Start ? gained + load : lost - load);
        }

        // The larger root of lost / (T + load) + gained / (T - load) = 1.
        var half = (lost + gained) / 2;
        return half + Math.Sqrt((half * half) + (load * load) + (load * (gained - lost)));
    }

    /// <summary>(28) and (30): the slip time if it ends while the torque still rises, and otherwise null.</summary>
    /// <param name="riseTime">From the first torque to 80 % of it.</param>
    public double? SlipTimeWhileRising(double riseTime)
    {
        if (riseTime <= 0 || Duty.Operation == Operation.Reverse)
        {
            return null;
        }

        // The maker's equation ignores the load. That is safe for a load that helps. With a load that resists, the torque must first exceed
        // it.
        var rate = 0.8 * Torque / riseTime;
        var resisting = Math.Max(0, Duty.Operation == Operation.Start ? Duty.Load : -Duty.Load);
        var time = (resisting / rate) + Math.Sqrt(2 * Inertia * Duty.Speed / rate);
        return time <= riseTime ? time : null;
    }
}
