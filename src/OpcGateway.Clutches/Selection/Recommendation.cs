using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Selection;

/// <param name="Fits">One entry for each model that fits: those that pass, then the unverified; within each, smallest first.</param>
/// <param name="Advice">When nothing fits: what binds, and then what would help.</param>
public sealed record Recommendation(IReadOnlyList<Assessment> Fits, IReadOnlyList<string> Advice)
{
    /// <summary>The first that fits, or else the one that misses by least.</summary>
    public Assessment? Closest { get; private init; }

    public Verdict Verdict => Fits.Count > 0 ? Fits[0].Verdict : Verdict.Fail;

    /// <param name="trials">Every way to use every candidate; a model's simpler ways first.</param>
    /// <param name="remedies">What would help; read only when nothing fits.</param>
    internal static Recommendation Rank(IEnumerable<Assessment> trials, IEnumerable<string> remedies)
    {
        var all = trials.ToList();
        var fits = Best(all);
        if (fits.Count > 0)
        {
            return new Recommendation(fits, []) { Closest = fits[0] };
        }

        var closest = all.MinBy(trial => trial.Limits.Where(limit => limit.Binds).Sum(Miss));
        var binding = closest?.Limits.Where(limit => limit.Binds).Select(limit => limit.Figures) ?? [];
        var cause = closest is null
            ? "No model of that kind has a heat rating for that cooling."
            : $"Nothing fits. Closest is {Name(closest)}: {string.Join("; ", binding)}.";
        var helps = remedies.DefaultIfEmpty("No single change is enough: ease the duty, or use a larger unit than this catalogue has.");
        return new Recommendation([], [cause, .. helps]) { Closest = closest };
    }

    /// <summary>The advice to make a change, if a model fits after it.</summary>
    internal static IEnumerable<string> Remedy(string change, IEnumerable<Assessment> trials) =>
        Best(trials).Take(1).Select(best => $"{change}: {Name(best)} fits ({best.Verdict}).");

    /// <summary>The models and coolings worth a trial: without a torque and a heat figure, nothing says that one fits.</summary>
    internal static IEnumerable<(DeviceModel Model, Cooling Cooling)> Candidates(
        Catalog catalog, bool clutch, bool powder, Cooling? only) =>
        from model in catalog.Models
        where model.IsClutch == clutch && model.IsPowder == powder && !model.Get(Property.RatedTorque).IsAbsent
        from cooling in model.Coolings
        where (only is null || cooling == only) && !(powder && model.Get(Property.AllowableDissipation, cooling).IsAbsent)
        select (model, cooling);

    /// <summary>The logarithm of the factor by which a limit is missed. One without figures counts as a factor of 100.</summary>
    private static double Miss(Limit limit) =>
        Math.Abs(Math.Log(limit is { Value: > 0, Allowed: > 0 } ? limit.Value.Value / limit.Allowed.Value : 100));

    private static List<Assessment> Best(IEnumerable<Assessment> trials) =>
    [
        .. trials.Where(trial => trial.Fits)
            .OrderBy(trial => trial.Verdict)
            .DistinctBy(trial => trial.Model!.Name)
            .OrderBy(trial => (trial.Verdict, trial.Model!.Get(Property.RatedTorque).Value, trial.Cooling != Cooling.Natural)),
    ];

    private static string Name(Assessment trial) =>
        $"{trial.Model!.Name} with {Words.Key(trial.Cooling!.Value)} cooling"
        + (trial["gearRatio"] is { } ratio && ratio != 1 ? $" at gear ratio {Words.Number(ratio)}" : "");
}
