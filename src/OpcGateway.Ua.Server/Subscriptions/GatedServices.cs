using System.Diagnostics;
using OpcGateway.Ua.Server.Connections;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>The requests about subscriptions and their items, which are the ones that hold the server's lock.</summary>
internal sealed class GatedServices(UaServer server)
{
    private static readonly TimeSpan Long = TimeSpan.FromMilliseconds(16), LongestPause = TimeSpan.FromMilliseconds(200);
    private readonly SubscriptionServices subscriptions = new(server);
    private readonly MonitoredItemServices items = new(server);

    public IResponse Serve(Session session, IRequest request, Connection connection)
    {
        // A client that sends one large request after another holds the lock at most half the time. Time spent waiting is not counted.
        if (connection.LastTurn is var (ended, held) && held > Long
            && (held < LongestPause ? held : LongestPause) - Stopwatch.GetElapsedTime(ended) is { Ticks: > 0 } rest)
        {
            Thread.Sleep(rest);
        }

        lock (server.Gate)
        {
            server.Backlog.Work();
            session.ThrowIfGone(connection);
            var started = Stopwatch.GetTimestamp();
            var response = Serve(session, request);
            connection.LastTurn = (Stopwatch.GetTimestamp(), Stopwatch.GetElapsedTime(started));
            return response;
        }
    }

    private IResponse Serve(Session session, IRequest request) => request switch
    {
        CancelRequest r => new CancelResponse { CancelCount = session.Publisher.Cancel(r.RequestHandle) },
        CreateSubscriptionRequest r => subscriptions.Create(session, r),
        ModifySubscriptionRequest r => SubscriptionServices.Modify(session, r),
        SetPublishingModeRequest r => SubscriptionServices.SetPublishingMode(session, r),
        RepublishRequest r => session.Publisher.Get(r.SubscriptionId).Sent.Republish(r.RetransmitSequenceNumber),
        TransferSubscriptionsRequest r => subscriptions.Transfer(session, r),
        DeleteSubscriptionsRequest r => subscriptions.Delete(session, r),
        ModifyMonitoredItemsRequest r => MonitoredItemServices.Modify(session, r),
        SetMonitoringModeRequest r => MonitoredItemServices.SetMode(session, r),
        SetTriggeringRequest r => items.SetTriggering(session, r),
        DeleteMonitoredItemsRequest r => MonitoredItemServices.Delete(session, r),
        _ => throw new UaException(StatusCode.BadServiceUnsupported),
    };
}
