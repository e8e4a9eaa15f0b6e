using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Configuration.Changes;

/// <summary>What a running gateway must do to follow an edited file. Only loops, lines and links can change while it runs.</summary>
public sealed class ConfigChange
{
    private const int MostKeysNamed = 8;

    // A link in which only these keys have changed still connects to the same PLC in the same way.
    private static readonly string[] CycleKeys = ["read", "write", "blocks", "period"];

    /// <exception cref="InputException">A loop could not work until the restart that the file needs.</exception>
    public ConfigChange(GatewayConfig running, GatewayConfig edited)
    {
        if (edited.Loops.FirstOrDefault(loop => loop.InputTimeout <= running.ScanPeriod.TotalSeconds) is { } tooShort)
        {
            throw new InputException(
                $"The inputTimeout of {tooShort.Name} must be longer than the running scanPeriod of "
                + $"{running.ScanPeriod.TotalMilliseconds:G6} ms. A new scanPeriod needs a restart.");
        }

        CompareLoops(running, edited);
        CompareLines(running, edited);
        CompareLinks(running, edited);
        EndingReads = [.. running.Links.Where(link => EndingLinks.Contains(link.Name)).SelectMany(link => link.Reads)];
        CompareSources(running, edited);
        WaitsForRestart = [.. running.ConfigSnapshot.Rest.ChangesTo(edited.ConfigSnapshot.Rest).Select(Describe)];
        Result = running with
        {
            Loops = edited.Loops,
            Lines = edited.Lines,
            Links = edited.Links,
            Catalog = edited.Catalog,
            Storage = running.Storage with { TensionTags = edited.Storage.TensionTags },
            ConfigSnapshot = edited.ConfigSnapshot with { Rest = running.ConfigSnapshot.Rest },
        };
    }

    /// <summary>The configuration that runs after the change.</summary>
    public GatewayConfig Result { get; }

    public List<LoopConfig> ChangedLoops { get; } = [];

    /// <summary>The links that are removed or changed.</summary>
    public List<string> EndingLinks { get; } = [];

    /// <summary>The tags that those links read.</summary>
    public List<TagMap> EndingReads { get; }

    /// <summary>A sentence for each input that loses its link, and for each setting that a new or changed tag will overwrite.</summary>
    public List<string> ChangedSources { get; } = [];

    /// <summary>The links that are added or changed.</summary>
    public List<LinkConfig> StartingLinks { get; } = [];

    /// <summary>The changed links that keep their PLC. They do not write Valid false when they end.</summary>
    public HashSet<string> ContinuedLinks { get; } = [];

    /// <summary>A sentence for each loop, line and link that differs.</summary>
    public List<string> Changes { get; } = [];

    /// <summary>Each other key that differs from what the gateway started with.</summary>
    public List<string> WaitsForRestart { get; }

    private static string Describe((string Key, string? Before, string? After) change) =>
        $"{change.Key} from {Show(change.Before)} to {Show(change.After)}";

    private static string Show(string? value) => value is null ? "its default" : PlainText.Quote(value);

    private static string Summary(List<string> keys) =>
        string.Join(", ", keys.Take(MostKeysNamed)) + (keys.Count > MostKeysNamed ? $" and {keys.Count - MostKeysNamed} more" : "");

    /// <summary>
    /// The ratings that the user has supplied. They can come from a catalogue file, so they can change while the loop's keys do not.
    /// </summary>
    private static IEnumerable<string> Ratings(LoopConfig loop) =>
        from device in new[] { loop.Device, loop.Bias?.Device }.OfType<PowderDevice>()
        from rating in device.Model.Ratings()
        where rating.Provenance == Clutches.Catalogue.Provenance.Supplied
        select $"{rating.Key} {rating.Value} {string.Join(' ', rating.Points)}";

    /// <summary>The names of the units that are in both, and of the same kind.</summary>
    private static HashSet<string> Staying(GatewayConfig running, GatewayConfig edited) =>
    [
        .. running.Units.Select(unit => (unit.Name, unit.Signals)).Intersect(edited.Units.Select(unit => (unit.Name, unit.Signals)))
            .Select(unit => unit.Name),
    ];

