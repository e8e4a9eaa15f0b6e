namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>A queue whose ends can both be changed, as the overflow rules need. It grows only as far as it is filled.</summary>
internal sealed class RingQueue<T>
{
    private T[] items = [];
    private int head;

    public int Count { get; private set; }

    public ref T this[int index] => ref items[(head + index) & (items.Length - 1)];

    public void Add(in T item)
    {
        if (Count == items.Length)
        {
            var larger = new T[Math.Max(1, 2 * Count)];
            for (var i = 0; i < Count; i++)
            {
                larger[i] = this[i];
            }

            (items, head) = (larger, 0);
        }

        this[Count++] = item;
    }

    public void RemoveFirst()
    {
        this[0] = default!;
        (head, Count) = ((head + 1) & (items.Length - 1), Count - 1);
    }

    public void RemoveLast() => this[--Count] = default!;

    public void Clear() => (items, head, Count) = ([], 0, 0);
}
