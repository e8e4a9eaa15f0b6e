using System.Text.Json;

namespace OpcGateway.Sizing.Input;

/// <summary>One argument of a method. Its name is the duty file's key, and in kebab case the flag.</summary>
/// <param name="Hint">What stands for the value in the help; null for a switch.</param>
internal sealed record Field(string Name, string? Hint, string Description)
{
    public bool IsRange { get; init; }

    public string Flag => FlagOf(Name);

    public static string FlagOf(string name) => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}";
}
