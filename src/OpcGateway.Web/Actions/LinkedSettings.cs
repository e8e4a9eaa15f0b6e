using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Web.Actions;

/// <summary>A link writes a setting whenever its value changes in the PLC. Until then, what an operator has set stays in force.</summary>
internal static class LinkedSettings
{
    /// <summary>The link that supplies this setting of a loop or a line, or null.</summary>
    public static string? LinkOf(GatewayConfig config, string unit, Signal setting) =>
        config.Links.FirstOrDefault(link => link.Reads.Any(map => map.Signal == setting && map.Loop == unit))?.Name;

    /// <summary>What to tell an operator who changes the setting; null if no link supplies it.</summary>
    public static Message? Note(GatewayConfig config, string unit, Signal setting) =>
        LinkOf(config, unit, setting) is { } link ? Message.Of("Question.Linked", setting.Title(), link) : null;
}
