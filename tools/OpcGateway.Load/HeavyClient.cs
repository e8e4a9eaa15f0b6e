using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>The heavy but legitimate client workloads for <see cref="LatencyUnderLoad"/>.</summary>
internal static class HeavyClient
{
    public const int Loops = 200;
    public const string User = "panel", Password = "secret of the panel";

    public static readonly OrderedDictionary<string, Action<Client, int>> Works = new()
    {
        ["Nothing"] = (_, _) => Thread.Sleep(2000),
        ["A first browse of everything"] = (client, _) => Browse(client),
        ["A Read of 8,800 tags"] = (client, _) => ReadTags(client),
        ["Creating and deleting 20,000 items"] = (client, _) => CreateAndDelete(client),
        ["A refresh of 199 alarms to 100 items"] = (client, _) => Refresh(client),
        ["Eight HistoryReads of 100,000 values"] = (client, _) => ReadHistory(client),
        ["40 secure logins"] = (_, port) => LogIn(port),
        ["A client that stops reading"] = (client, _) => StopReading(client),
    };

    private static IEnumerable<int> All => Enumerable.Range(0, Loops);

    private static List<NodeId> Browse(Client client, NodeId? from = null, int depth = int.MaxValue)
    {
        List<NodeId> level = [from ?? Ids.RootFolder];
        for (HashSet<NodeId> seen = []; level.Count > 0 && depth-- > 0;)
        {
            level = [.. level.Chunk(200).SelectMany(nodes => client.Call<BrowseResponse>(new BrowseRequest
            {
                NodesToBrowse = Array.ConvertAll(nodes, node => new BrowseDescription
                {
                    NodeId = node,
                    ReferenceTypeId = Ids.HierarchicalReferences,
                    IncludeSubtypes = true,
                    ResultMask = (uint)BrowseResultMask.All,
                }),
            }).Results).SelectMany(result => result.References).Select(reference => reference.NodeId.NodeId).Where(seen.Add)];
        }

        return level;
    }

    public static uint Subscribe(Client client) => client.Call<CreateSubscriptionResponse>(new CreateSubscriptionRequest
    {
        RequestedPublishingInterval = 50,
        RequestedLifetimeCount = 1000,
        PublishingEnabled = true,
    }).SubscriptionId;

    public static CreateMonitoredItemsRequest ItemsFor(uint subscription, IEnumerable<ReadValueId> ids, EventFilter? filter = null) => new()
    {
        SubscriptionId = subscription,
        ItemsToCreate =
        [
            .. ids.Select(node => new MonitoredItemCreateRequest
            {
                ItemToMonitor = node,
                MonitoringMode = MonitoringMode.Reporting,
                RequestedParameters = new() { Filter = filter, QueueSize = 10, DiscardOldest = true },
            }),
        ],
    };

    private static uint[] Monitor(Client client, uint subscription, IEnumerable<ReadValueId> nodes, EventFilter? filter = null)
    {
        var response = client.RoundTrip(client.Encode(ItemsFor(subscription, nodes, filter)));
        Plant.Check(response);
        return [.. Client.Decode<CreateMonitoredItemsResponse>(response).Results.Select(result => result.MonitoredItemId)];
    }

    /// <summary>What a SCADA system imports.</summary>
    private static List<ReadValueId> Tags(Client client, params string[] folders)
    {
        var names = Browse(client, new(3, "W0"), depth: 2).Select(node => ((string)node.Identifier!)["W0.".Length..])
            .Where(name => folders.Contains(name.Split('.')[0]))
            .SelectMany(name => name.StartsWith("Alarms", StringComparison.Ordinal)
                ? [$"{name}.ActiveState.Id", $"{name}.AckedState.Id"]
                : new[] { name });
        return [.. Plant.Values(All, [.. names])];
    }

