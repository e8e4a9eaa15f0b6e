using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server;

/// <summary>Gives the variables of the Server object their values (Part 5, 6.3).</summary>
internal sealed class ServerObject(UaServer server) : ValueSource, IValueView
{
    private readonly ServerStatusDataType status = new() { BuildInfo = server.Options.Build };

    public void Start()
    {
        status.StartTime = server.Clock.Utc;
        DescribeServer();
        DescribeCapabilities();
        DescribeHistory();
        uint[] changing = [Ids.Server_ServerStatus, Ids.Server_ServerDiagnostics_ServerDiagnosticsSummary];
        foreach (var node in changing.Select(Variable).SelectMany(parent => parent.Children.OfType<VariableNode>().Append(parent)))
        {
            node.Source = this;
        }

        Refresh();
    }

    public void AnnounceShutdown()
    {
        (status.State, status.ShutdownReason) = (ServerState.Shutdown, new("The server is stopping."));
        Set(Ids.Server_ServiceLevel, (byte)0);
        Refresh();
    }

    /// <summary>
    /// A PLC's keep-alive reads these values, so it must not wait for the lock. If the lock is taken, it gets the timer's last values.
    /// </summary>
    public override IValueView View(IValueView? spare)
    {
        if (server.Gate.TryEnter())
        {
            try
            {
                Refresh();
            }
            finally
            {
                server.Gate.Exit();
            }
        }

        return this;
    }

    public DataValue Read(VariableNode node) => node.Value;

    public override void Refresh()
    {
        status.CurrentTime = server.Clock.Utc;
        Set(Ids.Server_ServerStatus, Variant.Structure(status with { }));
        Set(Ids.Server_ServerStatus_CurrentTime, status.CurrentTime);
        Set(Ids.Server_ServerStatus_State, (int)status.State);
        Set(Ids.Server_ServerStatus_ShutdownReason, status.ShutdownReason);

        var counters = server.Counters with
        {
            RejectedRequestsCount = (uint)server.Refusals.All,
            SecurityRejectedRequestsCount = (uint)server.Refusals.ForSecurity,
            CurrentSessionCount = (uint)server.Sessions.All.Count,
            CurrentSubscriptionCount = (uint)server.Subscriptions.All.Count,
            PublishingIntervalCount = (uint)server.Subscriptions.IntervalCount,
        };
        var summary = Variable(Ids.Server_ServerDiagnostics_ServerDiagnosticsSummary);
        if (!counters.Equals(summary.Value.Value.Content))
        {
            Set(summary, Variant.Structure(counters));
            SetMembers(summary, new()
            {
                [nameof(counters.ServerViewCount)] = counters.ServerViewCount,
                [nameof(counters.CurrentSessionCount)] = counters.CurrentSessionCount,
                [nameof(counters.CumulatedSessionCount)] = counters.CumulatedSessionCount,
                [nameof(counters.SecurityRejectedSessionCount)] = counters.SecurityRejectedSessionCount,
                [nameof(counters.RejectedSessionCount)] = counters.RejectedSessionCount,
                [nameof(counters.SessionTimeoutCount)] = counters.SessionTimeoutCount,
                [nameof(counters.SessionAbortCount)] = counters.SessionAbortCount,
                [nameof(counters.PublishingIntervalCount)] = counters.PublishingIntervalCount,
                [nameof(counters.CurrentSubscriptionCount)] = counters.CurrentSubscriptionCount,
                [nameof(counters.CumulatedSubscriptionCount)] = counters.CumulatedSubscriptionCount,
                [nameof(counters.SecurityRejectedRequestsCount)] = counters.SecurityRejectedRequestsCount,
                [nameof(counters.RejectedRequestsCount)] = counters.RejectedRequestsCount,
            });
        }
    }

    private void DescribeServer()
    {
        var build = status.BuildInfo;
        Set(Ids.Server_ServerArray, Variant.Array([server.Options.ApplicationUri]));
        Set(Ids.Server_NamespaceArray, Variant.Array(server.Space.Namespaces));
        Set(Ids.Server_ServiceLevel, byte.MaxValue);
        Set(Ids.Server_Auditing, server.Options.Audit is not null);
        Set(Ids.Server_ServerRedundancy_RedundancySupport, (int)RedundancySupport.None);
        Set(Ids.Server_ServerStatus_StartTime, status.StartTime);
        Set(Ids.Server_ServerStatus_SecondsTillShutdown, 0u);
        Set(Ids.Server_ServerStatus_BuildInfo, Variant.Structure(build));
        SetMembers(Variable(Ids.Server_ServerStatus_BuildInfo), new()
        {
            [nameof(build.ProductUri)] = build.ProductUri,
            [nameof(build.ManufacturerName)] = build.ManufacturerName,
            [nameof(build.ProductName)] = build.ProductName,
            [nameof(build.SoftwareVersion)] = build.SoftwareVersion,
            [nameof(build.BuildNumber)] = build.BuildNumber,
            [nameof(build.BuildDate)] = build.BuildDate,
        });

        // The summary is kept; the diagnostics of single sessions and subscriptions are not.
        Set(Ids.Server_ServerDiagnostics_EnabledFlag, true);
        Variable(Ids.Server_ServerDiagnostics_SubscriptionDiagnosticsArray).IsReadable = false;
        foreach (var array in server.Space[Ids.Server_ServerDiagnostics_SessionsDiagnosticsSummary].Children.OfType<VariableNode>())
        {
            array.IsReadable = false;
        }
    }

