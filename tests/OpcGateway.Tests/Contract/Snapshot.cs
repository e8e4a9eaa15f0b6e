namespace OpcGateway.Tests.Contract;

/// <summary>One thing that users can bind to, and where it belongs.</summary>
internal readonly record struct Entry(string Group, string Item);

/// <summary>
/// A file of entries that may only grow. It has blocks: the groups on lines that start with '#', and then the items that each
/// of them has. UPDATE_GENERATED=1 adds new entries, and never changes or removes one.
/// </summary>
internal static class Snapshot
{
    private const string Separator = " | ";
    private const int LineLength = 140;

    public static void ShouldHold(string name, IEnumerable<Entry> entries) => Check(
        Repository.PathOf($"tests/OpcGateway.Tests/Contract/Pinned/{name}.txt"), [.. entries],
        mayAdd: Environment.GetEnvironmentVariable("UPDATE_GENERATED") == "1");

    public static void Check(string file, HashSet<Entry> present, bool mayAdd)
    {
        var pinned = Read(file).ToHashSet();
        Describe(pinned.Except(present)).Should().BeEmpty($"users are bound to all in {file}, so none may be changed or removed");
        if (mayAdd)
        {
            File.WriteAllText(file, Write(present));
        }
        else
        {
            Describe(present.Except(pinned)).Should().BeEmpty("what is new must be pinned; UPDATE_GENERATED=1 dotnet test adds it");
        }
    }

    private static string Describe(IEnumerable<Entry> entries) => string.Join('\n', entries.Select(e => $"{e.Group}: {e.Item}"));

    public static IEnumerable<Entry> Read(string file) =>
        from block in File.ReadAllText(file).ReplaceLineEndings("\n").Split("\n\n")
        let lines = block.Split('\n', StringSplitOptions.RemoveEmptyEntries).ToLookup(line => line.StartsWith('#'))
        from name in lines[true].SelectMany(line => line[2..].Split(Separator))
        from item in lines[false].SelectMany(line => line.Split(Separator))
        select new Entry(name, item);

    private static string Write(IEnumerable<Entry> entries) => string.Join('\n', entries
        .GroupBy(entry => entry.Group, entry => entry.Item)
        .OrderBy(items => items.Key, StringComparer.Ordinal)
        .GroupBy(items => Wrap("", items.Order(StringComparer.Ordinal)), items => items.Key)
        .Select(alike => Wrap("# ", alike) + alike.Key));

    private static string Wrap(string start, IEnumerable<string> words)
    {
        List<string> lines = [];
        foreach (var word in words)
        {
            if (lines.Count > 0 && lines[^1].Length + Separator.Length + word.Length <= LineLength)
            {
                lines[^1] += Separator + word;
            }
            else
            {
                lines.Add(start + word);
            }
        }

        return string.Concat(lines.Select(line => line + "\n"));
    }
}
