namespace OpcGateway.Control;

/// <summary>What a loop will come to at another diameter, if its settings and the line speed stay as they are. All is in SI.</summary>
public static class RollOutlook
{
    public static double Tension(LoopConfig config, in LoopSettings settings, double diameter) =>
        TensionRamp.Tapered(config, settings, diameter);

    /// <summary>How fast an unwinder can slow its roll down at full tension, with the rated torque and the configured inertia.</summary>
    public static double Deceleration(LoopConfig config, in LoopSettings settings, double diameter)
    {
        // Parallel units share unevenly, for which the sizing allows 20 %.
        var steady = TorqueDemand.AtSpeed(config, Tension(config, settings, diameter), 0, diameter, reelSpeed: 0).Steady;
        var spare = (config.Device.RatedTorque / (config.Count > 1 ? 1.2 : 1)) - steady;
        var inertia = config.Reel.Inertia + (settings.Density * settings.Width * RollInertia.Shape(config.Rolls(settings), diameter));
        return spare * config.Leverage * 2 / diameter / RollInertia.Mass(inertia, diameter);
    }

    /// <summary>The steady slip heat of one device on a reel, and its allowance there.</summary>
    public static (double Heat, double Allowance) Heat(LoopConfig config, in LoopSettings settings, in LoopInputs inputs, double diameter)
    {
        var reelSpeed = 2 * Math.Abs(inputs[Input.LineSpeed]) / diameter;
        var shaft = reelSpeed * config.GearRatio;
        var drive = default(DriveControl);
        var atConstantSlip = settings.SlipSetpoint + (config.Kind.Pulls() ? shaft : 0);
        drive.TurnAt(config, config.Drive.Mode == DriveMode.FixedSpeed ? config.Drive.InputSpeed : atConstantSlip);
        var slip = config.Kind.Pulls() ? Math.Max(drive.InputSpeed - shaft, 0) : drive.InputSpeed + shaft;

        var device = config.Device;
        var asked = TorqueDemand.AtSpeed(config, Tension(config, settings, diameter), config.Tension.Adjacent, diameter, reelSpeed).Steady;
        var torque = Math.Min(Math.Max(asked, device.IdlingTorque), device.RatedTorque);
        var ambient = inputs.IsGood(Input.AmbientTemperature) ? inputs[Input.AmbientTemperature] : config.AmbientTemperature;
        return (torque * slip, device.Allowance(config.Kind.UsesClutch() ? drive.InputSpeed : shaft, ambient));
    }
}
