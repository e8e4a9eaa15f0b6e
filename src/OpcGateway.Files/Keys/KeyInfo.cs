namespace OpcGateway.Files;

public enum ScalarKind
{
    Text,
    Number,
    Integer,
    Boolean,
    Choice,
}

/// <summary>
/// What a reader declares of a key, by reading it. <see cref="YamlFile.Declared"/> gathers these, and the manual's tables and
/// the JSON Schema are made from them.
/// </summary>
public sealed class KeyInfo
{
    /// <summary>In Markdown, with no full stop at the end. A section needs none.</summary>
    public string? Meaning { get; internal set; }

    /// <summary>Null if the key takes no scalar value.</summary>
    public ScalarKind? Kind { get; private set; }

    public Unit Unit { get; private set; } = Unit.None;

    public Bounds? Bounds { get; private set; }

    public IReadOnlyList<string> Choices { get; private set; } = [];

    /// <summary>A string, a bool, or a double in <see cref="Unit"/>.</summary>
    public object? Default { get; internal set; }

    /// <summary>The default in words, where it is no fixed value.</summary>
    public string? Otherwise { get; internal set; }

    public bool IsRequired { get; internal set; }

    /// <summary>A section that may be left out, although it has keys that are required.</summary>
    public bool IsOptional { get; internal set; }

    /// <summary>The units and bounds, if the key also takes a list of [x, y] pairs.</summary>
    public (Unit X, Unit Y, Bounds YBounds)? Curve { get; internal set; }

    public KeyInfo? Item { get; internal set; }

    /// <summary>Describes the entries of a map whose keys the user chooses.</summary>
    public KeyInfo? Entry { get; internal set; }

    /// <summary>The further keys that this section has for each choice of its key <see cref="VariantKey"/>.</summary>
    public OrderedDictionary<string, KeyInfo> Variants { get; } = [];

    public string? VariantKey { get; internal set; }

    /// <summary>The documented keys. Keys that a reader reads only to refuse them are left out.</summary>
    public IEnumerable<KeyValuePair<string, KeyInfo>> Keys => Asked.Where(key => key.Value.Meaning is not null || key.Value.HasKeys);

    /// <summary>True if the key is required, or if it is a section that is always read and has a required key.</summary>
    public bool IsNeeded => IsRequired || (!IsOptional && Keys.Any(key => key.Value.IsNeeded));

    internal OrderedDictionary<string, KeyInfo> Asked { get; } = [];

    private bool HasKeys => Keys.Any() || Item?.HasKeys == true || Entry?.HasKeys == true;

    /// <summary>Declares the kind of value. The first call counts, because the specific readers call the general ones.</summary>
    internal void Takes(ScalarKind kind, Unit? unit = null, Bounds? bounds = null, IReadOnlyList<string>? choices = null)
    {
        if (Kind is null)
        {
            (Kind, Unit, Bounds, Choices) = (kind, unit ?? Unit.None, bounds, choices ?? []);
        }
    }
}
