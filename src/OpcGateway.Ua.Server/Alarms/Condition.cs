using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>
/// An AlarmConditionType (Part 9, 5.8.2). Its owner decides whether it is active, acknowledged and shelved. The enabled state is kept here,
/// because it only changes what OPC UA clients see. Guarded by the server's lock.
/// </summary>
public sealed class Condition
{
    /// <summary>The longest shelving time: one day, in ms. So an alarm that someone shelved and forgot returns.</summary>
    internal const double MaxTimeShelved = 86_400_000;
    private const int EventsRemembered = 16;
    private readonly UaServer server;
    private readonly Node source;
    private readonly string name;
    private readonly uint conditionClass;
    private AlarmState state;
    private (Guid Id, DateTime Time) shown;
    private (Guid Shown, Guid Owners)[] aliases = [];
    private UaEvent? lastEvent;
    private ConditionVariables? variables;
    private double unshelveAt;

    /// <param name="conditionClass">The id of a ConditionClassType.</param>
    public Condition(UaServer server, NodeId id, Node source, string name, uint conditionClass, AlarmState state, IAlarmOwner owner)
    {
        (this.server, Id, this.source, this.name, this.conditionClass, this.state, Owner) =
            (server, id, source, name, conditionClass, state, owner);
        shown = (state.EventId, state.Time);
        server.Events.Add(this);
    }

    public NodeId Id { get; }

    /// <summary>Its place in a refresh.</summary>
    public long Order { get; init; }

    internal IAlarmOwner Owner { get; }

    internal bool IsEnabled { get; private set; } = true;

    internal bool IsRetained => IsEnabled && (state.IsActive || !state.IsAcknowledged);

    /// <summary>The id of a state of ShelvedStateMachineType.</summary>
    internal uint Shelving { get; private set; } = Ids.ShelvedStateMachineType_Unshelved;

    internal double UnshelveTime => IsShelved ? Math.Max(0, unshelveAt - server.Clock.Now) : 0;

    internal UaEvent LastEvent => lastEvent ??= DescribeShown();

    private bool IsShelved => Shelving != Ids.ShelvedStateMachineType_Unshelved;

    /// <summary>
    /// Adds the condition's node, so that it can be browsed. Methods and events work without it, if <see cref="Id"/> can be found.
    /// </summary>
    public void AddNode(Node folder, QualifiedName browseName, string description)
    {
        var node = server.Space.Add(
            folder, Ids.HasComponent, new ObjectNode(Id, browseName) { Description = description }, Ids.AlarmConditionType);
        source.Link(Ids.HasCondition, node);
        node.Generated = new ConditionNodes(server, variables = new(server, this), ConditionMembers.Root);
    }

    public void Update(AlarmState next)
    {
        if (next.EventId == state.EventId)
        {
            return;
        }

        if (state.IsActive && !next.IsActive && Shelving == Ids.ShelvedStateMachineType_OneShotShelved)
        {
            SetShelving(Ids.ShelvedStateMachineType_Unshelved, 0);
        }

        state = next;
        Show(next.EventId, next.Time, IsEnabled);
    }

    /// <param name="time">Milliseconds after which it ends by itself.</param>
    public void ShowShelving(uint shelving, double time)
    {
        SetShelving(shelving, time);
        ShowOwnChange(IsEnabled);
    }

    /// <summary>The event of an earlier state, for history.</summary>
    public UaEvent Describe(AlarmState past) => Describe(past, enabled: true, Ids.ShelvedStateMachineType_Unshelved);

    /// <summary>
    /// Converts an event's id to the owner's id of that state. The owner does not know the ids of shelving and enabling events.
    /// </summary>
    internal Guid OwnersId(Guid eventId) =>
        aliases.FirstOrDefault(alias => alias.Shown == eventId, (Shown: eventId, Owners: eventId)).Owners;

