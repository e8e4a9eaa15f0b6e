using OpcGateway.Control.Signals;
using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Events;

/// <summary>Turns the gateway's events into OPC UA's, the same live and from history. Call it with the server's gate held.</summary>
internal sealed class EventTranslator(NodeFactory nodes, AlarmConditions alarms)
{
    public UaEvent Translate(GatewayEvent gatewayEvent)
    {
        // History may hold events of a loop that has since been taken out of the configuration.
        var source = nodes.Space.Find(new(nodes.Plant, gatewayEvent.Source))
            ?? new ObjectNode(new(nodes.Plant, gatewayEvent.Source), new(nodes.Plant, gatewayEvent.Source));
        var message = TranslatedMessage.Of(gatewayEvent);
        UaEvent Of(NodeId type) =>
            new((TypeNode)nodes.Space[type], source, gatewayEvent.Id, gatewayEvent.Time, gatewayEvent.Severity, message);
        switch (gatewayEvent)
        {
            case AlarmEvent alarm:
                return alarms.Find(alarm)?.Describe(AlarmConditions.StateOf(alarm)) ?? Of(Ids.BaseEventType);
            case RollEvent roll:
                return RollEvents.WithFields(Of(nodes.TypeId(RollEvents.TypeName)), roll.Roll);
            case SettingEvent setting when SignalSet.FindInAny($"Settings.{setting.Setting}") is { } signal:
                var write = Audit(Of(Ids.AuditWriteUpdateEventType), setting.User, succeeded: true);
                write["SourceNode"] = AddressSpace.MemberId(source, signal.Path);
                write["AttributeId"] = (uint)AttributeId.Value;
                write["OldValue"] = SignalValues.ToVariant(signal, setting.OldValue);
                write["NewValue"] = SignalValues.ToVariant(signal, setting.NewValue);
                return write;
            case AuditEvent audit:
                var e = Audit(Of(TypeOf(audit)), audit.User, audit.Succeeded);
                AuditedCalls.Describe(e, audit, nodes);
                return e;
            default:
                return Of(Ids.BaseEventType);
        }
    }

    private static uint TypeOf(AuditEvent audit) => audit.Action switch
    {
        AuditNotice.Login => Ids.AuditActivateSessionEventType,
        AuditNotice.CertificateRefused => Ids.AuditCertificateInvalidEventType,
        AuditNotice.Write => Ids.AuditWriteUpdateEventType,
        _ => Ids.AuditUpdateMethodEventType,
    };

    private UaEvent Audit(UaEvent e, string user, bool succeeded)
    {
        e["ActionTimeStamp"] = e["Time"];
        e["Status"] = succeeded;
        e["ServerId"] = nodes.Space.Namespaces[1];
        e["ClientUserId"] = user;
        return e;
    }
}
