using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OpcGateway.Links.Mapping;
using static OpcGateway.Links.EthernetIp.Cip;

namespace OpcGateway.Links.EthernetIp;

/// <param name="Name">The full name with its program, members and elements, as Studio 5000 writes it.</param>
/// <param name="Bit">Of an integer; 0 is the least significant.</param>
public sealed partial record LogixAddress(string Name, int? Bit = null) : PlcAddress
{
    /// <summary>The longest path, in bytes. A request with such a path fits the smallest connection.</summary>
    public const int LongestPath = 440;

    /// <summary>The array index if the name ends in an index of one dimension; otherwise null.</summary>
    public int? Element => LastIndex().Match(Name) is { Success: true } match ? Whole(match.Groups[1].Value) : null;

    /// <exception cref="FormatException">With the cause.</exception>
    public static LogixAddress Parse(string text)
    {
        if (Form().Match(text) is not { Success: true, Groups: var part })
        {
            throw new FormatException("write a tag as Studio 5000 does, such as Speed, Program:Main.Web.Speed, Line[2].Run or Flags.3.");
        }

        var address = new LogixAddress(part["name"].Value.Replace(" ", ""), part["bit"].Success ? Whole(part["bit"].Value) : null);
        return address.Bit > 63 ? throw new FormatException("an integer's bits are 0 to 63 at most.")
            : PathOf(address.Name).Length > LongestPath ? throw new FormatException("it is too long for one request.")
            : address;
    }

    /// <summary>A symbolic segment for each name, and a logical one for each index (1756-PM020, Segment encoding).</summary>
    public static byte[] PathOf(string name) =>
    [
        .. name.Split(['.', '[', ',', ']'], StringSplitOptions.RemoveEmptyEntries).SelectMany(step => char.IsAsciiDigit(step[0])
            ? Logical(ElementSegment, (uint)Whole(step))
            : [SymbolSegment, (byte)step.Length, .. Encoding.ASCII.GetBytes(step), .. new byte[step.Length % 2]]),
    ];

    public string WithElement(int index) => LastIndex().Replace(Name, $"[{index}]");

    /// <summary>Names are compared without case, as Logix does. An integer's width is unknown until the PLC has been asked.</summary>
    public override IEnumerable<string> Places(PlcType? type) =>
        (Bit is { } bit ? [bit] : Enumerable.Range(0, 64)).Select(each => $"{Name.ToUpperInvariant()}{(each == 0 ? "" : $".{each}")}");

    public override string ToString() => Bit is null ? Name : $"{Name}.{Bit}";

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<name>(?:(?:^|(?<!^)\.)[A-Za-z_][A-Za-z0-9_:]{0,127}(?:\[ *[0-9]{1,9} *(?:, *[0-9]{1,9} *){0,2}\])?)+)"
        + @"(?:\.(?<bit>[0-9]{1,9}))?$")]
    private static partial Regex Form();

    [GeneratedRegex(@"\[([0-9]+)\]$")]
    private static partial Regex LastIndex();
}
