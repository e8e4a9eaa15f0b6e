namespace OpcGateway.Control;

/// <summary>The speed that is asked of a motor at any steady line speed.</summary>
/// <param name="AtStandstill">In rad/s.</param>
/// <param name="PerLineSpeed">In rad/s for each m/s.</param>
public readonly record struct DriveDemand(double AtStandstill, double PerLineSpeed)
{
    /// <summary>One that is never slower than either.</summary>
    public static DriveDemand Max(DriveDemand a, DriveDemand b) =>
        new(Math.Max(a.AtStandstill, b.AtStandstill), Math.Max(a.PerLineSpeed, b.PerLineSpeed));

    public static DriveDemand Of(LoopConfig config, in LoopSettings settings, double diameter) =>
        !config.HasDrive ? default
        : config.Drive.Mode == DriveMode.FixedSpeed ? new(config.Drive.InputSpeed * config.Drive.MotorRatio, 0)
        : new(
            settings.SlipSetpoint * config.Drive.MotorRatio,
            config.Kind == StationKind.ReverseUnwinder ? 0 : 2 / diameter * config.GearRatio * config.Drive.MotorRatio);

    /// <summary>The most that these loops can ask, which is with every reel at its core. A loop that is not enabled asks nothing.</summary>
    public static DriveDemand Highest(IEnumerable<(LoopConfig Config, LoopSettings Settings)> loops) => loops
        .Where(loop => loop.Settings.Enabled).Select(loop => Of(loop.Config, loop.Settings, loop.Config.Rolls(loop.Settings).Core))
        .Aggregate(default(DriveDemand), Max);

    public double At(double lineSpeed) => AtStandstill + (PerLineSpeed * lineSpeed);
}
