using System.Globalization;

namespace OpcGateway.Links.S7;

/// <summary>The transport service access points of the gateway and of the PLC, which select a connection in the PLC.</summary>
public readonly record struct Tsaps(ushort Local, ushort Remote)
{
    /// <summary>The kind of connection that PUT and GET use, which leaves those of panels and programmers free.</summary>
    private const int BasicCommunication = 3;

    /// <summary>The remote TSAP's second byte holds the rack and the slot.</summary>
    public int Rack => (Remote >> 5) & 7;

    public int Slot => Remote & 31;

    public static Tsaps Of(int rack, int slot) => new(0x0100, (ushort)((BasicCommunication << 8) | (rack << 5) | slot));

    /// <summary>Takes two hexadecimal bytes as Siemens prints them, such as 03.01. Returns null for any other text.</summary>
    public static ushort? Parse(string text) =>
        text is [_, _, '.', _, _] && ushort.TryParse(text.Remove(2, 1), NumberStyles.AllowHexSpecifier, null, out var tsap) ? tsap : null;

    public static string Format(ushort tsap) => $"{tsap >> 8:X2}.{tsap & 0xFF:X2}";
}
