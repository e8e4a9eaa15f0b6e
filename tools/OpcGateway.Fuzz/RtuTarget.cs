using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Links.ModbusRtu;

namespace OpcGateway.Fuzz;

/// <summary>
/// All that a link hears on a serial line. The input is bursts, each after a byte with its length, which is 0 for a silence. With the
/// highest bit of that byte set, the burst gets a right CRC, since a fuzzer would never find one.
/// </summary>
internal sealed class RtuTarget : IFuzzTarget
{
    private const string Speed = "87 01 03 04 42F00000", Current = "86 01 10 000A 0001";

    public IEnumerable<byte[]> Seeds()
    {
        string[][] scripts =
        [
            [Speed, Current, Speed, Current],
            ["02 00FF", Speed, "83 01 90 01", "86 01 06 000A 0001", "00", Speed, Speed, "86 01 06 000A 0001"],
        ];
        return scripts.Select(script => script.SelectMany(Hex.Bytes).ToArray())
            .Select(seed => Cycle(seed) ? seed : throw new InvalidOperationException("A seed is not a valid exchange."));
    }

    public void Run(byte[] input) => Cycle(input);

    private static bool Cycle(byte[] bursts) => LinkCycles.Run(
        () => new ModbusPlc(new RtuTransport(new ScriptedLine(bursts), unit: 1, silence: 0, timeout: 1, CancellationToken.None)),
        [
            LinkCycles.TagOf("Inputs.LineSpeed", ModbusAddress.Parse("holding:0"), PlcType.Float32),
            LinkCycles.TagOf("Outputs.SetCurrent", ModbusAddress.Parse("holding:10"), PlcType.UInt16),
        ]);

    private sealed class ScriptedLine(byte[] bursts) : ISerialLine
    {
        private int at;

        public double CharacterTime => 0;

        public ISet<byte> UnitsWithLateAnswers { get; } = new HashSet<byte>();

        public IDisposable TakeTurn() => this;

        public int Receive(Span<byte> bytes, double deadline, CancellationToken abort)
        {
            var head = at < bursts.Length ? bursts[at++] : 0;
            var burst = bursts.AsSpan(at, Math.Min(head & 0x7F, bursts.Length - at));
            at += burst.Length;
            burst = head >= 0x80 && !burst.IsEmpty ? RtuFrame.Seal(burst[0], burst[1..]) : burst;
            var count = Math.Min(burst.Length, bytes.Length);
            burst[..count].CopyTo(bytes);
            return count;
        }

        public void AwaitSilence(double silence, CancellationToken abort)
        {
        }

        public void Send(byte[] frame)
        {
        }

        public void Dispose()
        {
        }
    }
}
