namespace OpcGateway.Clutches.Catalogue;

/// <summary>
/// The rules that derive a powder unit's missing rating from its others. Estimates from a sibling model are in the data files.
/// </summary>
internal static class Estimates
{
    /// <summary>Powder is worn out when it has lost 30 % of its torque. It then gives the rated torque at the rated current.</summary>
    private const double SpentShare = 0.7;

    private const double SteelHeatCapacity = 460;

    private static readonly Dictionary<Property, (string Rule, Func<DeviceModel, Cooling?, double?> Value)> Figures = new()
    {
        [Property.RatedVoltage] = ("as every Mitsubishi and Sinfonia unit", (_, _) => 24),
        [Property.RatedCurrent] =
            ("coil power / rated voltage", (model, _) => Of(model, Property.CoilPower) / Of(model, Property.RatedVoltage)),
        [Property.CurrentAtRatedTorque] = (
            "70 % of the rated current, since powder that has lost 30 % of its torque gives the rated torque at the rated current",
            (model, _) => Of(model, Property.RatedCurrent) * SpentShare),
        [Property.IdlingTorque] = ("the typical figure for Mitsubishi's units", (_, _) => 2),
        [Property.MinTorque] = ("the stricter of the two makers' limits", (_, _) => 5),
        [Property.MinTorqueWithFeedback] = ("the open-loop limit", (model, _) => Of(model, Property.MinTorque)),
        [Property.MinSlip] = ("the stricter of the two makers' limits", (_, _) => 30),
        [Property.SurfaceLimit] = (
            "the lowest limit published for this cooling", (_, cooling) => cooling is Cooling.ForcedAir or Cooling.Water ? 70 : 80),
        [Property.PowderLife] = ("the shortest life that Mitsubishi gives for its powder", (_, _) => 5000),
        [Property.TorqueTimeConstant] = (
            "0.1 s + 1 s for each 200 N·m of rated torque, a fit to the ZKB series",
            (model, _) => 0.1 + (Of(model, Property.RatedTorque) / 200)),
        [Property.Mass] = ("0.95 kg × (rated torque in N·m)^0.75, a fit to the POC series", (model, _) => 0.95 * TorqueTo(model, 0.75)),
        [Property.Inertia] = (
            "(rated torque in N·m)^1.5 × 1.6e-5 kg·m² for a clutch or 3.5e-5 for a brake, a fit to the POC and POB series",
            (model, _) => (model.IsClutch ? 1.6e-5 : 3.5e-5) * TorqueTo(model, 1.5)),
        [Property.ThermalTimeConstant] = ("the mass as steel × (surface limit − 40 °C) / allowable dissipation", ThermalTimeConstant),
    };

    public static Rating? For(DeviceModel model, Property property, Cooling? cooling)
    {
        if (!model.IsPowder)
        {
            return null;
        }

        if (Figures.TryGetValue(property, out var figure))
        {
            return figure.Value(model, cooling) is { } value
                ? new Rating(property, Provenance.Estimated, figure.Rule) { Value = value }
                : null;
        }

        return property == Property.TorqueCurve ? TorqueCurve(model)
            : property == Property.AllowableDissipation && cooling == Cooling.Natural ? Dissipation(model)
            : null;
    }

    private static double? Of(DeviceModel model, Property property) => model.Get(property).Value;

    private static double? TorqueTo(DeviceModel model, double power) =>
        Of(model, Property.RatedTorque) is { } torque ? Math.Pow(torque, power) : null;

    private static double? ThermalTimeConstant(DeviceModel model, Cooling? cooling) =>
        Of(model, Property.Mass) * SteelHeatCapacity * (model.Get(Property.SurfaceLimit, cooling).Value - 40)
        / model.Get(Property.AllowableDissipation, cooling).Points.Max(point => (double?)point.Y);

    private static Rating? TorqueCurve(DeviceModel model)
    {
        if (Of(model, Property.RatedTorque) is not { } torque || Of(model, Property.CurrentAtRatedTorque) is not { } current)
        {
            return null;
        }

        var idling = model.Get(Property.IdlingTorque).SiValue!.Value;
        var knee = Math.Max(0.05, idling * 1.5);
        var rule = $"in proportion to the current, up to the rated torque at {Measure.Ampere.Format(current)}";
        return new Rating(Property.TorqueCurve, Provenance.Estimated, rule)
        {
            Points = [new(0, idling * torque), new(knee * current, knee * torque), new(current, torque)],
        };
    }

    // The dissipation is estimated from the mass only if the mass is not an estimate too.
    private static Rating? Dissipation(DeviceModel model) => model.Get(Property.Mass) is { IsConfirmed: true, Value: { } mass }
        ? new Rating(
            Property.AllowableDissipation, Provenance.Estimated, "36 W × (mass in kg)^(2/3), the least that a POC unit sheds for its size")
        {
            Points = [new(1000, Math.Round(36 * Math.Pow(mass, 2.0 / 3), 1))],
        }
        : null;
}
