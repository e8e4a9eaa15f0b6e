using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.Modbus.Client;

public sealed record ModbusEndpoint(string Host, int Port, byte Unit, int MaxGap) : TcpEndpoint(Host, Port)
{
    public const int DefaultPort = 502;

    public override string Protocol => "modbus";

    public override string Device => $"{Text}/{Unit}";

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) =>
        Dial(timeout, stream => new ModbusPlc(stream, Unit, MaxGap), abort);
}

/// <summary>A Modbus client: turns tags into requests, and answers into values.</summary>
/// <param name="maxGap">A read spans this many unmapped addresses to save a request.</param>
internal sealed class ModbusPlc(IModbusTransport transport, int maxGap = ModbusPlc.DefaultMaxGap) : IPlc
{
    public const int DefaultMaxGap = 8;

    private readonly ModbusRetry device = new(transport);
    private readonly byte[] request = new byte[ModbusFrame.MaxLength - ModbusFrame.HeaderLength];
    private readonly RequestPlan reads = RequestPlan.ForReads(tag => ExtentOf(tag, ModbusFrame.MaxReadRegisters), maxGap);
    private readonly RequestPlan writes = RequestPlan.ForWrites(tag => ExtentOf(tag, ModbusFrame.MaxWriteRegisters));
    private readonly RequestPlan readBacks = RequestPlan.ForReads(tag => ExtentOf(tag, ModbusFrame.MaxReadRegisters), longestGap: 0);
    private Block? lastRead;
    private bool isSilentOnReadBack;

    public ModbusPlc(Stream stream, byte unit, int maxGap = DefaultMaxGap)
        : this(new TcpTransport(stream, unit), maxGap)
    {
    }

    public void Prepare(Tag[] tags)
    {
        foreach (var tag in tags)
        {
            tag.Type = tag.Map.Type;
        }
    }

    /// <summary>Some devices stay silent, and send no exception, when a read touches an address that they lack.</summary>
    public void Read(Tag[] tags)
    {
        try
        {
            reads.Run(tags, blocks => blocks.ForEach(block => Note(block, ReadBlock(block))));
        }
        catch (SilenceException) when (lastRead is { WasRead: false, HasGaps: true })
        {
            reads.StopSpanningGaps();
            Read(tags);
        }
        catch (SilenceException error) when (lastRead is { WasRead: false } block)
        {
            var (first, last) = (AddressOf(block.Members[0].Tag) with { Bit = null }, block.Start + block.Count - 1);
            throw new IOException(
                $"{error.Message} The request was for {first}{(block.Count > 1 ? $" to {last}" : "")}. Check that the device has that.",
                error);
        }
    }

    /// <summary>A device may take writes to a register and stay silent when it is read. It is then not asked again.</summary>
    public void ReadBack(Tag[] tags)
    {
        try
        {
            readBacks.Run(isSilentOnReadBack ? [] : tags, blocks => blocks.ForEach(block => Note(block, ReadBlock(block))));
        }
        catch (SilenceException error) when (lastRead is { WasRead: false })
        {
            isSilentOnReadBack = true;
            Array.ForEach(tags, tag => tag.Answer(error.Message));
        }
    }

    public void Write(Tag[] tags) => writes.Run(tags, blocks => blocks.ForEach(block => Note(block, WriteBlock(block))));

    public IEnumerable<Tag[]> GroupAsWritten(Tag[] tags) => writes.BlocksOf(tags).Select(block => block.Tags.ToArray());

    public void Dispose() => transport.Dispose();

    private static ModbusAddress AddressOf(Tag tag) => (ModbusAddress)tag.Map.Address;

    private static ModbusTable TableOf(Block block) => (ModbusTable)block.Area;

    private static Extent ExtentOf(Tag tag, int mostRegisters)
    {
        var (table, number, _, _) = AddressOf(tag);
        return new((int)table, number, tag.Type!.Value.Count(), table.HoldsBits() ? ModbusFrame.MaxWriteBits : mostRegisters);
    }

    private static void Note(Block block, Refusal refusal) => (block.Fault, block.IsBusy) =
        (refusal == Refusal.None ? null : $"the PLC refuses it with exception {(int)refusal} ({refusal})", refusal.IsBusy());

    private Refusal ReadBlock(Block block)
    {
        lastRead = block;
        Begin((Function)(TableOf(block) + 1), block.Start, block.Count);
        var refusal = Ask(block, 5, out var data);
        block.WasRead |= refusal == Refusal.None;
        var time = (transport.AskedAt + Tag.Now) / 2;
        foreach (var (tag, _) in refusal == Refusal.None ? block.Members : [])
        {
            var address = AddressOf(tag);
            var at = address.Number - block.Start;
            tag.Time = time;
            tag.Raw = TableOf(block).HoldsBits() ? data.Bit(at)
                : address.Bit is { } bit ? ((int)Registers.Decode(data[(2 * at)..], PlcType.UInt16, address.Order) >> bit) & 1
                : Registers.Decode(data[(2 * at)..], tag.Type!.Value, address.Order);
        }

        return refusal;
    }

    /// <summary>
    /// Tries the other write function if one is refused. Devices refuse a function with various exceptions, and some only for a while, so
    /// neither function is ruled out permanently.
    /// </summary>
    private Refusal WriteBlock(Block block)
    {
        var refusal = WriteBlock(block, block.WritesSingly);
        if (refusal == Refusal.None || refusal.IsBusy() || block.Count > 1)
        {
            return refusal;
        }

        var other = WriteBlock(block, !block.WritesSingly);
        block.WritesSingly ^= other == Refusal.None;
        return other == Refusal.IllegalFunction ? refusal : other;
    }

    private Refusal WriteBlock(Block block, bool singly)
    {
        var (isCoil, bytes) = (TableOf(block).HoldsBits(), TableOf(block).BytesOf(block.Count));
        var message = Begin(isCoil ? Function.WriteCoils : Function.WriteRegisters, block.Start, block.Count);
        message[5] = (byte)bytes;
        var data = message.Slice(6, bytes);
        data.Clear();
        foreach (var (tag, _) in block.Members)
        {
            var address = AddressOf(tag);
            if (isCoil)
            {
                data.SetBit(address.Number - block.Start, tag.Raw != 0);
            }
            else
            {
                Registers.Encode(data[(2 * (address.Number - block.Start))..], tag.Raw, tag.Type!.Value, address.Order);
            }
        }

        if (!singly)
        {
            return Ask(block, 6 + bytes, out _);
        }

        var value = isCoil ? data[0] * ModbusFrame.CoilOn : ModbusFrame.Word(data, 0);
        Begin(isCoil ? Function.WriteCoil : Function.WriteRegister, block.Start, value);
        return Ask(block, 5, out _);
    }

    private Span<byte> Begin(Function function, int start, int word)
    {
        var message = request.AsSpan();
        message[0] = (byte)function;
        message.SetWord(1, start);
        message.SetWord(3, word);
        return message;
    }

    /// <summary>A block whose tags are all bad gets only one try in each cycle, so that it does not delay the others.</summary>
    private Refusal Ask(Block block, int length, out ReadOnlySpan<byte> data) =>
        device.Ask(request.AsSpan(0, length), retries: Array.Exists(block.Members, member => member.Tag.Fault is null), out data);
}
