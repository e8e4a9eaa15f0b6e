namespace OpcGateway.Ua.Server;

/// <summary>Every bound on what clients can make the server hold or do. Times are in milliseconds.</summary>
internal static class ServerLimits
{
    /// <summary>There are more connections than sessions, so a connection without a session can always be closed to make room.</summary>
    public const int Connections = 300;
    public const int Sessions = 250;

    /// <summary>
    /// The share of sessions, subscriptions and monitored items that only controllers get, so that a PLC can always reconnect.
    /// </summary>
    public const double ControllerReserve = 0.1;
    public const int SessionsPerConnection = 20;
    public const int HandshakeTime = 10_000, SessionlessTime = 60_000, MessageTime = 30_000, SendTime = 10_000;
    public const int ConcurrentHandshakes = 2;
    public const int MinTokenLifetime = 1_000, MaxTokenLifetime = 3_600_000;
    public const int MinSessionTimeout = 1_000, MaxSessionTimeout = 3_600_000;

    /// <summary>The largest request on a connection that has no active session.</summary>
    public const int SessionlessMessageSize = 64 << 10;

    /// <summary>
    /// A server-wide budget for requests that are being received or served. Unsent responses and messages kept for Republish each have a
    /// budget of the same size.
    /// </summary>
    public const int BufferBytes = 64 << 20;

    /// <summary>What a connection may hold outside those budgets, so that others cannot starve it.</summary>
    public const int OwnResponseBytes = 64 << 10, OwnSlowRequestBytes = 16 << 10;

    /// <summary>With more than this unsent, a connection's next request is not read.</summary>
    public const int QueuedBytesPerConnection = 8 << 20;

    /// <summary>Writes, calls and history reads that one connection may have under way.</summary>
    public const int SlowRequests = 32;

    /// <summary>Per Read, Write, RegisterNodes, TranslateBrowsePaths and monitored item request.</summary>
    public const int Operations = 10_000;

    /// <summary>Per Browse and Call request.</summary>
    public const int CostlyOperations = 1_000;
    public const int HistoryOperations = 100, HistoryValues = 10_000, HistoryEvents = 1_000;
    public const int ReferencesPerNode = 1_000, ReferencesPerResponse = 20_000, PathLength = 32;
    public const int ContinuationPoints = 100;
    public const int Subscriptions = 2_000, SubscriptionsPerSession = 100;
    public const int MonitoredItems = 250_000, MonitoredItemsPerSubscription = 100_000, TriggerLinks = 250_000;
    public const int PublishRequests = SubscriptionsPerSession + 20;

    /// <summary>The most acknowledgements in one Publish request. Their results are kept while the request waits.</summary>
    public const int Acknowledgements = 1_000;
    public const int RepublishMessages = 2 * PublishRequests;
    public const int MinPublishingInterval = 10, MaxInterval = 600_000, MaxSubscriptionLifetime = 3_600_000;

    /// <summary>
    /// A client that is silent for two keep-alive periods plus this time counts as gone, if another client needs its quota.
    /// </summary>
    public const int SilenceTime = 10_000;
    public const int PublishBytes = 512 << 10;
    public const int DataQueueSize = 1_000, EventQueueSize = 20_000;

    /// <summary>The queue size that an event item always gets, however much the other items use.</summary>
    public const int OwnEventQueueSize = 1_000;

    /// <summary>
    /// Queue slots that all items share, in addition to each item's own. Values and events each have this many. When they are used up, new
    /// queue sizes are revised down.
    /// </summary>
    public const int QueueSlots = 2_000_000;
    public const int EventItems = 1_000, SelectClauses = 256, WhereElements = 64, WhereOperands = 512, FilterText = 256;

    /// <summary>
    /// The most operands in all items' where clauses together, because every event is tested against all of them with the lock held. A Like
    /// operator counts as many operands.
    /// </summary>
    public const int WhereCost = 50_000, LikeCost = 50;
}
