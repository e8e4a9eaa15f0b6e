using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Powder;

/// <summary>The allowable dissipation against input speed, and how much of it is certain. The rating must not be absent.</summary>
internal sealed class HeatRating(Rating rating, Cooling cooling)
{
    /// <summary>The ambient temperature up to which the makers' figures hold.</summary>
    public const double RatedAmbient = 40;

    /// <summary>The makers round the speed of a point ("near 86 r/min"), so it holds from this share of that speed.</summary>
    private const double Near = 0.97;

    private readonly CurvePoint[] points = rating.SiPoints();

    /// <summary>The part of a sure rating that is an estimate all the same, if there is one.</summary>
    public Rating? EstimatedPart => rating.IsSure && points[0].X > 0 && cooling == Cooling.Natural
        ? rating with
        {
            Provenance = Provenance.Estimated,
            Source = $"below {Unit.Rpm.Format(points[0].X)}, scaled by 0.4 + 0.6 × √(speed / 1,000 r/min), a fit to the POB series"
                + (points.Length > 1 && rating.Provenance == Provenance.Published ? "; between the points, a straight line" : ""),
        }
        : null;

    public static double Derating(double surfaceLimit, double ambient) =>
        ambient > RatedAmbient ? Math.Max(0, (surfaceLimit - ambient) / (surfaceLimit - RatedAmbient)) : 1;

    /// <summary>The best figure there is, estimate or not.</summary>
    public double At(double speed)
    {
        var slowest = points[0].X * Near;
        return speed < slowest && cooling == Cooling.Natural
            ? points[0].Y * SelfCooling(Math.Max(speed, 0)) / SelfCooling(slowest)
            : Polyline.At(points, speed);
    }

    /// <summary>What the unit surely takes: a published point holds at and above its speed. Zero if nothing is sure.</summary>
    public double Floor(double speed)
    {
        var index = Array.FindLastIndex(points, point => speed >= point.X * Near);
        return !rating.IsSure || index < 0 ? 0
            : rating.Provenance == Provenance.Supplied ? At(speed)
            : points[index].Y;
    }

    /// <summary>The heat past which a check fails: the next sure point up in speed, or twice an estimate.</summary>
    public double Ceiling(double speed)
    {
        if (!rating.IsSure)
        {
            return 2 * At(speed);
        }

        var index = Array.FindIndex(points, point => speed <= point.X);
        return index < 0 || (rating.Provenance == Provenance.Supplied && index > 0) ? At(speed) : points[index].Y;
    }

    private static double SelfCooling(double speed) => 0.4 + (0.6 * Math.Sqrt(speed / (1000 * Si.Rpm)));
}
