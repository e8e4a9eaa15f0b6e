using System.Text.RegularExpressions;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Web;

/// <summary>Small pieces of text that several pages share.</summary>
internal static partial class Labels
{
    /// <summary>Turns <c>ForcedAir</c> or <c>torqueMax</c> into words, on the pages that are in English only.</summary>
    public static string Spaced(object name) => WordStart().Replace(name.ToString()!, " ") is [var first, .. var rest]
        ? char.ToUpperInvariant(first) + rest.ToLowerInvariant()
        : "";

    public static string Duration(double seconds) => (long)seconds switch
    {
        >= 3600 and var whole => $"{whole / 3600} h {whole / 60 % 60} min",
        >= 60 and var whole => $"{whole / 60} min {whole % 60} s",
        var whole => $"{whole} s",
    };

    /// <summary>The CSS class for an alarm's severity.</summary>
    public static string Priority(int severity) => severity switch { >= 800 => "high", >= 500 => "medium", _ => "low" };

    public static Quantity Diameter(double metres) => Quantity.Exact(Math.Round(metres / Clutches.Si.Millimetre, 6), "mm");

    public static MessageArgument Source(string name) =>
        name == GatewayEvent.GatewaySource ? Message.Of("Label.Gateway") : new SourceName(name);

    /// <summary>Who has acknowledged an alarm or commented on it.</summary>
    public static Message Acknowledgement(AlarmEvent alarm) => alarm.User == "" ? Message.Empty
        : alarm.Comment == "" ? Message.Of("Alarms.By", alarm.User)
        : Message.Of("Alarms.ByWithComment", alarm.User, alarm.Comment);

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
