namespace OpcGateway.Files.Traces;

/// <summary>A value that a trace may hold.</summary>
/// <param name="Unit">In which it is wanted; null for a Boolean, which is given as 0 or 1.</param>
/// <param name="Choices">Words that stand for their place in this list.</param>
public sealed record TraceSignal(string Name, Unit? Unit, IReadOnlyList<string>? Choices = null)
{
    /// <summary>The one tag path that stands for the name. Without it, any path that ends in the name does.</summary>
    public string? OnlyPath { get; init; }

    internal double? Read(CsvTable table, CsvColumn column)
    {
        for (var i = 0; i < Choices?.Count; i++)
        {
            if (table.Text(column).Equals(Choices[i], StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        return Unit is not null ? table.Number(column, Unit) : table.Boolean(column) is { } flag ? Convert.ToDouble(flag) : null;
    }
}
