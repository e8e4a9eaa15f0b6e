using OpcGateway.Clutches;

namespace OpcGateway.Sizing.Input;

/// <summary>An argument as it was parsed, so that a report can repeat the duty.</summary>
/// <param name="Range">The value in SI if the argument is a number. Otherwise only the text is used.</param>
public sealed record Stated(Field Field, string Text, (double Min, double Max)? Range = null, bool IsDefault = false)
{
    public string Label => Words.Label(Field.Name);
}
