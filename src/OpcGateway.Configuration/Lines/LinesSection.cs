using OpcGateway.Configuration.Loops;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Lines;

/// <summary>Reads the <c>lines</c> section, and checks the lines against each other and against the loops.</summary>
internal sealed class LinesSection(UnitNames units)
{
    /// <summary>For each loop that is in a line: the line's entry, and where it names the loop.</summary>
    private readonly Dictionary<string, (YamlValue Line, YamlValue Item)> owners = [];

    public List<LineConfig> Read(YamlValue list, YamlValue loops)
    {
        if (list.Items().Count > ConfigReader.MaxLoops)
        {
            list.Error($"there can be at most {ConfigReader.MaxLoops} lines, not {list.Items().Count}.");
            return [];
        }

        List<LineConfig> lines = [.. list.Items().Select(ReadLine).OfType<LineConfig>()];
        foreach (var entry in loops.Items().Count <= ConfigReader.MaxLoops ? loops.Items() : [])
        {
            if (entry.IsMap && entry["name"].IsScalar && units.Loop(entry["name"].Text()!) is { Tension.AdjacentLoops: [_, ..] } loop)
            {
                CheckAdjacent(loop, entry["tension"]["adjacentLoops"]);
            }
        }

        return lines;
    }

    private static string? MotorKeyThatDiffers(DriveConfig a, DriveConfig b)
    {
        (string Key, double A, double B)[] keys =
        [
            ("ratedSpeed", a.RatedSpeed, b.RatedSpeed), ("ratedFrequency", a.RatedFrequency, b.RatedFrequency),
            ("minSpeed", a.MinSpeed, b.MinSpeed), ("maxSpeed", a.MaxSpeed, b.MaxSpeed), ("responseTime", a.ResponseTime, b.ResponseTime),
        ];
        return keys.FirstOrDefault(key => Math.Abs(key.A - key.B) > 1e-9 * key.A).Key;
    }

    private LineConfig? ReadLine(YamlValue entry)
    {
        var (name, title) = ReadName(entry, SignalSet.Line);
        var manufacturer = LoopReader.ReadTitle(entry[
            "manufacturer", "The machine's maker, for OPC UA for Machinery", otherwise: $"`{LineConfig.UnknownManufacturer}`"]);
        var serialNumber = LoopReader.ReadTitle(entry["serialNumber", "The machine's serial number, for the same", otherwise: "the name"]);
        var listed = ReadLoops(
            entry["loops", $"From 1 to {LineConfig.MaxLoops} loops, in the order of the web. A loop can be in only one line"]);
        foreach (var (loop, item) in listed.Where(each => !owners.TryAdd(each.Name, (entry, each.Item))))
        {
            item.Error($"{loop} is in the line on line {owners[loop].Item.Line} too, and a loop can be in only one.");
        }

        var driven = new Dictionary<string, int>();
        var members = listed.Select(each => each.Name).ToHashSet();
        List<SharedDriveConfig> drives =
            [.. entry["drives"].Items().Select(drive => ReadDrive(drive, members, driven)).OfType<SharedDriveConfig>()];
        var mounted = new Dictionary<string, int>();
        List<TurretConfig> turrets =
            [.. entry["turrets"].Items().Select(turret => ReadTurret(turret, members, driven, mounted)).OfType<TurretConfig>()];
        return name is not null && ConfigsOf(listed) is { } loops
            ? units.Define(new LineConfig
            {
                Name = name,
                Title = title,
                Manufacturer = manufacturer ?? LineConfig.UnknownManufacturer,
                SerialNumber = serialNumber,
                Loops = loops,
                Drives = drives,
                Turrets = turrets,
            })
            : null;
    }

    /// <param name="driven">The loops that are on a drive already, each with the number of the line that says so.</param>
    private SharedDriveConfig? ReadDrive(YamlValue entry, HashSet<string> members, Dictionary<string, int> driven)
    {
        var (name, title) = ReadName(entry, SignalSet.Drive);
        var listed = ReadLoops(entry["loops", "The loops of this line whose clutches the one motor turns"]);
        var first = listed.Select(each => units.Loop(each.Name)).FirstOrDefault(loop => loop is { HasDrive: true });
        foreach (var (member, item) in listed)
        {
            var cause = !members.Contains(member) ? "is not one of this line's loops"
                : !driven.TryAdd(member, item.Line) ? $"is on the drive on line {driven[member]} too, and a clutch has only one motor"
                : units.Loop(member) is not { } loop ? null
                : !loop.HasDrive ? "has a brake, which no motor turns"
                : loop.Drive.TorqueFeedback && listed.Count > 1
                    ? "has drive.torqueFeedback, but this motor's torque is that of all its loops"
                : MotorKeyThatDiffers(first!.Drive, loop.Drive) is { } key
                    ? $"and {first.Name} share a motor, so their drive.{key} must agree"
                : null;
            if (cause is not null)
            {
                item.Error($"{member} {cause}.");
            }
        }

        return name is not null && ConfigsOf(listed) is { } loops
            ? units.Define(new SharedDriveConfig { Name = name, Title = title, Loops = loops })
            : null;
    }

