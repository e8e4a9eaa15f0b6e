using System.Globalization;
using System.IO.Enumeration;

namespace OpcGateway.Clutches.Catalogue;

/// <summary>
/// Reads the embedded data files. A file is a run of tables with a blank line between them and <c>|</c> between cells:
/// <code>
/// models: MAKER                      published: DOCUMENT, SECTION    (or estimated: RULE)
/// ZKB | powderClutch | natural | NAMES      model        | KEY | KEY.COOLING
///                                           NAME PREFIX* | 1.5 | 86:260 1000:400
/// </code>
/// Values are in their property's units; <c>-</c> states nothing. A later table replaces an earlier one's value.
/// </summary>
internal static class CatalogData
{
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private static readonly string[] Files = ["mitsubishi", "sinfonia", "miki-pulley", "electroid"];

    public static List<DeviceModel> Load()
    {
        List<DeviceModel> all = [];
        foreach (var file in Files)
        {
            using var reader = new StreamReader(typeof(CatalogData).Assembly.GetManifestResourceStream(file)!);
            OrderedDictionary<string, Entry> entries = [];
            foreach (var table in reader.ReadToEnd().ReplaceLineEndings("\n").Split("\n\n", Trimmed))
            {
                var lines = Array.FindAll(table.Split('\n', Trimmed), line => line[0] != '#');
                if (lines.Length > 0)
                {
                    ReadTable(lines[0].Split(':', 2, Trimmed), Array.ConvertAll(lines[1..], line => line.Split('|', Trimmed)), entries);
                }
            }

            all.AddRange(entries.Values.Select(entry => entry.Model with { Stated = entry.Ratings }));
        }

        return all;
    }

    private static void ReadTable(string[] title, string[][] rows, OrderedDictionary<string, Entry> entries)
    {
        if (title[0] == "models")
        {
            foreach (var row in rows)
            {
                var coolings = Array.ConvertAll(row[2].Split(' '), cooling => Enum.Parse<Cooling>(cooling, ignoreCase: true));
                foreach (var name in row[3].Split(' ', Trimmed))
                {
                    entries.Add(
                        name, new(new DeviceModel(name, title[1], row[0], Enum.Parse<DeviceType>(row[1], ignoreCase: true), coolings), []));
                }
            }

            return;
        }

        var provenance = Enum.Parse<Provenance>(title[0], ignoreCase: true);
        var columns = Array.ConvertAll(rows[0][1..], heading => Column(heading.Split('.'), provenance, title[1]));
        foreach (var row in rows[1..])
        {
            var models = row[0].Split(' ', Trimmed).SelectMany(pattern => Matches(entries, pattern)).ToList();
            for (var i = 0; i < columns.Length; i++)
            {
                if (row[i + 1] != "-")
                {
                    var rating = Cell(columns[i], row[i + 1]);
                    models.ForEach(entry => entry.Ratings.Add(rating));
                }
            }
        }
    }

    private static List<Entry> Matches(OrderedDictionary<string, Entry> entries, string pattern)
    {
        List<Entry> found = pattern.Contains('*')
            ? [.. entries.Values.Where(entry => FileSystemName.MatchesSimpleExpression(pattern, entry.Model.Name, ignoreCase: false))]
            : [entries[pattern]];
        return found.Count > 0 ? found : throw new InvalidDataException($"No model matches {pattern}.");
    }

    private static Rating Column(string[] heading, Provenance provenance, string source) =>
        new(Property.All.First(property => property.Key == heading[0]), provenance, source)
        {
            Cooling = heading.Length > 1 ? Enum.Parse<Cooling>(heading[1], ignoreCase: true) : null,
        };

    private static Rating Cell(Rating column, string text) => column.Property.Against is null
        ? column with { Value = Number(text) }
        : column with { Points = Array.ConvertAll(text.Split(' ', Trimmed), Point) };

    private static CurvePoint Point(string text) => text.Split(':') is [var x, var y] ? new(Number(x), Number(y)) : new(0, Number(text));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Entry(DeviceModel Model, List<Rating> Ratings);
}
