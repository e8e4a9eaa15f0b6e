namespace OpcGateway.Generator;

/// <summary>What the stack implements. Whatever these refer to is generated too; nothing else is.</summary>
internal static class Scope
{
    public static readonly string[] Services = Words("""
        OpenSecureChannel CloseSecureChannel FindServers GetEndpoints CreateSession ActivateSession CloseSession Cancel
        Browse BrowseNext TranslateBrowsePathsToNodeIds RegisterNodes UnregisterNodes Read Write HistoryRead Call
        CreateSubscription ModifySubscription SetPublishingMode Publish Republish TransferSubscriptions DeleteSubscriptions
        CreateMonitoredItems ModifyMonitoredItems SetMonitoringMode SetTriggering DeleteMonitoredItems
        """);

    /// <summary>Structures and enumerations that travel inside an ExtensionObject or as a plain number.</summary>
    public static readonly string[] DataTypes = Words("""
        ServiceFault AnonymousIdentityToken UserNameIdentityToken X509IdentityToken
        DataChangeFilter EventFilter EventFilterResult DeadbandType ElementOperand LiteralOperand SimpleAttributeOperand
        DataChangeNotification EventNotificationList StatusChangeNotification BrowseResultMask
        ReadRawModifiedDetails ReadProcessedDetails ReadAtTimeDetails ReadEventDetails HistoryData HistoryEvent
        Argument Range EUInformation EnumValueType StructureDefinition EnumDefinition
        ServerStatusDataType ServerDiagnosticsSummaryDataType RedundancySupport IdType
        """);

    /// <summary>Generated as structs, because the steady paths handle them by the thousand.</summary>
    public static readonly string[] Structs = Words("""
        RequestHeader ResponseHeader ReadValueId WriteValue MonitoredItemNotification SubscriptionAcknowledgement
        CallMethodRequest CallMethodResult
        """);

    /// <summary>Nodes of namespace 0. A type brings its mandatory members; an instance brings all its children.</summary>
    public static readonly string[] Nodes = Words("""
        RootFolder ObjectsFolder TypesFolder ViewsFolder ObjectTypesFolder VariableTypesFolder DataTypesFolder ReferenceTypesFolder
        EventTypesFolder OPCBinarySchema_TypeSystem Server HistoryServerCapabilities
        Boolean SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Float Double String DateTime Guid ByteString XmlElement
        NodeId ExpandedNodeId StatusCode QualifiedName LocalizedText Structure DataValue DiagnosticInfo Number Integer UInteger
        Enumeration Duration UtcTime EnumValueType
        HasEventSource HasNotifier HasCondition HasOrderedComponent HasHistoricalConfiguration GeneratesEvent HasAddIn
        ModellingRule_Mandatory ModellingRule_Optional ModellingRule_MandatoryPlaceholder ModellingRule_OptionalPlaceholder
        AnalogItemType AnalogUnitRangeType BaseAnalogType_EngineeringUnits NamespaceMetadataType
        AggregateFunction_Average AggregateFunction_TimeAverage AggregateFunction_Minimum AggregateFunction_Maximum AggregateFunction_Count
        AggregateFunction_TimeAverage2 AggregateFunction_Interpolative DefaultHAConfiguration
        AlarmConditionType AlarmConditionType_ShelvingState AlarmConditionType_MaxTimeShelved AlarmConditionType_SuppressedState
        ProcessConditionClassType SystemConditionClassType
        TwoStateVariableType_TransitionTime
        """);

    /// <summary>The companion specifications, in the order of their namespaces. The order is permanent.</summary>
    public static readonly (string Uri, string File)[] Companions =
    [
        ("http://opcfoundation.org/UA/DI/", "Opc.Ua.Di.NodeSet2.xml"),
        ("http://opcfoundation.org/UA/Machinery/", "Opc.Ua.Machinery.NodeSet2.xml"),
    ];

    /// <summary>Nodes of OPC UA for Machinery. They bring what they need of DI.</summary>
    public static readonly string[] Machinery = Words("""
        Machines MachineIdentificationType MachineryItemState_StateMachineType MachineryOperationCounterType
        MachineryItemState_StateMachineType_NotAvailable MachineryItemState_StateMachineType_OutOfService
        MachineryItemState_StateMachineType_NotExecuting MachineryItemState_StateMachineType_Executing
        MachineryOperationCounterType_PowerOnDuration MachineryOperationCounterType_OperationDuration
        MachineryOperationCounterType_OperationCycleCounter
        """);

    /// <summary>These bring all their subtypes. Clients browse an event type to build a filter, whether we raise it or not.</summary>
    public static readonly string[] Families = ["BaseEventType"];

    /// <summary>Optional children that the server does not offer, and the deprecated type dictionary.</summary>
    public static readonly string[] Omitted = Words("""
        Server_UrisVersion Server_EstimatedReturnTime Server_LocalTime Server_SetSubscriptionDurable Server_RequestServerStateChange
        Server_ServerCapabilities_RoleSet Server_ServerCapabilities_ConformanceUnits
        Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateData
        Server_ServerCapabilities_OperationLimits_MaxNodesPerHistoryUpdateEvents
        Server_ServerCapabilities_OperationLimits_MaxNodesPerNodeManagement
        Server_ServerDiagnostics_SamplingIntervalDiagnosticsArray Server_ServerRedundancy_RedundantServerArray
        ConditionType_SupportsFilteredRetain OpcUa_BinarySchema
        DefaultHAConfiguration_AggregateFunctions DefaultHAConfiguration_Definition DefaultHAConfiguration_MaxTimeInterval
        DefaultHAConfiguration_MinTimeInterval DefaultHAConfiguration_ExceptionDeviation DefaultHAConfiguration_ExceptionDeviationFormat
        DefaultHAConfiguration_StartOfArchive DefaultHAConfiguration_StartOfOnlineArchive DefaultHAConfiguration_ServerTimestampSupported
        DefaultHAConfiguration_MaxTimeStoredValues DefaultHAConfiguration_MaxCountStoredValues
        """);

    private static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
