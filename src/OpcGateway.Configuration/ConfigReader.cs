using OpcGateway.Clutches.Catalogue;
using OpcGateway.Configuration.Lines;
using OpcGateway.Configuration.Links;
using OpcGateway.Configuration.Loops;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Sizing.Catalogs;

namespace OpcGateway.Configuration;

/// <summary>Reads a configuration file. It gives a configuration only if there is no error, and otherwise reports them all.</summary>
public static class ConfigReader
{
    public const int MaxLoops = 5000;

    public static GatewayConfig Load(string path) => Read(YamlFile.Load(path));

    public static GatewayConfig Read(YamlFile file)
    {
        var config = ReadKeys(file);
        file.ThrowIfErrors();
        var tensionTags = config.Links.SelectMany(link => link.Reads).Where(map => map.Signal == LoopSignals.Of(Input.MeasuredTension))
            .ToDictionary(map => map.Loop, map => new Storage.State.TagScaling(map.Scale, map.Offset));
        return config with
        {
            Storage = config.Storage with { TensionTags = tensionTags },
            ConfigSnapshot = Changes.ConfigSnapshot.Of(file.Root),
        };
    }

    /// <summary>Every key, as the code that reads it declares it.</summary>
    public static KeyInfo Keys() => YamlFile.Declared(file => ReadKeys(file));

    private static GatewayConfig ReadKeys(YamlFile file)
    {
        var root = file.Root;
        var dataDirectory = root["dataDirectory", "The database, and by default the logs. On a local disk, and for one gateway only"]
            .FilePath(or: "data");
        var period = root["scanPeriod", "From one scan of the loops to the next"]
            .Time(Unit.Millisecond, Bounds.Between(1, 1000), or: TimeSpan.FromMilliseconds(10));
        var catalog = CatalogFile.NamedBy(root["catalog", "A file of [your own models](catalog.md)"]);
        var units = new UnitNames();
        ReadLoops(root["loops"].Required(), units, period, catalog);
        var lines = new LinesSection(units).Read(root["lines"], root["loops"]);
        CheckFormerNames(root["loops"].Items(), units);
        var config = new GatewayConfig
        {
            Server = ServerConfig.Read(root["server"]),
            Web = WebConfig.Read(root["web"]),
            Log = LogConfig.Read(root["log"], dataDirectory),
            Storage = HistorySection.Read(root["history"], dataDirectory) with { FillOutbox = root["mqtt"].Exists },
            Mqtt = MqttSection.Read(root["mqtt"]),
            Calendar = ReportSection.Read(root["report"]),
            File = Path.GetFullPath(file.Source),
            CertificateDirectory = root["certificateDirectory", "The [certificate stores and the users](security.md)"]
                .FilePath(or: "certs"),
            ScanPeriod = period,
            Catalog = catalog,
            Loops = units.Loops,
            Lines = lines,
            Links = new LinksSection(units, new(units, lines), period).Read(root["links"]),
            ModbusServer = ModbusServerSection.Read(root["modbusServer"], units),
        };
        if (config.Web.Port != 0 && config.Web.Port == config.Server.Port)
        {
            (root["web"]["port"].Exists ? root["web"]["port"] : root["server"]["port"])
                .Error($"the server and the dashboard cannot both have port {config.Web.Port}.");
        }

        if (config.ModbusServer?.EndPoint.Port is > 0 and var port && (port == config.Server.Port || port == config.Web.Port))
        {
            root["modbusServer"]["port"].Error($"the OPC UA server or the dashboard already has port {port}.");
        }

        return config;
    }

    private static void ReadLoops(YamlValue list, UnitNames units, TimeSpan period, Catalog catalog)
    {
        var entries = list.Items();
        if (list.IsList && entries.Count is 0 or > MaxLoops)
        {
            list.Error($"there must be from 1 to {MaxLoops} loops, not {entries.Count}.");
            return;
        }

        foreach (var entry in entries)
        {
            if (LoopReader.Read(entry, catalog) is { } loop)
            {
                CheckTimeout(entry["inputTimeout"], units.Define(loop), period);
            }

            units.Declare(entry["name"], SignalSet.Loop);
        }
    }

    private static void CheckFormerNames(IReadOnlyList<YamlValue> loops, UnitNames units)
    {
        var taken = units.Taken.ToHashSet();
        var values = loops.Count <= MaxLoops ? loops.Select(entry => entry["formerName"]) : [];
        foreach (var value in values.Where(value => value.IsScalar))
        {
            if (LoopReader.ReadName(value) is { } former && !taken.Add(former))
            {
                value.Error($"{PlainText.Quote(former)} is the name or the formerName of another, and stored state has one owner.");
            }
        }
    }

    private static void CheckTimeout(YamlValue timeout, LoopConfig loop, TimeSpan period)
    {
        if (loop.InputTimeout <= period.TotalSeconds)
        {
            timeout.Error($"{loop.InputTimeout * 1000:G6} ms must be longer than the scanPeriod of {period.TotalMilliseconds:G6} ms.");
        }
    }
}
