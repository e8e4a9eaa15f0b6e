using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Powder;

/// <summary>What one unit needs to give a steady torque.</summary>
/// <param name="Voltage">With the coil at 75 °C.</param>
/// <param name="InRange">Whether the torque is within the open-loop control range.</param>
/// <param name="Estimated">Whether the answer is based on an estimate.</param>
public readonly record struct Excitation(double Torque, double Current, double Voltage, bool InRange, bool Estimated);

/// <summary>One powder clutch or brake with every value that a loop needs, in SI. Immutable; no method allocates.</summary>
public sealed class PowderDevice
{
    private static readonly Property[] Required = [Property.RatedTorque, Property.RatedCurrent, Property.AllowableDissipation];

    private readonly TorqueCurve curve;
    private readonly HeatRating heat;
    private readonly bool excitationEstimated;

    private PowderDevice(DeviceModel model, Cooling cooling)
    {
        List<Rating> used = [];
        Rating Use(Property property)
        {
            used.Add(model.Get(property, cooling));
            return used[^1];
        }

        double Value(Property property) => Use(property).SiValue!.Value;

        (Model, Cooling) = (model, cooling);
        RatedTorque = Value(Property.RatedTorque);
        RatedCurrent = Value(Property.RatedCurrent);
        RatedVoltage = Value(Property.RatedVoltage);
        CoilResistance = Use(Property.CoilResistance).SiValue ?? RatedVoltage / RatedCurrent;
        var points = Use(Property.TorqueCurve).SiPoints();
        HasEstimatedCurve = !used[^1].IsConfirmed;
        excitationEstimated = used.Exists(rating => !rating.IsConfirmed && !rating.IsAbsent);
        curve = new TorqueCurve(points, points[0].X > 0 ? Value(Property.IdlingTorque) * RatedTorque : 0, RatedCurrent);
        IdlingTorque = curve.TorqueAt(0);
        Hysteresis = Use(Property.Hysteresis).SiValue ?? 0;
        MinTorque = Math.Max(IdlingTorque, Value(Property.MinTorque) * RatedTorque);
        MinTorqueWithFeedback = Math.Max(IdlingTorque, Value(Property.MinTorqueWithFeedback) * RatedTorque);
        MinSlip = Value(Property.MinSlip);
        MaxSpeed = Use(Property.MaxSpeed).SiValue ?? double.PositiveInfinity;
        heat = new HeatRating(Use(Property.AllowableDissipation));
        if (heat.EstimatedPart is { } part)
        {
            used.Add(part);
        }

        SurfaceLimit = Value(Property.SurfaceLimit);
        ThermalTimeConstant = Value(Property.ThermalTimeConstant);
        TorqueTimeConstant = Value(Property.TorqueTimeConstant);
        Inertia = Value(Property.Inertia);
        PowderLife = Value(Property.PowderLife);
        Estimates = used.FindAll(rating => rating.Provenance == Provenance.Estimated);
    }

    /// <summary>The catalogue's model with the overrides in place.</summary>
    public DeviceModel Model { get; }

    public Cooling Cooling { get; }

    public double RatedTorque { get; }

    public double RatedCurrent { get; }

    public double RatedVoltage { get; }

    /// <summary>The coil's resistance at 75 °C.</summary>
    public double CoilResistance { get; }

    /// <summary>The gap between the rising and the falling curve, as a share of the rated current.</summary>
    public double Hysteresis { get; }

    public double IdlingTorque { get; }

    /// <summary>Whether the torque curve is the catalogue's straight line, and not a published or measured one.</summary>
    public bool HasEstimatedCurve { get; }

    /// <summary>The bottom of the open-loop control range, whose top is the rated torque.</summary>
    public double MinTorque { get; }

    public double MinTorqueWithFeedback { get; }

    public double MinSlip { get; }

    /// <summary>Infinite if nobody has stated it.</summary>
    public double MaxSpeed { get; }

    public double TorqueTimeConstant { get; }

    /// <summary>The inertia of the part that turns with the reel.</summary>
    public double Inertia { get; }

    public double SurfaceLimit { get; }

    public double ThermalTimeConstant { get; }

    /// <summary>The powder's life in seconds, when it runs at the full allowable dissipation.</summary>
    public double PowderLife { get; }

    /// <summary>The ratings among the values above that are estimates. The source of each names its rule.</summary>
    public IReadOnlyList<Rating> Estimates { get; }

    /// <exception cref="BadInputException">Each error names the device key to correct or supply.</exception>
    public static PowderDevice Resolve(DeviceModel model, Cooling? cooling = null, DeviceOverrides? overrides = null)
    {
        RequirePowder(model);

        // A user who supplies the allowance may have cooled the unit in a way that the maker does not offer.
        var chosen = cooling is { } own && overrides?.AllowableDissipation is not null ? own : model.CoolingOrDefault(cooling);
        model = model.With(overrides?.ToRatings(chosen) ?? []);
        var checks = new InputChecks();
        foreach (var property in Required)
        {
            var what = property.PerCooling ? $"{model.Name} with {Words.Key(chosen)} cooling" : model.Name;
            var known = !model.Get(property, chosen).IsAbsent;
            checks.Require(known, property.Key, $"must be supplied: {what} has no published value and no sound estimate");
        }

        checks.ThrowIfAny();
        return new PowderDevice(model with { Coolings = [chosen, .. model.Coolings.Where(other => other != chosen)] }, chosen);
    }

    /// <summary>The current for a torque, midway between the rising and the falling curve; from zero to the rated current.</summary>
    public double CurrentFor(double torque) => curve.CurrentFor(torque);

    public double TorqueAt(double current) => curve.TorqueAt(current);

    /// <summary>The allowable dissipation up to 40 °C ambient, at the speed of a clutch's input or a brake's shaft.</summary>
    public double Allowance(double inputSpeed) => heat.At(Math.Abs(inputSpeed));

    public double Allowance(double inputSpeed, double ambient) => Allowance(inputSpeed) * Derating(ambient);

    /// <summary>The share of the allowance that is left: 1 up to 40 °C, 0 from the surface limit on.</summary>
    public double Derating(double ambient) => HeatRating.Derating(SurfaceLimit, ambient);

    /// <summary>The steady state for a torque. Past the rated torque, the current stays at that of the rated torque.</summary>
    public Excitation Excite(double torque)
    {
        var current = CurrentFor(Math.Min(torque, RatedTorque));
        var inRange = Tolerance.AtMost(MinTorque, torque) && Tolerance.AtMost(torque, Math.Min(RatedTorque, TorqueAt(RatedCurrent)));
        var extended = (torque < curve.LeastGiven && torque > IdlingTorque) || Math.Min(torque, RatedTorque) > curve.MostGiven;
        return new Excitation(torque, current, current * CoilResistance, inRange, excitationEstimated || extended);
    }

    internal static DeviceModel RequirePowder(DeviceModel model) =>
        model.IsPowder
            ? model
            : throw new BadInputException("model", $"{model.Name} is a friction unit, and this needs a powder clutch or brake");
}
