using OpcGateway.Control.Alarms;

namespace OpcGateway.Trials.Fleet;

/// <summary>The gateway beside the baseline on one healthy machine, and the margins that it is held to.</summary>
public sealed record FleetResult(FleetCase Case, FleetRun Gateway, FleetRun Baseline)
{
    private static readonly uint FalseAlarmMask = LoopAlarms.Mask(Alarm.SensorFault) | LoopAlarms.Mask(Alarm.WebBreak)
        | LoopAlarms.Mask(Alarm.ModelMismatch) | LoopAlarms.Mask(Alarm.DiameterUnknown);

    public bool HoldsSteady => Gateway.SteadyError <= (1.25 * Baseline.SteadyError) + 0.03;

    public bool HoldsRamps => Gateway.RampError <= (1.25 * Baseline.RampError) + 0.05;

    public bool StartsInTime => Gateway.TimeToTension <= (1.25 * Baseline.TimeToTension) + 5;

    public bool IsWithinMargins => HoldsSteady && HoldsRamps && StartsInTime;

    public bool HasFalseAlarm => (Gateway.AlarmWord & FalseAlarmMask) != 0;

    public bool HasOwnSpike => Gateway.Peak > 1.3 && Baseline.Peak < 1.2;

    /// <summary>Runs each machine twice: with only the required keys, and with its data.</summary>
    public static FleetResult[] Run(int firstSeed, int machines, string only = "") =>
    [
        .. Enumerable.Range(0, 2 * machines).AsParallel().AsOrdered()
            .Select(i => FleetCase.Draw(firstSeed + (i / 2), hasData: i % 2 == 1))
            .Where(@case => $"{@case}".Contains(only, StringComparison.Ordinal))
            .Select(@case => new FleetResult(@case, FleetRun.OfGateway(@case), FleetRun.OfBaseline(@case))),
    ];

    /// <summary>The value that this share of the values does not exceed.</summary>
    public static double Quantile(IEnumerable<double> values, double share) =>
        values.Order().ToArray() is { Length: > 0 } sorted ? sorted[Math.Max((int)Math.Ceiling(share * sorted.Length) - 1, 0)] : double.NaN;
}
