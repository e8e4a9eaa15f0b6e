using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Production;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Storage.History;

/// <summary>
/// Reads history from any thread or process. A read includes <c>from</c>, stops short of <c>until</c>, and gives its items
/// in the order of its direction. Each throws <see cref="StorageException"/> when the database fails.
/// </summary>
public sealed class HistoryReader(DatabaseFile file)
{
    private const string JobId = "event ->> '$.job.id'";

    internal TrendBuffer? Unstored { get; init; }

    /// <summary>Counters that change with every scan are not recorded.</summary>
    public static bool IsRecorded(Signal signal) =>
        signal.Path is not ("Inputs.Heartbeat" or "Outputs.ScanCount") && !signal.Name.StartsWith("Fallback", StringComparison.Ordinal);

    public List<Sample> ReadSamples(string loop, Signal signal, HistoryPosition from, DateTime until, ReadDirection direction, int limit) =>
        file.Read(sql => new TrendQuery(from, until, direction, limit).Run(sql, loop, signal, Unstored));

    /// <summary>The time of the unit's newest sample. Null if this gateway has taken none.</summary>
    public DateTime? LastSampled(string loop) => Unstored?.Open(loop)?.Last;

    /// <summary>Every sample, the oldest first. The last seconds are read from memory, so a live chart can ask again and again.</summary>
    public IEnumerable<Sample> Follow(string loop, Signal signal, DateTime from, DateTime until)
    {
        const int SamplesPerRead = 2000;
        for (var position = HistoryPosition.At(from, ReadDirection.Forward); position.Time < until;)
        {
            var samples = Unstored?.Open(loop) is var (chunk, length, _) && chunk.First <= from
                ? new TrendQuery(position, until, ReadDirection.Forward, SamplesPerRead)
                    .Run(chunk, length, Unstored.SignalCodes[signal.Path])
                : ReadSamples(loop, signal, position, until, ReadDirection.Forward, SamplesPerRead);
            foreach (var sample in samples)
            {
                yield return sample;
            }

            position = samples.Count < SamplesPerRead ? new(until, 0) : samples[^1].Position.Next(ReadDirection.Forward);
        }
    }

    /// <summary>The sample at this time, or else the first one beyond it in the direction.</summary>
    public Sample? Nearest(string loop, Signal signal, DateTime time, ReadDirection direction)
    {
        var end = direction == ReadDirection.Forward ? DateTime.MaxValue : DateTime.MinValue;
        return ReadSamples(loop, signal, HistoryPosition.At(time, direction), end, direction, limit: 1) is [var sample] ? sample : null;
    }

    /// <param name="source">A loop's name or <see cref="GatewayEvent.GatewaySource"/>; null for all.</param>
    public List<StoredEvent> ReadEvents(string? source, HistoryPosition from, DateTime until, ReadDirection direction, int limit) =>
        Read("events", new(source), from, until, direction, limit);

    /// <summary>The <see cref="RollEvent"/> of each roll, by the time that it ended.</summary>
    public List<StoredEvent> ReadRolls(RecordFilter filter, HistoryPosition from, DateTime until, ReadDirection direction, int limit) =>
        Read("rolls", filter, from, until, direction, limit);

    /// <summary>The <see cref="JobEvent"/> of each job, by the time that it ended.</summary>
    public List<StoredEvent> ReadJobs(RecordFilter filter, HistoryPosition from, DateTime until, ReadDirection direction, int limit) =>
        Read("jobs", filter, from, until, direction, limit);

    /// <summary>Null for a roll of an earlier release, and after the profile has been deleted to make room.</summary>
    public RollProfile? ProfileOf(RollEvent roll) => file.Read(sql => sql.Integer("PRAGMA user_version") < 3 ? null
        : sql.Rows("SELECT profile, steps FROM profiles WHERE time = $1 AND event_id = $2", roll.Time, $"{roll.Id}")
            .Select(row => StoredProfile.Read(row, 0)).FirstOrDefault());

    /// <summary>A pattern for LIKE. SQLite ends a pattern at a NUL, so that becomes a wildcard.</summary>
    private static string Containing(string text) =>
        $"%{text.Replace("!", "!!").Replace("%", "!%").Replace("_", "!_").Replace('\0', '_')}%";

    private List<StoredEvent> Read(
        string table, RecordFilter filter, HistoryPosition from, DateTime until, ReadDirection direction, int limit) => file.Read(sql =>
    {
        var (onward, before, order) = direction == ReadDirection.Forward ? (">=", "<", "ASC") : ("<=", ">", "DESC");
        var (source, id, job) = filter;
        var isFormat3 = sql.Integer("PRAGMA user_version") >= 3;
        var index = table == "rolls" && isFormat3 && (id ?? job) is not null ? "INDEXED BY rolls_by_id" : "";
        var query = $"""
            SELECT time, sequence, event FROM {table} {index}
            WHERE {(source is null ? "$1 = ''" : "source = $1")} AND (time, sequence) {onward} ($2, $3) AND time {before} $4
                AND {(id is null ? "$6 = ''" : $"{(table == "rolls" ? Schema.RollId : JobId)} LIKE $6 ESCAPE '!'")}
                AND {(job is null ? "$7 = ''" : $"{Schema.RollJob} = $7")}
            ORDER BY time {order}, sequence {order} LIMIT $5
            """;
        return table == "jobs" && !isFormat3 ? []
            : sql.Rows(query, source ?? "", from.Time, from.Order, until, Math.Max(limit, 0), id is null ? "" : Containing(id), job ?? "")
                .Select(row => new StoredEvent(
                    new HistoryPosition(Sql.Time(row.GetInt64(0)), row.GetInt64(1)), StoredJson.ReadEvent<GatewayEvent>(row.GetString(2))))
                .ToList();
    });
}

/// <summary>Which records to read. Null leaves a condition out.</summary>
/// <param name="Id">Text that the id contains. The letters A to Z match in either case.</param>
/// <param name="Job">The whole id of a roll's job.</param>
public sealed record RecordFilter(string? Source, string? Id = null, string? Job = null);
