using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Fuzz;

/// <summary>
/// A stream of Modbus TCP frames, each given to the server as a request and to the client as an answer. The server must answer
/// every one with a whole frame, and change nothing when it refuses.
/// </summary>
internal sealed class ModbusTarget : IFuzzTarget, IDisposable
{
    private static readonly byte[][] ClientRequests =
    [
        .. new[]
        {
            "01 0000 0002", "02 0050 0048", "03 00BE 0014", "04 0050 002A", "05 0001 FF00", "06 0010 0001", "0F 0000 0002 01 02",
            "10 0000 0004 08 42F00000 42F00000",
        }.Select(Frame),
    ];

    private readonly ScanEngine engine;
    private readonly ModbusResponder server;

    public ModbusTarget()
    {
        var winder = new LoopConfig
        {
            Name = "A",
            Kind = StationKind.Winder,
            Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN")),
            Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
            Settings = new LoopSettings { TensionSetpoint = 180 },
        };
        engine = new([winder, winder with { Name = "B" }], TimeSpan.FromMilliseconds(10), TimeProvider.System);
        engine.Loops[1].Claim(Input.Run, "Plc");
        server = new(engine.Loops, ByteOrder.ABCD);
    }

    public IEnumerable<byte[]> Seeds() => ClientRequests.Append(Frame("17 0050 0008 0028 0002 04 42F00000"))
        .Select(request => (byte[])[.. request, .. Serve(request, Writer.User("seed"))]);

    public void Run(byte[] input)
    {
        for (var rest = input.AsSpan(); LengthOf(rest) is { } length && length <= rest.Length; rest = rest[length..])
        {
            Serve(rest[..length], writer: null);
            Serve(rest[..length], Writer.User("fuzz"));
            engine.Step(engine.Period);
            foreach (var request in ClientRequests)
            {
                try
                {
                    ModbusAnswer.Parse(request, rest[..length], out _);
                }
                catch (IOException)
                {
                    // The client drops the connection.
                }
            }
        }
    }

    public void Dispose() => engine.Dispose();

    public static byte[] Frame(string message)
    {
        var bytes = Convert.FromHexString(message.Replace(" ", ""));
        return [0, 1, 0, 0, 0, (byte)(bytes.Length + 1), 1, .. bytes];
    }

    public static int? LengthOf(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return ModbusFrame.LengthOf(bytes);
        }
        catch (IOException)
        {
            return null;
        }
    }

    private byte[] Serve(ReadOnlySpan<byte> request, Writer? writer)
    {
        var (buffer, before) = (new byte[ModbusFrame.MaxLength], engine.Loops.Sum(loop => loop.WriteVersion));
        var reply = server.Answer(request, buffer, writer);
        var hasWritten = engine.Loops.Sum(loop => loop.WriteVersion) != before;
        return ModbusFrame.LengthOf(buffer) != reply.Length ? throw new InvalidOperationException("The answer's length is wrong.")
            : hasWritten && (writer is null || reply.Cause is not null) ? throw new InvalidOperationException("A refused write was made.")
            : buffer[..reply.Length];
    }
}
