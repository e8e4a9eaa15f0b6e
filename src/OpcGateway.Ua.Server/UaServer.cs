using System.Net;
using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Server.Connections;
using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.History;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Server;

/// <summary>
/// An opc.tcp server. Each connection has a thread, and one more thread handles the deadlines. Subscriptions, conditions and changes to
/// sessions are guarded by the server's lock, <see cref="Gate"/>. No thread holds it while waiting for anything. Read, Write, Call and
/// Browse do not take it, so a PLC's cycle never waits for another client's work.
/// </summary>
public sealed class UaServer : IDisposable
{
    private const double HousekeepingPeriod = 100;

    // It is not disposed, because a connection's thread may still set it. The finalizer releases it.
    private readonly AutoResetEvent wake = new(false);
    private readonly Thread timer;
    private readonly Listener listener;
    private readonly ServerObject serverObject;
    private readonly AccessRecheck review;
    private volatile bool stopping;

    public UaServer(UaServerOptions options, TimeProvider time, ILogger log)
    {
        (Options, Clock, Log) = (options, new(time), log);
        Space = new(options.ApplicationUri);
        Events = new(this);
        Sessions = new(this);
        Subscriptions = new(this);
        Backlog = new(this);
        serverObject = new(this);
        review = new(this);
        listener = new(this, new ServiceDispatcher(this));
        timer = new(KeepTime) { Name = "OPC UA timer", IsBackground = true };
    }

    /// <summary>Loads and compiles the slowest step of the constructor. Another core can do so beforehand.</summary>
    public static void Prepare() => new AddressSpace("").AddCompanions();

    public Lock Gate { get; } = new();

    public AddressSpace Space { get; }

    public EventHub Events { get; }

    /// <summary>Set it before <see cref="Start"/> to offer HistoryRead.</summary>
    public IHistory? History { get; set; }

    /// <summary>Known once started, with the port that the system picked if it was 0.</summary>
    public IPEndPoint EndPoint => listener.EndPoint;

    /// <summary>The address to tell users, with this machine's name if the server listens on all its addresses.</summary>
    public string Url => EndPoint.Address.Equals(IPAddress.Any) || EndPoint.Address.Equals(IPAddress.IPv6Any)
        ? $"opc.tcp://{Dns.GetHostName()}:{EndPoint.Port}"
        : $"opc.tcp://{EndPoint}";

    internal UaServerOptions Options { get; }

    internal ServerClock Clock { get; }

    internal ILogger Log { get; }

    internal SessionTable Sessions { get; }

    internal SubscriptionTable Subscriptions { get; }

    internal Backlog Backlog { get; }

    internal Refusals Refusals { get; } = new();

    internal ServerDiagnosticsSummaryDataType Counters { get; } = new();

    /// <summary>Throws a SocketException if it cannot listen on the address.</summary>
    public void Start()
    {
        lock (Gate)
        {
            serverObject.Start();
        }

        listener.Start();
        timer.Start();
    }

    /// <summary>Brings every monitored value up to date, which pushes the changed ones to their items.</summary>
    public void RefreshWatched()
    {
        lock (Gate)
        {
            Space.RefreshWatched();
        }
    }

    public ServerActivity Activity()
    {
        lock (Gate)
        {
            return new([.. Sessions.All.Where(session => session.IsActive).Select(session => session.Describe())], listener.Count,
                Subscriptions.All.Count, Subscriptions.ItemCount, Subscriptions.DroppedNotifications, Refusals.All);
        }
    }

    /// <summary>Tells the clients that the server is going, gives the notice a moment to leave, and closes their connections.</summary>
    public void Dispose()
    {
        if (stopping)
        {
            return;
        }

        stopping = true;
        review.Dispose();
        wake.Set();
        if (timer.IsAlive)
        {
            timer.Join();
        }

        lock (Gate)
        {
            Backlog.Work();
            serverObject.AnnounceShutdown();
            Subscriptions.PublishAllNow();
        }

        listener.Dispose();
    }

    internal void Audit(AuditNotice notice) => Options.Audit?.Invoke(notice);

    /// <summary>Call it after setting a deadline that may be the nearest, or to have the backlog done.</summary>
    internal void WakeTimer() => wake.Set();

    private void KeepTime()
    {
        var housekeeping = Clock.Now;
        while (!stopping)
        {
            double next;
            lock (Gate)
            {
                Backlog.Work();
                var now = Clock.Now;
                if (now >= housekeeping)
                {
                    housekeeping = now + HousekeepingPeriod;
                    listener.Expire(now);
                    Sessions.Expire(now);
                    Events.ExpireShelving(now);
                    serverObject.Refresh();
                }

                next = Math.Min(housekeeping, Subscriptions.RunDueCycles(now));
            }

            wake.WaitOne((int)Math.Clamp(Math.Ceiling(next - Clock.Now), 0, HousekeepingPeriod));
        }
    }
}

public sealed record ServerActivity(
    IReadOnlyList<ClientInfo> Clients, int Connections, int Subscriptions, int MonitoredItems, long DroppedNotifications,
    long RejectedRequests);
