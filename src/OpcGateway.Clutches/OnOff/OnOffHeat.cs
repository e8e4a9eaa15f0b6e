using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

/// <summary>Energy, energy rate and wear: Miki Pulley's equations 16 to 21, 31 and 32, and Mitsubishi §24.3.</summary>
internal static class OnOffHeat
{
    /// <summary>From this frequency on, Mitsubishi treats engagements as continuous slip, with a safety factor of 2.</summary>
    private const double Continuous = 50 / Si.Hour;

    public static void Add(Engagement engagement, DeviceModel model, Cooling cooling, List<Figure> figures, List<Limit> limits)
    {
        var (duty, energy, basis) = (engagement.Duty, engagement.Energy, OnOffTiming.Basis(engagement, model));
        figures.Add(new("energy", energy, Measure.Joule));
        var continuous = model.IsPowder && duty.Frequency is { } often && Tolerance.AtMost(Continuous, often);
        if (!continuous)
        {
            limits.Add(Energy(engagement, model).BasedOn(basis).AtAltitude(duty, cooling));
        }

        engagement.Pulse.Add(model, cooling, duty, duty.Speed, 1 / duty.Frequency, figures, limits);
        if (duty.Frequency is { } frequency)
        {
            figures.Add(new("energyRate", energy * frequency, Measure.Watt));
            var factor = model.IsPowder ? 2 : 1;
            var heat = new HeatLimit(model, cooling, duty).Check([new HeatPoint(factor * energy * frequency, duty.Speed)]);

            // Rare engagements are checked by their energy, unless even their mean heat is too high.
            if (continuous || !model.IsPowder || heat.Value / factor > heat.Allowed)
            {
                heat = model.IsPowder ? heat.WithNote("twice the energy rate, as Mitsubishi asks") : heat;
                limits.Add(heat.Verdict == Verdict.Pass ? heat.BasedOn(basis) : heat);
                if (heat.Allowed is { } allowed)
                {
                    figures.Add(new("allowedFrequency", allowed / factor / energy, Measure.PerMinute));
                }
            }
        }

        if (!model.IsPowder)
        {
            var total = model.Get(Property.TotalEnergy);
            if (total.SiValue / energy is { } operations)
            {
                figures.Add(new("operations", operations, Measure.None));
            }

            if (duty.Operations is { } wanted)
            {
                limits.Add(Limit.AtMost("operations", wanted, total.SiValue / energy ?? 0, Measure.None).BasedOn([total, .. basis]));
            }
        }
    }

    private static Limit Energy(Engagement engagement, DeviceModel model)
    {
        var (duty, rating) = (engagement.Duty, model.Get(Property.AllowableEnergy));

        // A point is valid at and below its frequency. A figure with no frequency is valid at any.
        var points = rating.SiPoints()
            .Where(point => (point.X == 0 && rating.Points.Count == 1) || Tolerance.AtMost(duty.Frequency ?? 0, point.X)).ToList();
        if (points.Count == 0)
        {
            var unknown = Limit.Unknown("energy", engagement.Energy, Measure.Joule, rating);
            return rating.IsAbsent ? unknown : unknown with { Note = $"no allowance is known for this frequency, only {rating.Text}" };
        }

        // Mitsubishi's figures are for 1,000 r/min and more, and shrink with the cooling below that and in warm air.
        var cooling = model.IsPowder ? Math.Min(1, HeatRating.SelfCooling(duty.Speed)) : 1;
        var derating = model.Get(Property.SurfaceLimit).Value is { } surface ? HeatRating.Derating(surface, duty.AmbientTemperature) : 1;
        var limit = Limit.AtMost("energy", engagement.Energy, points[0].Y * cooling * derating, Measure.Joule).BasedOn(rating);
        return cooling < 1 - 1e-9 ? limit.AsUnverified("the loss of cooling below 1,000 r/min is an estimate") : limit;
    }
}
