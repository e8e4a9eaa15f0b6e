using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Trends;

/// <summary>Samples between the sampler and the database. Each commit rewrites the chunks that have grown since the last.</summary>
internal sealed class TrendBuffer(IReadOnlyDictionary<string, byte> signalCodes) : IStoredPart
{
    /// <summary>About 16 MB, which wait while the database fails.</summary>
    public const int MaxChunks = 4096;

    private readonly Dictionary<string, TrendChunk> _open = [];
    private readonly HashSet<TrendChunk> _grown = [];
    private List<(TrendChunk Chunk, int Length, int Samples, DateTime Last)> _writing = [];
    private bool _hasStoredCodes;
    private long _stored;
    private long _dropped;

    public long Stored => Interlocked.Read(ref _stored);

    public long Dropped => Interlocked.Read(ref _dropped);

    /// <summary>False when there is no room, and the values are dropped.</summary>
    public bool TryAdd(string loop, DateTime time, ReadOnlySpan<TrendValue> values)
    {
        time = time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMillisecond));
        lock (_grown)
        {
            if (!_open.TryGetValue(loop, out var chunk) || !chunk.TryAdd(time, values))
            {
                if (_grown.Count >= MaxChunks + _open.Count)
                {
                    return false;
                }

                _open[loop] = chunk = new TrendChunk(loop, time);
                chunk.TryAdd(time, values);
            }

            _grown.Add(chunk);
            return true;
        }
    }

    public void CountDropped(int samples) => Interlocked.Add(ref _dropped, samples);

    public void Collect(Batch batch)
    {
        lock (_grown)
        {
            _writing = batch.IsPeriodic ? [.. _grown.Select(chunk => (chunk, chunk.Length, chunk.Samples, chunk.Last))] : [];
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        foreach (var (path, code) in _hasStoredCodes ? [] : signalCodes.ToArray())
        {
            sql.Execute("INSERT OR IGNORE INTO signals VALUES ($1, $2)", code, path);
        }

        foreach (var (chunk, length, _, last) in _writing.OrderBy(entry => entry.Chunk.First))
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
        _hasStoredCodes = true;
        lock (_grown)
        {
            foreach (var (chunk, length, samples, _) in _writing)
            {
                Interlocked.Add(ref _stored, samples - chunk.StoredSamples);
                chunk.StoredSamples = samples;
                if (chunk.Length == length)
                {
                    _grown.Remove(chunk);
                }
            }
        }
    }

    public void Failed() => _hasStoredCodes = false;
}
