using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Trends;

/// <summary>
/// Packs a loop's frames that are not yet in the trends table, so that they can be stored in the loop's own row. Each chunk has, in
/// little-endian order, its first and last time (8 bytes each), its serial number (4), a length (4) and the frames.
/// </summary>
internal static class RecentFrames
{
    public static byte[] Pack(IEnumerable<TrendChunk> chunks)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var chunk in chunks)
        {
            writer.Write(Sql.Stamp(chunk.First));
            writer.Write(Sql.Stamp(chunk.Last));
            writer.Write(chunk.Serial);
            writer.Write(chunk.Unstored.Length);
            writer.Write(chunk.Unstored);
        }

        return bytes.ToArray();
    }

    /// <summary>Each packed part becomes a new chunk with a unique serial number, beside the part that is already stored.</summary>
    public static List<TrendChunk> Unpack(string loop, byte[]? packed)
    {
        const int HeaderBytes = 24;
        List<TrendChunk> chunks = [];
        using var reader = new BinaryReader(new MemoryStream(packed ?? []));
        while (reader.BaseStream.Length - reader.BaseStream.Position >= HeaderBytes)
        {
            var (first, last, serial) = (Sql.Time(reader.ReadInt64()), Sql.Time(reader.ReadInt64()), reader.ReadInt32());
            chunks.Add(TrendChunk.Of(loop, first, ~serial, last, reader.ReadBytes(Math.Min(reader.ReadInt32(), TrendChunk.MaxBytes))));
        }

        return chunks;
    }
}