    /// <param name="mounted">The loops that are on a turret already, each with the number of the line that says so.</param>
    private TurretConfig? ReadTurret(
        YamlValue entry, HashSet<string> members, Dictionary<string, int> driven, Dictionary<string, int> mounted)
    {
        var (name, title) = ReadName(entry, SignalSet.Turret);
        var list = entry["reels", "Two winders or two unwinders of this line. The first is reel 0"];
        var isPair = !list.IsList || list.Items().Count == 2;
        var listed = isPair ? ReadLoops(list) : [];
        if (!isPair)
        {
            list.Error($"a turret has 2 reels, not {list.Items().Count}.");
        }

        var first = listed.Select(each => units.Loop(each.Name))
            .FirstOrDefault(loop => loop?.Kind is StationKind.Winder or StationKind.Unwinder);
        foreach (var (member, item) in listed)
        {
            var cause = !members.Contains(member) ? "is not one of this line's loops"
                : !mounted.TryAdd(member, item.Line) ? $"is on the turret on line {mounted[member]} too"
                : driven.ContainsKey(member) ? "is on a shared drive, but a turret's reel needs a motor of its own"
                : units.Loop(member) is not { } loop ? null
                : loop.Kind is not (StationKind.Winder or StationKind.Unwinder) ? "must be of the kind winder or unwinder"
                : loop.Kind != first!.Kind ? $"and {first.Name} must be of the same kind"
                : loop.Kind == StationKind.Winder && loop.Drive.Mode == DriveMode.FixedSpeed
                    ? "has a fixed input speed, but only an inverter can match its core to the line speed"
                : Math.Abs(loop.DancerStorage - first.DancerStorage) > 1e-9 ? $"and {first.Name} share one span, so their dancer must agree"
                : null;
            if (cause is not null)
            {
                item.Error($"{member} {cause}.");
            }
        }

        var defaults = new TurretConfig { Name = name ?? "", Title = title, Loops = ConfigsOf(listed) ?? [] };
        var turret = defaults with
        {
            Predrive = entry["predrive", "On a winder, the empty core's surface speed before the cut, as a share of the line speed"]
                .Si(Unit.Percent, Bounds.Between(100, 110), or: defaults.Predrive),
            CutTension = entry["cutTension", "On a winder, the tension during `cutTime`, as a share of the target"]
                .Si(Unit.Percent, Bounds.Between(50, 200), or: defaults.CutTension),
            CutTime = entry["cutTime", "How long the phase Transferring lasts"]
                .Si(Unit.Second, Bounds.Between(0, 10), or: defaults.CutTime),
        };
        return name is not null && turret.Loops.Count == 2 ? units.Define(turret) : null;
    }

    private (string? Name, string? Title) ReadName(YamlValue entry, SignalSet signals)
    {
        var value = entry["name", "As a loop's. Loops, lines and their parts share one set of names"];
        var name = LoopReader.ReadName(value);
        units.Declare(value, signals);
        return (name, LoopReader.ReadTitle(entry["title", "As a loop's", otherwise: "the name"]));
    }

    /// <summary>The known loops of a list, each once and as the loop spells its name.</summary>
    private List<(string Name, YamlValue Item)> ReadLoops(YamlValue list)
    {
        var items = list.Required().Items();
        if (list.IsList && items.Count is 0 or > LineConfig.MaxLoops)
        {
            list.Error($"there must be from 1 to {LineConfig.MaxLoops} loops, not {items.Count}.");
            return [];
        }

        List<(string Name, YamlValue Item)> listed = [];
        foreach (var item in items)
        {
            if (item.Required().Text() is not { } text || units.FindLoop(text, item) is not { } name)
            {
                continue;
            }

            if (listed.Exists(each => each.Name == name))
            {
                item.Error($"{name} is listed twice.");
                continue;
            }

            listed.Add((name, item));
        }

        return listed;
    }

    /// <summary>Null if there is none, or if one has errors of its own.</summary>
    private List<LoopConfig>? ConfigsOf(List<(string Name, YamlValue Item)> listed) =>
        listed.Select(each => units.Loop(each.Name)).OfType<LoopConfig>().ToList() is [_, ..] loops && loops.Count == listed.Count
            ? loops
            : null;

    private void CheckAdjacent(LoopConfig loop, YamlValue list)
    {
        var line = owners.GetValueOrDefault(loop.Name).Line;
        foreach (var (name, item) in ReadLoops(list))
        {
            if (name == loop.Name)
            {
                item.Error($"{name} cannot be adjacent to itself.");
            }
            else if (line is null || owners.GetValueOrDefault(name).Line != line)
            {
                item.Error($"{loop.Name} and {name} must be in the same entry of lines.");
            }
        }
    }
}