    internal StatusCode Enable(bool on)
    {
        if (on == IsEnabled)
        {
            return on ? StatusCode.BadConditionAlreadyEnabled : StatusCode.BadConditionAlreadyDisabled;
        }

        IsEnabled = on;
        return ShowOwnChange(raise: true);
    }

    internal void ExpireShelving(double now)
    {
        if (now >= unshelveAt)
        {
            SetShelving(Ids.ShelvedStateMachineType_Unshelved, 0);
            ShowOwnChange(IsEnabled);
        }
    }

    private void SetShelving(uint shelving, double time)
    {
        (Shelving, unshelveAt) = (shelving, server.Clock.Now + time);
        if (IsShelved)
        {
            server.Events.Shelved.Add(this);
        }
        else
        {
            server.Events.Shelved.Remove(this);
        }
    }

    private StatusCode ShowOwnChange(bool raise)
    {
        aliases = [.. aliases.TakeLast(EventsRemembered - 1), (Guid.NewGuid(), state.EventId)];
        Show(aliases[^1].Shown, server.Clock.Utc, raise);
        return StatusCode.Good;
    }

    private void Show(Guid eventId, DateTime time, bool raise)
    {
        (shown, lastEvent) = ((eventId, time), null);
        if (variables?.Watchers > 0)
        {
            variables.Refresh();
        }

        if (raise)
        {
            server.Events.Raise(LastEvent);
        }
    }

    private UaEvent DescribeShown()
    {
        using var longLived = GcThrottle.LongLived();
        return Describe(state with { EventId = shown.Id, Time = shown.Time }, IsEnabled, Shelving);
    }

    private UaEvent Describe(AlarmState s, bool enabled, uint shelving)
    {
        var space = server.Space;
        return new((TypeNode)space[Ids.AlarmConditionType], source, s.EventId, s.Time, s.Severity, s.Message)
        {
            ConditionId = Id,
            ["ConditionClassId"] = (NodeId)conditionClass,
            ["ConditionClassName"] = new LocalizedText(space[conditionClass].BrowseName.Name),
            ["ConditionName"] = name,
            ["BranchId"] = default(NodeId),
            ["InputNode"] = default(NodeId),
            ["Retain"] = enabled && (s.IsActive || !s.IsAcknowledged),
            ["EnabledState"] = new LocalizedText(enabled ? "Enabled" : "Disabled"),
            ["EnabledState/Id"] = enabled,
            ["ActiveState"] = new LocalizedText(s.IsActive ? "Active" : "Inactive"),
            ["ActiveState/Id"] = s.IsActive,
            ["ActiveState/TransitionTime"] = s.IsActive ? s.ActiveSince : default(Variant),
            ["AckedState"] = new LocalizedText(s.IsAcknowledged ? "Acknowledged" : "Unacknowledged"),
            ["AckedState/Id"] = s.IsAcknowledged,
            ["Quality"] = StatusCode.Good,
            ["Quality/SourceTimestamp"] = s.Time,
            ["LastSeverity"] = (ushort)s.Severity,
            ["LastSeverity/SourceTimestamp"] = s.Time,
            ["Comment"] = new LocalizedText(s.Comment),
            ["Comment/SourceTimestamp"] = s.Time,
            ["ClientUserId"] = s.User,
            ["SuppressedState"] = new LocalizedText(s.IsSuppressed ? "Suppressed" : "Unsuppressed"),
            ["SuppressedState/Id"] = s.IsSuppressed,
            ["SuppressedOrShelved"] = s.IsSuppressed || shelving != Ids.ShelvedStateMachineType_Unshelved,
            ["MaxTimeShelved"] = MaxTimeShelved,
            ["ShelvingState/CurrentState"] = new LocalizedText(space[shelving].BrowseName.Name),
            ["ShelvingState/CurrentState/Id"] = (NodeId)shelving,
            [ConditionVariables.UnshelveTime] = shelving == Ids.ShelvedStateMachineType_Unshelved ? 0 : UnshelveTime,
        };
    }
}
