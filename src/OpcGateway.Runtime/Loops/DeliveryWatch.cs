namespace OpcGateway.Runtime.Loops;

/// <summary>
/// A watchdog on one link's writes of one loop's setpoints. It trips when the link does not confirm in time, so it also detects a link that
/// hangs.
/// </summary>
public sealed class Delivery : IDisposable
{
    private readonly DeliveryWatch watch;
    private readonly double period;
    private volatile bool isFresh;
    private double silence;

    internal Delivery(DeliveryWatch watch, TimeSpan period) => (this.watch, this.period) = (watch, period.TotalSeconds);

    /// <summary>The device has taken all the setpoints.</summary>
    public void Confirm() => isFresh = true;

    public void Dispose() => watch.Remove(this);

    internal bool IsOverdue(double seconds, double timeout)
    {
        silence += seconds;
        if (isFresh)
        {
            (isFresh, silence) = (false, 0);
        }

        return silence > Math.Max(timeout, 3 * period);
    }
}

/// <summary>The watchdogs of all links that write one loop. Any thread may add and remove one; only the scan checks them.</summary>
internal sealed class DeliveryWatch
{
    private readonly Lock changing = new();
    private volatile Delivery[] deliveries = [];

    public Delivery Add(TimeSpan period)
    {
        var delivery = new Delivery(this, period);
        lock (changing)
        {
            deliveries = [.. deliveries, delivery];
        }

        return delivery;
    }

    public void Remove(Delivery delivery)
    {
        lock (changing)
        {
            deliveries = [.. deliveries.Where(other => other != delivery)];
        }
    }

    /// <param name="seconds">Since the last scan.</param>
    /// <param name="timeout">How old a setpoint may get.</param>
    public bool IsAnyOverdue(double seconds, double timeout)
    {
        var isOverdue = false;
        foreach (var delivery in deliveries)
        {
            isOverdue |= delivery.IsOverdue(seconds, timeout);
        }

        return isOverdue;
    }
}
