using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Tests.Modbus;

/// <summary>Messages are a function code and its data, in hexadecimal. 42F00000 is 120 as a float.</summary>
public sealed class ModbusFrameTests : IDisposable
{
    private static readonly string[] Requests =
    [
        "01 0000 0002", "02 0050 0048", "03 0000 007D", "04 0050 002A", "05 0001 FF00", "06 0010 0001", "0F 0000 0002 01 02",
        "10 0000 0004 08 42F00000 42F00000", "17 0050 0008 0028 0002 04 42F00000",
    ];

    private readonly ScanEngine engine = OneWinder.Engine();

    public void Dispose() => engine.Dispose();

    [Theory]
    [InlineData("2B 0E 01 00", "AB 01")]
    [InlineData("03", "83 03")]
    [InlineData("03 0000 0000", "83 03")]
    [InlineData("03 0000 007E", "83 03")]
    [InlineData("01 0000 07D1", "81 03")]
    [InlineData("03 FFFF 0002", "83 02")]
    [InlineData("05 0001 0001", "85 03")]
    [InlineData("05 0050 FF00", "85 02")]
    [InlineData("06 0010 0002", "86 03")]
    [InlineData("0F 0000 0002 02 0000", "8F 03")]
    [InlineData("10 0000 0000 00", "90 03")]
    [InlineData("10 0000 0002 04 42F0", "90 03")]
    [InlineData("10 0000 0002 04 7FC00000", "90 03")]
    [InlineData("10 0000 0003 06 42F00000 42F0", "90 02")]
    [InlineData("10 0010 0002 04 00000001", "90 03")]
    [InlineData("17 00C7 0002 0000 0002 04 42F00000", "97 02")]
    public void A_bad_request_gets_its_exception_and_writes_nothing(string request, string exception)
    {
        Answer(Frame(request)).Should().Equal(Frame(exception));
        engine.Loops[0].WriteVersion.Should().Be(0);
    }

    [Fact]
    public void A_linked_input_refuses_a_Modbus_writer()
    {
        engine.Loops[0].Claim(Control.Input.Run, "Plc");

        Answer(Frame("05 0001 FF00")).Should().Equal(Frame("85 02"));
    }

    [Theory]
    [InlineData(ByteOrder.ABCD, "4334 0000")]
    [InlineData(ByteOrder.CDAB, "0000 4334")]
    [InlineData(ByteOrder.BADC, "3443 0000")]
    [InlineData(ByteOrder.DCBA, "0000 3443")]
    public void The_server_gives_180_newtons_in_its_byte_order(ByteOrder order, string registers) =>
        Answer(Frame("03 0028 0002"), order).Should().Equal(Frame($"03 04 {registers}"));

    [Fact]
    public async Task A_value_is_never_torn_by_another_client()
    {
        string[] values = ["42F01111", "43482222"];
        Answer(Frame($"10 0000 0002 04 {values[0]}"));
        var writing = Task.Run(() => Enumerable.Range(0, 20_000).ToList().ForEach(i => Answer(Frame($"10 0000 0002 04 {values[i % 2]}"))));
        HashSet<string> seen = [];
        do
        {
            seen.Add(Convert.ToHexString(Answer(Frame("03 0000 0002"))[9..]));
        }
        while (!writing.IsCompleted);

        await writing;
        seen.Should().BeSubsetOf(values);
    }

    [Fact]
    public void Every_mutated_request_gets_an_answer_that_fits_it_and_every_mutated_answer_is_taken_or_refused()
    {
        var random = new Random(7);
        HashSet<Refusal> refusals = [];
        var rejected = 0;
        for (var i = 0; i < 20_000; i++)
        {
            var request = Seal(Mutate(Frame(Requests[i % Requests.Length])[ModbusFrame.HeaderLength..], random));
            var answer = Answer(request);
            // Our client never sends function 23, so it cannot check that answer.
            refusals.Add(answer[7] == 23 ? Refusal.None : ModbusAnswer.Parse(request, answer, out _));

            var wellFormed = Frame(Requests[i % 8]);
            try
            {
                if (ModbusAnswer.Parse(wellFormed, Mutate(Answer(wellFormed), random), out var data) == Refusal.None && i % 8 < 4)
                {
                    data.Length.Should().Be(new[] { 1, 9, 250, 84 }[i % 8]);
                }
            }
            catch (IOException)
            {
                rejected++;
            }
        }

        refusals.Order().Should().Equal(Refusal.None, Refusal.IllegalFunction, Refusal.IllegalDataAddress, Refusal.IllegalDataValue);
        rejected.Should().BeInRange(1, 19_999);
    }

    [Fact]
    public void The_client_cuts_a_long_run_of_values_between_two_of_them()
    {
        using var device = new ScriptedDevice(request => [3, (byte)(2 * request[4]), .. new byte[2 * request[4]]]);
        using var plc = new ModbusPlc(device, 1);

        plc.Read([.. Enumerable.Range(0, 70).Select(i => TagAt($"holding:{2 * i}", PlcType.Float32))]);

        device.Asked.Should().Equal("030000007C", "03007C0010");
    }

