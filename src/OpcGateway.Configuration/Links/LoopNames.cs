using OpcGateway.Control;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Links;

/// <summary>
/// The loop names that other sections may use. A loop with errors is included, so that its name causes no further errors.
/// </summary>
internal sealed class LoopNames(YamlValue list, IReadOnlyList<LoopConfig> loops)
{
    private const int MostSuggestions = 100;

    private readonly Dictionary<string, LoopConfig> configs = loops.DistinctBy(loop => loop.Name).ToDictionary(loop => loop.Name);
    private readonly HashSet<string> names = new(
        list.Items().Where(entry => list.Items().Count <= ConfigReader.MaxLoops && entry.IsMap && entry["name"].IsScalar)
            .Select(entry => entry["name"].Text()!),
        StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<LoopConfig> All => loops;

    public LoopConfig? Config(string name) => configs.GetValueOrDefault(name);

    /// <summary>
    /// Returns the name as the loop spells it. For an unknown name, it records an error at <paramref name="place"/> and returns null.
    /// </summary>
    public string? Find(string name, YamlValue place)
    {
        if (!names.TryGetValue(name, out var found))
        {
            var hint = place.File.ErrorCount < MostSuggestions ? Spelling.Suggest(name, names) : "";
            place.Error($"there is no loop {PlainText.Quote(name)}.{hint}");
        }

        return found;
    }
}
