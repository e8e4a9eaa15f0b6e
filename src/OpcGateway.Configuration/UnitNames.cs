using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Configuration;

/// <summary>
/// The names of the loops, the lines and their parts, which other sections may use. A unit with errors is included, so that its name causes
/// no further errors.
/// </summary>
internal sealed class UnitNames
{
    private const int MostSuggestions = 100;

    // These are nodes of the address space beside the units, whose ids are their names.
    private static readonly string[] Reserved = [GatewayEvent.GatewaySource, "Loops", "Links", "Sizing", "Catalog", "Recipes"];

    private readonly Dictionary<string, (string Name, SignalSet Signals, int Line)> declared = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, IUnitConfig> configs = [];

    /// <summary>Those without errors, in the file's order.</summary>
    public List<LoopConfig> Loops { get; } = [];

    public IEnumerable<string> Taken => declared.Values.Select(unit => unit.Name).Concat(Reserved);

    /// <summary>Takes a name for a unit, or records why it cannot have it.</summary>
    public void Declare(YamlValue value, SignalSet signals)
    {
        if (!value.IsScalar || value.Text() is not { } name)
        {
            return;
        }

        if (!declared.TryAdd(name, (name, signals, value.Line)))
        {
            value.Error($"the {declared[name].Signals.Noun} on line {declared[name].Line} is named {PlainText.Quote(name)} too.");
        }
        else if (Reserved.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            value.Error($"{PlainText.Quote(name)} names a part of the gateway itself. Choose another name.");
        }
    }

    public T Define<T>(T config)
        where T : IUnitConfig
    {
        configs.TryAdd(config.Name, config);
        Loops.AddRange(config is LoopConfig loop ? [loop] : []);
        return config;
    }

    public IUnitConfig? Config(string name) => configs.GetValueOrDefault(name);

    public LoopConfig? Loop(string name) => Config(name) as LoopConfig;

    public SignalSet SignalsOf(string name) => declared[name].Signals;

    /// <summary>
    /// Returns the name as the unit spells it. For an unknown name, it records an error at <paramref name="place"/> and returns null.
    /// </summary>
    public string? Find(string name, YamlValue place)
    {
        if (declared.TryGetValue(name, out var found))
        {
            return found.Name;
        }

        var hint = place.File.ErrorCount < MostSuggestions ? Spelling.Suggest(name, declared.Keys) : "";
        place.Error($"there is no loop {PlainText.Quote(name)}.{hint}");
        return null;
    }

    /// <summary>As <see cref="Find"/>, where only a loop will do.</summary>
    public string? FindLoop(string name, YamlValue place)
    {
        var found = Find(name, place);
        if (found is not null && SignalsOf(found) is { Kind: not UnitKind.Loop } other)
        {
            place.Error($"{found} is a {other.Noun}, and this must be a loop.");
            return null;
        }

        return found;
    }
}
