using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Storage.History;

public enum ReadDirection
{
    Forward = 1,
    Backward = -1,
}

/// <summary>A position in history. <paramref name="Order"/> separates items with the same time, as after the clock was set back.</summary>
public readonly record struct HistoryPosition(DateTime Time, long Order)
{
    /// <summary>The start position of a read that includes every item with this time.</summary>
    public static HistoryPosition At(DateTime time, ReadDirection direction) =>
        new(time, direction == ReadDirection.Forward ? long.MinValue : long.MaxValue);

    /// <summary>The position from which a read continues after this item.</summary>
    public HistoryPosition Next(ReadDirection direction) => this with { Order = Order + (int)direction };

    /// <summary>Negative when a read in this direction meets this position first.</summary>
    internal int CompareTo(HistoryPosition other, ReadDirection direction) =>
        (int)direction * (Time, Order).CompareTo((other.Time, other.Order));
}

/// <summary>A recorded value, in its signal's unit. It holds until the next sample.</summary>
public readonly record struct Sample(HistoryPosition Position, double Value, SignalQuality Quality)
{
    public DateTime Time => Position.Time;
}

public readonly record struct StoredEvent(HistoryPosition Position, GatewayEvent Event);
