using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Selection;

/// <param name="Fits">One entry for each model that fits. The first is the simplest and smallest that has enough margin.</param>
/// <param name="Advice">
/// The best verified choice, if the first is unverified. If nothing fits, it names the exceeded limits and what would help.
/// </param>
public sealed record Recommendation(IReadOnlyList<Assessment> Fits, IReadOnlyList<string> Advice)
{
    /// <summary>The first that fits, or else the one that misses by least.</summary>
    public Assessment? Closest { get; private init; }

    /// <summary>The best way that passes every limit, which may be the first choice's model with other cooling or gears.</summary>
    public Assessment? Verified { get; private init; }

    public Verdict Verdict => Fits.Count > 0 ? Fits[0].Verdict : Verdict.Fail;

    /// <param name="trials">Every way to use every candidate; a model's simpler ways first.</param>
    /// <param name="remedies">What would help; read only when nothing fits.</param>
    internal static Recommendation Rank(IEnumerable<Assessment> trials, IEnumerable<string> remedies)
    {
        var all = trials.ToList();
        var fits = Best(all);
        if (fits.Count > 0)
        {
            var verified = Best(all.Where(trial => trial.Verdict == Verdict.Pass)).FirstOrDefault();
            string[] beside = fits[0].Verdict == Verdict.Pass ? []
                : verified is null ? ["No choice is fully verified by published ratings: confirm the first with its datasheet."]
                : [$"Best fully verified choice: {Name(verified)}."];
            return new Recommendation(fits, beside) { Closest = fits[0], Verified = verified };
        }

        var closest = all.MinBy(trial => trial.Limits.Where(limit => limit.IsExceeded).Sum(Shortfall));
        var exceeded = closest?.Limits.Where(limit => limit.IsExceeded).Select(limit => limit.Figures) ?? [];
        var cause = closest is null
            ? "No model of that kind has a heat rating for that cooling. Supply one in a catalogue file of your own."
            : $"Nothing fits. Closest is {Name(closest)}: {string.Join("; ", exceeded)}.";
        var isTooLight = closest?.Limits.Where(limit => limit.IsExceeded).All(limit => limit.IsMinimum) == true;
        var helps = remedies.DefaultIfEmpty(isTooLight
            ? "No single change is enough: the duty is too light. Raise its least tension or speed, or use a smaller unit."
            : "No single change is enough: ease the duty, or use a larger unit than this catalogue has.");
        return new Recommendation([], [cause, .. helps]) { Closest = closest };
    }

    /// <summary>The advice to make a change, if a model fits after it.</summary>
    internal static IEnumerable<string> Remedy(string change, IEnumerable<Assessment> trials) =>
        Best(trials).Take(1).Select(best => $"{change}: {Name(best)} fits ({best.Verdict}).");

    /// <summary>The models and coolings to try. A model with no torque or no heat rating cannot be checked, and is left out.</summary>
    internal static IEnumerable<(DeviceModel Model, Cooling Cooling)> Candidates(
        Catalog catalog, bool clutch, bool powder, Cooling? only) =>
        from model in catalog.Models
        where model.IsClutch == clutch && model.IsPowder == powder && !model.Get(Property.RatedTorque).IsAbsent
        from cooling in model.Coolings
        where (only is null || cooling == only) && !(powder && model.Get(Property.AllowableDissipation, cooling).IsAbsent)
        select (model, cooling);

    /// <summary>The logarithm of the factor by which a limit is missed. One without figures counts as a factor of 100.</summary>
    private static double Shortfall(Limit limit) =>
        Math.Abs(Math.Log(limit is { Value: > 0, Allowed: > 0 } ? limit.Value.Value / limit.Allowed.Value : 100));

    private static List<Assessment> Best(IEnumerable<Assessment> trials) =>
        [.. trials.Where(trial => trial.Fits).OrderBy(trial => (Penalty(trial), trial.Verdict)).DistinctBy(trial => trial.Model!.Name)];

    /// <summary>
    /// The penalty by which choices are ranked. One point equals a unit of twice the size. A gear adds more points than its smaller unit
    /// saves.
    /// </summary>
    private static double Penalty(Assessment trial) =>
        Math.Log2(trial.Model!.Get(Property.RatedTorque).Value!.Value)
        + (trial["gearRatio"] is { } ratio && ratio != 1 ? 2 + Math.Abs(Math.Log2(ratio)) : 0)
        + trial.Cooling switch { Cooling.Natural => 0, Cooling.ForcedAir or Cooling.Water => 2.5, _ => 1.5 }
        + (trial.HasEnoughMargin ? 0 : 3)
        + (trial.Verdict == Verdict.Pass ? 0 : 0.5)
        + (trial.Model.Get(Property.RatedTorque).IsConfirmed ? 0 : 0.5);

    private static string Name(Assessment trial) =>
        $"{trial.Model!.Name} with {Words.Label(Words.Key(trial.Cooling!.Value)).ToLowerInvariant()} cooling"
        + (trial["gearRatio"] is { } ratio && ratio != 1 ? $" at gear ratio {Words.Number(ratio)}" : "");
}
