using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

/// <summary>Checks a friction or powder unit against an on/off duty (Miki Pulley's equations 1 to 35, Mitsubishi §24.3).</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class OnOffCheck
{
    public static Assessment Run(OnOffDuty duty, DeviceModel model, Cooling? cooling = null)
    {
        var rated = model.Get(Property.RatedTorque);
        duty.Check()
            .Require(!rated.IsAbsent, "model", $"{model.Name} has no rated torque")
            .Require(duty.Torque is null || model.IsPowder, "torque", $"cannot be set on {model.Name}, a friction unit")
            .Require(CanExcite(duty, model), "overExcitation", $"{model.Name} has no over-excited operating times")
            .ThrowIfAny();
        var chosen = model.CoolingOrDefault(cooling);

        var loaded = new Engagement(duty, duty.Inertia + (model.Get(Property.Inertia).SiValue ?? 0), rated.SiValue!.Value);
        var engagement = model.IsPowder ? loaded with { Torque = duty.Torque ?? SetTorque(model, loaded) } : loaded;
        var (needed, factor) = (NeededTorque(duty), duty.SafetyFactor ?? (model.IsPowder ? 1.5 : 2));
        List<Figure> figures =
        [
            new("loadTorque", duty.Load, Measure.NewtonMetre),
            new("requiredTorque", needed * factor, Measure.NewtonMetre),
            new("torque", engagement.Torque, Measure.NewtonMetre),
            new("inertia", engagement.Inertia, Measure.KilogramSquareMetre),
        ];
        var torque = DeviceLimits.MostTorque(model, Math.Max(needed * factor, duty.Torque ?? 0));
        List<Limit> limits =
        [
            .. DeviceLimits.MustDrive(model, duty.NeedsClutch),
            needed > 0
                ? torque.WithNoteIfExceeded($"its safety factor is {loaded.Torque / needed:0.##}, and {factor:0.##} is asked")
                : torque,
            DeviceLimits.MostSpeed(model, Math.Max(duty.Speed, duty.ReverseSpeed ?? 0)),
        ];
        if (model.IsPowder)
        {
            limits.Add(DeviceLimits.LeastTorque(model, engagement.Torque, feedback: false));
        }

        if (!engagement.Ends)
        {
            var (torqueText, loadText) = (Measure.NewtonMetre.Format(engagement.Torque), Measure.NewtonMetre.Format(Math.Abs(duty.Load)));
            limits.Add(Limit.Broken("load", $"{torqueText} can never {(duty.NeedsClutch ? "accelerate" : "stop")} a load of {loadText}"));
        }
        else if (duty.DriveInertia is null)
        {
            OnOffTiming.Add(engagement, model, figures, limits);
            OnOffHeat.Add(engagement, model, chosen, figures, limits);
        }

        var energization = model.Get(Property.MaxEnergization);
        List<string> warnings = [.. DeviceLimits.Warnings(model, duty.NeedsClutch, duty)];
        if (duty.Energization is { } share && !model.IsPowder)
        {
            limits.Add(Limit.AtMost("energization", share, energization));
        }
        else if (energization.SiValue < 1)
        {
            warnings.Add($"the coil may be on for at most {energization.Text} of the time");
        }

        if (duty.OverExcitation)
        {
            warnings.Add("the times are with Miki Pulley's BEH supply, which heats the coil more: ask the maker how often it may switch");
        }

        if (duty is { Frequency: null, DriveInertia: null })
        {
            warnings.Add("without a frequency this is one operation from cold: the heat of repeating it is not checked");
        }

        return new Assessment(figures, limits, warnings) { Model = model, Cooling = chosen };
    }

    /// <summary>An overload that takes the choices as text. The duty's own operation is ignored.</summary>
    public static Assessment Run(OnOffDuty duty, Catalog catalog, string? model, string? operation)
    {
        var checks = new InputChecks();
        DeviceModel? found = null;
        duty = duty with { Operation = checks.Choice<Operation>("operation", operation) ?? Operation.Start };
        checks.Collect(() => found = catalog.Get(model)).And(duty.Check()).ThrowIfAny();
        return Run(duty, found!);
    }

    /// <param name="powder">Whether to choose among powder units or friction units.</param>
    public static Recommendation Recommend(OnOffDuty duty, Catalog catalog, bool powder, Cooling? cooling = null)
    {
        duty.Check().Require(!(powder && duty.OverExcitation), "overExcitation", "is for friction units").ThrowIfAny();
        IEnumerable<Assessment> Trials(OnOffDuty tried, bool ofPowder) =>
            Recommendation.Candidates(catalog, duty.NeedsClutch, ofPowder, cooling)
                .Where(candidate => CanExcite(tried, candidate.Model))
                .Select(candidate => Run(tried, candidate.Model, candidate.Cooling));

        var slower = duty with { Time = duty.Time * 2, TotalTime = duty.TotalTime * 2 };
        var remedies = Recommendation.Remedy("With twice the time", Trials(slower, powder))
            .Concat(
                Recommendation.Remedy("With half the operations per minute", Trials(duty with { Frequency = duty.Frequency / 2 }, powder)))
            .Concat(Recommendation.Remedy(
                powder ? "With a friction unit" : "With a powder unit", Trials(duty with { Torque = null }, !powder)));
        return Recommendation.Rank(Trials(duty, powder), remedies);
    }

    private static bool CanExcite(OnOffDuty duty, DeviceModel model) =>
        !duty.OverExcitation || !model.Get(Property.OverExcitedPullInTime).IsAbsent;

    /// <summary>(6) to (9) without the safety factor, which also covers the unit's own inertia.</summary>
    private static double NeededTorque(OnOffDuty duty) =>
        duty.DriveInertia is { } drive
            ? Math.Abs((duty.Inertia / (drive + duty.Inertia) * (duty.MotorTorque!.Value - duty.Load)) + duty.Load)
        : duty.SlipTime is { } time ? new Engagement(duty, duty.Inertia, 0).TorqueFor(time)
        : Math.Abs(duty.Load);

    private static double SetTorque(DeviceModel model, Engagement rated)
    {
        if (rated.Duty.SlipTime is not { } time)
        {
            return rated.Torque;
        }

        // It is no fault to be quicker than the longest allowed time. A load that is quick enough by itself needs no torque.
        var needed = rated.TorqueFor(time);
        var least = rated.Duty.Time is null || needed == 0 ? rated.Torque * model.Get(Property.MinTorque).SiValue!.Value : 0;
        return Math.Clamp(needed, least, rated.Torque);
    }
}
