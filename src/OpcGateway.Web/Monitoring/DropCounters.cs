using OpcGateway.Runtime;
using OpcGateway.Storage;

namespace OpcGateway.Web.Monitoring;

/// <summary>What each bounded queue has dropped since the gateway started.</summary>
internal static class DropCounters
{
    public static (string Queue, string Title, long Count)[] Of(IServiceProvider gateway)
    {
        var stored = gateway.GetRequiredService<Store>().Statistics;
        return
        [
            ("notifications", "OPC UA notifications",
                gateway.GetRequiredService<IServerActivity>().Activity()?.DroppedNotifications ?? 0),
            ("scan_events", "Events of the scan", gateway.GetRequiredService<ScanEngine>().DroppedNotices),
            ("samples", "Trend samples", stored.DroppedSamples),
            ("stored_events", "Events to be stored", stored.DroppedEvents),
            ("recordings", "Recordings", gateway.GetRequiredService<Store>().Recordings.Dropped),
            ("outbox", "Records for the broker", stored.DroppedOutboxRecords),
        ];
    }
}
