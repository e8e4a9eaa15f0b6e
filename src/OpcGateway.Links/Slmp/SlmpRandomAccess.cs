using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.Slmp.SlmpFields;

namespace OpcGateway.Links.Slmp;

/// <summary>
/// The commands 0403 and 1402, which name each device by itself and so carry many blocks in one request. The commands for several
/// blocks (0406 and 1406) are not used, because the built-in ports of the Q and L series refuse them.
/// </summary>
internal sealed class SlmpRandomAccess(SlmpConnection connection)
{
    private const int RandomRead = 0x0403, RandomWrite = 0x1402;

    /// <summary>The limits of one request. In a write, a word counts 12 towards the size and a double word 14.</summary>
    private const int MostReadPoints = 192, MostWrittenBits = 188, MostWrittenSize = 1920, WordSize = 12, DoubleWordSize = 14;

    /// <summary>Divides the blocks into requests. A block that is too large for these commands gets a request of its own.</summary>
    public static IEnumerable<List<Block>> Pack(IEnumerable<Block> blocks, bool isWritten)
    {
        // A write holds either words or bits. The words go first, since a bit such as Valid may refer to them.
        foreach (var kind in blocks.GroupBy(block => isWritten && HoldsBits(block)).OrderBy(kind => kind.Key))
        {
            var most = !isWritten ? MostReadPoints : kind.Key ? MostWrittenBits : MostWrittenSize;
            List<Block> request = [];
            var used = 0;
            foreach (var block in kind)
            {
                var size = !isWritten ? block.Tags.Select(PointOf).Distinct().Count()
                    : block.Tags.Sum(tag => kind.Key ? 1 : IsDoubleWord(tag) ? DoubleWordSize : WordSize);
                if (request.Count > 0 && used + size > most)
                {
                    yield return request;
                    (request, used) = ([], 0);
                }

                request.Add(block);
                used += size;
            }

            yield return request;
        }
    }

    /// <returns>False if the PLC refuses the request.</returns>
    public bool Read(Tag[] tags)
    {
        var points = tags.GroupBy(PointOf).OrderBy(point => point.Key.IsDoubleWord).ToList();
        var doubleWords = points.Count(point => point.Key.IsDoubleWord);
        byte[] request =
        [
            .. Word(RandomRead), .. Word(0), (byte)(points.Count - doubleWords), (byte)doubleWords,
            .. points.SelectMany(point => Device(point.Key.Code, point.Key.Number)),
        ];
        var asked = Tag.Now;
        if (connection.Ask(request, out var data) is not null)
        {
            return false;
        }

        Require(data.Length == 2 * (points.Count + doubleWords), "does not hold as many values as were asked for");
        var time = (asked + Tag.Now) / 2;
        foreach (var point in points)
        {
            foreach (var tag in point)
            {
                var (device, number, bit) = AddressOf(tag);
                (tag.Time, tag.Raw) = (time, Decode(tag, data, device.HoldsBits ? number - point.Key.Number : bit));
            }

            data = data[(point.Key.IsDoubleWord ? 4 : 2)..];
        }

        return true;
    }

    /// <param name="tags">All of bit devices, or all of word devices.</param>
    /// <returns>False if the PLC refuses the request.</returns>
    public bool Write(Tag[] tags)
    {
        var doubleWords = tags.Count(IsDoubleWord);
        byte[] counts = AddressOf(tags[0]).Device.HoldsBits
            ? [.. Word(1), (byte)tags.Length]
            : [.. Word(0), (byte)(tags.Length - doubleWords), (byte)doubleWords];
        var fault = connection.Ask([.. Word(RandomWrite), .. counts, .. tags.OrderBy(IsDoubleWord).SelectMany(WithValue)], out var rest);
        Require(fault is not null || rest.IsEmpty, "to a write holds values");
        return fault is null;
    }

    private static bool IsDoubleWord(Tag tag) => tag.Type!.Value.Bytes() == 4;

    /// <summary>Bit devices are read 16 at a time. Starting at a multiple of 16 keeps the read within the device's range.</summary>
    private static (byte Code, int Number, bool IsDoubleWord) PointOf(Tag tag)
    {
        var (device, number, _) = AddressOf(tag);
        return (device.Code, device.HoldsBits ? number & ~15 : number, IsDoubleWord(tag));
    }

    private static byte[] WithValue(Tag tag)
    {
        var value = new byte[tag.Type!.Value.Bytes()];
        tag.Type.Value.Encode(value, tag.Raw, isBigEndian: false);
        return [.. Device(AddressOf(tag).Device.Code, AddressOf(tag).Number), .. value];
    }
}
