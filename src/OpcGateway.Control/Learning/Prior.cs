namespace OpcGateway.Control.Learning;

/// <summary>What is believed of one trait before anything is measured, as a difference from the configuration.</summary>
/// <param name="Deviation">How far off it usually is.</param>
/// <param name="Least">The lower bound.</param>
/// <param name="Most">The upper bound.</param>
/// <param name="Wander">How far it may move in a minute of running.</param>
internal readonly record struct Prior(double Deviation, double Least, double Most, double Wander)
{
    /// <summary>Density × width of a job that states neither, in kg/m².</summary>
    private const double UnknownWeb = 900;

    public static Prior Of(Trait trait, LoopConfig config, in LoopSettings settings)
    {
        var rated = config.Device.RatedTorque * config.Leverage;
        var (lag, web) = (config.Device.TorqueTimeConstant, settings.Density * settings.Width);
        return trait switch
        {
            Trait.Gain => new(0.22, -0.7, 0.6, 0),
            Trait.Bend => new(0.12, -0.5, 0.5, 0.002),
            Trait.Knee => new(0.06, -0.25, 0.25, 0.0005),
            Trait.Fade => new(0, -0.25, 0.6, 0.004),
            Trait.Friction => Around(config.Reel.Friction[0].Y, 0.006 * rated),
            Trait.ReelInertia => Around(config.Reel.Inertia, 0.0015 * rated),
            Trait.Web when web > 0 => new(0.4 * web, -0.7 * web, 2 * web, 0.01 * web),
            Trait.Web => new(UnknownWeb, 0, 20 * UnknownWeb, 0.01 * UnknownWeb),
            Trait.Lag => new(0.4 * lag, -0.5 * lag, lag + 0.05, 0.005 * lag),
            _ => new(config.Device.Hysteresis > 0 ? 0.012 : 0.015, -config.Device.Hysteresis, 0.08, 0.0001),
        };
    }

    private static Prior Around(double configured, double leastDeviation)
    {
        var deviation = Math.Max(0.5 * configured, leastDeviation);
        return new(deviation, -configured, 10 * deviation, 0.01 * deviation);
    }
}
