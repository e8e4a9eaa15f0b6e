using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>The loads on a unit's shaft and body, in SI (Mitsubishi §16 and §17; Sinfonia's overhung load).</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class Shafts
{
    /// <summary>Sinfonia's factor on the overhung load, against r/min.</summary>
    private static readonly CurvePoint[] SpeedFactors =
    [
        new(50, 2.74), new(100, 2.18), new(200, 1.72), new(400, 1.37), new(600, 1.20), new(800, 1.09),
        new(1000, 1), new(1200, 0.95), new(1400, 0.89), new(1600, 0.86), new(1800, 0.82),
    ];

    /// <param name="speed">Null takes the highest in the maker's table.</param>
    /// <param name="position">The position of the pulley on a Sinfonia shaft. Null means the end of the shaft.</param>
    /// <param name="useFactor">Sinfonia's factor for the kind of service.</param>
    public static Assessment PulleyLoad(
        double torque, double diameter, double loadFactor, DeviceModel? model, double? speed, double? position, double useFactor)
    {
        new InputChecks().Positive("torque", torque).Positive("diameter", diameter).Positive("loadFactor", loadFactor)
            .Positive("speed", speed).Positive("position", position).Positive("useFactor", useFactor).ThrowIfAny();
        var load = 2 * torque / diameter * loadFactor;
        var result = Calculation.Of(new Figure("shaftLoad", load, Measure.Newton));
        if (model is null)
        {
            return result;
        }

        var (rating, allowed) = AllowedLoad(model, speed, position, useFactor);
        var limit = allowed is not null || rating.IsAbsent
            ? Limit.AtMost("shaftLoad", load, allowed ?? 0, Measure.Newton).BasedOn(rating)
            : new Limit("shaftLoad", Verdict.Unverified, load, null, Measure.Newton)
                .WithNote("the speed or the position is past the end of the maker's table");
        return result with { Model = model, Limits = [limit] };
    }

    /// <summary>A brake that is carried round an axis parallel to its own, as on a strander.</summary>
    /// <param name="speed">The speed at which the brake is carried round.</param>
    /// <param name="shaftSpeed">The speed of the brake's own shaft. Null takes the highest in the maker's table.</param>
    public static Assessment Revolving(double radius, double speed, DeviceModel? model, double? shaftSpeed)
    {
        new InputChecks().Positive("radius", radius).Positive("speed", speed).Positive("shaftSpeed", shaftSpeed).ThrowIfAny();
        var acceleration = radius * speed * speed;
        var atRest = model is null ? null : AllowedLoad(model, shaftSpeed, position: null, useFactor: 1).Allowed;
        var result = Calculation.Of(
            new Figure("acceleration", acceleration, Measure.Gravity),
            Calculation.Optional("allowedShaftLoad", atRest / Math.Max(1, acceleration / Si.Gravity), Measure.Newton));
        return model is null ? result : result with
        {
            Model = model,
            Limits = [Limit.AtMost("acceleration", acceleration, model.Get(Property.CentrifugalLimit))],
            Warnings = ["the centrifugal force must not act along the brake's shaft; keep a weak excitation on while it revolves"],
        };
    }

    private static (Rating Rating, double? Allowed) AllowedLoad(DeviceModel model, double? speed, double? position, double useFactor)
    {
        var overhung = model.Get(Property.OverhungLoad);
        if (overhung.IsAbsent)
        {
            var radial = model.Get(Property.ShaftLoad);
            return (radial, NextUp(radial.SiPoints(), speed));
        }

        return (overhung, NextUp(overhung.SiPoints(), position) * NextUp(SpeedFactors, speed / Si.Rpm) * useFactor);
    }

    /// <summary>
    /// Takes the entry at the next higher X. The tables fall and are convex, so linear interpolation would give too high a rating.
    /// </summary>
    private static double? NextUp(CurvePoint[] table, double? x) =>
        table.Where(point => Tolerance.AtMost(x ?? table[^1].X, point.X)).Select(point => (double?)point.Y).FirstOrDefault();
}