    [Fact]
    public void The_client_writes_singly_to_a_device_that_has_no_function_16()
    {
        using var device = new ScriptedDevice(request => request[0] == 6 ? request : [(byte)(request[0] | 0x80), 1]);
        using var plc = new ModbusPlc(device, 1);
        Tag[] tags = [TagAt("holding:4", PlcType.UInt16), TagAt("holding:5", PlcType.UInt16)];
        plc.Write(tags);
        device.Asked.Clear();

        plc.Write(tags);

        device.Asked.Should().Equal("0600040009", "0600050009");
        tags.Should().OnlyContain(tag => tag.Fault == null);
    }

    [Fact]
    public void A_unit_that_is_dead_behind_a_serial_gateway_is_a_lost_link()
    {
        using var plc = new ModbusPlc(new ScriptedDevice(_ => [0x83, 11]), 4);

        plc.Invoking(p => p.Read([TagAt("holding:4", PlcType.UInt16)]))
            .Should().Throw<IOException>().WithMessage("Unit 4 cannot be reached*");
    }

    [Theory]
    [InlineData(8, true, "0300000004", "0300000001", "0300030001")]
    [InlineData(8, false, "0300000004", "0300000001", "0300030001")]
    [InlineData(1, true, "0300000001", "0300030001")]
    public void A_device_that_is_silent_about_an_unmapped_address_is_read_without_gaps(int maxGap, bool isDirect, params string[] asked)
    {
        byte[] silence = isDirect ? [] : [0x83, 11];
        using var device = new ScriptedDevice(request => request[4] == 1 ? [3, 2, 0, (byte)(request[2] + 40)] : silence);
        using var plc = new ModbusPlc(device, 1, maxGap);
        plc.Read([TagAt("holding:20", PlcType.UInt16)]);
        Tag[] tags = [TagAt("holding:0", PlcType.UInt16), TagAt("holding:3", PlcType.UInt16)];
        device.Asked.Clear();

        plc.Read(tags);

        device.Asked.Distinct().Should().Equal(asked);
        tags.Select(tag => (tag.Raw, tag.Fault)).Should().Equal((40, null), (43, null));
    }

    [Fact]
    public void Silence_after_a_read_has_worked_is_a_lost_link_at_once()
    {
        var isSilent = false;
        using var device = new ScriptedDevice(_ => isSilent ? [] : [3, 8, .. new byte[8]]);
        using var plc = new ModbusPlc(device, 1);
        Tag[] tags = [TagAt("holding:0", PlcType.UInt16), TagAt("holding:3", PlcType.UInt16)];
        plc.Read(tags);

        isSilent = true;

        plc.Invoking(p => p.Read(tags)).Should().Throw<IOException>();
        device.Asked.Should().Equal("0300000004", "0300000004");
    }

    private static Tag TagAt(string address, PlcType type) =>
        new(new("Winder1", LoopSignals.All[0], ModbusAddress.Parse(address)), false) { Type = type, Raw = 9, IsDue = true };

    private static byte[] Frame(string message) => Seal(Convert.FromHexString(message.Replace(" ", "")));

    private static byte[] Seal(byte[] message) => [0x12, 0x34, 0, 0, 0, (byte)(message.Length + 1), 0xFF, .. message];

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        Array.Resize(ref bytes, random.Next(4) == 0 ? random.Next(1, bytes.Length + 8) : bytes.Length);
        for (var edits = random.Next(3); edits > 0; edits--)
        {
            bytes[random.Next(bytes.Length)] = (byte)(random.Next(2) == 0 ? random.Next(256) : random.Next(4));
        }

        return bytes;
    }

    private byte[] Answer(byte[] request, ByteOrder order = ByteOrder.ABCD)
    {
        var reply = new byte[ModbusFrame.MaxLength];
        return reply[..new ModbusResponder(engine.Loops, order).Answer(request, reply, Writer.User("client")).Length];
    }

    /// <param name="answer">Gives no bytes for silence.</param>
    private sealed class ScriptedDevice(Func<byte[], byte[]> answer) : MemoryStream
    {
        public List<string> Asked { get; } = [];

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Asked.Add(Convert.ToHexString(buffer[ModbusFrame.HeaderLength..]));
            var message = answer(buffer[ModbusFrame.HeaderLength..].ToArray());
            byte[] frame = message.Length == 0 ? [] : [.. buffer[..2], .. Seal(message)[2..]];
            SetLength(0);
            Write(frame, 0, frame.Length);
            Position = 0;
        }

        public override int Read(Span<byte> buffer) => Length == 0 ? throw new SilenceException("No answer.") : base.Read(buffer);
    }
}
