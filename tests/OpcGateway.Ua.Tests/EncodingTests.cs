using CsCheck;

namespace OpcGateway.Ua.Tests;

/// <summary>The bytes are worked out from the field tables of Part 6, 5.2; the first five are its own examples.</summary>
public class EncodingTests
{
    private static readonly DateTime UnixEpoch = DateTime.UnixEpoch;

    private static readonly (Variant Value, string Bytes)[] Vectors =
    [
        (1_000_000_000, "06 00CA9A3B"),
        (-6.5f, "0A 0000D0C0"),
        ("水Boy", "0C 06000000 E6B0B4 426F79"),
        (new Guid("72962B91-FA75-4AE6-8D28-B404DC7DAF63"), "0E 912B9672 75FA E64A 8D28B404DC7DAF63"),
        (new NodeId(1, "Hot水"), "11 03 0100 06000000 486F74E6B0B4"),
        (new NodeId(0, 72), "11 00 48"),
        (new NodeId(5, 1025), "11 01 05 0104"),
        (new NodeId(256, 1), "11 02 0001 01000000"),
        (new NodeId(2, [0xAB]), "11 05 0200 01000000 AB"),
        (default, "00"),
        (true, "01 01"),
        ((sbyte)-2, "02 FE"),
        ((short)-2, "04 FEFF"),
        (ulong.MaxValue, "09 FFFFFFFFFFFFFFFF"),
        (1d, "0B 000000000000F03F"),
        ((string?)null, "0C FFFFFFFF"),
        ("", "0C 00000000"),
        (UnixEpoch, "0D 00803ED5DEB19D01"), // 116,444,736,000,000,000 ticks after 1601
        (default(DateTime), "0D 0000000000000000"),
        (DateTime.MaxValue, "0D FFFFFFFFFFFFFF7F"),
        (StatusCode.BadOutOfRange, "13 00003C80"),
        (new QualifiedName(2, "A"), "14 0200 01000000 41"),
        (new LocalizedText("A", "en"), "15 03 02000000 656E 01000000 41"),
        (Variant.Structure(new UaRange { High = 1 }), "16 01007603 01 10000000 0000000000000000 000000000000F03F"),
        (Variant.Array(BuiltInType.Byte, null), "83 FFFFFFFF"),
        (Variant.Array(BuiltInType.Byte, []), "83 00000000"),
        (Variant.Array(BuiltInType.Byte, [(byte)1, (byte)2], [2, 1]), "C3 02000000 0102 02000000 02000000 01000000"),
    ];

    private static readonly Gen<string> Texts = Gen.Char[' ', '\uD7FF'].Array[0, 12].Select(letters => new string(letters));

    private static readonly Gen<NodeId> NodeIds = Gen.OneOf(
        Gen.Select(Gen.UShort, Gen.UInt, (space, id) => new NodeId(space, id)),
        Gen.Select(Gen.UShort[0, 1], Gen.UInt[0, 70_000], (space, id) => new NodeId(space, id)),
        Gen.Select(Gen.UShort, Texts, (space, id) => new NodeId(space, id)),
        Gen.Select(Gen.UShort, Gen.Guid, (space, id) => new NodeId(space, id)),
        Gen.Select(Gen.UShort, Gen.Byte.Array, (space, id) => new NodeId(space, id)));

    private static readonly Gen<DateTime> Times = Gen.DateTime[new(1602, 1, 1), new(9000, 1, 1)];

    private static readonly Gen<Variant> Scalars = Gen.OneOf(
        Gen.Bool.Select(x => (Variant)x), Gen.SByte.Select(x => (Variant)x), Gen.Byte.Select(x => (Variant)x),
        Gen.Short.Select(x => (Variant)x),
        Gen.UShort.Select(x => (Variant)x), Gen.Int.Select(x => (Variant)x), Gen.UInt.Select(x => (Variant)x),
        Gen.Long.Select(x => (Variant)x),
        Gen.ULong.Select(x => (Variant)x), Gen.Float.Select(x => (Variant)x), Gen.Double.Special.Select(x => (Variant)x),
        Texts.Select(x => (Variant)x), Times.Select(x => (Variant)x), Gen.Guid.Select(x => (Variant)x),
        Gen.Byte.Array.Select(x => (Variant)x),
        NodeIds.Select(x => (Variant)x), Gen.Select(Texts, Texts, (text, locale) => (Variant)new LocalizedText(text, locale)),
        Gen.Select(Gen.UShort, Texts, (space, name) => (Variant)new QualifiedName(space, name)));

