namespace OpcGateway.Simulation;

/// <summary>One powder unit in time: the coil's inductance, the iron's hysteresis, the powder's own lag, heat and wear.</summary>
internal sealed class PowderPhysics(PowderUnit unit, double ambient)
{
    private readonly double air = ambient;
    private double coilCurrent;
    private double magnetization;
    private double strength = unit.Strength;

    public bool IsDriven => unit.IsDriven;

    /// <summary>The most that the powder transmits. It acts against the slip, and holds the two sides together below this.</summary>
    public double Grip { get; private set; }

    public double Current => coilCurrent;

    public double Heat { get; private set; }

    public double Temperature { get; private set; } = ambient;

    public void Excite(double current, double dt, double share = 1)
    {
        coilCurrent += (current - coilCurrent) * Math.Min(dt / (unit.CoilShare * unit.TimeConstant), 1);
        magnetization = Math.Max(coilCurrent - (unit.Hysteresis / 2), Math.Min(magnetization, coilCurrent + (unit.Hysteresis / 2)));
        var fade = unit.Fade == 0 ? 1 : Math.Exp(-unit.Fade * (Temperature - air));
        var settled = share * strength * fade * unit.Curve(Math.Max(magnetization, 0));
        Grip += (settled - Grip) * Math.Min(dt / ((1 - unit.CoilShare) * unit.TimeConstant), 1);
    }

    public void Slip(double inputSpeed, double outputSpeed, double dt)
    {
        var (driving, stirring) = unit.IsDriven ? (inputSpeed, inputSpeed) : (0, outputSpeed);
        Heat = Grip * Math.Abs(driving - outputSpeed);
        var conductance = unit.Conductance(Math.Abs(stirring));
        var capacity = conductance * unit.CoolingTime;
        Temperature += (Heat - (conductance * (Temperature - air))) * dt / capacity;
        strength -= strength * Heat * dt / unit.WearEnergy;
    }
}
