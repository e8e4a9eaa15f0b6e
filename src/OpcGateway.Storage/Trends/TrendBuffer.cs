using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Trends;

/// <summary>Samples between the sampler and the database. Each commit rewrites the chunks that have grown since the last.</summary>
internal sealed class TrendBuffer(IReadOnlyDictionary<string, byte> signalCodes) : IStoredPart
{
    /// <summary>About 16 MB, which wait while the database fails.</summary>
    public const int MaxChunks = 4096;

    private readonly Dictionary<string, TrendChunk> open = [];
    private readonly HashSet<TrendChunk> grown = [];
    private List<(TrendChunk Chunk, int Length, int Samples, DateTime Last)> writing = [];
    private bool hasStoredCodes;
    private long stored;
    private long dropped;

    public long Stored => Interlocked.Read(ref stored);

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>False when there is no room, and the values are dropped.</summary>
    public bool TryAdd(string loop, DateTime time, ReadOnlySpan<TrendValue> values)
    {
        time = time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMillisecond));
        lock (grown)
        {
            if (!open.TryGetValue(loop, out var chunk) || !chunk.TryAdd(time, values))
            {
                if (grown.Count >= MaxChunks + open.Count)
                {
                    return false;
                }

                open[loop] = chunk = new TrendChunk(loop, time);
                chunk.TryAdd(time, values);
            }

            grown.Add(chunk);
            return true;
        }
    }

    public void CountDropped(int samples) => Interlocked.Add(ref dropped, samples);

    public void Collect(Batch batch)
    {
        lock (grown)
        {
            writing = batch.IsPeriodic ? [.. grown.Select(chunk => (chunk, chunk.Length, chunk.Samples, chunk.Last))] : [];
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        foreach (var (path, code) in hasStoredCodes ? [] : signalCodes.ToArray())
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
        lock (grown)
        {
            foreach (var (chunk, length, samples, _) in writing)
            {
                Interlocked.Add(ref stored, samples - chunk.StoredSamples);
                chunk.StoredSamples = samples;
                if (chunk.Length == length)
                {
                    grown.Remove(chunk);
                }
            }
        }
    }

    public void Failed() => hasStoredCodes = false;
}
