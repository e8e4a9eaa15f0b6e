namespace OpcGateway.Runtime.Rolls;

/// <summary>
/// A list of one writer that another thread may copy at any time without an exception. That thread must check by other means whether
/// its copy is consistent. The list keeps its room when it is cleared.
/// </summary>
internal sealed class GrowingList<T>
{
    private T[] items = [];

    public int Count { get; private set; }

    public Span<T> Items => items.AsSpan(0, Count);

    public void Add(in T item)
    {
        if (Count == items.Length)
        {
            Array.Resize(ref items, Math.Max(2 * Count, 4));
        }

        items[Count++] = item;
    }

    public void Clear() => Count = 0;

    public T[] Copy()
    {
        var seen = items;
        return seen[..Math.Min(Count, seen.Length)];
    }
}
