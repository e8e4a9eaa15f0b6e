using System.Text.Json;
using OpcGateway.Files;

namespace OpcGateway.Sizing.Input;

/// <summary>In the order in which a form shows them.</summary>
public enum FieldKind
{
    Number,
    Text,
    Choice,
    Switch,
}

/// <summary>How the dashboard's form shows a field, if its name and its default are not suitable.</summary>
/// <param name="Blank">What an empty field shows.</param>
public sealed record FormOptions(string? Label = null, string? Blank = null, bool IsShown = true)
{
    public static FormOptions Hidden { get; } = new(IsShown: false);
}

/// <summary>One argument of a method. Its name is the key in a duty file and in the form's address, and in kebab case the flag.</summary>
/// <param name="Hint">What stands for the value in the help; null for a switch.</param>
public sealed record Field(string Name, FieldKind Kind, string? Hint, string Description, FormOptions? Form)
{
    /// <summary>The unit of a number that is written without one.</summary>
    public Unit Unit { get; init; } = Unit.None;

    public bool IsRange { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>In <see cref="Unit"/>.</summary>
    public double? Default { get; init; }

    public IReadOnlyList<Enum> Choices { get; init; } = [];

    public string Flag => FlagOf(Name);

    public static string FlagOf(string name) => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}";
}
