using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Operating;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Events;

/// <summary>Shows each of the runtime's alarms as a condition, and passes operators' answers back to it.</summary>
/// <param name="catchUp">Shows the events that the runtime has published so far.</param>
internal sealed class AlarmConditions(UaServer server, NodeFactory nodes, CommandService commandService, Action catchUp)
{
    private readonly Dictionary<string, AlarmSource> sources = [];
    private long added;

    /// <summary>The conditions work at once. The returned action adds their nodes to the source's Alarms folder.</summary>
    public Action<Node> Add(ObjectNode node, IReadOnlyList<AlarmCondition> alarms, uint conditionClass)
    {
        var first = (added += alarms.Count) - alarms.Count;
        var source = new AlarmSource(alarms, (place, state) => new(
            server, AddressSpace.MemberId(node, $"Alarms.{alarms[place].Name}"), node, alarms[place].Name, conditionClass, state,
            new Owner(alarms[place], commandService, catchUp))
        {
            Order = first + place,
        });
        sources.Add(alarms[0].Source, source);
        server.Events.DeclaredConditions += alarms.Count;

        // Not deferred: each node gives the source a HasCondition reference, which a client may browse first.
        return folder =>
        {
            foreach (var alarm in alarms)
            {
                source.ConditionOf(alarm.Name)!.AddNode(folder, new(nodes.Types, alarm.Name), alarm.Description);
            }
        };
    }

    /// <summary>Call it after the source's nodes have been removed, so that no condition is built any more.</summary>
    public void Remove(IReadOnlyList<AlarmCondition> alarms)
    {
        if (alarms is [var first, ..] && sources.Remove(first.Source, out var gone))
        {
            server.Events.DeclaredConditions -= alarms.Count;
            gone.Built.ToList().ForEach(server.Events.Remove);
        }
    }

    public void Show(AlarmEvent change) => Find(change)?.Update(StateOf(change));

    /// <summary>Shows an alarm's shelving, whichever interface changed it. Any thread may call it.</summary>
    public void ShowShelving(AlarmCondition alarm)
    {
        lock (server.Gate)
        {
            catchUp();
            var (kind, left) = alarm.Shelf;
            Find(alarm.State)?.ShowShelving(Owner.States[(int)kind], left);
        }
    }

    /// <summary>After events were lost: brings each condition to its alarm's present state.</summary>
    public void ShowAll()
    {
        foreach (var alarm in sources.Values.SelectMany(source => source.Alarms).Where(alarm => alarm.State.Change != AlarmChange.None))
        {
            Show(alarm.State);
        }
    }

    /// <summary>Null for a stored alarm that this configuration no longer has.</summary>
    public Condition? Find(AlarmEvent change) => sources.GetValueOrDefault(change.Source)?.ConditionOf(change.Name);

    public static AlarmState StateOf(AlarmEvent e) =>
        new(e.Id, e.Time, e.Active, e.Acknowledged, e.RaisedAt ?? default, e.Severity, TranslatedMessage.Of(e), e.Comment, e.User)
        {
            IsSuppressed = e.Suppressed,
        };

    private sealed class Owner(AlarmCondition alarm, CommandService commandService, Action catchUp) : IAlarmOwner
    {
        /// <summary>In the order of <see cref="Shelving"/>.</summary>
        public static readonly uint[] States =
            [Ids.ShelvedStateMachineType_Unshelved, Ids.ShelvedStateMachineType_OneShotShelved, Ids.ShelvedStateMachineType_TimedShelved];

        public async Task<StatusCode> Answer(bool acknowledges, Guid eventId, string comment, Identity user)
        {
            var answered = commandService.AcknowledgeOrCommentAsync(alarm, user.AsWriter(), acknowledges, eventId, comment);
            catchUp();
            return (await answered).Status switch
            {
                ActionStatus.Done => StatusCode.Good,
                ActionStatus.NotStored => StatusCode.Uncertain,
                ActionStatus.Refused => StatusCode.BadConditionBranchAlreadyAcked,
                ActionStatus.OutOfRange => StatusCode.BadOutOfRange,
                _ => StatusCode.BadEventIdUnknown,
            };
        }

        public StatusCode Shelve(uint state, double milliseconds, Identity user) =>
            commandService.Shelve(alarm, user.AsWriter(), (Shelving)Array.IndexOf(States, state), milliseconds).Status switch
            {
                ActionStatus.Done => StatusCode.Good,
                ActionStatus.OutOfRange => StatusCode.BadShelvingTimeOutOfRange,
                _ when state == Ids.ShelvedStateMachineType_Unshelved => StatusCode.BadConditionNotShelved,
                _ => StatusCode.BadConditionAlreadyShelved,
            };
    }
}
