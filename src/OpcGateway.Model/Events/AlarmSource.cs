using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua.Server.Alarms;

namespace OpcGateway.Model.Events;

/// <summary>
/// The conditions of a loop, a link or the gateway. A thousand loops have 22,000 alarms, and most are never raised or browsed. So each
/// condition is built when it is first needed, which any thread may cause.
/// </summary>
internal sealed class AlarmSource
{
    private readonly Func<int, AlarmState, Condition> build;
    private readonly Condition?[] conditions;
    private readonly DateTime declared;

    /// <param name="build">Is given the alarm's place in the list.</param>
    public AlarmSource(IReadOnlyList<AlarmCondition> alarms, Func<int, AlarmState, Condition> build)
    {
        (Alarms, this.build, conditions) = (alarms, build, new Condition?[alarms.Count]);
        for (var i = 0; i < alarms.Count; i++)
        {
            var state = alarms[i].State;
            conditions[i] = state.Change == AlarmChange.None ? null : build(i, AlarmConditions.StateOf(state));
            declared = state.Change == AlarmChange.None ? state.Time : declared;
        }
    }

    public IReadOnlyList<AlarmCondition> Alarms { get; }

    public IEnumerable<Condition> Built => conditions.OfType<Condition>();

    /// <summary>Null if there is no such alarm. A new condition starts as never raised, and the alarm's events update it.</summary>
    public Condition? ConditionOf(string name)
    {
        lock (conditions)
        {
            for (var i = 0; i < conditions.Length; i++)
            {
                if (Alarms[i] is var alarm && alarm.Name == name)
                {
                    return conditions[i] ??= build(i, new(
                        Guid.Empty, declared, IsActive: false, IsAcknowledged: true, ActiveSince: default, alarm.State.Severity,
                        new(alarm.Description, Language.English.Code), Comment: "", User: ""));
                }
            }

            return null;
        }
    }
}
