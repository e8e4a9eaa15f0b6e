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

/// <summary>The objects of the loops and of the links, which come and go with reloads.</summary>
internal sealed class PlantObjects(UaServer server, NodeFactory nodes, AlarmConditions alarms, ScanEngine engine)
{
    private readonly Dictionary<RunningLoop, (ObjectNode Node, LoopConfig Shown)> loops = [];
    private readonly Dictionary<LinkHealth, ObjectNode> links = [];
    private Func<RunningLoop, ObjectNode> addLoop = null!;
    private Func<LinkHealth, ObjectNode> addLink = null!;

    public static void AddNotifier(Node area, ObjectNode notifier, bool hasHistory)
    {
        (notifier.IsNotifier, notifier.HasEventHistory) = (true, hasHistory);
        area.Link(Ids.HasNotifier, notifier);
    }

    public void AddLoops(Func<RunningLoop, LoopValues> values)
    {
        var builder = new LoopNodes(nodes, engine.Period, server.Events.ConditionMembers);
        var folder = nodes.AddRoot(server.Space[Ids.ObjectsFolder], "Loops", Ids.FolderType, "The tension loops.");
        AddNotifier(server.Space[Ids.Server], folder, hasHistory: false);
        addLoop = loop =>
        {
            var node = builder.Add(folder, values(loop), alarms);
            AddNotifier(folder, node, hasHistory: true);
            return node;
        };
        FollowLoops();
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
    public void FollowLoops()
    {
        foreach (var gone in loops.Keys.Except(engine.Loops).ToList())
        {
            Remove(loops[gone].Node, gone.Alarms);
            loops.Remove(gone);
        }

        foreach (var loop in engine.Loops)
        {
            lock (server.Gate)
            {
                if (loops.TryGetValue(loop, out var known) && !ReferenceEquals(known.Shown, loop.Config))
                {
                    LoopNodes.Describe(nodes, known.Node, loop.Config, engine.Now);
                }

                var node = known.Node ?? addLoop(loop);
                node.Title = loop.Title;
                loops[loop] = (node, loop.Config);
            }
        }
    }

    public void FollowLinks()
    {
        foreach (var gone in links.Keys.Except(engine.Links.All).ToList())
        {
            Remove(links[gone], gone.Alarm is null ? [] : [gone.Alarm]);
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

    private void Remove(ObjectNode node, IEnumerable<Runtime.Alarms.AlarmCondition> conditions)
    {
        lock (server.Gate)
        {
            alarms.Remove(conditions);
            server.Space.Remove(node, engine.Now);
        }
    }
}
