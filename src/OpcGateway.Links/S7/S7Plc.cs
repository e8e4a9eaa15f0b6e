using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.S7.S7Session;

namespace OpcGateway.Links.S7;

/// <summary>Reads and writes a Siemens PLC's memory. Each block is one variable of a job, and a job holds as many as fit.</summary>
internal sealed class S7Plc : IPlc
{
    private const byte ReadVariables = 4, WriteVariables = 5, Success = 0xFF;

    /// <summary>The transport sizes. A request's variables and its data items use different sets of codes.</summary>
    private const byte BitElements = 1, ByteElements = 2, BitData = 3, ByteDataInBits = 4, IntegerDataInBits = 5;

    private const int MostVariables = 20, ParameterLength = 2, VariableLength = 12, DataHeaderLength = 4;

    private readonly Stream stream;
    private readonly S7Session session;
    private readonly RequestPlan reads, readBacks, writes;

    public S7Plc(Stream stream, Tsaps tsaps)
    {
        (this.stream, session) = (stream, new(stream, tsaps));
        var most = (session.PduSize - JobHeaderLength - ParameterLength - VariableLength - DataHeaderLength) & ~1;
        reads = RequestPlan.ForReads(tag => InBytes(AddressOf(tag), most), longestGap: 16);
        readBacks = RequestPlan.ForReads(tag => InBytes(AddressOf(tag), most), longestGap: 0);
        writes = RequestPlan.ForWrites(tag => AddressOf(tag).Bits == 1 ? AsBit(AddressOf(tag)) : InBytes(AddressOf(tag), most));
    }

    public void Prepare(Tag[] tags) => Array.ForEach(tags, tag => tag.Type = tag.Map.Type);

    public void Read(Tag[] tags) => Read(reads, tags);

    public void ReadBack(Tag[] tags) => Read(readBacks, tags);

    public void Write(Tag[] tags) => writes.Run(tags, blocks => InJobs(blocks, isWritten: true, Write));

    public IEnumerable<Tag[]> GroupAsWritten(Tag[] tags)
    {
        List<Tag[]> jobs = [];
        InJobs(writes.BlocksOf(tags), isWritten: true, job => jobs.Add([.. job.SelectMany(block => block.Tags)]));
        return jobs;
    }

    public void Dispose() => stream.Dispose();

    private static S7Address AddressOf(Tag tag) => (S7Address)tag.Map.Address;

    private static S7Address AddressOf(Block block) => AddressOf(block.Members[0].Tag);

    private static int AreaOf(S7Address address) => (address.Block << 9) | (int)address.Area;

    /// <summary>A peripheral value is a variable of its own, because its neighbour may be on another module or on none.</summary>
    private static Extent InBytes(S7Address address, int most) =>
        new(AreaOf(address), address.Offset, address.Bytes, address.IsPeripheral ? address.Bytes : most);

    /// <summary>A written bit is a variable of its own, so that the rest of its byte does not change.</summary>
    private static Extent AsBit(S7Address address) => new(-AreaOf(address), (8 * address.Offset) + address.Bit, 1, Most: 1);

    private static bool IsBit(Block block) => block.Area < 0;

    private static byte[] Variable(Block block)
    {
        var (address, bit) = (AddressOf(block), IsBit(block) ? block.Start : 8 * block.Start);
        return
        [
            0x12, VariableLength - 2, 0x10, IsBit(block) ? BitElements : ByteElements, .. Word(block.Count),
            .. Word(address.Block), (byte)address.Area, (byte)(bit >> 16), .. Word(bit),
        ];
    }

    private static string? FaultOf(byte code, Block block)
    {
        var remedy = AddressOf(block) is { Area: S7Area.DB, IsV: false }
            ? ". If the data block is optimized, untick 'Optimized block access' in its attributes, compile and download it"
            : "";
        return code switch
        {
            Success => null,
            0x03 => $"the PLC denies access to it{remedy}",
            0x05 => $"the PLC has no such address{remedy}",
            0x0A => $"the PLC has no such {(remedy == "" ? "memory" : "data block")}{remedy}",
            _ => $"the PLC refuses it with return code {code:X2}",
        };
    }

    /// <summary>Divides the blocks into jobs, so that both the job and its answer fit the PDU size.</summary>
    private void InJobs(List<Block> blocks, bool isWritten, Action<List<Block>> send)
    {
        List<Block> job = [];
        var data = 0;
        foreach (var block in blocks)
        {
            var own = DataHeaderLength + block.Count + (block.Count % 2);
            var asked = JobHeaderLength + ParameterLength + (VariableLength * (job.Count + 1));
            var longest = isWritten ? asked + data + own : Math.Max(asked, AckHeaderLength + ParameterLength + data + own);
            if (job.Count == MostVariables || longest > session.PduSize)
            {
                send(job);
                (job, data) = ([], 0);
            }

            job.Add(block);
            data += own;
        }

        send(job);
    }

    private bool Ask(byte function, List<Block> job, scoped ReadOnlySpan<byte> data, out AnswerReader answer)
    {
        var error = session.Ask([function, (byte)job.Count, .. job.SelectMany(Variable)], data, out var parameters, out answer);
        if (error != 0)
        {
            job.ForEach(block => block.Fault = $"the PLC refuses the request with error {error:X4}");
            return false;
        }

        Require(parameters.Byte() == job.Count, "has another number of variables");
        return true;
    }

    /// <summary>A peripheral output is left out, since the PLC would answer with the input that has its number.</summary>
    private void Read(RequestPlan plan, Tag[] tags) =>
        plan.Run(Array.FindAll(tags, tag => AddressOf(tag).Area != S7Area.PQ), blocks => InJobs(blocks, isWritten: false, Read));

    private void Read(List<Block> job)
    {
        var asked = Tag.Now;
        foreach (var block in Ask(ReadVariables, job, [], out var answer) ? job : [])
        {
            var (code, kind, length) = (answer.Byte(), answer.Byte(), answer.UInt16());
            if ((block.Fault = FaultOf(code, block)) is not null)
            {
                continue;
            }

            Require(length == block.Count * (kind is ByteDataInBits or IntegerDataInBits ? 8 : 1), "has another length than was asked for");
            var bytes = answer.Take(block.Count);
            answer.Take(block == job[^1] ? 0 : block.Count % 2);
            foreach (var (tag, extent) in block.Members)
            {
                var own = bytes[(extent.Start - block.Start)..];
                tag.Time = (asked + Tag.Now) / 2;
                tag.Raw = tag.Type == PlcType.Boolean ? (own[0] >> AddressOf(tag).Bit) & 1 : tag.Type!.Value.Decode(own, isBigEndian: true);
            }
        }
    }

    private void Write(List<Block> job)
    {
        List<byte> data = [];
        foreach (var block in job)
        {
            var bytes = new byte[block.Count + (block == job[^1] ? 0 : block.Count % 2)];
            foreach (var (tag, extent) in block.Members)
            {
                tag.Type!.Value.Encode(bytes.AsSpan(extent.Start - block.Start), tag.Raw, isBigEndian: true);
            }

            data.AddRange([0, IsBit(block) ? BitData : ByteDataInBits, .. Word(IsBit(block) ? 1 : 8 * block.Count), .. bytes]);
        }

        foreach (var block in Ask(WriteVariables, job, [.. data], out var answer) ? job : [])
        {
            block.Fault = FaultOf(answer.Byte(), block);
        }
    }
}
