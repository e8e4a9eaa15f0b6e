using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.Slmp.SlmpFields;

namespace OpcGateway.Links.Slmp;

/// <summary>The commands 0401 and 1401, for one block of neighbouring devices. Bit devices travel two to a byte.</summary>
internal sealed class SlmpBatchAccess(SlmpConnection connection)
{
    /// <summary>The limits of an FX5. A Q, L or iQ-R takes as many words, and more bits.</summary>
    public const int MostWords = 960, MostBits = 3584;

    private const int BatchRead = 0x0401, BatchWrite = 0x1401;

    public void Read(Block block)
    {
        var asked = Tag.Now;
        if ((block.Fault = connection.Ask(Request(BatchRead, block), out var data)) is not null)
        {
            return;
        }

        Require(data.Length == BytesOf(block), "does not hold as many values as were asked for");
        foreach (var (tag, extent) in block.Members)
        {
            var at = extent.Start - block.Start;
            tag.Time = (asked + Tag.Now) / 2;
            tag.Raw = HoldsBits(block) ? (data[at / 2] >> ShiftOf(at)) & 1 : Decode(tag, data[(2 * at)..], AddressOf(tag).Bit);
        }
    }

    public void Write(Block block)
    {
        var data = new byte[BytesOf(block)];
        foreach (var (tag, extent) in block.Members)
        {
            var at = extent.Start - block.Start;
            if (HoldsBits(block))
            {
                data[at / 2] |= (byte)((tag.Raw == 0 ? 0 : 1) << ShiftOf(at));
            }
            else
            {
                tag.Type!.Value.Encode(data.AsSpan(2 * at), tag.Raw, isBigEndian: false);
            }
        }

        block.Fault = connection.Ask([.. Request(BatchWrite, block), .. data], out var rest);
        Require(block.Fault is not null || rest.IsEmpty, "to a write holds values");
    }

    private static int BytesOf(Block block) => HoldsBits(block) ? (block.Count + 1) / 2 : 2 * block.Count;

    /// <summary>The first of two points is in the high half of their byte.</summary>
    private static int ShiftOf(int point) => point % 2 == 0 ? 4 : 0;

    private static byte[] Request(int command, Block block) =>
        [.. Word(command), .. Word(HoldsBits(block) ? 1 : 0), .. Device(block.Area, block.Start), .. Word(block.Count)];
}
