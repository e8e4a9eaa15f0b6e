using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Powder;

/// <summary>A loop's own values for its device, in SI. Each replaces the catalogue's.</summary>
public sealed record DeviceOverrides
{
    private const string Source = "the configuration";

    public double? RatedTorque { get; init; }

    public double? RatedCurrent { get; init; }

    /// <summary>Torque (Y) against current (X).</summary>
    public IReadOnlyList<CurvePoint>? TorqueCurve { get; init; }

    /// <summary>The hysteresis, as a fraction of the rated current.</summary>
    public double? Hysteresis { get; init; }

    /// <summary>Watts (Y) against input speed (X). A figure for all speeds is one point at zero.</summary>
    public IReadOnlyList<CurvePoint>? AllowableDissipation { get; init; }

    public double? SurfaceLimit { get; init; }

    public double? ThermalTimeConstant { get; init; }

    /// <summary>The coil's resistance at 75 °C.</summary>
    public double? CoilResistance { get; init; }

    internal Rating[] ToRatings(Cooling cooling)
    {
        Rating?[] ratings =
        [
            Figure(Property.RatedTorque, RatedTorque),
            Figure(Property.RatedCurrent, RatedCurrent),
            Curve(Property.TorqueCurve, TorqueCurve),
            Figure(Property.Hysteresis, Hysteresis),
            Curve(Property.AllowableDissipation, AllowableDissipation),
            Figure(Property.SurfaceLimit, SurfaceLimit),
            Figure(Property.ThermalTimeConstant, ThermalTimeConstant),
            Figure(Property.CoilResistance, CoilResistance),
        ];
        return [.. ratings.OfType<Rating>().Select(rating => rating.Property.PerCooling ? rating with { Cooling = cooling } : rating)];
    }

    private static Rating? Figure(Property property, double? si) =>
        si is null ? null : new Rating(property, Provenance.Supplied, Source) { Value = si / property.Unit.InSi };

    private static Rating? Curve(Property property, IReadOnlyList<CurvePoint>? si) => si is null ? null
        : new Rating(property, Provenance.Supplied, Source)
        {
            Points = [.. si.Select(point => new CurvePoint(point.X / property.Against!.InSi, point.Y / property.Unit.InSi))],
        };
}
