using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

/// <summary>The figures are each unit's, in SI; the speeds are its output shaft's.</summary>
/// <param name="HeatAllowed">The allowance where the margin is least; null if the model has none.</param>
public sealed record TensionResult(
    Assessment Assessment, double TorqueMin, double TorqueMax, double SpeedMin, double SpeedMax, double HeatMax, double? HeatAllowed);

/// <summary>
/// One unit at one diameter, with the margin for parallel units: its torque range, and its heat at the tightest line speed.
/// </summary>
public readonly record struct RollPoint(double Diameter, double TorqueMin, double TorqueMax, double Heat, double? HeatAllowed)
{
    /// <summary>The torque in the ramp that increases the unit's load. Null if that ramp is not checked.</summary>
    public double? RampTorque { get; init; }
}

/// <summary>Checks a model against a tension duty over the whole roll, at every speed and tension (Mitsubishi §24.2).</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class TensionCheck
{
    private const double SteepestGear = 5;

    public static TensionResult Run(TensionDuty duty, PowderDevice device) => Run(duty, device.Model, device.Cooling);

    public static TensionResult Run(TensionDuty duty, DeviceModel model, Cooling? cooling = null)
    {
        duty.Check().ThrowIfAny();
        var chosen = model.CoolingOrDefault(cooling);
        var roll = new Roll(duty);
        var heatLimit = new HeatLimit(model, chosen, duty);
        double[] corners = [.. heatLimit.Corners];
        var points = roll.Diameters.SelectMany(diameter => roll.HeatPoints(diameter, corners)).ToList();
        var hottest = points.MaxBy(point => point.Heat);
        var (torqueMin, torqueMax) = (roll.Diameters.Min(roll.LeastTorque), roll.Diameters.Max(roll.MostTorque));
        var heat = heatLimit.Check(points.ConvertAll(point => point with { Heat = point.Heat * duty.Margin }));

        List<Figure> figures =
        [
            new("gearRatio", duty.GearRatio, Measure.None),
            new("torqueMin", torqueMin, Measure.NewtonMetre),
            new("torqueMax", torqueMax, Measure.NewtonMetre),
            new("speedMin", roll.OutputSpeedMin, Measure.Rpm),
            new("speedMax", roll.OutputSpeedMax, Measure.Rpm),
            new("heatMax", hottest.Heat, Measure.Watt),
        ];

        // A brake without taper is equally hot at every diameter.
        var peaks = points.Where(point => Tolerance.AtMost(hottest.Heat, point.Heat)).DistinctBy(point => point.Diameter);
        if (peaks.Count() < roll.Diameters.Length)
        {
            figures.Add(new("hottestDiameter", hottest.Diameter!.Value, Measure.Millimetre));
        }

        if (duty.NeedsClutch)
        {
            figures.AddRange(
                new Figure("inputSpeedMin", roll.InputSpeedMin, Measure.Rpm), new Figure("inputSpeedMax", roll.InputSpeedMax, Measure.Rpm));
        }

        if (duty.ConstantTorque)
        {
            figures.Add(new("coreTension", duty.TensionMax * duty.TaperAt(duty.DiameterMin), Measure.Newton));
        }

        List<Limit> limits =
        [
            .. DeviceLimits.MustDrive(model, duty.NeedsClutch),
            DeviceLimits.MostTorque(model, torqueMax * duty.Margin),
            DeviceLimits.LeastTorque(model, torqueMin, duty.Feedback),
            DeviceLimits.MostSpeed(model, Math.Max(roll.OutputSpeedMax, roll.InputSpeedMax)),
            .. roll.SlipMin < 0
                ? [Limit.Broken("slipMin", $"the input is too slow: the output must reach {Measure.Rpm.Format(roll.OutputSpeedMax)}")]
                : DeviceLimits.LeastSlip(model, roll.SlipMin),
            heat,
        ];
        roll.Ramps.Add(model, figures, limits);
        if (duty is { MotorReach.Most: var reach, NeedsClutch: true })
        {
            limits.Add(Limit.AtMost("motorReach", roll.InputSpeedMax, reach, Measure.Rpm)
                .WithNoteIfExceeded("the motor cannot turn the clutch's input so fast, so the tension is lost"));
        }

        var assessment =
            new Assessment(figures, limits, [.. Warnings(duty, roll, model), .. roll.Ramps.Warnings()]) { Model = model, Cooling = chosen };
        return new TensionResult(assessment, torqueMin, torqueMax, roll.OutputSpeedMin, roll.OutputSpeedMax, hottest.Heat, heat.Allowed);
    }

    /// <summary>
    /// An overload that takes the choices as text. The duty's own application is ignored. An empty cooling means the model's default.
    /// </summary>
    public static TensionResult Run(TensionDuty duty, Catalog catalog, string? model, string? application, string? cooling)
    {
        var (checks, named, chosen) = ReadChoices(duty, application, cooling);
        DeviceModel? found = null;
        checks.Collect(() => (found = catalog.Get(model)).CoolingOrDefault(chosen)).ThrowIfAny();
        return Run(named, found!, chosen);
    }

    /// <summary>The duty from the smallest diameter to the largest, for a plot.</summary>
    public static IReadOnlyList<RollPoint> Profile(TensionDuty duty, DeviceModel model, Cooling? cooling = null)
    {
        duty.Check().ThrowIfAny();
        var roll = new Roll(duty);
        var heatLimit = new HeatLimit(model, model.CoolingOrDefault(cooling), duty);
        double[] corners = [.. heatLimit.Corners];
        return Array.ConvertAll(roll.Diameters, diameter =>
        {
            var tightest = roll.HeatPoints(diameter, corners)
                .Select(point => point with { Heat = point.Heat * duty.Margin })
                .MaxBy(point => (point.Heat / heatLimit.Allowed(point), point.Heat));
            return new RollPoint(
                diameter, roll.LeastTorque(diameter), roll.MostTorque(diameter) * duty.Margin, tightest.Heat, heatLimit.Allowed(tightest))
            {
                RampTorque = roll.Ramps.Torque(diameter) * duty.Margin,
            };
        });
    }

    internal static (InputChecks Checks, TensionDuty Duty, Cooling? Cooling) ReadChoices(
        TensionDuty duty, string? application, string? cooling)
    {
        var choices = new InputChecks();
        duty = duty with { Application = choices.Choice<Application>("application", application) ?? Application.Unwinder };
        var chosen = string.IsNullOrWhiteSpace(cooling) ? null : choices.Choice<Cooling>("cooling", cooling);
        return (choices.And(duty.Check()), duty, chosen);
    }

    private static IEnumerable<string> Warnings(TensionDuty duty, Roll roll, DeviceModel model)
    {
        if (duty is { Application: Application.Winder, MotorReach.Least: var least } && least > roll.OutputSpeedMin + duty.Slip)
        {
            yield return $"the motor cannot turn the clutch's input slower than {Measure.Rpm.Format(least)}, and the heat counts that slip";
        }

        if (duty is { SharedDrive: not null, NeedsClutch: true })
        {
            yield return "the drive is shared, so the heat is that beside an empty core on the other shaft";
        }

        if (duty.GearRatio is > SteepestGear or < 1 / SteepestGear)
        {
            yield return "with a gear ratio over 5 (either way), the losses in the gears can upset the control";
        }

        if (duty.Count > 1)
        {
            yield return $"the figures are for each of {duty.Count} units; "
                + "the torque and heat limits are checked with 20 % more, as parallel units share unevenly";
        }

        foreach (var warning in DeviceLimits.Warnings(model, duty.NeedsClutch, duty))
        {
            yield return warning;
        }
    }
}
