using System.Text.Json;
using Microsoft.Data.Sqlite;
using OpcGateway.Messages;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Recordings;

/// <summary>
/// The recordings: those in the database, and those that wait for it. Its readers throw <see cref="StorageException"/>.
/// </summary>
public sealed class RecordingStore : IStoredPart
{
    public const int MaxPerLoop = 100;

    /// <summary>
    /// The limit on recordings that wait for the database. The newest is dropped, because the first alarm of a flood is the most useful.
    /// </summary>
    internal const int MaxWaitingBytes = 64 << 20;

    // Only this much is written in one transaction, so that a flood of alarms does not delay the storing of a setting.
    private const int BytesAtOnce = 2 << 20, HeaderBytes = 4096, StepBytes = 80;

    private readonly DatabaseFile file;
    private readonly long maxBytes;
    private readonly List<Recording> waiting = [];
    private long waitingBytes, dropped;
    private int written;

    internal RecordingStore(DatabaseFile file, StoreOptions options) => (this.file, maxBytes) = (file, options.MaxBytes / 10);

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>The time and the cause of each of a loop's recordings, the newest first.</summary>
    public List<(DateTime Time, Message Cause)> List(string loop)
    {
        var unstored = Waiting(loop).Select(recording => (recording.Time, recording.Cause));
        var stored = file.Read(sql => sql
            .Rows("SELECT time, header ->> 'cause', header ->> 'causes' FROM recordings WHERE loop = $1 ORDER BY sequence DESC", loop)
            .Select(row => (Sql.Time(row.GetInt64(0)), RecordingHeader.Describe(
                row.GetString(1), row.IsDBNull(2) ? null : JsonSerializer.Deserialize(row.GetString(2), StoredJson.Default.ArgumentList))))
            .ToList());
        return [.. unstored.Union(stored)];
    }

    /// <param name="cause">When its alarm was raised or it was asked for, to the millisecond; null for the latest.</param>
    public Recording? Find(string loop, DateTime? cause)
    {
        var (from, until) =
            cause is { } time ? (time - Recorder.MergeWindow, time.AddMilliseconds(1)) : (DateTime.UnixEpoch, DateTime.MaxValue);
        return Waiting(loop).Find(recording => recording.Time > from && recording.Time < until) ?? file.Read(sql => sql
            .Rows("SELECT * FROM recordings WHERE loop = $1 AND time > $2 AND time < $3 ORDER BY sequence DESC LIMIT 1", loop, from, until)
            .Select(Read).FirstOrDefault());
    }

    void IStoredPart.Collect(Batch batch) => batch.Require(Volatile.Read(ref waitingBytes) > 0 ? CommitLevel.Synced : CommitLevel.None);

    void IStoredPart.Write(Sql sql, Batch batch)
    {
        List<Recording> due;
        lock (waiting)
        {
            var room = batch.Trigger switch { CommitTrigger.Flush => 0, CommitTrigger.Periodic => BytesAtOnce, _ => long.MaxValue };
            due = [.. waiting.TakeWhile(recording => (room -= SizeOf(recording)) + SizeOf(recording) > 0)];
        }

        written = due.Count;
        foreach (var recording in due)
        {
            sql.Execute(
                "INSERT INTO recordings (loop, time, size, header, frames) VALUES ($1, $2, $3, $4, $5)", recording.Loop, recording.Time,
                SizeOf(recording), JsonSerializer.Serialize(recording.Header, StoredJson.Default.RecordingHeader), recording.Frames);
            sql.Execute(
                "DELETE FROM recordings WHERE sequence IN "
                    + $"(SELECT sequence FROM recordings WHERE loop = $1 ORDER BY sequence DESC LIMIT -1 OFFSET {MaxPerLoop})",
                recording.Loop);
        }

        if (written > 0)
        {
            sql.Execute(
                """
                DELETE FROM recordings WHERE sequence <= (SELECT max(sequence)
                FROM (SELECT sequence, sum(size) OVER (ORDER BY sequence DESC) - size AS newer, size FROM recordings)
                WHERE newer > 0 AND newer + size > $1)
                """,
                maxBytes);
        }
    }

    void IStoredPart.Committed()
    {
        lock (waiting)
        {
            waitingBytes -= waiting.Take(written).Sum(SizeOf);
            waiting.RemoveRange(0, written);
        }
    }

    internal static Recording Read(SqliteDataReader row) => new(
        row.GetString(1),
        Sql.Time(row.GetInt64(2)),
        StoredJson.Read<RecordingHeader>(row.GetString(4)) is { End.Year: >= 1970 and < 9000 } header
        && header.Channels.Contains(Runtime.Recording.RecordedChannel.Elapsed)
            ? header
            : throw new InvalidDataException("The header of a recording is damaged."),
        row.GetFieldValue<byte[]>(5));

    internal void Add(Recording recording)
    {
        lock (waiting)
        {
            if (waitingBytes + SizeOf(recording) > MaxWaitingBytes)
            {
                dropped++;
                return;
            }

            waiting.Add(recording);
            waitingBytes += SizeOf(recording);
        }
    }

    private static long SizeOf(Recording recording) => recording.Frames.Length + HeaderBytes
        + (recording.Header.Steps?.Sum(step => StepBytes + (step.Whole?.Length ?? 0) + (step.Retained is null ? 0 : HeaderBytes)) ?? 0);

    /// <summary>The loop's recordings that wait for the database, the newest first.</summary>
    private List<Recording> Waiting(string loop)
    {
        lock (waiting)
        {
            return [.. waiting.Where(recording => recording.Loop == loop).Reverse()];
        }
    }
}
