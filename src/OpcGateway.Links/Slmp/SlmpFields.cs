using OpcGateway.Links.Blocks;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Slmp;

/// <summary>The fields that the batch and the random commands share.</summary>
internal static class SlmpFields
{
    public static SlmpAddress AddressOf(Tag tag) => (SlmpAddress)tag.Map.Address;

    public static bool HoldsBits(Block block) => AddressOf(block.Members[0].Tag).Device.HoldsBits;

    public static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    public static byte[] Device(int code, int number) => [.. Word(number), (byte)(number >> 16), (byte)code];

    /// <param name="bit">For a tag that is one bit, its position in the first word.</param>
    public static double Decode(Tag tag, ReadOnlySpan<byte> words, int? bit) =>
        bit is { } place ? (words[place / 8] >> (place % 8)) & 1 : tag.Type!.Value.Decode(words, isBigEndian: false);
}
