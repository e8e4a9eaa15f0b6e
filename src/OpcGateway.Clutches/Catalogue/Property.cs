namespace OpcGateway.Clutches.Catalogue;

/// <summary>A kind of rating, such as the rated torque. Its key is the same in the data files, the user's file and the output.</summary>
public sealed class Property
{
    private static readonly List<Property> Declared = [];

    public static readonly Property RatedTorque =
        new("ratedTorque", Measure.NewtonMetre, For.All, "Rated torque; for a friction unit, while it slips");
    public static readonly Property RatedVoltage = new("ratedVoltage", Measure.Volt, For.All, "Rated coil voltage, DC");
    public static readonly Property RatedCurrent =
        new("ratedCurrent", Measure.Ampere, For.All, "Rated coil current; powder units at 75 °C, friction units at 20 °C");
    public static readonly Property CoilPower = new("coilPower", Measure.Watt, For.All, "Coil power at the rated voltage");
    public static readonly Property CurrentAtRatedTorque =
        new("currentAtRatedTorque", Measure.Ampere, For.Powder, "Current at which a new unit gives its rated torque");
    public static readonly Property TorqueCurve =
        new("torqueCurve", Measure.NewtonMetre, For.Powder, "Torque against current") { Against = Measure.Ampere };
    public static readonly Property Hysteresis =
        new("hysteresis", Measure.Percent, For.Powder, "Gap between the rising and the falling curve, of rated current");
    public static readonly Property IdlingTorque =
        new("idlingTorque", Measure.Percent, For.Powder, "Torque without current, of rated torque");
    public static readonly Property MinTorque =
        new("minTorque", Measure.Percent, For.All, "Least torque under open-loop control, of rated torque");
    public static readonly Property MinTorqueWithFeedback =
        new("minTorqueWithFeedback", Measure.Percent, For.All, "Least torque under tension feedback, of rated torque");
    public static readonly Property MinSlip = new("minSlip", Measure.Rpm, For.Powder, "Least slip for a steady torque");
    public static readonly Property MaxSpeed = new("maxSpeed", Measure.Rpm, For.All, "Highest speed");

    public static readonly Property AllowableDissipation =
        new("allowableDissipation", Measure.Watt, For.All, "Allowable continuous slip heat against input speed")
        {
            Against = Measure.Rpm,
            PerCooling = true,
        };

    public static readonly Property SurfaceLimit =
        new("surfaceLimit", Measure.Celsius, For.All, "Highest surface temperature") { PerCooling = true };

    public static readonly Property ThermalTimeConstant =
        new("thermalTimeConstant", Measure.Second, For.Powder, "Time constant of the surface temperature") { PerCooling = true };

    public static readonly Property AllowableEnergy =
        new("allowableEnergy", Measure.Joule, For.All,
            "Allowable energy of one engagement against frequency")
        { Against = Measure.PerMinute };

    public static readonly Property TotalEnergy =
        new("totalEnergy", Measure.Joule, For.Friction, "Energy until the air gap needs adjusting");
    public static readonly Property PowderLife =
        new("powderLife", Measure.Hour, For.Powder, "Life of the powder at the allowable dissipation");
    public static readonly Property CoilTimeConstant = new("coilTimeConstant", Measure.Second, For.Powder, "Time constant of the current");
    public static readonly Property TorqueTimeConstant =
        new("torqueTimeConstant", Measure.Second, For.Powder, "Time constant of the torque");
    public static readonly Property PullInTime = new("pullInTime", Measure.Second, For.Friction, "Time from current to the first torque");
    public static readonly Property BuildUpTime =
        new("buildUpTime", Measure.Second, For.Friction, "Time from current to 80 % of the torque");
    public static readonly Property DecayTime =
        new("decayTime", Measure.Second, For.Friction, "Time from switching off to 10 % of the torque");
    public static readonly Property OverExcitedPullInTime =
        new("overExcitedPullInTime", Measure.Second, For.Friction, "The pull-in time with the maker's over-exciting supply");
    public static readonly Property OverExcitedBuildUpTime =
        new("overExcitedBuildUpTime", Measure.Second, For.Friction, "The build-up time with that supply");
    public static readonly Property OverExcitedDecayTime =
        new("overExcitedDecayTime", Measure.Second, For.Friction, "The decay time with that supply");
    public static readonly Property MaxEnergization =
        new("maxEnergization", Measure.Percent, For.Friction, "Greatest share of the time with the coil on");
    public static readonly Property Inertia =
        new("inertia", Measure.KilogramSquareMetre, For.All, "Inertia of the part that turns with the load");
    public static readonly Property InputInertia =
        new("inputInertia", Measure.KilogramSquareMetre, For.Clutch, "Inertia of the part that turns with the motor");
    public static readonly Property Mass = new("mass", Measure.Kilogram, For.All, "Mass");
    public static readonly Property ShaftLoad =
        new("shaftLoad", Measure.Newton, For.Powder, "Allowable radial load against speed") { Against = Measure.Rpm };

    public static readonly Property OverhungLoad =
        new("overhungLoad", Measure.Newton, For.Powder, "Radial load at 1,000 r/min along the shaft") { Against = Measure.Millimetre };

    public static readonly Property CentrifugalLimit =
        new("centrifugalLimit", Measure.Gravity, For.PowderBrake, "Allowable acceleration of a brake that revolves");

    public static readonly Property CoilResistance =
        new("coilResistance", Measure.Ohm, For.Powder, "Coil resistance at 75 °C, if not rated voltage / rated current");

    private readonly For scope;

    private Property(string key, Measure unit, For scope, string description)
    {
        (Key, Unit, this.scope, Description) = (key, unit, scope, description);
        Declared.Add(this);
    }

    private enum For
    {
        All,
        Powder,
        PowderBrake,
        Friction,
        Clutch,
    }

    public static IReadOnlyList<Property> All => Declared;

    public string Key { get; }

    public Measure Unit { get; }

    public string Description { get; }

    /// <summary>The unit of a curve's X; null for a single figure.</summary>
    public Measure? Against { get; private init; }

    public bool PerCooling { get; private init; }

    public bool AppliesTo(DeviceModel model) => scope switch
    {
        For.Powder => model.IsPowder,
        For.PowderBrake => model.Type == DeviceType.PowderBrake,
        For.Friction => !model.IsPowder,
        For.Clutch => model.IsClutch,
        _ => true,
    };
}
