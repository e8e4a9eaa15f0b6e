using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Trends;

/// <summary>
/// Holds samples until they are in the database. Each full commit rewrites the chunks that have grown since the last one.
/// </summary>
internal sealed class TrendBuffer : IStoredPart
{
    /// <summary>The limit on chunks that wait while the database fails. It is about 16 MB.</summary>
    public const int MaxChunks = 4096;

    private readonly Dictionary<string, TrendChunk> open = [];

    // By loop, the chunks that hold more than the database does.
    private readonly Dictionary<string, List<TrendChunk>> unsaved = [];
    private List<Written> writing = [];
    private int unsavedCount;
    private bool hasStoredCodes;
    private long stored;
    private long dropped;

    /// <param name="recent">The chunks that the last run had not yet moved to the trends table.</param>
    public TrendBuffer(IReadOnlyDictionary<string, byte> signalCodes, IEnumerable<TrendChunk> recent)
    {
        SignalCodes = signalCodes;
        foreach (var chunk in recent)
        {
            MarkUnsaved(chunk);
        }
    }

    public IReadOnlyDictionary<string, byte> SignalCodes { get; }

    public long Stored => Interlocked.Read(ref stored);

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>False when there is no room, and the values are dropped.</summary>
    public bool TryAdd(string loop, DateTime time, ReadOnlySpan<TrendValue> values)
    {
        time = time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMillisecond));
        lock (unsaved)
        {
            if (!open.TryGetValue(loop, out var chunk) || !chunk.TryAdd(time, values))
            {
                if (unsavedCount >= MaxChunks + open.Count)
                {
                    return false;
                }

                open[loop] = chunk = new TrendChunk(loop, time);
                chunk.TryAdd(time, values);
            }

            MarkUnsaved(chunk);
            return true;
        }
    }

    public void CountDropped(int samples) => Interlocked.Add(ref dropped, samples);

    /// <summary>
    /// The samples that are not yet stored. Readers need them, because the samples of an idle line stay here for minutes.
    /// </summary>
    public List<(TrendChunk Chunk, int Length)> Unstored(string loop)
    {
        lock (unsaved)
        {
            return [.. (unsaved.GetValueOrDefault(loop) ?? []).Select(chunk => (chunk, chunk.Length))];
        }
    }

    /// <summary>The chunk that takes the unit's new samples, as far as it is filled.</summary>
    public (TrendChunk Chunk, int Length, DateTime Last)? Open(string loop)
    {
        lock (unsaved)
        {
            return open.TryGetValue(loop, out var chunk) ? (chunk, chunk.Length, chunk.Last) : null;
        }
    }

    public byte[] RecentOf(string loop)
    {
        lock (unsaved)
        {
            return RecentFrames.Pack(unsaved.GetValueOrDefault(loop) ?? []);
        }
    }

    public void Collect(Batch batch)
    {
        lock (unsaved)
        {
            // A removed loop is forgotten once all its samples are stored.
            foreach (var (loop, _) in unsaved.Count > batch.All.Count ? unsaved.Where(entry => entry.Value.Count == 0).ToList() : [])
            {
                if (batch.Find(loop) is null)
                {
                    unsaved.Remove(loop);
                    open.Remove(loop);
                }
            }

            batch.Require(unsavedCount > open.Count + (MaxChunks / 4) ? CommitLevel.Full : CommitLevel.None);
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        lock (unsaved)
        {
            var chunks = batch.IsFull ? unsaved.Values.SelectMany(ofLoop => ofLoop) : [];
            writing = [.. chunks.Select(chunk => new Written(chunk, chunk.Length, chunk.Samples, chunk.Last))];
        }

        foreach (var (path, code) in hasStoredCodes ? [] : SignalCodes.ToArray())
        {
            sql.Execute("INSERT OR IGNORE INTO signals VALUES ($1, $2)", code, path);
        }

        foreach (var (chunk, length, _, last) in writing.OrderBy(entry => entry.Chunk.First))
        {
            sql.Execute(
                """
                INSERT INTO trends (loop, first, serial, last, frames) VALUES ($1, $2, $3, $4, substr($5, 1, $6))
                ON CONFLICT (loop, first, serial) DO UPDATE SET last = excluded.last, frames = excluded.frames
                """,
                chunk.Loop, chunk.First, chunk.Serial, last, chunk.Bytes, length);
        }
    }

    public void Committed()
    {
        hasStoredCodes = true;
        lock (unsaved)
        {
            foreach (var (chunk, length, samples, _) in writing)
            {
                Interlocked.Add(ref stored, samples - chunk.StoredSamples);
                (chunk.StoredSamples, chunk.StoredLength) = (samples, length);
            }

            foreach (var ofLoop in unsaved.Values.Where(_ => writing.Count > 0))
            {
                unsavedCount -= ofLoop.RemoveAll(chunk => chunk.Unstored.IsEmpty);
            }
        }
    }

    public void Failed() => hasStoredCodes = false;

    private void MarkUnsaved(TrendChunk chunk)
    {
        if (!unsaved.TryGetValue(chunk.Loop, out var ofLoop))
        {
            unsaved[chunk.Loop] = ofLoop = [];
        }

        if (ofLoop.LastOrDefault() != chunk)
        {
            ofLoop.Add(chunk);
            unsavedCount++;
        }
    }

    private sealed record Written(TrendChunk Chunk, int Length, int Samples, DateTime Last);
}
