using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Clutches.Selection;

/// <summary>Slip heat at an input speed, and where in the duty that is.</summary>
internal readonly record struct HeatPoint(double Heat, double InputSpeed, double? Diameter = null);

/// <summary>Checks slip heat against a model's allowable dissipation, for one cooling and the ambient conditions.</summary>
internal sealed class HeatLimit
{
    private const string Key = "heat";

    private readonly DeviceModel model;
    private readonly Cooling cooling;
    private readonly Surroundings surroundings;
    private readonly Rating rating;
    private readonly HeatRating? heat;
    private readonly Rating? deratedBy;
    private readonly double derating = 1;

    public HeatLimit(DeviceModel model, Cooling cooling, Surroundings surroundings)
    {
        (this.model, this.cooling, this.surroundings) = (model, cooling, surroundings);
        var ambient = surroundings.AmbientTemperature;
        rating = model.Get(Property.AllowableDissipation, cooling);
        heat = rating.IsAbsent ? null : new HeatRating(rating);
        if (ambient > HeatRating.RatedAmbient)
        {
            deratedBy = model.Get(Property.SurfaceLimit, cooling);
            derating = deratedBy.Value is { } limit ? HeatRating.Derating(limit, ambient) : 1;
        }
    }

    public IEnumerable<double> Corners => heat?.Corners ?? [];

    /// <summary>The confirmed allowance if that is enough, and otherwise the best available figure.</summary>
    public double? Allowed(HeatPoint point) => heat is null ? null : CheckPoint(heat, point).Allowed;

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

        var results = points.Select(point => CheckPoint(heat, point)).ToList();
        var worst = results.MaxBy(one => (one.Verdict == Verdict.Fail, one.Point.Heat / one.Allowed));
        var verdict = results.Max(one => one.Verdict);
        var limit = new Limit(Key, verdict, worst.Point.Heat, worst.Allowed, Measure.Watt) { Note = Place(worst.Point) };
        if (!rating.IsConfirmed)
        {
            limit = limit.WithNote($"{rating.Key} is an estimate ({rating.Source})");
        }
        else if (verdict == Verdict.Unverified)
        {
            var slowest = results.Where(one => one.Verdict == verdict).Min(one => one.Point.InputSpeed);
            limit = limit.WithNote($"the allowance at {Measure.Rpm.Format(slowest)} is an estimate from {rating.Text}");
        }
        else if (verdict == Verdict.Fail && rating is { Provenance: Provenance.Published, Points: [.., { X: > 0 }] })
        {
            limit = limit.WithNote($"published: {rating.Text}");
        }

        return (deratedBy is null || verdict == Verdict.Fail ? limit : limit.BasedOn(deratedBy)).AtAltitude(surroundings, cooling);
    }

    /// <summary>
    /// The temperature rise of the surface at the end of a slip, once the cycles have settled. The unit is modelled as one heat capacity,
    /// which the allowable dissipation heats from 40 °C to its limit. An estimate may be wrong by a factor of two, so the check passes or
    /// fails only if it does so over that whole range.
    /// </summary>
    /// <param name="point">The mean heat while it slips.</param>
    /// <param name="cycleTime">Null for one slip from cold.</param>
    public Limit Rise(HeatPoint point, double slipTime, double? cycleTime)
    {
        const string Key = "temperatureRise";
        var (surface, lag) = (model.Get(Property.SurfaceLimit, cooling), model.Get(Property.ThermalTimeConstant, cooling));
        if (heat is null || surface.Value is not { } hottest || lag.SiValue is not { } timeConstant)
        {
            return Limit.Unknown(Key, null, Measure.Kelvin, heat is null ? rating : surface.IsAbsent ? surface : lag);
        }

        var (allowance, allowed) = (heat.At(point.InputSpeed), Math.Max(0, hottest - surroundings.AmbientTemperature));
        double RiseWith(double watts, double seconds) => (hottest - HeatRating.RatedAmbient) * point.Heat / watts
            * Math.Min(1, double.ExpM1(-slipTime / seconds) / double.ExpM1(-cycleTime / seconds ?? double.NegativeInfinity));
        var error = lag.IsConfirmed ? 1 : Rating.WorstError;
        var least = heat.LowerBound(point.InputSpeed) is > 0 and var confirmed ? confirmed : allowance / Rating.WorstError;
        var airDensity = cooling == Cooling.Water ? 1 : surroundings.RelativeAirDensity;
        var verdict = Tolerance.AtMost(RiseWith(least * airDensity, timeConstant / airDensity / error), allowed) ? Verdict.Pass
            : RiseWith(heat.UpperBound(point.InputSpeed), timeConstant * error) > allowed ? Verdict.Fail
            : Verdict.Unverified;
        var limit = new Limit(Key, verdict, RiseWith(allowance, timeConstant), allowed, Measure.Kelvin);
        return Array.Find([lag, rating], used => !used.IsConfirmed) is { } estimate && verdict != Verdict.Pass
            ? limit.WithNote($"{estimate.Key} is an estimate ({estimate.Source})")
            : limit;
    }

    private static Limit TooWarm(double heat) =>
        new(Key, Verdict.Fail, heat, 0, Measure.Watt) { Note = "the ambient temperature is at or over the surface limit" };

    private static string Place(HeatPoint point) =>
        (point.Diameter is { } diameter ? $"at {Measure.Millimetre.Format(diameter)} and " : "at ") + Measure.Rpm.Format(point.InputSpeed);

    private (HeatPoint Point, Verdict Verdict, double Allowed) CheckPoint(HeatRating curve, HeatPoint point)
    {
        var confirmed = curve.LowerBound(point.InputSpeed) * derating;
        if (confirmed > 0 && Tolerance.AtMost(point.Heat, confirmed))
        {
            return (point, Verdict.Pass, confirmed);
        }

        var verdict = point.Heat > curve.UpperBound(point.InputSpeed) * derating ? Verdict.Fail : Verdict.Unverified;
        return (point, verdict, curve.At(point.InputSpeed) * derating);
    }
}
