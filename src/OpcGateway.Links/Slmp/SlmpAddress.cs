using System.Text.RegularExpressions;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;

namespace OpcGateway.Links.Slmp;

/// <summary>A kind of memory in a Mitsubishi PLC.</summary>
/// <param name="Code">The device code in a binary frame.</param>
/// <param name="Radix">The number base in which GX Works shows its addresses.</param>
public sealed record SlmpDevice(string Name, byte Code, bool HoldsBits, int Radix = 10)
{
    public static IReadOnlyList<SlmpDevice> All { get; } =
    [
        new("D", 0xA8, false), new("W", 0xB4, false, 16), new("R", 0xAF, false), new("ZR", 0xB0, false), new("SD", 0xA9, false),
        new("SW", 0xB5, false, 16), new("TN", 0xC2, false), new("CN", 0xC5, false),
        new("M", 0x90, true), new("X", 0x9C, true, 16), new("Y", 0x9D, true, 16), new("L", 0x92, true), new("F", 0x93, true),
        new("B", 0xA0, true, 16), new("SM", 0x91, true), new("SB", 0xA1, true, 16),
    ];

    public bool IsTerminal => Name is "X" or "Y";
}

/// <param name="Number">As on the wire.</param>
/// <param name="Bit">Of a word; 0 is the least significant.</param>
public sealed partial record SlmpAddress(SlmpDevice Device, int Number, int? Bit = null) : PlcAddress
{
    private const int Numbers = 1 << 24;
    private const string Digits = "0123456789ABCDEF";

    public bool IsBoolean => Device.HoldsBits || Bit is not null;

    /// <summary>True if the same text means different terminals in octal and in hexadecimal.</summary>
    public bool DependsOnRadix => Device.IsTerminal && Number > 7;

    /// <param name="isOctal">X and Y are numbered as on an FX5.</param>
    /// <exception cref="FormatException">With the cause.</exception>
    public static SlmpAddress Parse(string text, bool isOctal)
    {
        text = text.ToUpperInvariant();
        var device = SlmpDevice.All.FirstOrDefault(known => text.StartsWith(known.Name, StringComparison.Ordinal));
        if (device is null || Form().Match(text[device.Name.Length..]) is not { Success: true, Groups: var part })
        {
            throw new FormatException("write a device and its number, such as D100, D103.A, W1A, M10 or Y20. "
                + $"The devices are {string.Join(", ", SlmpDevice.All.Select(known => known.Name))}.");
        }

        device = isOctal && device.IsTerminal ? device with { Radix = 8 } : device;
        var number = 0L;
        foreach (var digit in part[1].Value.Select(character => Digits.IndexOf(character)))
        {
            number = digit < device.Radix ? (number * device.Radix) + digit
                : throw new FormatException($"{device.Name} is numbered in {(device.Radix == 8 ? "octal" : "decimal")}.");
        }

        return number >= Numbers ? throw new FormatException($"the last is {new SlmpAddress(device, Numbers - 1)}.")
            : !part[2].Success ? new(device, (int)number)
            : device.HoldsBits || part[2].Length > 1 ? throw new FormatException("only a word has bits, from 0 to F, as in D103.A.")
            : new(device, (int)number, Digits.IndexOf(part[2].Value[0]));
    }

    public bool Fits(PlcType type) => Number + type.Count() <= Numbers;

    public override IEnumerable<string> Places(PlcType? type) =>
        Enumerable.Range(Number, type!.Value.Count()).Select(number => new SlmpAddress(Device, number).ToString());

    public override string ToString() =>
        $"{Device.Name}{Convert.ToString(Number, Device.Radix).ToUpperInvariant()}{(Bit is null ? "" : $".{Bit:X}")}";

    [GeneratedRegex(@"^([0-9A-F]{1,10})(?:\.([0-9A-F]+))?$")]
    private static partial Regex Form();
}
