namespace OpcGateway.Control.Identification;

/// <summary>What is assumed of one parameter before anything is measured, as a difference from the configuration.</summary>
/// <param name="Deviation">How far off it usually is.</param>
/// <param name="Least">The lower bound.</param>
/// <param name="Most">The upper bound.</param>
/// <param name="Wander">How far it may move in a minute of running.</param>
internal readonly record struct Prior(double Deviation, double Least, double Most, double Wander)
{
    /// <summary>Density × width of a job that states neither, in kg/m².</summary>
    private const double UnknownWeb = 900;

    public static Prior Of(ModelParameter parameter, LoopConfig config, in LoopSettings settings)
    {
        var rated = config.Device.RatedTorque * config.Leverage;
        var (lag, web) = (config.Device.TorqueTimeConstant, settings.Density * settings.Width);
        var isStraight = config.Device.HasEstimatedCurve;

        // An error of a feed roll's second unit acts as friction does.
        var bias = (config.Bias?.Force ?? 0) * config.Reel.CoreDiameter / 2;
        var shaft = Tuning.HeavyShaft * config.Reel.CoreDiameter * config.Reel.CoreDiameter / 4;
        return parameter switch
        {
            ModelParameter.Gain => new(0.25, -0.7, 0.9, 0),
            ModelParameter.Bend => new(isStraight ? 0.35 : 0.12, -1.2, 0.8, 0.004),
            ModelParameter.Knee => new(isStraight ? 0.25 : 0.08, -0.8, 0.8, 0.004),
            ModelParameter.Fade => new(0, -0.25, 0.6, 0.004),
            ModelParameter.Friction when bias > 0 =>
                new((config.Bias!.Device.HasEstimatedCurve ? 0.3 : 0.15) * bias, -bias, bias, 0.003 * bias),
            ModelParameter.Friction => Around(config.Reel.Friction[0].Y, (config.Reel.Friction[0].Y > 0 ? 0.002 : 0.006) * rated),
            ModelParameter.ReelInertia => Around(config.Reel.Inertia, (config.HasReelInertia ? 0.05 : 0.5) * shaft),
            ModelParameter.Web when web > 0 => new(0.4 * web, -0.7 * web, 2 * web, 0.01 * web),
            ModelParameter.Web => new(UnknownWeb, 0, 20 * UnknownWeb, 0.01 * UnknownWeb),
            ModelParameter.Lag => new(0.4 * lag, -0.5 * lag, lag + 0.05, 0.005 * lag),
            _ => new(config.Device.Hysteresis > 0 ? 0.01 : 0.02, -config.Device.Hysteresis, 0.06, 0.0001),
        };
    }

    private static Prior Around(double configured, double leastDeviation)
    {
        var deviation = Math.Max(0.5 * configured, leastDeviation);
        return new(deviation, -configured, 10 * deviation, 0.01 * deviation);
    }
}
