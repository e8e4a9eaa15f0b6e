using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Trends;

/// <summary>Samples between the sampler and the database. Each whole commit rewrites the chunks that have grown since the last.</summary>
internal sealed class TrendBuffer : IStoredPart
{
    /// <summary>About 16 MB, which wait while the database fails.</summary>
    public const int MaxChunks = 4096;

    private readonly Dictionary<string, TrendChunk> open = [];

    // By loop, the chunks that hold more than the database does.
    private readonly Dictionary<string, List<TrendChunk>> grown = [];
    private List<(TrendChunk Chunk, int Length, int Samples, DateTime Last)> writing = [];
    private int grownCount;
    private bool hasStoredCodes;
    private long stored;
    private long dropped;

    /// <param name="recent">What the last run had yet to move to the table.</param>
    public TrendBuffer(IReadOnlyDictionary<string, byte> signalCodes, IEnumerable<TrendChunk> recent)
    {
        SignalCodes = signalCodes;
        foreach (var chunk in recent)
        {
            NoteGrown(chunk);
        }
    }

    public IReadOnlyDictionary<string, byte> SignalCodes { get; }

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
                if (grownCount >= MaxChunks + open.Count)
                {
                    return false;
                }

                open[loop] = chunk = new TrendChunk(loop, time);
                chunk.TryAdd(time, values);
            }

            NoteGrown(chunk);
            return true;
        }
    }

    public void CountDropped(int samples) => Interlocked.Add(ref dropped, samples);

    /// <summary>For a reader, since an idle line's samples stay here for minutes.</summary>
    public List<(TrendChunk Chunk, int Length)> Unstored(string loop)
    {
        lock (grown)
        {
            return [.. (grown.GetValueOrDefault(loop) ?? []).Select(chunk => (chunk, chunk.Length))];
        }
    }

    public byte[] RecentOf(string loop)
    {
        lock (grown)
        {
            return RecentFrames.Pack(grown.GetValueOrDefault(loop) ?? []);
        }
    }

    public void Collect(Batch batch)
    {
        lock (grown)
        {
            // A removed loop is forgotten once all its samples are stored.
            foreach (var (loop, _) in grown.Count > batch.All.Count ? grown.Where(entry => entry.Value.Count == 0).ToList() : [])
            {
                if (batch.Find(loop) is null)
                {
                    grown.Remove(loop);
                    open.Remove(loop);
                }
            }

            batch.Require(grownCount > open.Count + (MaxChunks / 4) ? CommitLevel.Whole : CommitLevel.None);
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        lock (grown)
        {
            var chunks = batch.IsWhole ? grown.Values.SelectMany(ofLoop => ofLoop) : [];
            writing = [.. chunks.Select(chunk => (chunk, chunk.Length, chunk.Samples, chunk.Last))];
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
        lock (grown)
        {
            foreach (var (chunk, length, samples, _) in writing)
            {
                Interlocked.Add(ref stored, samples - chunk.StoredSamples);
                (chunk.StoredSamples, chunk.StoredLength) = (samples, length);
            }

            foreach (var ofLoop in grown.Values.Where(_ => writing.Count > 0))
            {
                grownCount -= ofLoop.RemoveAll(chunk => chunk.Unstored.IsEmpty);
            }
        }
    }

    public void Failed() => hasStoredCodes = false;

    private void NoteGrown(TrendChunk chunk)
    {
        if (!grown.TryGetValue(chunk.Loop, out var ofLoop))
        {
            grown[chunk.Loop] = ofLoop = [];
        }

        if (ofLoop.LastOrDefault() != chunk)
        {
            ofLoop.Add(chunk);
            grownCount++;
        }
    }
}
