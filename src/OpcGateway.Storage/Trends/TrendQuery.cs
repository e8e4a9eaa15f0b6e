using OpcGateway.Control.Signals;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;

namespace OpcGateway.Storage.Trends;

/// <summary>
/// One page of one signal's samples. Chunks overlap in time where the clock was set back, so the page is merged from them.
/// </summary>
internal sealed class TrendQuery(HistoryPosition from, DateTime until, ReadDirection direction, int limit)
{
    private readonly List<Sample> found = [];

    /// <param name="buffer">The buffer of the running gateway, which has the samples that are not yet stored.</param>
    public List<Sample> Run(Sql sql, string loop, Signal signal, TrendBuffer? buffer)
    {
        // The buffer is read before the database, so that a chunk which is stored in between is not missed.
        var unstored = buffer?.Unstored(loop) ?? [];
        var codes = sql.Rows("SELECT code FROM signals WHERE path = $1", signal.Path).Select(row => row.GetByte(0)).ToArray();
        if (limit <= 0 || codes is not [var code])
        {
            return [];
        }

        var isForward = direction == ReadDirection.Forward;
        var (earliest, latest) = isForward ? (from.Time, until) : (until, from.Time);
        var chunks = sql.Rows(
            $"""
            SELECT first, serial, frames FROM trends WHERE loop = $1 AND first BETWEEN $2 AND $3 AND last >= $4
            ORDER BY first {(isForward ? "ASC" : "DESC")}
            """,
            loop, Sql.Stamp(earliest) - TrendChunk.MaxSpan.Ticks, latest, earliest);
        DateTime? pageEnd = null;
        foreach (var row in chunks)
        {
            var (first, serial) = (Sql.Time(row.GetInt64(0)), row.GetInt64(1));
            if (isForward ? first > pageEnd : first + TrendChunk.MaxSpan < pageEnd)
            {
                break;
            }

            if (!unstored.Exists(held => held.Chunk.First == first && held.Chunk.Serial == serial))
            {
                Search(row.GetFieldValue<byte[]>(2), code, first, serial);
            }

            if (pageEnd is null && found.Count >= limit)
            {
                pageEnd = Page()[^1].Time;
            }
        }

        unstored.ForEach(held => Search(held.Chunk.Bytes.AsSpan(0, held.Length), code, held.Chunk.First, held.Chunk.Serial));
        return Page();
    }

    public List<Sample> Run(TrendChunk chunk, int length, byte code)
    {
        Search(chunk.Bytes.AsSpan(0, length), code, chunk.First, chunk.Serial);
        return Page();
    }

    private void Search(ReadOnlySpan<byte> frames, byte code, DateTime first, long serial) =>
        TrendChunk.Read(frames, code, (milliseconds, quality, value) =>
            Keep(new Sample(new HistoryPosition(first.AddTicks(milliseconds * TimeSpan.TicksPerMillisecond), serial), value, quality)));

    private void Keep(Sample sample)
    {
        if (sample.Position.CompareTo(from, direction) >= 0 && (int)direction * sample.Time.CompareTo(until) < 0)
        {
            found.Add(sample);
        }
    }

    private List<Sample> Page()
    {
        found.Sort((a, b) => a.Position.CompareTo(b.Position, direction));
        found.RemoveRange(Math.Min(limit, found.Count), Math.Max(0, found.Count - limit));
        return found;
    }
}
