using System.Globalization;
using System.Text.RegularExpressions;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.S7;

/// <summary>The low byte is the area's code in a request.</summary>
public enum S7Area
{
    /// <summary>Peripheral inputs, which are read from the module and not from the process image.</summary>
    PI = 0x80,

    /// <summary>Peripheral outputs have the same code: a read gives the inputs, and a write sets the outputs.</summary>
    PQ = 0x180,
    I = 0x81,
    Q = 0x82,
    M = 0x83,
    DB = 0x84,
}

/// <param name="Block">The data block's number; 0 in any other area.</param>
/// <param name="Offset">The offset of its first byte.</param>
/// <param name="Bits">Its width: 1, 8, 16 or 32.</param>
/// <param name="Bit">The bit's number in that byte, if the width is 1.</param>
/// <param name="IsV">Written as the V memory of an S7-200 SMART, which answers as DB1.</param>
public sealed partial record S7Address(S7Area Area, int Block, int Offset, int Bits, int Bit = 0, bool IsV = false) : PlcAddress
{
    private const int LastNumber = ushort.MaxValue;

    public int Bytes => (Bits + 7) / 8;

    public bool IsPeripheral => Area is S7Area.PI or S7Area.PQ;

    /// <exception cref="FormatException">With the cause.</exception>
    public static S7Address Parse(string text)
    {
        if (Form().Match(text.ToUpperInvariant()) is not { Success: true, Groups: var part })
        {
            throw new FormatException(
                "write an absolute address such as DB7.DBD0, DB7.DBW4, DB7.DBX6.3, MD10, M2.0, IW64, PIW256 or VD100.");
        }

        int Number(string name) => part[name].Success ? int.Parse(part[name].Value, CultureInfo.InvariantCulture) : 0;
        var bits = part["width"].Value switch { "B" => 8, "W" => 16, "D" => 32, _ => 1 };
        var area = part["area"].Value switch
        {
            "I" or "E" => S7Area.I,
            "Q" or "A" => S7Area.Q,
            "PI" or "PE" => S7Area.PI,
            "PQ" or "PA" => S7Area.PQ,
            "M" => S7Area.M,
            _ => S7Area.DB,
        };
        var isV = part["area"].Value == "V";
        var address = new S7Address(area, isV ? 1 : Number("block"), Number("offset"), bits, Number("bit"), isV);
        return bits == 1 && address.IsPeripheral ? throw new FormatException("a peripheral address has B, W or D, as in PIW256.")
            : bits == 1 && (!part["bit"].Success || address.Bit > 7)
                ? throw new FormatException("a bit is a byte, a dot and 0 to 7, as in M2.0. A number has B, W or D, as in MW2.")
            : bits > 1 && part["bit"].Success ? throw new FormatException("a bit is named by its byte, as in M2.0 or DB7.DBX6.3.")
            : area == S7Area.DB && address.Block is 0 or > LastNumber ? throw new FormatException($"data blocks are 1 to {LastNumber}.")
            : address.Offset + address.Bytes - 1 > LastNumber ? throw new FormatException($"the last byte is {LastNumber}.")
            : address;
    }

    public override IEnumerable<string> Places(PlcType? type) =>
        Enumerable.Range((8 * Offset) + Bit, Bits).Select(bit => new S7Address(Area, Block, bit / 8, 1, bit % 8).ToString());

    public override string ToString()
    {
        var isBlock = Area == S7Area.DB && !IsV;
        var area = isBlock ? $"DB{Block}.DB" : IsV ? "V" : Area.ToString();
        return Bits == 1 ? $"{area}{(isBlock ? "X" : "")}{Offset}.{Bit}" : $"{area}{"BWD"[Bits / 16]}{Offset}";
    }

    /// <summary>TIA Portal puts a % in front, and German projects have E and A for I and Q.</summary>
    [GeneratedRegex(@"^%?(?:DB(?<block>[0-9]{1,9})\.DB|(?<area>P?[IEQA]|[MV]))(?<width>[XBWD]?)"
        + @" *(?<offset>[0-9]{1,9})(?:\.(?<bit>[0-9]{1,9}))?$")]
    private static partial Regex Form();
}
