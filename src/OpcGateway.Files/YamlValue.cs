using System.Text.Json;

namespace OpcGateway.Files;

/// <summary>
/// A key or an item in a YAML file, which may be absent. Each method returns null if the value is absent or wrong, and records the error. A
/// key counts as known once it is read. Reading also declares it: see <see cref="KeyInfo"/>.
/// </summary>
public sealed class YamlValue(YamlFile file, YamlValue? parent, string name, YamlNode? node, int line)
{
    private Dictionary<string, YamlValue>? asked;
    private YamlValue[]? items;
    private bool skipsUnknownKeys;

    public YamlFile File => file;

    public int Line => line;

    /// <summary>The raw node. Using it does not mark any key as known.</summary>
    public YamlNode? Node => node;

    /// <summary>The path from the root, such as <c>loops[0].reel.coreDiameter</c>.</summary>
    public string Path => parent?.Path is { Length: > 0 } above ? name.StartsWith('[') ? above + name : $"{above}.{name}" : name;

    public bool Exists => node is { IsEmpty: false };

    public bool IsScalar => node?.Scalar is not null;

    public bool IsList => node?.Items is not null;

    public bool IsMap => node?.Entries is not null;

    /// <summary>
    /// True while the reader runs on no file, only to declare its keys. Every value is then absent, and every list has one item.
    /// </summary>
    public bool IsDeclaring => Info is not null;

    internal KeyInfo? Info { get; init; }

    private bool HasError { get; set; }

    private bool IsBelowError => parent is not null && ((parent.HasError && !parent.IsMap) || parent.IsBelowError);

    public YamlValue this[string key]
    {
        get
        {
            if (asked is null && Exists && !IsMap)
            {
                Error($"this needs keys below it, such as '{key}:'.");
            }

            asked ??= new(StringComparer.OrdinalIgnoreCase);
            if (!asked.TryGetValue(key, out var child))
            {
                asked[key] = child = node?.Entries is { } entries && entries.TryGetValue(key, out var entry)
                    ? new YamlValue(file, this, key, entry.Value, entry.KeyLine)
                    : new YamlValue(file, this, key, node: null, line) { Info = Info is null ? null : Info.Asked[key] = new() };
            }

            return child;
        }
    }

    /// <summary>Declares a key, at the one place that reads its value.</summary>
    /// <param name="meaning">For the manual and for editors: Markdown, with no full stop at the end.</param>
    /// <param name="otherwise">The default in words, where it is no fixed value.</param>
    public YamlValue this[string key, string meaning, string? otherwise = null]
    {
        get
        {
            var child = this[key];
            if (child.Info is { } info)
            {
                (info.Meaning, info.Otherwise) = (meaning, otherwise);
            }

            return child;
        }
    }

    /// <summary>Whether to read a section that may be left out. Unlike <see cref="Exists"/>, it lets the keys in it be declared.</summary>
    public bool IsGiven()
    {
        Info?.IsOptional = true;
        return Exists || IsDeclaring;
    }

    /// <summary>Declares the keys that <paramref name="read"/> asks of this section when <paramref name="key"/> has that choice.</summary>
    public void DeclareVariant(string key, string choice, Action<YamlValue> read)
    {
        if (Info is not null)
        {
            Info.VariantKey = key;
            read(new(file, parent, name, node: null, line) { Info = Info.Variants[choice] = new() });
        }
    }

    public void Error(string cause)
    {
        HasError = true;
        file.AddError(line, parent is null ? cause : $"{Path}: {cause}");
    }

    public YamlValue Required()
    {
        Info?.IsRequired = true;
        if (!Exists && !IsBelowError)
        {
            Error("this is required.");
        }

        return this;
    }

    /// <summary>
    /// Makes the key required under a condition. It is declared as optional, so describe the condition in <c>otherwise</c>.
    /// </summary>
    public YamlValue RequiredIf(bool isRequired) => isRequired && !IsDeclaring ? Required() : this;

    public IReadOnlyList<YamlValue> Items()
    {
        if (Info is not null)
        {
            return items ??= [new(file, this, "[]", node: null, line) { Info = Info.Item = new() }];
        }

        if (items is null && Exists && !IsList)
        {
            Error("this needs a list: start each item with '- ', or write [a, b].");
        }

        return items ??= [.. (node?.Items ?? []).Select((item, index) => new YamlValue(file, this, $"[{index}]", item, item.Line))];
    }