    private static readonly Gen<Variant> Variants = Gen.OneOf(
        Scalars,
        Scalars.Array[0, 5].Select(items => Variant.Array(BuiltInType.Variant, items)),
        Gen.Select(Scalars, Gen.Int[0, 4], (item, count) => Variant.Array(item.Type, [.. Enumerable.Repeat(item, count)])));

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Vectors.Length)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_value_encodes_to_its_bytes_and_decodes_from_them(int index)
    {
        var (value, bytes, w) = (Vectors[index].Value, Hex(Vectors[index].Bytes), new UaWriter());

        w.WriteVariant(value);

        w.Written.Should().Equal(bytes);
        new UaReader(bytes).ReadVariant().Should().Be(value);
    }

    [Fact]
    public void A_data_value_skips_picoseconds_and_keeps_the_rest() =>
        new UaReader(Hex("3F 0101 00009040 00803ED5DEB19D01 0100 00803ED5DEB19D01 0200")).ReadDataValue()
            .Should().Be(new DataValue(true, StatusCode.UncertainLastUsableValue, UnixEpoch, UnixEpoch));

    [Fact]
    public void Any_write_request_survives_a_round_trip()
    {
        var writes = Gen.Select(NodeIds, Texts, Variants, Gen.UInt, Times, (node, range, value, status, time) =>
            new WriteValue { NodeId = node, IndexRange = range, Value = new(value, (StatusCode)status, time) }).Array[0, 4];
        var (random, reader) = (new PCG(1, 6), new UaReader());
        for (var i = 0; i < 2000; i++)
        {
            var (request, w) = (new WriteRequest { NodesToWrite = writes.Generate(random, null, out _) }, new UaWriter());
            request.Encode(w);

            WriteRequest.Decode(reader.Reset(w.Written)).NodesToWrite.Should().Equal(request.NodesToWrite);
            reader.Remaining.Should().Be(0);
        }
    }

    [Theory]
    [InlineData("0C 05000000 41")] // a string longer than the message
    [InlineData("0C FEFFFFFF")] // a negative length
    [InlineData("8B FFFFFF7F")] // an array of two billion
    [InlineData("C3 00000000 02000000 00000100 00000100")] // dimensions whose product wraps to the length
    [InlineData("C3 01000000 01 02000000 FFFFFFFF FFFFFFFF")] // negative dimensions
    [InlineData("11 06")] // an unknown kind of node id
    [InlineData("16 01007603 01 08000000 0000000000000000 000000000000F03F")] // a structure that outruns its body
    [InlineData("18 00")] // a variant in a variant
    [InlineData("3F")] // an unknown type
    public void Malformed_bytes_are_a_decoding_error(string bytes) =>
        FluentActions.Invoking(() => new UaReader(Hex(bytes)).ReadVariant())
            .Should().Throw<UaException>().Which.Status.Should().Be(StatusCode.BadDecodingError);

    [Theory]
    [InlineData("", "98 01000000")] // arrays of variants
    [InlineData("", "17 01")] // data values
    [InlineData("19", "40")] // diagnostics
    public void Endless_nesting_is_stopped(string start, string level) =>
        FluentActions.Invoking(() => new UaReader(Hex(start + string.Concat(Enumerable.Repeat(level, 100_000)))).ReadVariant())
            .Should().Throw<UaException>().Which.Status.Should().Be(StatusCode.BadEncodingLimitsExceeded);

    private static byte[] Hex(string text) => Convert.FromHexString(text.Replace(" ", ""));
}
