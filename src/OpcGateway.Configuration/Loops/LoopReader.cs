using System.Text.RegularExpressions;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Loops;

/// <summary>Reads one entry of <c>loops:</c>. Every key is read even after an error, so that one run reports them all.</summary>
internal static partial class LoopReader
{
    private const int LongestTitle = 100;

    /// <summary>This instance only supplies the default values.</summary>
    private static readonly LoopConfig Defaults = new() { Name = "", Kind = default, Device = null!, Reel = null!, Settings = default };

    /// <returns>Null if the entry has errors. They are recorded in its file.</returns>
    public static LoopConfig? Read(YamlValue entry, Catalog? catalog = null)
    {
        catalog ??= Catalog.BuiltIn;
        var errors = entry.File.ErrorCount;
        var name = ReadName(entry[
            "name",
            "Up to 64 letters, digits, `_` and `-`. Stored state belongs to the name. "
            + "Not `Gateway`, `Loops`, `Links`, `Sizing`, `Catalog` or `Recipes`"]);
        var title = ReadTitle(entry[
            "title",
            $"Any text of up to {LongestTitle} characters, shown on the pages and as the OPC UA DisplayName", otherwise: "the name"]);
        var formerName = entry["formerName", "The name that the loop had before. It takes over that one's state and history"].Text();
        var kind = entry["kind", "What the station does"].Required().Choice<StationKind>();
        var device = DeviceReader.Read(entry["device"], catalog, needsClutch: kind?.UsesClutch() == true);
        var count = entry["device"]["count", "Units in parallel"].Integer(1, 16, or: Defaults.Count);
        var gearRatio = entry["gearRatio", "Device turns per reel turn"].Number(Bounds.Between(0.01, 100), or: Defaults.GearRatio);
        var bias = ReadBias(entry["bias"], kind, catalog);

        var settings = new LoopSettings();
        var drive = DriveReader.Read(entry["drive"], kind, ref settings);
        var reel = ReelReader.Read(entry["reel"], kind, deviceInertia: (device?.Inertia ?? 0) * count * gearRatio * gearRatio);
        var density = ReelReader.ReadMaterial(entry["material"], ref settings);
        var source = ReelReader.ReadSource(
            entry["diameter"]["source", "Where the diameter comes from"], entry["material"]["thickness"], settings);
        var tension = TensionReader.Read(entry["tension"], kind, ref settings);
        if (tension.TaperStart >= reel?.MaxDiameter)
        {
            entry["tension"]["taper"]["startDiameter"].Error("this must be below reel.maxDiameter.");
        }

        var storage = ReadDancer(entry["dancer"], kind, tension.Feedback || drive.TorqueFeedback);
        var alarms = AlarmReader.Read(entry["alarms"]);
        var weakExcitation = entry["weakExcitation", "Of the rated current, while `Run` is off"]
            .Si(Unit.Percent, Bounds.Between(0, 50), or: Defaults.WeakExcitation);
        var ambient = entry["ambientTemperature", "While the input of that name is not supplied"]
            .Si(Unit.Celsius, Input.AmbientTemperature, or: Defaults.AmbientTemperature);
        var timeout = entry[
                "inputTimeout", "Without `LineSpeed` or `Heartbeat` for this long, the setpoints are held. Longer than `scanPeriod`"]
            .Si(Unit.Millisecond, Bounds.Between(10, 3_600_000), or: Defaults.InputTimeout);
        if (entry.File.ErrorCount > errors || name is null || kind is null || device is null || reel is null)
        {
            return null;
        }

        return new LoopConfig
        {
            Name = name,
            Title = title,
            FormerName = formerName,
            Kind = kind.Value,
            Device = device,
            Count = count,
            GearRatio = gearRatio,
            Bias = bias,
            Drive = drive,
            Reel = reel,
            Density = density,
            DiameterSource = source,
            Tension = tension,
            DancerStorage = storage,
            Alarms = alarms,
            Settings = settings,
            WeakExcitation = weakExcitation,
            AmbientTemperature = ambient,
            InputTimeout = timeout,
        };
    }

    public static string? ReadName(YamlValue value)
    {
        var name = value.Required().Text();
        if (name is not null && !NamePattern().IsMatch(name))
        {
            value.Error($"{PlainText.Quote(name)} must be 1 to 64 letters (A to Z), digits, _ and -.");
        }

        return name;
    }

    public static string? ReadTitle(YamlValue value)
    {
        var title = value.Text();
        if (title is not null && (title.Length > LongestTitle || title.Any(char.IsControl)))
        {
            value.Error($"{PlainText.Quote(title)} must be one line of at most {LongestTitle} characters.");
        }

        return title == "" ? null : title;
    }

    private static double ReadDancer(YamlValue value, StationKind? kind, bool hasFeedback)
    {
        if (!value.IsGiven())
        {
            return 0;
        }

        if (kind?.IsFeedRoll() == true || hasFeedback)
        {
            value.Error(hasFeedback
                ? "a dancer's load sets the tension, so turn tension.feedback and drive.torqueFeedback off."
                : "only a winder or an unwinder can hold a dancer.");
        }

        return value["storage", "The web between a dancer's two stops. `tension.setpoint` is then what its load gives"]
            .Required().Si(Unit.Millimetre, Bounds.Between(20, 100_000)) ?? 0;
    }

    private static BiasConfig? ReadBias(YamlValue value, StationKind? kind, Catalog catalog)
    {
        if (!value.IsGiven())
        {
            return null;
        }

        if (kind?.IsFeedRoll() == false)
        {
            value.Error("only an infeed or outfeed roll has a bias unit.");
            return null;
        }

        var device = DeviceReader.Read(
            value["device", "For `infeed` and `outfeed`: the second unit, with the keys of `device` but `count`"],
            catalog, needsClutch: kind == StationKind.Infeed);
        var force = value["force", "The second unit's constant force"].Required().Si(Unit.Newton, Bounds.Above(0, 100_000));
        return device is PowderDevice unit && force is { } newtons ? new BiasConfig(unit, newtons) : null;
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_-]{1,64}\z")]
    private static partial Regex NamePattern();
}
