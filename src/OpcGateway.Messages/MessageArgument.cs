namespace OpcGateway.Messages;

/// <summary>A <see cref="Verbatim"/>, a <see cref="Quantity"/>, a <see cref="SourceName"/> or another <see cref="Message"/>.</summary>
public abstract record MessageArgument
{
    private protected MessageArgument()
    {
    }

    public static implicit operator MessageArgument(string text) => new Verbatim(text);

    public static implicit operator MessageArgument(long count) => Quantity.Exact(count, "");
}

/// <summary>Text that is the same in every language: a user's name, a roll's id, an address.</summary>
public sealed record Verbatim(string Text) : MessageArgument
{
    /// <summary>The start of the text, without half a surrogate pair at its end.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)];
}

/// <summary>The name of a loop. A page shows the loop's title in its place.</summary>
public sealed record SourceName(string Name) : MessageArgument;

/// <summary>A measured or computed number. It is shown with three significant digits, in the reader's units.</summary>
/// <param name="Unit">The symbol of the metric unit that the value is in, such as <c>mm</c>; empty for a plain number.</param>
public sealed record Quantity(double Value, string Unit) : MessageArgument
{
    public bool IsExact { get; init; }

    /// <summary>
    /// A setting or a limit. It is shown in full if it has at most two decimals, and else with four digits, or three for a percentage.
    /// </summary>
    public static Quantity Exact(double value, string unit) => new(value, unit) { IsExact = true };
}
