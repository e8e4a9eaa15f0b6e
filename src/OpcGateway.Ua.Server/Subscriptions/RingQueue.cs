using System.Numerics;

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
            Resize(Math.Max(1, 2 * Count));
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

    /// <summary>Gives back memory beyond what this many items need, which must be at least <see cref="Count"/>.</summary>
    public void Shrink(int capacity)
    {
        if (items.Length >= 2 * capacity)
        {
            Resize((int)BitOperations.RoundUpToPowerOf2((uint)capacity));
        }
    }

    private void Resize(int length)
    {
        var resized = new T[length];
        for (var i = 0; i < Count; i++)
        {
            resized[i] = this[i];
        }

        (items, head) = (resized, 0);
    }
}
