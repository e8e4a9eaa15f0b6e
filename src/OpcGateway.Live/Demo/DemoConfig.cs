using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Files;

namespace OpcGateway.Live.Demo;

/// <summary>Makes a configuration safe for the demo: no link, no broker, no network but loopback, and no file outside one folder.</summary>
public sealed class DemoConfig : IConfigFilter
{
    private readonly string folder;
    private readonly (int Server, int Web) ports;
    private readonly string stations;

    /// <param name="file">The user's configuration; null for the built-in one.</param>
    /// <param name="folder">An empty folder for all that the gateway writes.</param>
    /// <param name="port">Of the OPC UA server; by default the file's.</param>
    /// <param name="webPort">Of the dashboard; by default the file's, unless that turns the dashboard off.</param>
    public DemoConfig(string? file, string folder, int? port = null, int? webPort = null)
    {
        if (file is null)
        {
            // As a file, so that a reload can be tried too.
            File.WriteAllText(file = Path.Combine(folder, "demo.yaml"), EmbeddedText.Read(typeof(DemoConfig), "demo.yaml"));
        }

        var written = ConfigReader.Load(file);
        (this.folder, stations) = (folder, StationsOf(written));
        ports = (port ?? written.Server.Port, webPort ?? (written.Web.Port > 0 ? written.Web.Port : new WebConfig().Port));
        Value = Apply(written);
    }

    public GatewayConfig Value { get; }

    /// <summary>A reload changes the gateway alone, as it does beside a real machine.</summary>
    public GatewayConfig Apply(GatewayConfig config) => StationsOf(config) != stations
        ? throw new InputException("The simulated machine keeps its loops, lines, drives and turrets. Restart the demo to change them.")
        : config with
        {
            Server = config.Server with
            {
                Host = new ServerConfig().Host,
                Port = ports.Server,
                Security = ServerSecurity.None,
                Anonymous = AnonymousRole.Controller,
            },
            Web = new WebConfig { Port = ports.Web, IsImperial = config.Web.IsImperial, Language = config.Web.Language },

            // The log must name the two addresses.
            Log = config.Log with
            {
                Directory = Path.Combine(folder, "data", "logs"),
                Level = config.Log.Level == LogDetail.Debug ? LogDetail.Debug : LogDetail.Information,
            },
            Storage = config.Storage with { Directory = Path.Combine(folder, "data"), FillOutbox = false },
            CertificateDirectory = Path.Combine(folder, "certs"),
            Links = [],
            Mqtt = null,
            ModbusServer = null,
        };

    private static string StationsOf(GatewayConfig config) => string.Join(' ', [
        .. config.Loops.Select(loop => $"{loop.Name}:{loop.Kind}").Order(),
        .. config.Lines.Select(line => $"{line.Name}({string.Join(',', line.Loops.Select(loop => loop.Name))})"),
        .. config.Lines.SelectMany(line => line.Parts)
            .Select(part => $"{part.Name}({string.Join(',', part.Loops.Select(loop => loop.Name))})"),
    ]);
}
