using OpcGateway.Control;
using OpcGateway.Model.Events;
using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model;

/// <summary>The objects of the loops, the lines and the links, which come and go with reloads.</summary>
internal sealed class PlantObjects(UaServer server, NodeFactory nodes, AlarmConditions alarms, ScanEngine engine)
{
    private readonly Dictionary<RunningUnit, (ObjectNode Node, IUnitConfig Shown)> units = [];
    private readonly Dictionary<LinkHealth, ObjectNode> links = [];
    private LineNodes lines = null!;
    private Func<RunningUnit, ObjectNode> addUnit = null!;
    private Func<LinkHealth, ObjectNode> addLink = null!;

    public static void AddNotifier(Node area, ObjectNode notifier, bool hasHistory)
    {
        (notifier.IsNotifier, notifier.HasEventHistory) = (true, hasHistory);
        area.Link(Ids.HasNotifier, notifier);
    }

    public void AddUnits(Func<RunningUnit, UnitValues> values)
    {
        var signals = new SignalNodes(nodes, engine.Period);
        var loops = new LoopNodes(nodes, signals, server.Events.ConditionMembers);
        var folder = nodes.AddRoot(server.Space[Ids.ObjectsFolder], "Loops", Ids.FolderType, "The tension loops.");
        lines = new LineNodes(nodes, signals, engine.Time);
        AddNotifier(server.Space[Ids.Server], folder, hasHistory: false);
        AddNotifier(server.Space[Ids.Server], lines.Folder, hasHistory: false);
        addUnit = unit =>
        {
            var node = unit is RunningLoop ? loops.Add(folder, values(unit), alarms) : lines.Add(values(unit));
            AddNotifier(unit is RunningLoop ? folder : lines.Folder, node, hasHistory: true);
            return node;
        };
        FollowUnits();
    }

    public void AddLinks()
    {
        var builder = new LinkNodes(nodes, alarms, engine.Time);
        addLink = link =>
        {
            var node = builder.Add(link);
            if (link.Alarm is not null)
            {
                AddNotifier(server.Space[Ids.Server], node, hasHistory: true);
            }

            return node;
        };
        FollowLinks();
    }

    /// <summary>It takes the gate for one object at a time, so that subscriptions go on meanwhile.</summary>
    public void FollowUnits()
    {
        foreach (var gone in units.Keys.Except(engine.Units).ToList())
        {
            Remove(units[gone].Node, gone.Alarms);
            units.Remove(gone);
        }

        foreach (var unit in engine.Units)
        {
            lock (server.Gate)
            {
                if (units.TryGetValue(unit, out var known) && !ReferenceEquals(known.Shown, unit.UnitConfig))
                {
                    Describe(known.Node, unit);
                }

                var node = known.Node ?? addUnit(unit);
                node.Title = unit.Title;
                units[unit] = (node, unit.UnitConfig);
            }
        }
    }

    public void FollowLinks()
    {
        foreach (var gone in links.Keys.Except(engine.Links.All).ToList())
        {
            Remove(links[gone], gone.Alarms);
            links.Remove(gone);
        }

        foreach (var link in engine.Links.All.Except(links.Keys).ToList())
        {
            lock (server.Gate)
            {
                links[link] = addLink(link);
            }
        }
    }

    private void Describe(ObjectNode node, RunningUnit unit)
    {
        if (unit is RunningLoop loop)
        {
            LoopNodes.Describe(nodes, node, loop.Config, engine.Now);
        }
        else
        {
            lines.Describe(node, unit, engine.Now);
        }
    }

    private void Remove(ObjectNode node, IReadOnlyList<Runtime.Alarms.AlarmCondition> conditions)
    {
        lock (server.Gate)
        {
            server.Space.Remove(node, engine.Now);
            alarms.Remove(conditions);
        }
    }
}
