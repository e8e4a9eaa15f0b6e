using OpcGateway.Control.Heat;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control.Retention;

/// <summary>
/// The part of a loop's state that outlives the process, as named values in SI. Stored files hold the names: never change one.
/// </summary>
public static class RetainedState
{
    private const double Huge = 1e18;

    private static readonly Field[] Fields =
    [
        new("powderUsed", (ref s) => ref s.Wear.Used, Max: 1),
        new("torqueLoss", (ref s) => ref s.Wear.TorqueLoss, Max: 1),
        new("runTime", (ref s) => ref s.Ledger.Totals.RunTime),
        new("idleTime", (ref s) => ref s.Ledger.Totals.IdleTime),
        new("faultTime", (ref s) => ref s.Ledger.Totals.FaultTime),
        new("torqueTime", (ref s) => ref s.Ledger.Totals.TorqueTime),
        new("heatTime", (ref s) => ref s.Ledger.Totals.HeatTime),
        new("slipEnergy", (ref s) => ref s.Ledger.Totals.SlipEnergy),
        new("energySaved", (ref s) => ref s.Ledger.Totals.EnergySaved),
        new("totalLength", (ref s) => ref s.Ledger.Totals.TotalLength),
        new("roll.length", (ref s) => ref s.Ledger.Roll.Length),
        new("roll.duration", (ref s) => ref s.Ledger.Roll.Duration),
        new("roll.startDiameter", (ref s) => ref s.Ledger.Roll.StartDiameter),
        new("roll.endDiameter", (ref s) => ref s.Ledger.Roll.EndDiameter),
        new("roll.tensionMin", (ref s) => ref s.Ledger.Roll.TensionMin, Min: -Huge),
        new("roll.tensionMax", (ref s) => ref s.Ledger.Roll.TensionMax, Min: -Huge),
        new("roll.tensionMean", (ref s) => ref s.Ledger.Roll.TensionMean, Min: -Huge),
        new("roll.tensionVariance", (ref s) => ref s.Ledger.Roll.TensionVariance),
        new("roll.peakHeat", (ref s) => ref s.Ledger.Roll.PeakHeat),
        new("roll.peakTemperature", (ref s) => ref s.Ledger.Roll.PeakTemperature),
        new("roll.slipEnergy", (ref s) => ref s.Ledger.Roll.SlipEnergy),
    ];

    private delegate ref double Place(ref LoopState state);

    public static Dictionary<string, double> Save(in LoopState state)
    {
        var copy = state;
        var values = Fields.ToDictionary(field => field.Name, field => field.Place(ref copy));
        values["diameter"] = state.Diameter.Value;
        values["diameterUncertainty"] = state.Diameter.Uncertainty;
        values["surfaceTemperature"] = state.Heat.Surface;
        values["ambientTemperature"] = state.Heat.Ambient;
        values["trim"] = state.Torque.Trim.Learned;
        values["rollCount"] = state.Ledger.Totals.RollCount;
        values["roll.alarmWord"] = state.Ledger.Roll.AlarmWord;
        return values;
    }

    /// <summary>A state that carries on from saved values. One that is missing, or that does not fit this loop, starts afresh.</summary>
    public static LoopState Restore(LoopConfig config, IReadOnlyDictionary<string, double> values, TimeSpan away)
    {
        double? Read(string name, double min, double max) =>
            values.TryGetValue(name, out var value) && value >= min && value <= max ? value : null;

        var state = LoopState.Start(config);
        foreach (var field in Fields)
        {
            field.Place(ref state) = Read(field.Name, field.Min, field.Max) ?? 0;
        }

        state.Ledger.Totals.RollCount = (uint)(Read("rollCount", 0, uint.MaxValue) ?? 0);
        state.Ledger.Roll.AlarmWord = (uint)(Read("roll.alarmWord", 0, uint.MaxValue) ?? 0);
        if (Read("diameter", config.Reel.CoreDiameter, config.Reel.MaxDiameter) is { } diameter)
        {
            state.Diameter.Load(diameter, Math.Max(Read("diameterUncertainty", 0, config.Reel.MaxDiameter) ?? 0, 0.005 * diameter));
        }

        if (Read("surfaceTemperature", -50, 1e6) is { } surface)
        {
            var ambient = Read("ambientTemperature", -50, 150) ?? config.AmbientTemperature;
            state.Heat.Start(
                HeatBalance.Approach(surface, ambient, Math.Max(away.TotalSeconds, 0), config.Device), ambient, hasRun: true);
        }

        if (config.Tension.Feedback)
        {
            state.Torque.Trim = new FeedbackTrim(Read("trim", FeedbackTrim.Least, FeedbackTrim.Most) ?? 1);
        }

        return state;
    }

    private sealed record Field(string Name, Place Place, double Min = 0, double Max = Huge);
}
