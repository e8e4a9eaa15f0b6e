using OpcGateway.Clutches.Catalogue;
using OpcGateway.Model.Events;
using OpcGateway.Model.History;
using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Model.Sizing;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model;

/// <summary>
/// Puts the gateway into a server's address space, and keeps it current: after each scan its own thread pushes the monitored
/// values and the new events. Build it before the server starts.
/// </summary>
public sealed class PlantModel : IDisposable
{
    /// <summary>Of the types' namespace.</summary>
    public const string Version = "1.0";

    /// <summary>
    /// The publication date of that version. Importers compare it, so change it whenever the types change after a release.
    /// </summary>
    public static readonly DateTime Published = new(2026, 12, 22, 0, 0, 0, DateTimeKind.Utc);

    private const int EventCapacity = 50_000;
    private readonly UaServer server;
    private readonly NodeFactory nodes;
    private readonly CommandService commandService;
    private readonly AlarmConditions alarms;
    private readonly PlantObjects objects;
    private readonly EventTranslator translator;
    private readonly EventQueue events;
    private readonly ScanListener scans;
    private readonly Thread publisher;
    private long dropped, published;

    public PlantModel(UaServer server, ScanEngine engine, Store store, Catalog catalog, bool browseCatalog = true)
    {
        (this.server, events, scans) = (server, engine.Events.Subscribe(EventCapacity), engine.Listen());
        scans.HasWork = () => server.Space.IsWatched || events.Offered != Volatile.Read(ref published);
        nodes = new(server.Space, engine.Now);
        commandService = new(engine.Events, new OperatorStore(store));
        alarms = new(server, nodes, commandService, Publish);
        engine.Alarms.Shelved += alarms.ShowShelving;
        translator = new(nodes, alarms);
        server.History = new StoredHistory(store.History, translator, server.Gate);
        RollEvents.AddType(nodes);
        objects = new(server, nodes, alarms, engine);
        objects.AddUnits(unit => new(unit, store, commandService));
        AddService("Sizing", "Sums for choosing a clutch or a brake.", SizingMethods.All, catalog);
        AddService("Recipes", "The saved sets of settings.", RecipeMethods.OfBook(commandService), store.Recipes);
        CatalogNodes.Add(nodes, catalog, browseCatalog);
        NamespaceNodes.Add(nodes);
        PlantObjects.AddNotifier(server.Space[Ids.Server], GatewayNodes.Add(nodes, alarms, engine, store), hasHistory: true);
        objects.AddLinks();
        publisher = new(PublishEachScan) { Name = "OPC UA publisher", IsBackground = true };
    }

    /// <summary>Puts what the server reports on the gateway's audit trail, from where it returns as an event.</summary>
    public static Action<AuditNotice> AuditTrail(ScanEngine engine) => notice =>
    {
        var unit = notice.Target.Identifier is string path ? engine.FindUnit(path.Split('.')[0]) : null;
        var source = unit?.Name ?? GatewayEvent.GatewaySource;
        engine.Events.Audit(source, notice.Action, notice.User, NoticeMessages.Of(notice), notice.Succeeded, AuditedCalls.Of(notice));
    };

    public void Start() => publisher.Start();

    /// <summary>After a reload: adds, changes and removes the objects of units and links, and touches no other.</summary>
    public void Follow()
    {
        // The last events of removed loops and links still need their conditions.
        Publish();
        objects.FollowUnits();
        objects.FollowLinks();
    }

    public void Dispose()
    {
        scans.Dispose();
        if (publisher.IsAlive)
        {
            publisher.Join();
        }

        events.Dispose();
    }

    private void PublishEachScan()
    {
        while (scans.Wait())
        {
            Publish();
        }
    }

    private void Publish()
    {
        lock (server.Gate)
        {
            Volatile.Write(ref published, events.Offered);
            server.RefreshWatched();
            while (events.Reader.TryRead(out var gatewayEvent))
            {
                if (gatewayEvent is AlarmEvent alarm)
                {
                    alarms.Show(alarm);
                }
                else
                {
                    server.Events.Raise(translator.Translate(gatewayEvent));
                }
            }

            if (events.Dropped != dropped)
            {
                dropped = events.Dropped;
                alarms.ShowAll();
            }
        }
    }

    private void AddService<T>(string name, string description, IReadOnlyList<Method<T>> methods, T target)
        where T : class
    {
        var type = nodes.AddType(name + "Type", Ids.BaseObjectType, description);
        var instance = nodes.AddRoot(server.Space[Ids.ObjectsFolder], name, type.Id, description);
        foreach (var method in methods)
        {
            method.AddTo(nodes, type, null);
            method.AddTo(nodes, instance, target);
        }
    }
}
