namespace OpcGateway.Simulation;

/// <summary>One powder unit in time: the coil's inductance, the iron's hysteresis, the powder's own lag, heat and wear.</summary>
internal sealed class PowderPhysics(PowderUnit unit, double ambient)
{
    private readonly double _ambient = ambient;
    private double _coilCurrent;
    private double _magnetization;
    private double _strength = unit.Strength;

    public bool IsDriven => unit.IsDriven;

    /// <summary>The most that the powder transmits. It acts against the slip, and holds the two sides together below this.</summary>
    public double Grip { get; private set; }

    public double Heat { get; private set; }

    public double Temperature { get; private set; } = ambient;

    public void Excite(double current, double dt)
    {
        _coilCurrent += (current - _coilCurrent) * Math.Min(dt / (unit.CoilShare * unit.TimeConstant), 1);
        _magnetization = Math.Max(_coilCurrent - (unit.Hysteresis / 2), Math.Min(_magnetization, _coilCurrent + (unit.Hysteresis / 2)));
        var settled = _strength * unit.Curve(Math.Max(_magnetization, 0));
        Grip += (settled - Grip) * Math.Min(dt / ((1 - unit.CoilShare) * unit.TimeConstant), 1);
    }

    public void Slip(double inputSpeed, double outputSpeed, double dt)
    {
        var (driving, stirring) = unit.IsDriven ? (inputSpeed, inputSpeed) : (0, outputSpeed);
        Heat = Grip * Math.Abs(driving - outputSpeed);
        var conductance = unit.Conductance(Math.Abs(stirring));
        var capacity = conductance * unit.CoolingTime;
        Temperature += (Heat - (conductance * (Temperature - _ambient))) * dt / capacity;
        _strength -= _strength * Heat * dt / unit.WearEnergy;
    }
}
