namespace OpcGateway.Control.Alarms;

/// <summary>The value is the alarm's bit in the alarm word, which PLC programs are bound to.</summary>
public enum Alarm
{
    DissipationExceeded = 0,
    SurfaceTemperatureExceeded = 1,
    InputLost = 2,
    OverheatPredicted = 3,
    TorqueAboveRating = 4,
    TorqueBelowRange = 5,
    SlipTooLow = 6,
    Overspeed = 7,
    WebBreak = 8,
    TensionDeviation = 9,
    SensorFault = 10,
    RollEnd = 11,
    PowderWorn = 12,
    ScanOverrun = 13,
    DiameterUnknown = 14,
    TensionLimit = 15,
    CoilFault = 16,
    DancerLimit = 17,
    OutputLost = 18,
    ModelMismatch = 19,
    FeedbackLimit = 20,
    CutUnprepared = 21,
}

/// <param name="Id">Which alarm.</param>
/// <param name="Severity">From 1 to 1000, as OPC UA has it.</param>
/// <param name="OnDelay">How long its cause must last before it is raised, in s.</param>
/// <param name="OffDelay">How long its cause must be gone before it clears, in s.</param>
/// <param name="Description">When it is active.</param>
public sealed record AlarmDefinition(Alarm Id, int Severity, double OnDelay, double OffDelay, string Description)
{
    public int Bit => (int)Id;

    public string Name { get; } = Id.ToString();

    public bool IsActive(uint alarmWord) => (alarmWord & LoopAlarms.Mask(Id)) != 0;
}

public static class LoopAlarms
{
    /// <summary>The alarms that a loop can raise while it is not enabled. They are not about the web.</summary>
    internal const uint WhileDisabled = (1u << (int)Alarm.SurfaceTemperatureExceeded) | (1u << (int)Alarm.InputLost)
        | (1u << (int)Alarm.OutputLost) | (1u << (int)Alarm.ScanOverrun) | (1u << (int)Alarm.CutUnprepared);

    /// <summary>The alarms that the spare reel of a turret can raise.</summary>
    internal const uint WhileSpare = WhileDisabled | (1u << (int)Alarm.DissipationExceeded) | (1u << (int)Alarm.Overspeed)
        | (1u << (int)Alarm.PowderWorn) | (1u << (int)Alarm.CoilFault);

    // An alarm without a delay here has it in the part of the scan that finds its cause.
    private static readonly AlarmDefinition[] ByBit =
    [
        new(Alarm.DissipationExceeded, 800, 2, 1, "Slip heat is over the allowance for this speed, cooling and ambient."),
        new(Alarm.SurfaceTemperatureExceeded, 900, 0, 1, "The surface is over its limit, or the thermal switch has tripped."),
        new(Alarm.InputLost, 850, 0, 0, "The PLC has stopped writing, and the setpoints hold their last values."),
        new(Alarm.OverheatPredicted, 650, 1, 2, "The surface will reach its limit within five minutes."),
        new(Alarm.TorqueAboveRating, 600, 1, 1, "The torque asked for is more than the device may give."),
        new(Alarm.TorqueBelowRange, 400, 2, 1, "The torque asked for is less than the device can control."),
        new(Alarm.SlipTooLow, 400, 2, 1, "The slip is too low for a steady torque."),
        new(Alarm.Overspeed, 750, 0.5, 1, "A shaft of the device is, or would have to be, over its speed limit."),
        new(Alarm.WebBreak, 950, 0, 0, "The reel no longer follows the line."),
        new(Alarm.TensionDeviation, 550, 3, 1, "The measured tension is too far off its target."),
        new(Alarm.SensorFault, 700, 0.1, 1, "An input is implausible or has been withdrawn."),
        new(Alarm.RollEnd, 300, 0.5, 0.5, "The roll is nearly full or nearly empty."),
        new(Alarm.PowderWorn, 350, 0, 0, "The powder's life is used up."),
        new(Alarm.ScanOverrun, 500, 0, 5, "Scans miss their deadline."),
        new(Alarm.DiameterUnknown, 750, 5, 1, "The line runs, and nothing can find or move the diameter."),
        new(Alarm.TensionLimit, 850, 0.1, 1, "The measured tension is over its limit."),
        new(Alarm.CoilFault, 850, 0, 0, "The coil's current does not follow its setpoint."),
        new(Alarm.DancerLimit, 800, 1, 0.5, "The dancer stays near a stop while the line runs."),
        new(Alarm.OutputLost, 850, 0, 0, "A link cannot deliver one of the setpoints."),
        new(Alarm.ModelMismatch, 500, 2, 2, "The measured tension or torque is far from what the machine should give."),
        new(Alarm.FeedbackLimit, 700, 1, 2, "The feedback has reached its bound, and may not raise the torque any further."),
        new(Alarm.CutUnprepared, 700, 0, 0, "A turret has cut the web onto this reel before it was Prepared."),
    ];

    /// <summary>In the order of their bits.</summary>
    public static IReadOnlyList<AlarmDefinition> All => ByBit;

    public static uint Mask(Alarm alarm) => 1u << (int)alarm;

    /// <summary>The names of the alarms that are active in the word.</summary>
    public static IEnumerable<string> NamesIn(uint alarmWord) =>
        ByBit.Where(alarm => alarm.IsActive(alarmWord)).Select(alarm => alarm.Name);

    internal static AlarmDefinition Of(int bit) => ByBit[bit];
}
