using System.Net;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Configuration;
using OpcGateway.Model;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Tests.Reference;

/// <summary>The address space of a gateway with one winder in a line, a link and a broker, built but not started.</summary>
public sealed class ServedModel : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly IDisposable[] parts;

    public ServedModel()
    {
        var config = ConfigReader.Load(folder.WriteConfig("""
            mqtt: { host: broker.example, topicPrefix: plant }
            lines: [{ name: Line1, loops: [Winder1], drives: [{ name: Drive1, loops: [Winder1] }] }]

            """));
        var engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
        var store = Store.Open(config.Storage, engine, NullLogger.Instance);
        engine.Links.Add(new("Plc1", "modbus", "plc1.example:502"), hasAlarm: true);
        _ = new MqttPublisher(config.Mqtt!, engine, store.Outbox, new(config.Mqtt, store.Outbox), NullLogger.Instance);
        _ = new Publishing.Sparkplug.EdgeNode(config.Mqtt!, new("Plant", "Line3", PrimaryHost: null), engine, NullLogger.Instance);
        _ = new OpcGateway.Security.CertificateAlarms(engine.Alarms);
        var options = new UaServerOptions { EndPoint = new(IPAddress.Loopback, 0), ApplicationUri = "urn:test", Build = new() };
        var server = new UaServer(options, TimeProvider.System, NullLogger.Instance);
        parts = [new PlantModel(server, engine, store, config.Catalog), server, engine, store, folder];
        (Space, Engine) = (server.Space, engine);
    }

    public AddressSpace Space { get; }

    public ScanEngine Engine { get; }

    public Node this[string path] => Space[new NodeId(3, path)];

    public static Argument[] Arguments(Node method, string list) =>
        [.. method.Children.OfType<VariableNode>().Where(child => child.BrowseName.Name == list)
            .SelectMany(child => child.Value.Value.Elements!).Select(element => (Argument)element.Content!)];

    public void Dispose() => Array.ForEach(parts, part => part.Dispose());
}
