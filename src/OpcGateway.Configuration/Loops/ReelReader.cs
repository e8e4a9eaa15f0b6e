using OpcGateway.Control;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Loops;

/// <summary>Reads the reel, the material on it, and where its diameter comes from.</summary>
internal static class ReelReader
{
    private static readonly Bounds Diameters = Bounds.Between(5, 8000);
    private static readonly ReelConfig Defaults = new() { CoreDiameter = 0, MaxDiameter = 0 };

    public static ReelConfig? Read(YamlValue section, StationKind? kind, double deviceInertia)
    {
        var isFeedRoll = kind?.IsFeedRoll() == true;
        var core = section["coreDiameter", "Of the empty reel (*Setting*), or of a feed roll"].Required().Si(Unit.Millimetre, Diameters);
        var max = section["maxDiameter", "Of the full roll", otherwise: "required, except for a feed roll"]
            .RequiredIf(!isFeedRoll).Si(Unit.Millimetre, Diameters);
        var warning = section["warningDiameter", "Where `RollEnd` is raised", otherwise: "2 % of the way before the end"]
            .Si(Unit.Millimetre, Diameters);
        var inertia = section["inertia", "Of all that turns with the empty reel, at the reel's shaft", otherwise: "the device's own"]
            .Si(Unit.KilogramSquareMetre, Bounds.Between(0, 100_000));
        var friction = section["frictionTorque", "At the reel", otherwise: "0"].BySpeed(Unit.NewtonMetre, Bounds.Between(0, 10_000));
        var rollChange = section[
                "rollChange",
                    "Whether only `NewRoll` changes the roll, or any stop with `Run` off may; `auto` is `announced` once `NewRoll` "
                    + "has been used"]
            .Choice(or: RollChange.Auto);
        var slowDownTime = section["slowDownTime", "LengthNear comes this long before `TargetLength`, at the present speed"]
            .Si(Unit.Second, Bounds.Between(0, 3600), or: Defaults.SlowDownTime);
        if (core is null || (max ?? (isFeedRoll ? core : null)) is not { } largest)
        {
            return null;
        }

        if (isFeedRoll && Math.Abs(largest - core.Value) > 1e-9)
        {
            section["maxDiameter"].Error("a feed roll has one diameter: make this equal to coreDiameter, or leave it out.");
        }
        else if (kind?.IsFeedRoll() == false && largest <= core)
        {
            section["maxDiameter"].Error($"this must be above coreDiameter, which is {Unit.Millimetre.Format(core.Value * 1000)}.");
        }
        else if (warning < core || warning > largest)
        {
            section["warningDiameter"].Error("this must be between coreDiameter and maxDiameter.");
        }

        var reel = new ReelConfig
        {
            CoreDiameter = core.Value,
            MaxDiameter = isFeedRoll ? core.Value : largest,
            WarningDiameter = warning,
            Inertia = inertia ?? deviceInertia,
            RollChange = rollChange,
            SlowDownTime = slowDownTime,
        };
        return reel with { Friction = friction ?? reel.Friction };
    }

    /// <returns>The density, or zero.</returns>
    public static double ReadMaterial(YamlValue section, ref LoopSettings settings)
    {
        section["thickness", "Required for the diameter source `thickness`. *Setting*", otherwise: "unknown"]
            .Setting(nameof(LoopSettings.Thickness), ref settings);
        section["width", "Of the web. *Setting*", otherwise: "unknown"].Setting(nameof(LoopSettings.Width), ref settings);

        // The lower bound catches a value in g/cm³, which would switch inertia compensation off with no warning.
        return section["density", "With the width it gives the roll's inertia. *Setting*", otherwise: "unknown"]
            .Si(Unit.KilogramPerCubicMetre, Bounds.Between(25, 25_000)) ?? 0;
    }

    public static DiameterSource ReadSource(YamlValue value, YamlValue thickness, in LoopSettings settings)
    {
        var source = value.Choice(or: DiameterSource.SpeedRatio);
        if (source == DiameterSource.Thickness && settings.Thickness == 0)
        {
            (thickness.Exists ? thickness : value).Error("the diameter source thickness needs a material.thickness above 0.");
        }

        return source;
    }
}
