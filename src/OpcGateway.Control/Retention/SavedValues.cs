namespace OpcGateway.Control.Retention;

/// <summary>
/// Retained values in the order in which they were saved, which is always the same. So a caller that saves often can fill and compare them
/// without looking a name up.
/// </summary>
public sealed class SavedValues() : List<KeyValuePair<string, double>>(UsualCount)
{
    private const int UsualCount = 68;

    internal double this[string name] { set => Add(new(name, value)); }
}
