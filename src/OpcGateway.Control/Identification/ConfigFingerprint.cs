namespace OpcGateway.Control.Identification;

/// <summary>
/// What a model was identified on. Each number stands for the values that it is made from, and is stored: change no formula.
/// </summary>
internal record struct ConfigFingerprint(double Device, double Reel, double Web, double Job)
{
    public static ConfigFingerprint Of(LoopConfig config, in LoopSettings settings)
    {
        var (device, print) = (config.Device, 1.0 + (int)config.Kind);
        foreach (var value in (ReadOnlySpan<double>)[config.GearRatio, config.Count, device.RatedTorque, device.RatedCurrent])
        {
            print = (print * 1.7) + value;
        }

        for (var i = 0; i <= 8; i++)
        {
            print += device.TorqueAt(device.RatedCurrent * i / 8) * (1.3 + i);
        }

        return new(print, (1000 * config.Reel.Inertia) + config.Reel.Friction.Sum(point => point.Y), OfWeb(settings), OfJob(settings));
    }

    public static double OfWeb(in LoopSettings settings) => settings.Density * settings.Width;

    public static double OfJob(in LoopSettings settings) => settings.Thickness + settings.RecipeNumber;

    public static bool Differ(double one, double other) => Math.Abs(one - other) > 1e-6 * Math.Abs(one);
}
