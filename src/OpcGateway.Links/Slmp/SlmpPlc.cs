using System.Text;
using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using static OpcGateway.Links.Slmp.SlmpFields;

namespace OpcGateway.Links.Slmp;

/// <summary>Reads and writes a Mitsubishi PLC's devices in few requests, since a CPU answers only one in each scan.</summary>
internal sealed class SlmpPlc : IPlc
{
    private const int ReadTypeName = 0x0101, TypeNameLength = 16;

    private readonly Stream stream;
    private readonly SlmpConnection connection;
    private readonly SlmpBatchAccess batch;
    private readonly SlmpRandomAccess random;
    private readonly RequestPlan reads = RequestPlan.ForReads(ExtentOf, longestGap: 32), writes = RequestPlan.ForWrites(ExtentOf);
    private readonly RequestPlan readBacks = RequestPlan.ForReads(ExtentOf, longestGap: 0);
    private (string Name, int? Radix)? cpu;
    private bool hasRandomAccess = true;

    public SlmpPlc(Stream stream)
    {
        (this.stream, connection) = (stream, new(stream));
        (batch, random) = (new(connection), new(connection));
    }

    /// <summary>An X or Y that the configuration numbers otherwise than the CPU does would be another physical terminal.</summary>
    public void Prepare(Tag[] tags)
    {
        foreach (var tag in tags)
        {
            var address = AddressOf(tag);
            if (address.DependsOnRadix && (cpu ??= IdentifyCpu()) is (var name, { } radix) && radix != address.Device.Radix)
            {
                tag.Fault = radix == 8
                    ? $"{name} numbers X and Y in octal, so give the link octal: true"
                    : $"{name} numbers X and Y in hexadecimal, so give the link octal: false";
            }
            else
            {
                tag.Type = tag.Map.Type;
            }
        }
    }

    public void Read(Tag[] tags) => reads.Run(tags, blocks => Send(blocks, isWritten: false));

    public void ReadBack(Tag[] tags) => readBacks.Run(tags, blocks => Send(blocks, isWritten: false));

    public void Write(Tag[] tags) => writes.Run(tags, blocks => Send(blocks, isWritten: true));

    public IEnumerable<Tag[]> GroupAsWritten(Tag[] tags) => RequestsOf(writes.BlocksOf(tags), isWritten: true).Select(TagsOf);

    public void Dispose() => stream.Dispose();

    private static Tag[] TagsOf(List<Block> blocks) => [.. blocks.SelectMany(block => block.Tags)];

    private static Extent ExtentOf(Tag tag)
    {
        var (device, number, _) = AddressOf(tag);
        var most = device.HoldsBits ? SlmpBatchAccess.MostBits : SlmpBatchAccess.MostWords;
        return new(device.Code, number, Math.Max(1, tag.Type!.Value.Bytes() / 2), most);
    }

    /// <summary>
    /// An FX5 always tells its model. The built-in port of a Q or L may not have the command, so a PLC without it is no FX5.
    /// Any other refusal says nothing about the radix.
    /// </summary>
    private (string Name, int? Radix) IdentifyCpu()
    {
        if (connection.Ask([.. Word(ReadTypeName), .. Word(0)], out var data) is not null)
        {
            return ("this PLC, which is no FX5,", connection.LacksCommand ? 16 : null);
        }

        var model = Encoding.ASCII.GetString(data[..Math.Min(data.Length, TypeNameLength)]).Trim(' ', '\0');
        return ($"this PLC ({Files.PlainText.Escape(model)})", model.StartsWith("FX", StringComparison.Ordinal) ? 8 : 16);
    }

    /// <summary>A block that was refused last time goes alone, so that it does not make the PLC refuse the others.</summary>
    private List<List<Block>> RequestsOf(List<Block> blocks, bool isWritten)
    {
        var isShared = blocks.ToLookup(block => hasRandomAccess && block.Fault is null);
        return [.. SlmpRandomAccess.Pack(isShared[true], isWritten), .. isShared[false].Select(block => new List<Block> { block })];
    }

    private void Send(List<Block> blocks, bool isWritten) =>
        RequestsOf(blocks, isWritten).ForEach(request => SendTogether(request, isWritten));

    /// <summary>A refused request is halved until the block at fault is alone. Its batch request then gives the cause.</summary>
    private void SendTogether(List<Block> blocks, bool isWritten)
    {
        if (blocks.Count == 1 || !hasRandomAccess)
        {
            blocks.ForEach(isWritten ? batch.Write : batch.Read);
        }
        else if (!(isWritten ? random.Write(TagsOf(blocks)) : random.Read(TagsOf(blocks))))
        {
            hasRandomAccess = !connection.LacksCommand;
            SendTogether(blocks[..(blocks.Count / 2)], isWritten);
            SendTogether(blocks[(blocks.Count / 2)..], isWritten);
        }
    }
}
