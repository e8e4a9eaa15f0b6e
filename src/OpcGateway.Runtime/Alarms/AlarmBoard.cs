using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Alarms;

/// <summary>Every alarm of the gateway: the loops' own, and those of its other parts, such as storage, the broker and each link.</summary>
public sealed class AlarmBoard
{
    private readonly TimeProvider time;
    private readonly OrderedDictionary<(string Source, string Name), AlarmCondition> conditions = [];
    private readonly Dictionary<(string Source, string Name), AlarmEvent> unclaimed = [];
    private AlarmCondition[]? all;

    internal AlarmBoard(TimeProvider time, EventHub events, Action toggled) => (this.time, Events, OnToggled) = (time, events, toggled);

    /// <summary>An operator has shelved or unshelved an alarm. It is raised on that operator's thread, outside the board's lock.</summary>
    public event Action<AlarmCondition>? Shelved;

    public IReadOnlyList<AlarmCondition> All
    {
        get
        {
            lock (Changing)
            {
                return all ??= [.. conditions.Values];
            }
        }
    }

    /// <summary>Counts the changes of all alarms, so that a reader of many need not look at each.</summary>
    public long Changes { get => Volatile.Read(ref field); internal set => Volatile.Write(ref field, value); }

    /// <summary>Held while an alarm changes and its event is published, so that events keep their order. The scan never takes it.</summary>
    internal Lock Changing { get; } = new();

    internal EventHub Events { get; }

    /// <summary>An alarm has been raised or cleared.</summary>
    internal Action OnToggled { get; }

    internal TimeProvider Time => time;

    internal DateTime Now => time.GetUtcNow().UtcDateTime;

    /// <summary>Declares an alarm of the gateway itself. Do so while the parts are being built, before any of them starts.</summary>
    public AlarmCondition Add(string name, int severity, string description) =>
        Add(GatewayEvent.GatewaySource, name, severity, description);

    /// <summary>Gives an alarm the state that it had when the gateway last ran, now or once it is declared.</summary>
    public void Restore(AlarmEvent state)
    {
        lock (Changing)
        {
            if (conditions.TryGetValue((state.Source, state.Name), out var condition))
            {
                condition.Restore(state);
                Changes++;
            }
            else
            {
                unclaimed[(state.Source, state.Name)] = state;
            }
        }
    }

    internal void OnShelved(AlarmCondition alarm) => Shelved?.Invoke(alarm);

    /// <summary>Removes the alarms of a loop or link that is gone. Nobody could clear or acknowledge them any more.</summary>
    internal void Remove(IEnumerable<AlarmCondition> alarms)
    {
        lock (Changing)
        {
            var gone = alarms.ToHashSet();
            foreach (var alarm in gone)
            {
                alarm.Clear();
                alarm.Acknowledge(alarm.State.Id, "Its source was removed from the configuration.", GatewayEvent.GatewaySource);
            }

            // Removing entries one by one would shift the rest of the list each time.
            var kept = conditions.Where(entry => !gone.Contains(entry.Value)).ToList();
            conditions.Clear();
            kept.ForEach(entry => conditions.Add(entry.Key, entry.Value));
            all = null;
        }
    }

    internal AlarmCondition Add(string source, string name, int severity, string description)
    {
        var condition = new AlarmCondition(this, source, name, severity, description);
        lock (Changing)
        {
            conditions.Add((source, name), condition);
            all = null;
            if (unclaimed.Remove((source, name), out var state))
            {
                condition.Restore(state);
                Changes++;
            }
        }

        return condition;
    }
}
