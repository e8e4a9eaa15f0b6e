using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Links.Modbus;
using OpcGateway.Live;
using OpcGateway.Live.RemoteIo;
using OpcGateway.Simulation;

namespace OpcGateway.Fuzz;

/// <summary>
/// A PLC's Modbus TCP frames to the remote I/O of <c>simulate --live</c>. Each gets a whole answer, and every signal stays finite.
/// </summary>
internal sealed class RemoteIoTarget : IFuzzTarget
{
    private const int MaxFrames = 20;

    private readonly FakeTimeProvider clock = new();
    private readonly RemoteIoStation station;

    public RemoteIoTarget()
    {
        var machine = new LiveMachine(
            Samples.Config("turret.yaml"), _ => new(new LineProgram(2, RampTime: 8), new Sensors()), hasBuiltInPlc: false);
        station = new(machine, ByteOrder.ABCD, clock, NullLogger.Instance);
    }

    public int TestRuns => 3000;

    public IEnumerable<byte[]> Seeds() =>
        from register in station.Signals.Select(signal => signal.Register)
        where register.Write is not null
        let write = register.Type == Links.Mapping.PlcType.Float32
            ? $"10 {register.Address:X4} 0002 04 {BitConverter.SingleToUInt32Bits((float)Math.Min(register.Range.Max, 100)):X8}"
            : $"06 {register.Address:X4} 0001"
        select ((string[])[write, $"04 {register.Address:X4} 0010", "17 0000 0008 0000 0001 02 0000"])
            .SelectMany(ModbusTarget.Frame).ToArray();

    public void Run(byte[] input)
    {
        var (rest, reply) = (input.AsMemory(), new byte[ModbusFrame.MaxLength]);
        for (var frames = 0; frames < MaxFrames && ModbusTarget.LengthOf(rest.Span) is { } length && length <= rest.Length; frames++)
        {
            if (station.Server.Answer(rest.Span[..length], reply).Length != ModbusFrame.LengthOf(reply))
            {
                throw new InvalidOperationException("The answer's length is wrong.");
            }

            rest = rest[length..];
            clock.Advance(TimeSpan.FromMilliseconds(20));
            station.CatchUpAnd(() => { });
        }

        if (station.Signals.FirstOrDefault(signal => !double.IsFinite(signal.Register.Read())) is { } broken)
        {
            throw new InvalidOperationException($"{broken.Name} is not finite.");
        }
    }
}
