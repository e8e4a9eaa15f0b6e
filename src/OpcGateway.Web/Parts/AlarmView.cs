using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Web.Parts;

/// <summary>An alarm as every page shows it. It stays until it has cleared and is acknowledged.</summary>
/// <param name="ShelvedFor">The time left, in milliseconds.</param>
/// <param name="Cause">The alarm from which it follows, while it is suppressed.</param>
public sealed record AlarmView(AlarmEvent State, double ShelvedFor, AlarmCondition? Cause)
{
    /// <summary>Whether it may colour a page, and appear in the banner.</summary>
    public bool NeedsAttention => ShelvedFor == 0 && !State.Suppressed;

    public string Priority => Labels.Priority(State.Severity);

    /// <summary>Such as "Cleared, unacknowledged".</summary>
    public Message Condition => Message.List(
    [
        State.Active ? Message.Of("Alarms.Active") : Message.Of("AlarmChange.Cleared"),
        State.Suppressed ? Message.Of("Alarms.Suppressed")
            : State.Acknowledged ? Message.Of("Alarms.Acknowledged") : Message.Of("Alarms.Unacknowledged"),
        ShelvedFor > 0 ? Message.Of("Alarms.ShelvedFor", Quantity.Exact(Math.Ceiling(ShelvedFor / 60_000), "min")) : Message.Empty,
        Cause is null ? Message.Empty : Message.Of("Alarms.FollowsFrom", Cause.Title, Labels.Source(Cause.Source)),
    ]);

    /// <summary>
    /// Those that are active, unacknowledged or shelved. The most urgent comes first: an unacknowledged one, then the highest severity,
    /// then the earliest, which is the most likely cause of the others.
    /// </summary>
    public static List<AlarmView> Present(IEnumerable<AlarmCondition> alarms) =>
    [
        .. alarms.Where(alarm => alarm.State.Change != AlarmChange.None)
            .Select(alarm => new AlarmView(alarm.State, alarm.Shelf.Left, alarm.Cause))
            .Where(alarm => alarm.State.Retain || alarm.ShelvedFor > 0)
            .OrderBy(alarm => (!alarm.NeedsAttention, alarm.State.Acknowledged, -alarm.State.Severity, alarm.State.RaisedAt)),
    ];
}
