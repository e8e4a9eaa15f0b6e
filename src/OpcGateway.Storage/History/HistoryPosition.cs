using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Storage.History;

public enum ReadDirection
{
    Forward = 1,
    Backward = -1,
}

/// <summary>A place in history. <paramref name="Order"/> tells apart what has the same time, as after a step of the clock.</summary>
public readonly record struct HistoryPosition(DateTime Time, long Order)
{
    /// <summary>Where a read starts so as to include all that has this time.</summary>
    public static HistoryPosition At(DateTime time, ReadDirection direction) =>
        new(time, direction == ReadDirection.Forward ? long.MinValue : long.MaxValue);

    /// <summary>Where a read goes on after the item that is here.</summary>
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
