using System.Globalization;
using System.Text.RegularExpressions;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Modbus.Client;

/// <param name="Number">As on the wire: the first is 0.</param>
/// <param name="Bit">Of a register; 0 is the least significant.</param>
public sealed partial record ModbusAddress(ModbusTable Table, int Number, int? Bit = null, ByteOrder Order = ByteOrder.ABCD) : PlcAddress
{
    public bool IsBoolean => Table.HoldsBits() || Bit is not null;

    public bool IsWritable => Table is ModbusTable.Coil or ModbusTable.Holding && Bit is null;

    /// <exception cref="FormatException">With the cause.</exception>
    public static ModbusAddress Parse(string text)
    {
        if (Form().Match(text) is not { Success: true } match)
        {
            throw new FormatException($"write coil:N, discrete:N, holding:N or input:N, where N counts from 0.{Translate(text)}");
        }

        var table = Enum.Parse<ModbusTable>(match.Groups[1].Value, ignoreCase: true);
        var number = Whole(match.Groups[2].Value);
        int? bit = match.Groups[3].Success ? Whole(match.Groups[3].Value) : null;
        return number >= ModbusFrame.Addresses ? throw new FormatException($"the last address is {ModbusFrame.Addresses - 1}.")
            : bit is not null && (bit > 15 || table.HoldsBits()) ? throw new FormatException("only a register has bits, from 0 to 15.")
            : new(table, number, bit);
    }

    public bool Fits(PlcType type) => Number + type.Count() <= ModbusFrame.Addresses;

    public override IEnumerable<string> Places(PlcType? type) =>
        Enumerable.Range(Number, type!.Value.Count()).Select(number => new ModbusAddress(Table, number).ToString());

    public override string ToString() => $"{Table.ToString().ToLowerInvariant()}:{Number}{(Bit is null ? "" : $".{Bit}")}";

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>Gives a hint for an address such as 40001, which has a digit for the table and then a number that counts from 1.</summary>
    private static string Translate(string text) =>
        text.Length is 5 or 6 && text.All(char.IsAsciiDigit) && "0143".IndexOf(text[0]) is >= 0 and var table
        && Whole(text[1..]) is > 0 and <= ModbusFrame.Addresses and var number
            ? $" A manual's {text} is usually {new ModbusAddress((ModbusTable)table, number - 1)}."
            : "";

    [GeneratedRegex(@"^(coil|discrete|holding|input) *: *([0-9]{1,9})(?:\.([0-9]{1,9}))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}
