using OpcGateway.Ua;

namespace OpcGateway.Fuzz;

/// <summary>Valid requests for every service, on a gateway whose one loop is called W.</summary>
internal static class Requests
{
    /// <summary>A placeholder for the id of the session's subscription.</summary>
    public const uint Subscription = 0x5B5B5B5B;
    private static readonly NodeId Speed = Plant("W.Inputs.LineSpeed");
    private static readonly DateTime Past = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc), Future = Past.AddYears(100);

    private static readonly Variant[] Values =
    [
        120d, 1.5f, true, (short)3, 4u, 5L, "text", Past, Guid.Empty, new byte[] { 1 }, Speed, new QualifiedName(1, "q"),
        new LocalizedText("t", "en"), Variant.Array(BuiltInType.Variant, [1, "a"], [2, 1]), Variant.Structure(new UaRange { High = 1 }),
    ];

    private static readonly EventFilter Events = new()
    {
        SelectClauses = [Field("Message"), Field("ActiveState", "Id"), new() { TypeDefinitionId = Ids.ConditionType, AttributeId = 1 }],
        WhereClause = new()
        {
            Elements =
            [
                Where(FilterOperator.Or, new ElementOperand { Index = 1 }, new ElementOperand { Index = 2 }),
                Where(FilterOperator.Like, Field("SourceName"), Literal("%[^a-c]_")),
                Where(FilterOperator.Between, Field("Severity"), Literal(1), Literal(900d)),
                Where(FilterOperator.OfType, Literal((NodeId)Ids.ConditionType)),
                Where(FilterOperator.InList, Field("Time"), Literal(Past), Literal("x")),
            ],
        },
    };

    public static IRequest[][] Sequences { get; } =
    [
        [new GetEndpointsRequest { EndpointUrl = "opc.tcp://a:1" }, new FindServersRequest { ServerUris = ["urn:fuzz"] }],
        [new ActivateSessionRequest { UserIdentityToken = new UserNameIdentityToken { UserName = "u", Password = [1] } }],
        [Read(Value(Speed), Value(Ids.Server_NamespaceArray) with { IndexRange = "1:2,0:3" }, Value(Ids.Server_ServerStatus))],
        [Write(Speed, Values.Select(value => new DataValue(value)))],
        [Write(Plant("W.Settings.TaperProfile"), [new(1, default, Past)])],
        [
            new BrowseRequest { RequestedMaxReferencesPerNode = 2, NodesToBrowse = [new() { NodeId = Plant("W"), ResultMask = 63 }] },
            new BrowseNextRequest { ContinuationPoints = [new byte[16]] },
            new RegisterNodesRequest { NodesToRegister = [Speed, new(1, Guid.Empty), new(1, new byte[] { 7 })] },
            new TranslateBrowsePathsToNodeIdsRequest
            {
                BrowsePaths = [new() { StartingNode = Plant("W"), RelativePath = PathTo("Inputs") }],
            },
        ],
        [Call("W", "W.Exchange", 120d, 100d, 0d, true), Call("W", "W.ComputeExcitation", 100d, 200d), Call("W", "W.NewRoll", 100d, "R")],
        [Call("Sizing", "Sizing.CheckSelection", "ZKB-5BN", "winder", "natural", 100d, 180d, 90d, 540d, 60d, 120d, 1d, 15d, 10d, 30d)],
        [Call("Sizing", "Sizing.CheckOnOffDuty", "ZKB-5BN", "start", 500d, 0.1, 5d, 1d, 2d)],
        [Call("Sizing", "Sizing.SelectMotor", 50d, 86d, 440d, 1800d, 60d)],
        [Call("W", "W.CheckSelection", 100d, 180d, 60d, 120d), Call("W", "W.SaveRecipe", "A"), Call("W", "W.LoadRecipe", "A")],
        [
            Monitor(Value(Speed), new DataChangeFilter { Trigger = DataChangeTrigger.StatusValue, DeadbandType = 2, DeadbandValue = 1 }),
            Monitor(Value(Ids.Server_ServerStatus), null),
            new SetTriggeringRequest { SubscriptionId = Subscription, TriggeringItemId = 1, LinksToAdd = [2, 1], LinksToRemove = [2] },
            new SetMonitoringModeRequest
            {
                SubscriptionId = Subscription, MonitoringMode = MonitoringMode.Sampling, MonitoredItemIds = [2],
            },
            Call("W", "W.Exchange", 500d, 100d, 0d, true),
            new ModifyMonitoredItemsRequest { SubscriptionId = Subscription, ItemsToModify = [new() { MonitoredItemId = 1 }] },
            new PublishRequest { SubscriptionAcknowledgements = [new() { SubscriptionId = Subscription, SequenceNumber = 1 }] },
            new DeleteMonitoredItemsRequest { SubscriptionId = Subscription, MonitoredItemIds = [2] },
        ],
        [
            Monitor(new() { NodeId = Ids.Server, AttributeId = 12 }, Events),
            Call(Ids.ConditionType, 3875u, Subscription),
            Call(Plant("W.Alarms.RollEnd"), 2949u, 1000d),
            Call(Plant("W.Alarms.RollEnd"), 9111u, new byte[16], new LocalizedText("c")),
            Call(Plant("W.Alarms.RollEnd"), 2947u),
            new PublishRequest(),
        ],
        [
            new ModifySubscriptionRequest { SubscriptionId = Subscription, RequestedPublishingInterval = 20 },
            new SetPublishingModeRequest { SubscriptionIds = [Subscription] },
            new RepublishRequest { SubscriptionId = Subscription, RetransmitSequenceNumber = 1 },
            new TransferSubscriptionsRequest { SubscriptionIds = [Subscription] },
            new CreateSubscriptionRequest(),
            new CancelRequest(),
            new DeleteSubscriptionsRequest { SubscriptionIds = [Subscription] },
        ],
        [History(Speed, new ReadRawModifiedDetails { StartTime = Past, EndTime = Future, NumValuesPerNode = 2, ReturnBounds = true })],
        [History(
            Speed, new ReadProcessedDetails { StartTime = Future, EndTime = Past, AggregateType = [Ids.AggregateFunction_TimeAverage] })],
        [History(Plant("W"), new ReadEventDetails { StartTime = Past, EndTime = Future, NumValuesPerNode = 2, Filter = Events })],
    ];

    /// <summary>What only a client, or only the channel, receives.</summary>
    public static IStructure[] OtherMessages { get; } =
    [
        new OpenSecureChannelRequest { ClientNonce = [1, 2] },
        new CreateSessionResponse { ServerEndpoints = [new() { UserIdentityTokens = [new()] }] },
        new ReadResponse { Results = [.. Values.Select(value => new DataValue(value, StatusCode.Uncertain, Past, Past))] },
        new BrowseResponse { Results = [new() { References = [new() { NodeId = new(Speed, "urn:x", 1) }] }] },
        new PublishResponse
        {
            NotificationMessage = new() { NotificationData = [new DataChangeNotification { MonitoredItems = [new()] }] },
        },
    ];

    private static NodeId Plant(string path) => new(3, path);

    private static ReadValueId Value(NodeId node) => new() { NodeId = node, AttributeId = (uint)AttributeId.Value };

    private static RelativePath PathTo(string member) => new() { Elements = [new() { TargetName = new(2, member) }] };

    private static ReadRequest Read(params ReadValueId[] nodes) => new() { NodesToRead = nodes };

    private static WriteRequest Write(NodeId node, IEnumerable<DataValue> values) =>
        new() { NodesToWrite = [.. values.Select(value => new WriteValue { NodeId = node, AttributeId = 13, Value = value })] };

    private static SimpleAttributeOperand Field(params string[] path) =>
        new() { TypeDefinitionId = Ids.BaseEventType, AttributeId = 13, BrowsePath = [.. path.Select(name => new QualifiedName(0, name))] };

    private static LiteralOperand Literal(Variant value) => new() { Value = value };

    private static ContentFilterElement Where(FilterOperator test, params IStructure[] operands) =>
        new() { FilterOperator = test, FilterOperands = operands };

    private static CallRequest Call(string target, string method, params Variant[] inputs) => Call(Plant(target), Plant(method), inputs);

    private static CallRequest Call(NodeId target, NodeId method, params Variant[] inputs) =>
        new() { MethodsToCall = [new() { ObjectId = target, MethodId = method, InputArguments = inputs }] };

    private static CreateMonitoredItemsRequest Monitor(ReadValueId item, IStructure? filter) => new()
    {
        SubscriptionId = Subscription,
        ItemsToCreate =
        [
            new()
            {
                ItemToMonitor = item,
                MonitoringMode = MonitoringMode.Reporting,
                RequestedParameters = new() { Filter = filter, QueueSize = 2 },
            },
        ],
    };

    private static HistoryReadRequest History(NodeId node, IStructure details) =>
        new() { HistoryReadDetails = details, NodesToRead = [new() { NodeId = node }] };
}