    /// <summary>The entries of a map whose keys the user chooses.</summary>
    public IReadOnlyList<(string Key, YamlValue Value)> Entries()
    {
        if (Info is not null)
        {
            return [("*", new(file, this, "*", node: null, line) { Info = Info.Entry ??= new() })];
        }

        if (Exists && !IsMap)
        {
            Error("this needs 'key: value' entries below it.");
        }

        return node?.Entries is { } entries ? [.. entries.Keys.Select(key => (key, this[key]))] : [];
    }

    public string? Text()
    {
        Info?.Takes(ScalarKind.Text);
        if (Exists && !IsScalar)
        {
            Error($"this needs a single value, not {(IsList ? "a list" : "keys below it")}.");
        }

        return node?.Scalar?.Trim();
    }

    /// <summary>A full path; a relative one starts at the file's folder.</summary>
    public string? FilePath()
    {
        var text = Text();
        if (text is not null && (text == "" || text.Any(char.IsControl)))
        {
            Error($"{PlainText.Quote(text)} is not a path. Put a Windows path in single quotes.");
            return null;
        }

        return text is null ? null : System.IO.Path.GetFullPath(text, file.Folder);
    }

    /// <summary>The value in <paramref name="unit"/>, which is also the unit of a bare number.</summary>
    public double? Quantity(Unit unit, Bounds? bounds = null) => TextOf(ScalarKind.Number, unit, bounds) is not { } text ? null
        : Quantities.TryParse(text, unit, bounds, out var value, out var error) ? value
        : Refuse<double>(error);

    public double? Number(Bounds? bounds = null) => Quantity(Unit.None, bounds);

    public int? Integer(int min, int max)
    {
        Info?.Takes(ScalarKind.Integer, bounds: Bounds.Between(min, max));
        return Number(Bounds.Between(min, max)) is not { } value ? null
            : double.IsInteger(value) ? (int)value
            : Refuse<int>($"{value} must be a whole number.");
    }

    public bool? Boolean() => TextOf(ScalarKind.Boolean) is not { } text ? null
        : Spelling.Boolean(text) ?? Refuse<bool>($"{PlainText.Quote(text)} must be true or false.");

    /// <summary>A member of the enum, which files spell in camel case.</summary>
    public T? Choice<T>()
        where T : struct, Enum =>
        Choice(ChoiceNames<T>.All) is { } choice ? Enum.Parse<T>(choice, ignoreCase: true) : null;

    public string? Choice(params IReadOnlyList<string> choices)
    {
        if (TextOf(ScalarKind.Choice, choices: choices) is not { } text)
        {
            return null;
        }

        var match = choices.Contains(text) ? text : choices.FirstOrDefault(choice => Spelling.Fold(choice) == Spelling.Fold(text));
        if (match is null)
        {
            Error($"{PlainText.Quote(text)} is not one of {string.Join(", ", choices)}.{Spelling.Suggest(text, choices)}");
        }

        return match;
    }

    /// <summary>Call it when a reader stops early. The keys that it has not read are then not reported as unknown.</summary>
    public void SkipUnknownKeys() => skipsUnknownKeys = true;

    public void ReportUnknownKeys()
    {
        const int MostSuggestions = 1000;
        if (skipsUnknownKeys)
        {
            return;
        }

        if (asked is not null && node?.Entries is { } entries)
        {
            foreach (var (key, entry) in entries.Where(entry => !asked.ContainsKey(entry.Key)))
            {
                var hint = file.ErrorCount < MostSuggestions ? HintFor(key, entry.Value, asked.Keys) : "";
                file.AddError(entry.KeyLine, $"unknown key {PlainText.Quote(key)}{(parent is null ? "" : $" in {Path}")}.{hint}");
            }
        }

        foreach (var child in (items ?? []).Concat(asked?.Values.AsEnumerable() ?? []))
        {
            child.ReportUnknownKeys();
        }
    }

    private static string HintFor(string key, YamlNode value, IEnumerable<string> known) =>
        value.IsEmpty && key is [>= '0' and <= '9', ..]
            ? " Inside { } a comma ends the value: write a decimal point, and no thousands separator."
        : Spelling.Suggest(key, known) is { Length: > 0 } suggestion ? suggestion
        : $" The keys here are {string.Join(", ", known)}.";

    private string? TextOf(ScalarKind kind, Unit? unit = null, Bounds? bounds = null, IReadOnlyList<string>? choices = null)
    {
        Info?.Takes(kind, unit, bounds, choices);
        return Text();
    }

    private T? Refuse<T>(string cause)
        where T : struct
    {
        Error(cause);
        return null;
    }

    private static class ChoiceNames<T>
        where T : struct, Enum
    {
        public static readonly string[] All = [.. Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName)];
    }
}
