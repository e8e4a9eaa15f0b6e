namespace OpcGateway.Control.Signals;

/// <summary>
/// The one declaration of the variables of a line and of its parts. A signal that a loop has too has the same type and range.
/// PLC programs are bound to these names and to their order: add at the end of a group, and change nothing.
/// </summary>
internal static class LineSignals
{
    public static IReadOnlyList<Signal> OfLine { get; } =
    [
        AsInLoop("Inputs.LineSpeed"),
        AsInLoop("Inputs.LineAcceleration"),
        AsInLoop("Inputs.Run"),
        AsInLoop("Inputs.FastStop"),
        AsInLoop("Inputs.Heartbeat"),
        AsInLoop("Inputs.Acknowledge", "A rising edge acknowledges the alarms of the line's loops."),
        new InputSignal(Input.DefectMark, ValueRange.Flag, "True while a defect passes. It is listed on the certificates of the rolls."),

        // A product is to a line what a recipe is to a loop, so the two numbers share a field.
        new SettingSignal("ProductNumber", ValueRange.Word, "A change loads the product whose name is, or starts with, this number.",
            (in s) => s.RecipeNumber, (ref s, x) => s.RecipeNumber = (uint)x) { IsInRecipes = false },
        new SettingSignal("JobNumber", ValueRange.Word, "A change starts a job with this number as its id; a change to 0 ends that job.",
            (in s) => s.JobNumber, (ref s, x) => s.JobNumber = (uint)x) { IsInRecipes = false },
        AsInLoop("Outputs.Valid", "True while every enabled loop is valid."),
        AsInLoop("Outputs.State", "The first of Holding, Waiting, Running, Stall, RunningIn and Idle that an enabled loop is in."),
        AsInLoop("Outputs.ScanCount"),
        AsInLoop("Outputs.AlarmWord", "One bit for each alarm that is active in an enabled loop."),
        AsInLoop("Outputs.StatusWord", "Ready and the other status bits of the enabled loops, and the line's own handshake."),
        AsInLoop("Outputs.MaxLineSpeed", "The least MaxLineSpeed of the enabled loops."),
        AsInLoop("Utilization.RunTime"),
        AsInLoop("Utilization.IdleTime"),
        AsInLoop("Utilization.FaultTime"),
        AsInLoop("Utilization.Ratio"),
        AsInLoop("Utilization.SlipEnergy", "Energy that the line's stations have turned into heat."),
        AsInLoop("Utilization.EnergySaved"),
        AsInLoop("Utilization.TotalLength", "Web that has passed the last running station."),
        AsInLoop("Utilization.RollCount", "Rolls that the line's winders have finished."),
    ];

    public static IReadOnlyList<Signal> OfDrive { get; } =
    [
        AsInLoop("Inputs.MotorSpeed"),
        AsInLoop("Outputs.InverterSpeed", "The highest motor speed that an enabled loop of the drive needs."),
        AsInLoop("Outputs.InverterFrequency"),
    ];

    public static IReadOnlyList<Signal> OfTurret { get; } =
    [
        new InputSignal(Input.Prepare, ValueRange.Flag, "True to bring the spare reel up to speed, and while the turret turns."),
        new InputSignal(Input.Cut, ValueRange.Flag, "A rising edge hands the web to the spare reel."),
        new OutputSignal(SignalGroup.Outputs, "ActiveReel", ValueRange.Word with { Max = 1 }, "The reel that has the web: 0 or 1.",
            (in o) => o.ActiveReel),
        new OutputSignal(SignalGroup.Outputs, "Phase", ValueRange.OneOf<TurretPhase>(), "How far a roll change is.",
            (in o) => (int)o.Phase),
        AsInLoop("Outputs.StatusWord", "Bit 1: Prepared, so the cut may be made. Bit 2: Cut is done."),
    ];

    private static Signal AsInLoop(string path, string? description = null) => LoopSignals.Find(path)!.Copy(description);
}
