using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Slmp;

namespace OpcGateway.Links.Tests.Slmp;

/// <summary>The messages for 0401 and 1401 are the maker's examples in binary code. The others are built from the frame layout.</summary>
public class SlmpFrameTests
{
    [Fact]
    public void M100_to_M107_are_read_in_bit_units()
    {
        var tags = Tags("M", PlcType.Boolean, new double[8]);

        Exchange(plc => plc.Read(tags), "0000 00 01 00 11").Should().Be(Frame("0C00", "0104 0100 640000 90 0800"));
        tags.Select(tag => tag.Raw).Should().Equal(0, 0, 0, 1, 0, 0, 1, 1);
    }

    [Fact]
    public void T100_to_T102_are_read_in_word_units()
    {
        var tags = Tags("TN", PlcType.UInt16, new double[3]);

        Exchange(plc => plc.Read(tags), "0000 3412 0200 EF1D").Should().Be(Frame("0C00", "0104 0000 640000 C2 0300"));
        tags.Select(tag => tag.Raw).Should().Equal(4660, 2, 7663);
    }

    [Fact]
    public void M100_to_M107_are_written_in_bit_units() =>
        Exchange(plc => plc.Write(Tags("M", PlcType.Boolean, [1, 1, 0, 0, 1, 1, 0, 0])), "0000")
            .Should().Be(Frame("1000", "0114 0100 640000 90 0800 11001100"));

    [Fact]
    public void D100_to_D102_are_written_in_word_units() =>
        Exchange(plc => plc.Write(Tags("D", PlcType.UInt16, [6549, 4610, 4400])), "0000")
            .Should().Be(Frame("1200", "0114 0000 640000 A8 0300 9519 0212 3011"));

    [Fact]
    public void No_request_has_more_than_960_words() =>
        Exchange(plc => plc.Write(Tags("D", PlcType.UInt16, new double[961])), "0000", "0000")
            .Should().StartWith(Frame("8C07", "0114 0000 640000 A8 C003")).And.EndWith(Frame("0E00", "0114 0000 240400 A8 0100 0000"));

    [Fact]
    public void An_end_code_for_ASCII_ends_the_connection_with_its_remedy() =>
        FluentActions.Invoking(() => Exchange(plc => plc.Read(Tags("D", PlcType.UInt16, [0])), "50C0 00FFFF0300 0104 0000"))
            .Should().Throw<IOException>().WithMessage("*Communication Data Code to Binary*");

    [Fact]
    public void Scattered_words_bits_and_double_words_are_one_random_read()
    {
        Tag[] tags = [At("D1500", PlcType.UInt32), At("D0", PlcType.UInt16), At("TN0", PlcType.UInt16), At("X23"), At("X24"), At("X2E")];

        Exchange(plc => plc.Read(tags), "0000 9519 0212 4948 4E4F544C")
            .Should().Be(Frame("1800", "0304 0000 03 01 000000A8 000000C2 2000009C DC0500A8"));
        tags.Select(tag => tag.Raw).Should().Equal(0x4C544F4E, 0x1995, 0x1202, 1, 0, 1);
    }

    [Fact]
    public void Scattered_outputs_are_one_random_write_of_words_and_then_one_of_bits() =>
        Exchange(
            plc => plc.Write([At("M50"), At("Y2F", raw: 1), At("D1500", PlcType.UInt32, 0x04391202), At("D0", PlcType.UInt16, 0x0550)]),
            "0000",
            "0000")
            .Should().Be(Frame("1600", "0214 0000 01 01 000000A8 5005 DC0500A8 02123904")
                + Frame("1100", "0214 0100 02 32000090 00 2F00009D 01"));

    [Theory]
    [InlineData("Q03UDVCPU", true, "octal: false")]
    [InlineData("R04CPU", true, "(R04CPU) numbers X and Y in hexadecimal")]
    [InlineData(null, true, "octal: false")]
    [InlineData("FX5U-32MT/ES", false, "octal: true")]
    [InlineData("FX5UJ-24MR/ES", true, null)]
    [InlineData("R04CPU", false, null)]
    [InlineData(null, false, null)]
    public void A_terminal_is_bad_if_the_CPU_numbers_it_in_the_other_way(string? model, bool isOctal, string? fault)
    {
        var tag = new Tag(new("A", LoopSignals.All[0], SlmpAddress.Parse("Y20", isOctal)) { Type = PlcType.Boolean }, true);
        var name = model is null ? null : Convert.ToHexString(System.Text.Encoding.ASCII.GetBytes(model.PadRight(16)));

        Exchange(plc => plc.Prepare([tag]), name is null ? "59C0 00FFFF0300 0101 0000" : $"0000 {name} 0000");

        (tag.Type is null).Should().Be(fault is not null);
        (tag.Fault ?? "good").Should().Contain(fault ?? "good");
    }

    [Fact]
    public void End_code_C05C_may_mean_a_device_that_the_CPU_lacks()
    {
        var tag = At("ZR0", PlcType.UInt16);

        Exchange(plc => plc.Read([tag]), "5CC0 00FFFF0300 0104 0000");

        tag.Fault.Should().Contain("no device of this kind");
    }

    private static Tag At(string address, PlcType type = PlcType.Boolean, double raw = 0) =>
        new(new("A", LoopSignals.All[0], SlmpAddress.Parse(address, false)), false) { Type = type, Raw = raw, IsDue = true };

    private static string Frame(string length, string message) => $"5000 00 FF FF03 00 {length} 0000 {message}".Replace(" ", "");

    private static Tag[] Tags(string device, PlcType type, double[] values) =>
    [
        .. values.Select((value, i) => new Tag(new("A", LoopSignals.All[0], SlmpAddress.Parse($"{device}{100 + i}", false)), false)
        {
            Type = type,
            Raw = value,
            IsDue = true,
        }),
    ];

    /// <summary>Returns all that was sent.</summary>
    private static string Exchange(Action<SlmpPlc> act, params string[] answers)
    {
        var port = new Port([.. answers.Select(answer => Convert.FromHexString(answer.Replace(" ", "")))
            .SelectMany(body => (byte[])[0xD0, 0, 0, 0xFF, 0xFF, 3, 0, (byte)body.Length, 0, .. body])]);
        using var plc = new SlmpPlc(port);
        act(plc);
        return port.Sent;
    }

    private sealed class Port(byte[] answers) : MemoryStream(answers)
    {
        public string Sent { get; private set; } = "";

        public override void Write(ReadOnlySpan<byte> buffer) => Sent += Convert.ToHexString(buffer);
    }
}
