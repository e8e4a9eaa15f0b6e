using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Production;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.History;

/// <summary>Stores every event. Rolls and jobs also get tables of their own, which a flood of other events does not push out.</summary>
internal sealed class EventJournal(ScanEngine engine, Outbox outbox) : IStoredPart, IDisposable
{
    /// <summary>While the database fails, this many wait in the queue and as many here.</summary>
    public const int Capacity = 10_000;

    private readonly EventQueue queue = engine.Events.Subscribe(Capacity);
    private readonly List<GatewayEvent> unwritten = [];

    public long Dropped => queue.Dropped;

    public void Collect(Batch batch)
    {
        while (unwritten.Count < Capacity && queue.Reader.TryRead(out var gatewayEvent))
        {
            unwritten.Add(gatewayEvent);
            if (gatewayEvent is FinishEvent { After: { } after } && batch.Find(gatewayEvent.Source) is { } loop)
            {
                batch.Include(loop, in after);
            }
        }

        batch.Require(unwritten.Count > 0 ? CommitLevel.Synced : CommitLevel.None);
    }

    public void Write(Sql sql, Batch batch)
    {
        foreach (var gatewayEvent in unwritten)
        {
            var json = StoredJson.Write(gatewayEvent);
            sql.Execute("INSERT INTO events (time, source, event) VALUES ($1, $2, $3)", gatewayEvent.Time, gatewayEvent.Source, json);
            if (gatewayEvent is FinishEvent)
            {
                var table = gatewayEvent is RollEvent ? "rolls" : "jobs";
                sql.Execute($"INSERT INTO {table} (time, source, event) VALUES ($1, $2, $3)", gatewayEvent.Time, gatewayEvent.Source, json);
            }

            if (gatewayEvent is RollEvent { Profile: { } profile })
            {
                sql.Execute(
                    "INSERT INTO profiles (time, event_id, profile, steps) VALUES ($1, $2, $3, $4)",
                    gatewayEvent.Time, $"{gatewayEvent.Id}", StoredProfile.JsonOf(profile), StoredProfile.StepsOf(profile));
            }

            outbox.Add(sql, gatewayEvent, json);
        }
    }

    public void Committed()
    {
        outbox.Stored(unwritten);
        unwritten.Clear();
    }

    public void Dispose() => queue.Dispose();
}
