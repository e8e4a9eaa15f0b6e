using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Powder;

/// <summary>The allowable dissipation against input speed, with its confirmed bounds. The rating must not be absent.</summary>
internal sealed class HeatRating(Rating rating)
{
    /// <summary>The ambient temperature up to which the makers' figures hold.</summary>
    public const double RatedAmbient = 40;

    /// <summary>
    /// The makers round the speed of a point ("near 86 r/min"), so a point is taken as valid from this fraction of its speed.
    /// </summary>
    private const double Near = 0.97;

    private readonly CurvePoint[] points = rating.SiPoints();

    /// <summary>The estimated points of a rating that is otherwise confirmed, if it has any.</summary>
    public Rating? EstimatedPart => rating.IsConfirmed && points[0].X > 0
        ? rating with
        {
            Provenance = Provenance.Estimated,
            Source = $"below {Measure.Rpm.Format(points[0].X)}, scaled by 0.4 + 0.6 × √(speed / 1,000 r/min), a fit to the POB series"
                + (points.Length > 1 && rating.Provenance == Provenance.Published ? "; between the points, a straight line" : ""),
        }
        : null;

    /// <summary>The speeds at which the allowance bends or steps; for a step, the speed just below it.</summary>
    public IEnumerable<double> Corners => points.SelectMany(point => new[] { point.X * Near * (1 - 1e-9), point.X });

    public static double Derating(double surfaceLimit, double ambient) =>
        ambient > RatedAmbient ? Math.Max(0, (surfaceLimit - ambient) / (surfaceLimit - RatedAmbient)) : 1;

    /// <summary>The best available figure, which may be an estimate.</summary>
    public double At(double speed)
    {
        var slowest = points[0].X * Near;
        return speed < slowest
            ? points[0].Y * SelfCooling(Math.Max(speed, 0)) / SelfCooling(slowest)
            : Polyline.At(points, speed);
    }

    /// <summary>
    /// The heat that the unit is confirmed to allow. A published point is valid at and above its speed. Zero if nothing is confirmed.
    /// </summary>
    public double LowerBound(double speed)
    {
        return !rating.IsConfirmed || speed < points[0].X * Near ? 0
            : rating.Provenance == Provenance.Supplied ? At(speed)
            : Array.FindLast(points, point => speed >= point.X * Near).Y;
    }

    /// <summary>
    /// The heat above which a check fails. It is that of the next confirmed point at a higher speed, or twice an estimate.
    /// </summary>
    public double UpperBound(double speed)
    {
        if (!rating.IsConfirmed)
        {
            return Rating.WorstError * At(speed);
        }

        return speed > points[^1].X || (rating.Provenance == Provenance.Supplied && speed > points[0].X)
            ? At(speed)
            : Array.Find(points, point => speed <= point.X).Y;
    }

    /// <summary>The natural cooling at a speed, as a share of that at 1,000 r/min.</summary>
    public static double SelfCooling(double speed) => 0.4 + (0.6 * Math.Sqrt(speed / (1000 * Si.Rpm)));
}
