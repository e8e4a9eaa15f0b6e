namespace OpcGateway.Generator;

internal static class ConstantsWriter
{
    public static string StatusCodes(Standard standard)
    {
        (string Name, uint Value)[] severities = [("Good", 0), ("Uncertain", 0x40000000), ("Bad", 0x80000000)];
        var codes = standard.StatusCodes.Concat(severities)
            .DistinctBy(code => code.Value).OrderBy(code => code.Value);
        return $"{standard.CSharpHeader}\npublic enum StatusCode : uint\n{{\n"
            + string.Concat(codes.Select(code => $"    {code.Name} = 0x{code.Value:X8},\n")) + "}\n";
    }

    public static string MachineryIds(Standard standard) => $"{standard.CSharpHeader}\ninternal static class MachineryIds\n{{\n"
        + string.Concat(Scope.Machinery.Select(
            name => $"    public const uint {name} = {standard.MachineryId(name) % Companion.IdsPerNamespace};\n"))
        + "}\n";

    public static string Ids(Standard standard, SortedSet<uint> nodes)
    {
        var symbols = standard.Symbols.Where(symbol => nodes.Contains(symbol.Value)).OrderBy(symbol => symbol.Value);
        return $"{standard.CSharpHeader}\npublic static class Ids\n{{\n"
            + string.Concat(symbols.Select(symbol => $"    public const uint {symbol.Key} = {symbol.Value};\n"))
            + "\n    /// <summary>Of the standard's model, from which these come.</summary>\n"
            + $"    public const string ModelVersion = \"{standard.Version}\", "
            + $"ModelDate = \"{standard.PublicationDate}\";\n}}\n";
    }
}