    private void CompareLines(GatewayConfig running, GatewayConfig edited)
    {
        var (before, after) = (running.ConfigSnapshot.Lines, edited.ConfigSnapshot.Lines);
        foreach (var (name, keys) in after)
        {
            var changed = before.GetValueOrDefault(name)?.ChangesTo(keys).ConvertAll(Describe);
            Changes.AddRange(changed is null ? [$"Line {name} is added."]
                : changed is [] ? [] : [$"Line {name} is changed: {Summary(changed)}."]);
        }

        Changes.AddRange(before.Keys.Except(after.Keys).Select(name => $"Line {name} is removed."));
    }

    private void CompareLoops(GatewayConfig running, GatewayConfig edited)
    {
        var before = running.Loops.ToDictionary(loop => loop.Name);
        foreach (var loop in edited.Loops)
        {
            if (before.Remove(loop.Name, out var old))
            {
                var keys = running.ConfigSnapshot.Loops[loop.Name].ChangesTo(edited.ConfigSnapshot.Loops[loop.Name]).ConvertAll(Describe);
                keys.AddRange(keys is [] && !Ratings(old).SequenceEqual(Ratings(loop)) ? ["its ratings in the catalogue"] : []);
                ChangedLoops.AddRange(keys is [] ? [] : [loop]);
                Changes.AddRange(keys is [] ? [] : [$"Loop {loop.Name} is changed: {Summary(keys)}."]);
            }
            else
            {
                Changes.Add(loop.FormerName is { } former && before.Remove(former)
                    ? $"Loop {former} is renamed to {loop.Name}."
                    : $"Loop {loop.Name} is added.");
            }
        }

        Changes.AddRange(before.Keys.Select(name => $"Loop {name} is removed."));
    }

    private void CompareSources(GatewayConfig running, GatewayConfig edited)
    {
        var staying = Staying(running, edited);
        var (ending, paths) = (EndingReads.ToHashSet(), StartingLinks.SelectMany(link => link.Reads).Select(map => map.Path).ToHashSet());
        ChangedSources.AddRange(
            from map in EndingReads
            where map.Signal is InputSignal && staying.Contains(map.Loop) && !paths.Contains(map.Path)
            select edited.LineOf(map.Loop) is { } line && paths.Contains($"{line.Name}.{map.Signal.Path}")
                ? $"{map.Path} comes from the line {line.Name} from now on."
                : $"{map.Path} has no value from now on, because no link reads it.");
        ChangedSources.AddRange(
            from link in StartingLinks
            from map in link.Reads
            where map.Signal is SettingSignal && staying.Contains(map.Loop) && !(ContinuedLinks.Contains(link.Name) && ending.Contains(map))
            select $"{map.Path} takes its value from link {link.Name} as soon as that has read it.");
    }

    private void CompareLinks(GatewayConfig running, GatewayConfig edited)
    {
        var before = running.Links.ToDictionary(link => link.Name);
        var staying = Staying(running, edited);
        foreach (var link in edited.Links)
        {
            if (!before.Remove(link.Name, out var former))
            {
                StartingLinks.Add(link);
                Changes.Add($"Link {link.Name} is added.");
                continue;
            }

            // Tags name their loops in any letter case, so a loop can be renamed under them. What a block reads depends on its loop.
            var keys = running.ConfigSnapshot.Links[link.Name].ChangesTo(edited.ConfigSnapshot.Links[link.Name]);
            if (keys is not [] || link.Reads.Concat(link.Writes).Any(map => !staying.Contains(map.Loop))
                || !link.Reads.Select(map => map.Path).SequenceEqual(former.Reads.Select(map => map.Path)))
            {
                EndingLinks.Add(link.Name);
                StartingLinks.Add(link);
                var isSamePlc = keys.TrueForAll(change => CycleKeys.Contains(change.Key.Split('.')[0], StringComparer.OrdinalIgnoreCase));
                ContinuedLinks.UnionWith(isSamePlc ? [link.Name] : []);
                Changes.Add($"Link {link.Name} is changed: {(keys is [] ? "its loops" : Summary(keys.ConvertAll(Describe)))}.");
            }
        }

        EndingLinks.AddRange(before.Keys);
        Changes.AddRange(before.Keys.Select(name => $"Link {name} is removed."));
    }
}
