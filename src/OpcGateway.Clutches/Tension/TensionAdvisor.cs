using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

/// <summary>Finds the powder models that can do a tension duty.</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class TensionAdvisor
{
    // The ratios nearest to a direct drive come first. Mitsubishi advises no more than 5.
    private static readonly double[] GearRatios = [1, 1.25, 0.8, 1.5, 0.65, 2, 0.5, 2.5, 0.4, 3, 0.33, 4, 0.25, 5, 0.2];

    /// <param name="cooling">Null tries every cooling of each model.</param>
    /// <param name="keepGearRatio">True uses the duty's gear ratio; false chooses one for each model.</param>
    public static Recommendation Recommend(TensionDuty duty, Catalog catalog, Cooling? cooling = null, bool keepGearRatio = false)
    {
        duty.Check().ThrowIfAny();
        var search = new Search(duty, catalog, cooling, keepGearRatio || duty.InputSpeed is not null);
        return Recommendation.Rank(search.Trials(), Remedies(search));
    }

    /// <summary>
    /// An overload that takes the choices as text. The duty's own application is ignored. An empty cooling tries all coolings.
    /// </summary>
    public static Recommendation Recommend(
        TensionDuty duty, Catalog catalog, string? application, string? cooling, bool keepGearRatio = false)
    {
        var (checks, named, chosen) = TensionCheck.ReadChoices(duty, application, cooling);
        checks.ThrowIfAny();
        return Recommend(named, catalog, chosen, keepGearRatio);
    }

    private static IEnumerable<string> Remedies(Search search)
    {
        var duty = search.Duty;
        var more = Math.Min(duty.Count * 2, TensionDuty.MaxCount);
        (bool Applies, string Change, Search After)[] changes =
        [
            (duty.Application == Application.FixedSpeedWinder, "With constant slip",
                search with { Duty = duty with { Application = Application.Winder } }),
            (duty.SharedDrive is not null, "With a drive of its own", search with { Duty = duty with { SharedDrive = null } }),
            (search.Cooling is not null, "With other cooling", search with { Cooling = null }),
            (search.KeepGearRatio && duty.InputSpeed is null, "With another gear ratio", search with { KeepGearRatio = false }),
            (!duty.Feedback, "With tension feedback", search with { Duty = duty with { Feedback = true } }),
            ((duty.RampTime ?? duty.StopTime) is not null, "With ramps of twice the time",
                search with { Duty = duty with { RampTime = duty.RampTime * 2, StopTime = duty.StopTime * 2 } }),
            (more > duty.Count, $"With {more} units in parallel", search with { Duty = duty with { Count = more } }),
            (duty.Application == Application.Unwinder, "With a clutch and a reverse input of 30 r/min",
                search with { Duty = duty with { Application = Application.ReverseUnwinder, Slip = 30 * Si.Rpm } }),
            (duty.NeedsClutch && duty.Slip < 30 * Si.Rpm, "With a slip of 30 r/min",
                search with { Duty = duty with { Slip = 30 * Si.Rpm } }),
        ];
        return changes.Where(change => change.Applies)
            .SelectMany(change => Recommendation.Remedy(change.Change, change.After.Trials()))
            .Concat(Recommendation.Remedy("With two gear ranges", search.SplitTrials()));
    }

    private sealed record Search(TensionDuty Duty, Catalog Catalog, Cooling? Cooling, bool KeepGearRatio)
    {
        private IEnumerable<(DeviceModel Model, Cooling Cooling)> Candidates =>
            Recommendation.Candidates(Catalog, Duty.NeedsClutch, powder: true, Cooling);

        public IEnumerable<Assessment> Trials()
        {
            var torque = new Roll(Duty with { GearRatio = 1 }).TorqueToRate;
            return Candidates.SelectMany(candidate => Trials(candidate.Model, candidate.Cooling, torque));
        }

        /// <summary>For each model, the worse of its two ranges.</summary>
        public IEnumerable<Assessment> SplitTrials() =>
            from candidate in Duty.TensionMin < Duty.TensionMax ? Candidates : []
            let plan = GearSplit.Plan(Duty, candidate.Model)
            where plan.High.GearRatio <= GearRatios.Max() && plan.Low.GearRatio >= GearRatios.Min()
            select new[] { plan.High, plan.Low }
                .Select(range => TensionCheck.Run(range, candidate.Model, candidate.Cooling).Assessment)
                .MaxBy(trial => (!trial.Fits, trial.Verdict));

        private IEnumerable<Assessment> Trials(DeviceModel model, Cooling cooling, double directTorque)
        {
            // Only ratios that bring the torque within the rating can fit. If there is none, the most extreme ratio shows how close the
            // model comes.
            var rated = model.Get(Property.RatedTorque).SiValue!.Value;
            var ratios = KeepGearRatio
                ? [Duty.GearRatio]
                : GearRatios.Where(ratio => Tolerance.AtMost(directTorque / ratio, rated)).DefaultIfEmpty(GearRatios.Max());
            foreach (var ratio in ratios)
            {
                var trial = TensionCheck.Run(Duty with { GearRatio = ratio }, model, cooling).Assessment;
                yield return trial;
                if (trial is { Fits: true, HasEnoughMargin: true }
                    && (trial.Verdict == Verdict.Pass || !model.Get(Property.AllowableDissipation, cooling).IsConfirmed))
                {
                    yield break;
                }
            }
        }
    }
}
