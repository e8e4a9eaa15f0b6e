using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Storage.Writing;

/// <summary>The gateway alarm that says that data is not being stored.</summary>
internal sealed class StoreHealth(ScanEngine engine, Func<(long Samples, long Events)> dropped)
{
    private const int Severity = 600;

    // The alarm clears only after this time without a failure, because a nearly full disk accepts a few writes between its failures.
    private static readonly TimeSpan ClearDelay = TimeSpan.FromSeconds(10);

    private readonly AlarmCondition alarm = engine.Alarms.Add("StorageFault", Severity, "State and history cannot be stored.");
    private (long Samples, long Events) reported;
    private volatile bool isFailing;
    private long lastFault = engine.Time.GetTimestamp();

    public bool IsFailing => isFailing;

    public bool IsAlarmed => alarm.State.Active;

    public void Failed(Message cause)
    {
        isFailing = true;
        Raise(Message.Of("StorageFault.Failed", cause));
    }

    /// <summary>The database still works, so this does not count as <see cref="IsFailing"/>.</summary>
    public void PartFailed(string subject, string cause) => Raise(Message.Of("StorageFault.PartFailed", subject, cause));

    public void Replaced(Message cause)
    {
        // Cleared first, so that this message is shown even if the alarm is active for the failure that led here.
        alarm.Clear();
        Raise(cause);
    }

    public void Committed()
    {
        isFailing = false;
        if (!alarm.State.Active || engine.Time.GetElapsedTime(Volatile.Read(ref lastFault)) < ClearDelay)
        {
            return;
        }

        alarm.Clear();
        var total = dropped();
        if (total != reported)
        {
            var (samples, events) = (total.Samples - reported.Samples, total.Events - reported.Events);
            var message = Message.Of("DataDropped.Storage", samples, events);
            engine.Events.Audit(GatewayEvent.GatewaySource, "DataDropped", user: "", message, succeeded: false);
            reported = total;
        }
    }

    private void Raise(Message message)
    {
        Volatile.Write(ref lastFault, engine.Time.GetTimestamp());
        alarm.Raise(message);
    }
}
