using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.EthernetIp;

/// <summary>Lists the numbers and BOOLs in a controller, down through programs and structures. An array shows its first element.</summary>
internal sealed class LogixBrowser(CipConnection connection)
{
    private const int MostDepth = 16, MostSymbols = 1_000_000;

    private readonly LogixSymbols symbols = new(connection);
    private int visited;

    public List<ListedTag> List(string? below, int most)
    {
        var found = Walk(symbols.In(null), "", below ?? "", depth: 0).Take(most).ToList();
        return
        [
            .. found.Zip(connection.AskAll(found.Select(address => Cip.ReadOf(address.Name))), (address, reply) =>
            {
                var fault = ResolvedLogixAddress.Find(address, [reply], out var place);
                var value = reply.Status == 0 ? place?.ValueOf(reply) : null;
                var text = fault ?? (place!.Type == PlcType.Float32 ? $"{(float?)value}" : $"{value}");
                return new ListedTag(address.Name, address.Name, place?.Type.Name() ?? "unknown", Writable: null, text);
            }),
        ];
    }

    /// <summary>True if one name equals the other, or is a member or an element of it.</summary>
    private static bool IsWithin(string name, string whole) => whole == ""
        || (name.StartsWith(whole, StringComparison.OrdinalIgnoreCase) && name[whole.Length..] is "" or ['.' or '[', ..]);

    /// <summary>Null for a name that no link could use.</summary>
    private static LogixAddress? AddressOf(string name)
    {
        try
        {
            return LogixAddress.Parse(name);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private IEnumerable<LogixAddress> Walk(IEnumerable<LogixSymbol> level, string prefix, string below, int depth)
    {
        foreach (var symbol in level.TakeWhile(_ => ++visited <= MostSymbols && depth <= MostDepth))
        {
            var name = prefix + symbol.Name + (symbol.Dimensions == 0 ? "" : $"[{string.Join(',', new int[symbol.Dimensions])}]");
            if (!(IsWithin(name, below) || IsWithin(below, name)) || AddressOf(name) is not { } address)
            {
                continue;
            }

            var inside = symbol.IsProgram && depth == 0 ? Walk(symbols.In(name), $"{name}.", below, depth + 1)
                : symbol.IsHidden ? []
                : symbol.Template is { } template ? Walk(symbols.MembersOf(template), $"{name}.", below, depth + 1)
                : Cip.TypeOf(symbol.Type & 0xFF) is null ? []
                : [address];
            foreach (var each in inside)
            {
                yield return each;
            }
        }
    }
}
