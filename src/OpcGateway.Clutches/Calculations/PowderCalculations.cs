using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>Currents and times for commissioning a powder unit, in SI.</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class PowderCalculations
{
    public static Assessment Excitation(Catalog catalog, string model, double torque)
    {
        var excitation = SteadyExcitation.ForTorque(catalog, model, torque);
        var found = catalog.Get(model);
        Figure[] figures = [new("current", excitation.Current, Measure.Ampere), new("voltage", excitation.Voltage, Measure.Volt)];
        var result = Calculation.Of(figures) with
        {
            Limits = [DeviceLimits.MostTorque(found, torque), DeviceLimits.LeastTorque(found, torque, feedback: false)],
        };
        return result.From(found, Property.TorqueCurve, Property.RatedCurrent);
    }

    /// <summary>The cycles that spread the powder after transport: Sinfonia's for its own models, and otherwise Mitsubishi §9.</summary>
    /// <param name="slip">The difference between the input and output speeds.</param>
    /// <param name="outputTurns">Whether a clutch's output cannot be held still.</param>
    public static Assessment RunningIn(DeviceModel? model, double slip, bool outputTurns)
    {
        new InputChecks().Positive("slip", slip).Collect(() => _ = model is null ? null : PowderDevice.RequirePowder(model)).ThrowIfAny();
        const double Warmup = 60, OffTime = 10, TurnsPerCycle = 20;
        var regular = !outputTurns && Tolerance.AtMost(200 * Si.Rpm, slip);
        var (cycles, least, most) = model?.Maker == "Sinfonia" ? (20, 0.2, 0.25) : outputTurns ? (10, 0.125, 0.25) : (10, 0.25, 0.75);
        var onTime = regular ? 5 : Math.Max(5, TurnsPerCycle * Math.Tau / slip);
        var rated = model?.Get(Property.RatedCurrent).Value;
        return Calculation.Of(
            new Figure("idleTime", Warmup, Measure.Second),
            new Figure("onTime", onTime, Measure.Second),
            new Figure("offTime", OffTime, Measure.Second),
            new Figure("cycles", cycles, Measure.None),
            new Figure("totalTime", Warmup + (cycles * (onTime + OffTime)), Measure.Second),
            new Figure("currentShareMin", least, Measure.Percent),
            new Figure("currentShareMax", most, Measure.Percent),
            Calculation.Optional("currentMin", least * rated, Measure.Ampere),
            Calculation.Optional("currentMax", most * rated, Measure.Ampere)).From(model, Property.RatedCurrent);
    }
}
