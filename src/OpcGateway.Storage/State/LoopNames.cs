using OpcGateway.Control;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.State;

/// <summary>Matches the configured loops with the stored ones, which are known by name alone.</summary>
public sealed class LoopNames
{
    private const int MostNamed = 10;

    /// <summary>After a shift of running under the new name, the settings of the former name are too old to be put in force.</summary>
    private static readonly TimeSpan LongestRunBeforeTakeover = TimeSpan.FromHours(8);

    private readonly IReadOnlyList<LoopConfig> loops;
    private readonly StoredState stored;

    internal LoopNames(IReadOnlyList<LoopConfig> loops, StoredState stored)
    {
        (this.loops, this.stored) = (loops, stored);
        var taken = loops.Select(loop => loop.Name).ToHashSet();
        Match(loop => loop.FormerName is { } former && stored.Loops.ContainsKey(former) ? former : null);

        // The file is older than a rename, so the state is under a name that the file does not know.
        Match(loop => stored.Loops.ContainsKey(loop.Name) ? null : LaterName(loop.Name) ?? LaterName(loop.FormerName));

        // No state is left under the other name, but some history may be.
        Match(loop => loop.FormerName);
        Match(loop => stored.Renames.FindLast(rename => rename.Name == loop.Name || rename.Former == loop.Name) is { } last
            && (last.Name == loop.Name ? last.Former : last.Name) is var other && !stored.Loops.ContainsKey(other) ? other : null);

        void Match(Func<LoopConfig, string?> formerName)
        {
            foreach (var loop in loops.Where(loop => !Renames.ContainsKey(loop.Name)))
            {
                if (formerName(loop) is { } former && taken.Add(former))
                {
                    Renames[loop.Name] = former;
                }
            }
        }
    }

    /// <summary>The former name of each loop that has one, from its formerName or from the stored renames.</summary>
    internal Dictionary<string, string> Renames { get; } = [];

    /// <summary>The warnings that a start with these loops would log. There are none if the database does not exist yet.</summary>
    public static List<string> Check(string directory, IReadOnlyList<LoopConfig> loops)
    {
        var file = new DatabaseFile(directory);
        try
        {
            return file.Exists ? [.. new LoopNames(loops, file.Read(StoredState.Read)).Warnings()] : [];
        }
        catch (StorageException error)
        {
            return [$"The stored state was not checked: {error.Message}"];
        }
    }

    /// <summary>The former name whose state the loop takes over, or null if there is none.</summary>
    internal string? TakeoverOf(string name) =>
        Renames.TryGetValue(name, out var former) && stored.Loops.ContainsKey(former)
        && RunTimeOf(name) <= LongestRunBeforeTakeover.TotalSeconds
            ? former
            : null;

    /// <summary>The state with which the loop starts, or null if nothing is stored of it.</summary>
    internal StoredLoop? StateOf(string name) => TakeoverOf(name) is { } former
        ? StateMerge.Of(stored.Loops[former], stored.Loops.GetValueOrDefault(name))
        : stored.Loops.GetValueOrDefault(name);

    /// <summary>The operators' settings. One that was made under the new name is later than one under the former name.</summary>
    internal IEnumerable<StoredSetting> SettingsOf(string name) =>
        stored.Settings[name].UnionBy(TakeoverOf(name) is { } former ? stored.Settings[former] : [], setting => setting.Name);

    internal IEnumerable<string> Warnings()
    {
        var names = loops.Select(loop => loop.Name).ToList();
        if (names.FindAll(name => !stored.Loops.ContainsKey(TakeoverOf(name) ?? name)) is [_, ..] fresh)
        {
            yield return $"There is no stored state for {List(fresh)}: the roll's diameter is unknown, and the settings are the file's.";
        }

        if (stored.Loops.Values.Where(saved => saved.IsLoop).Select(saved => saved.Name)
            .Except([.. names, .. Renames.Values]).ToList() is [_, ..] unused)
        {
            yield return $"The stored state of {List(unused)} belongs to no loop. If a loop was renamed, give it its formerName.";
        }

        foreach (var (name, former) in Renames.Where(pair => stored.Loops.ContainsKey(pair.Value) && RunTimeOf(pair.Key) > 0))
        {
            yield return TakeoverOf(name) is null
                ? $"{name} has run under its new name for over {LongestRunBeforeTakeover.TotalHours} hours, "
                    + $"so it keeps its own state and takes only the history of {former}."
                : $"{name} has run under its new name, so what it has measured and what was set since then stays in force.";
        }
    }

    private static string List(List<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "");

    private double RunTimeOf(string name) => stored.Loops.GetValueOrDefault(name)?.State.GetValueOrDefault("runTime") ?? 0;

    /// <summary>Follows the stored renames from a name to the one that now has its state. Null if there is none.</summary>
    private string? LaterName(string? name)
    {
        var last = stored.Renames.FindLastIndex(rename => rename.Former == name);
        var later = last < 0 ? null : stored.Renames.Skip(last).Aggregate(name, (now, rename) => rename.Former == now ? rename.Name : now);
        return later is not null && stored.Loops.ContainsKey(later) ? later : null;
    }
}