    private void DescribeCapabilities()
    {
        SetMembers(server.Space[Ids.Server_ServerCapabilities], new()
        {
            ["ServerProfileArray"] = Variant.Array([Sessions.Endpoints.TransportProfile]),
            ["LocaleIdArray"] = Variant.Array(server.Options.Locales),
            ["SoftwareCertificates"] = Variant.Array(BuiltInType.ExtensionObject, []),
            ["MinSupportedSampleRate"] = 0d,
            ["MaxBrowseContinuationPoints"] = (ushort)ServerLimits.ContinuationPoints,
            ["MaxHistoryContinuationPoints"] = (ushort)ServerLimits.ContinuationPoints,
            ["MaxQueryContinuationPoints"] = (ushort)0,
            ["MaxArrayLength"] = (uint)EncodingLimits.MaxArrayLength,
            ["MaxStringLength"] = (uint)EncodingLimits.MaxStringLength,
            ["MaxByteStringLength"] = (uint)EncodingLimits.MaxStringLength,
            ["MaxSessions"] = (uint)ServerLimits.Sessions,
            ["MaxSubscriptions"] = (uint)ServerLimits.Subscriptions,
            ["MaxSubscriptionsPerSession"] = (uint)ServerLimits.SubscriptionsPerSession,
            ["MaxMonitoredItems"] = (uint)ServerLimits.MonitoredItems,
            ["MaxMonitoredItemsPerSubscription"] = (uint)ServerLimits.MonitoredItemsPerSubscription,
            ["MaxMonitoredItemsQueueSize"] = (uint)ServerLimits.DataQueueSize,
            ["MaxSelectClauseParameters"] = (uint)ServerLimits.SelectClauses,
            ["MaxWhereClauseParameters"] = (uint)ServerLimits.WhereElements,
        });
        SetMembers(server.Space[Ids.Server_ServerCapabilities_OperationLimits], new()
        {
            ["MaxNodesPerRead"] = (uint)ServerLimits.Operations,
            ["MaxNodesPerWrite"] = (uint)ServerLimits.Operations,
            ["MaxNodesPerRegisterNodes"] = (uint)ServerLimits.Operations,
            ["MaxNodesPerTranslateBrowsePathsToNodeIds"] = (uint)ServerLimits.Operations,
            ["MaxMonitoredItemsPerCall"] = (uint)ServerLimits.Operations,
            ["MaxNodesPerBrowse"] = (uint)ServerLimits.CostlyOperations,
            ["MaxNodesPerMethodCall"] = (uint)ServerLimits.CostlyOperations,
            ["MaxNodesPerHistoryReadData"] = (uint)ServerLimits.HistoryOperations,
            ["MaxNodesPerHistoryReadEvents"] = (uint)ServerLimits.HistoryOperations,
        });
    }

    private void DescribeHistory()
    {
        var offered = server.History is not null;
        foreach (var capability in server.Space[Ids.HistoryServerCapabilities].Children.OfType<VariableNode>())
        {
            Set(capability, capability.BrowseName.Name switch
            {
                "MaxReturnDataValues" => (Variant)(uint)ServerLimits.HistoryValues,
                "MaxReturnEventValues" => (uint)ServerLimits.HistoryEvents,
                var name => offered && name is "AccessHistoryDataCapability" or "AccessHistoryEventsCapability",
            });
        }

        foreach (var aggregate in History.Aggregates.Supported)
        {
            server.Space[Ids.HistoryServerCapabilities_AggregateFunctions].Link(Ids.Organizes, server.Space[aggregate]);
        }

        // Part 11, 5.7.3: what holds for every variable that has no configuration of its own.
        var configuration = server.Space[Ids.DefaultHAConfiguration];
        SetMembers(configuration, new() { ["Stepped"] = true });
        SetMembers(server.Space[Ids.DefaultHAConfiguration_AggregateConfiguration], new()
        {
            ["TreatUncertainAsBad"] = true,
            ["PercentDataBad"] = (byte)100,
            ["PercentDataGood"] = (byte)100,
            ["UseSlopedExtrapolation"] = false,
        });
        ((ObjectNode)server.Space[Ids.Server]).HasEventHistory = offered;
    }

    private VariableNode Variable(uint id) => (VariableNode)server.Space[id];

    private void Set(uint id, Variant value) => Set(Variable(id), value);

    private void Set(VariableNode node, Variant value) =>
        node.Set(new(value, StatusCode.Good, status.CurrentTime == default ? status.StartTime : status.CurrentTime));

    private void SetMembers(Node parent, Dictionary<string, Variant> values)
    {
        foreach (var member in parent.Children.OfType<VariableNode>())
        {
            Set(member, values[member.BrowseName.Name!]);
        }
    }
}
