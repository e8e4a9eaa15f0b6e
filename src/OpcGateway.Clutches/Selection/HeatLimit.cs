using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Clutches.Selection;

/// <summary>Slip heat at an input speed, and where in the duty that is.</summary>
internal readonly record struct HeatPoint(double Heat, double InputSpeed, double? Diameter = null);

/// <summary>Judges slip heat against a model's allowance for one cooling and ambient.</summary>
internal sealed class HeatLimit
{
    private const string Key = "heat";

    private readonly Rating rating;
    private readonly HeatRating? heat;
    private readonly Rating? deratedBy;
    private readonly double derating = 1;

    public HeatLimit(DeviceModel model, Cooling cooling, double ambient)
    {
        rating = model.Get(Property.AllowableDissipation, cooling);
        heat = rating.IsAbsent ? null : new HeatRating(rating);
        if (ambient > HeatRating.RatedAmbient)
        {
            deratedBy = model.Get(Property.SurfaceLimit, cooling);
            derating = deratedBy.Value is { } limit ? HeatRating.Derating(limit, ambient) : 1;
        }
    }

    public IEnumerable<double> Corners => heat?.Corners ?? [];

    /// <summary>The sure allowance where that is enough, and otherwise the best figure there is.</summary>
    public double? Allowed(HeatPoint point) => heat is null ? null : Judge(heat, point).Allowed;

    /// <summary>The verdict on a whole duty, with the figures of the point where the margin is least.</summary>
    public Limit Check(IReadOnlyList<HeatPoint> points)
    {
        if (heat is null)
        {
            var hottest = points.Max(point => point.Heat);
            return derating > 0 ? Limit.Unknown(Key, hottest, Measure.Watt, rating) : TooWarm(hottest);
        }

        if (derating == 0)
        {
            return TooWarm(points.Max(point => point.Heat));
        }

        var judged = points.Select(point => Judge(heat, point)).ToList();
        var worst = judged.MaxBy(one => (one.Verdict == Verdict.Fail, one.Point.Heat / one.Allowed));
        var verdict = judged.Max(one => one.Verdict);
        var limit = new Limit(Key, verdict, worst.Point.Heat, worst.Allowed, Measure.Watt) { Note = Place(worst.Point) };
        if (!rating.IsSure)
        {
            limit = limit.Noting($"{rating.Key} is an estimate ({rating.Source})");
        }
        else if (verdict == Verdict.Unverified)
        {
            var slowest = judged.Where(one => one.Verdict == verdict).Min(one => one.Point.InputSpeed);
            limit = limit.Noting($"the allowance at {Measure.Rpm.Format(slowest)} is an estimate from {rating.Text}");
        }
        else if (verdict == Verdict.Fail && rating is { Provenance: Provenance.Published, Points: [.., { X: > 0 }] })
        {
            limit = limit.Noting($"published: {rating.Text}");
        }

        return deratedBy is null || verdict == Verdict.Fail ? limit : limit.RestingOn(deratedBy);
    }

    private static Limit TooWarm(double heat) =>
        new(Key, Verdict.Fail, heat, 0, Measure.Watt) { Note = "the ambient temperature is at or over the surface limit" };

    private static string Place(HeatPoint point) =>
        (point.Diameter is { } diameter ? $"at {Measure.Millimetre.Format(diameter)} and " : "at ") + Measure.Rpm.Format(point.InputSpeed);

    private (HeatPoint Point, Verdict Verdict, double Allowed) Judge(HeatRating curve, HeatPoint point)
    {
        var sure = curve.Floor(point.InputSpeed) * derating;
        if (sure > 0 && Tolerance.AtMost(point.Heat, sure))
        {
            return (point, Verdict.Pass, sure);
        }

        var verdict = point.Heat > curve.Ceiling(point.InputSpeed) * derating ? Verdict.Fail : Verdict.Unverified;
        return (point, verdict, curve.At(point.InputSpeed) * derating);
    }
}
