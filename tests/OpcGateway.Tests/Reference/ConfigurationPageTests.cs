using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Tests.Contract;

namespace OpcGateway.Tests.Reference;

public class ConfigurationPageTests
{
    /// <summary>A key goes to the first table that has its section. Those with no name repeat another's keys.</summary>
    private static readonly (string Section, string? Table, bool KeepsSection)[] Tables =
    [
        ("loops[].bias.device.", null, false), ("loops[].device.", "device", false), ("loops[].drive.", "drive", false),
        ("loops[].tension.", "tension", false), ("loops[].reel.", "reel", true), ("loops[].material.", "reel", true),
        ("loops[].", "loop", false), ("links[].write.*.", null, false), ("links[].read.*.", "tag", false), ("links[].", "link", false),
        ("lines[].", "line", false),
        ("modbusServer.", "modbusServer", false), ("mqtt.", "mqtt", true), ("log.", "log", true), ("history.", "history", true),
        ("report.", "history", true), ("", "gateway", true),
    ];

    [Fact]
    public void The_schema_is_current() => GeneratedText.ShouldBeFile($"schemas/{ConfigSchema.FileName}", ConfigSchema.Text());

    [Fact]
    public void The_tables_of_keys_are_current()
    {
        var tables =
            from key in DeclaredKey.All
            where key.Info.Meaning is not null
            let home = Tables.First(table => key.Path.StartsWith(table.Section, StringComparison.Ordinal))
            where home.Table is not null
            let name = home.KeepsSection ? key.Path.Replace("loops[].", "") : key.Path[home.Section.Length..]
            group key by (home.Table, Name: name, Default: Default(key), Values: Values(key.Info), key.Info.Meaning) into alike
            let row = alike.Key
            group new[] { $"`{row.Name}`{OnlyFor(alike)}", row.Default, row.Values, row.Meaning } by row.Table;

        foreach (var rows in tables)
        {
            var table = GeneratedText.Table(["Key", "Default", "Values", "Meaning"], rows.OrderBy(row => row[0].EndsWith(')')));
            GeneratedText.ShouldBeSection("docs/configuration.md", rows.Key, table);
        }
    }

    private static string OnlyFor(IEnumerable<DeclaredKey> alike) =>
        alike.Select(key => key.Variant).OfType<string>().ToList() is { Count: > 0 } protocols && protocols.Count < Protocols.All.Count
            ? $" ({string.Join(", ", protocols)})"
            : "";

    private static string Default(DeclaredKey key) => key.Info.IsRequired ? "required"
        : key.Info.Otherwise ?? (key.Info.Default is string or bool ? $"`{key.Default}`" : key.Default ?? "");

    private static string Values(KeyInfo key)
    {
        var unit = key.Unit.Symbol;
        string?[] forms =
        [
            key.Choices.Count > 0 ? string.Join(", ", key.Choices.Select(choice => $"`{choice}`")) : null,
            key.Bounds is { Max: <= 1e9 } bounds
                ? $"{(bounds.ExcludesMin ? "above " : "")}{bounds.Min:0.######} to {bounds.Max:0.######} {unit}".TrimEnd()
                : unit == "" ? null : unit,
            key.Curve is var (x, y, _) ? $"`[[{x.Symbol}, {y.Symbol}], ...]`" : key.Item is null ? null : "a list",
        ];
        return string.Join(", or ", forms.OfType<string>());
    }
}
