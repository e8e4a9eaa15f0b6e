using System.Runtime.CompilerServices;

namespace OpcGateway.Control.Torque;

/// <summary>The inertia of the reel with a roll on it.</summary>
internal static class RollInertia
{
    /// <summary>The roll's inertia for each kg/m² of density × width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Shape(in RollRange rolls, double diameter)
    {
        var (outer, inner) = (diameter * diameter, rolls.Core * rolls.Core);
        return Math.PI / 32 * Math.Max((outer * outer) - (inner * inner), 0);
    }

    /// <summary>The mass at the web that stands for an inertia.</summary>
    public static double Mass(double inertia, double diameter) => Math.Max(4 * inertia / (diameter * diameter), 1e-3);

    public static double Configured(in ScanContext context, double diameter) => With(context, diameter, context.Config.Reel.Inertia, 0);

    public static double Least(in ScanContext context, double diameter) =>
        With(context, diameter, context.Config.Reel.Inertia, Tuning.LightWeb);

    public static double Most(in ScanContext context, double diameter)
    {
        var shaft = context.Config.HasReelInertia ? 0 : Tuning.HeavyShaft * context.Rolls.Core * context.Rolls.Core / 4;
        return With(context, diameter, (1.3 * context.Config.Reel.Inertia) + shaft, Tuning.HeavyWeb);
    }

    private static double With(in ScanContext context, double diameter, double reel, double unknownWeb) =>
        reel + ((context.Settings.Density * context.Settings.Width is > 0 and var web ? web : unknownWeb) * Shape(context.Rolls, diameter));
}