    /// <summary>The silent loops' outputs are Uncertain.</summary>
    private static void ReadTags(Client client)
    {
        var values = client.Call<ReadResponse>(new ReadRequest { NodesToRead = [.. Tags(client, "Outputs", "Alarms").Take(8800)] }).Results;
        if (Array.FindIndex(values, value => value.Status.IsBad()) is >= 0 and var bad)
        {
            throw new UaException(values[bad].Status);
        }
    }

    private static void CreateAndDelete(Client client)
    {
        var (subscription, tags) = (Subscribe(client), Tags(client, "Inputs", "Settings", "Outputs", "Utilization", "Alarms"));
        foreach (var items in tags.Concat(tags).Take(20_000).Chunk(10_000).Select(batch => Monitor(client, subscription, batch)).ToList())
        {
            client.Call<PublishResponse>(new PublishRequest());
            client.Call<DeleteMonitoredItemsResponse>(
                new DeleteMonitoredItemsRequest { SubscriptionId = subscription, MonitoredItemIds = items });
        }
    }

    private static void Refresh(Client client)
    {
        const int Items = 100;
        string[] fields = ["EventId", "EventType", "SourceName", "Time", "Message", "Severity", "ConditionName", "Retain"];
        var filter = new EventFilter
        {
            SelectClauses = Array.ConvertAll(
                fields, name => new SimpleAttributeOperand { BrowsePath = [new(0, name)], AttributeId = (uint)AttributeId.Value }),
        };
        var subscription = Subscribe(client);
        var events = new ReadValueId { NodeId = Ids.Server, AttributeId = (uint)AttributeId.EventNotifier };
        Monitor(client, subscription, Enumerable.Repeat(events, Items), filter);
        client.Do(new CallRequest
        {
            MethodsToCall =
                [new() { ObjectId = Ids.ConditionType, MethodId = Ids.ConditionType_ConditionRefresh, InputArguments = [subscription] }],
        });
        for (var (received, tries) = (0, 0); received < Items * (Loops - 1); tries++)
        {
            received += tries < 200
                ? client.Call<PublishResponse>(new PublishRequest()).NotificationMessage.NotificationData
                    .OfType<EventNotificationList>().Sum(list => list.Events.Length)
                : throw new InvalidOperationException($"The refresh brought only {received} events.");
        }
    }

    private static void ReadHistory(Client client)
    {
        var request = client.Encode(new HistoryReadRequest
        {
            TimestampsToReturn = TimestampsToReturn.Both,
            HistoryReadDetails = new ReadProcessedDetails
            {
                StartTime = DateTime.UtcNow.AddSeconds(-10),
                EndTime = DateTime.UtcNow,
                ProcessingInterval = 1,
                AggregateType = [.. Enumerable.Repeat((NodeId)Ids.AggregateFunction_TimeAverage2, 10)],
                AggregateConfiguration = new() { UseServerCapabilitiesDefaults = true },
            },
            NodesToRead =
                [.. Plant.Values(All.Take(10), "Outputs.Length").Select(value => new HistoryReadValueId { NodeId = value.NodeId })],
        });
        for (var i = 0; i < 8; i++)
        {
            client.Send(request);
        }

        for (var i = 0; i < 8; i++)
        {
            Plant.Check(client.Receive());
        }
    }

    /// <summary>Ten panels at a time, since a password waits 20 s at most for its turn.</summary>
    private static void LogIn(int port) => Task.WaitAll(Enumerable.Range(0, 10).Select(_ => Task.Factory.StartNew(
        () =>
        {
            for (var i = 0; i < 4; i++)
            {
                Client.Open(port, secure: true, login: (User, Password)).Dispose();
            }
        },
        TaskCreationOptions.LongRunning)));

    private static void StopReading(Client client)
    {
        Monitor(client, Subscribe(client), Plant.Values(All, Plant.Changing));
        var (publish, read) = (client.Encode(new PublishRequest()), client.Encode(Plant.Read(All, Plant.Changing)));
        try
        {
            while (true)
            {
                client.Send(publish);
                client.Send(read);
            }
        }
        catch (IOException)
        {
            // The gateway has given up on it.
        }
    }
}
