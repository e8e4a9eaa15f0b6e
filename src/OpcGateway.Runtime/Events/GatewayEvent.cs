using System.Text.Json.Serialization;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;

namespace OpcGateway.Runtime.Events;

/// <summary>
/// Something that happened. These records are also the stored and the published JSON, so their names are permanent, and
/// their values are in users' units.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(AlarmEvent), "alarm")]
[JsonDerivedType(typeof(RollEvent), "roll")]
[JsonDerivedType(typeof(JobEvent), "job")]
[JsonDerivedType(typeof(SettingEvent), "setting")]
[JsonDerivedType(typeof(AuditEvent), "audit")]
public abstract record GatewayEvent
{
    /// <summary>The source of events that belong to no loop. A loop cannot have this name.</summary>
    public const string GatewaySource = "Gateway";

    /// <summary>The severity of an event that needs nobody's attention.</summary>
    public const int Notice = 100;

    /// <summary>The same wherever the event is seen: live, in history and at the broker.</summary>
    [JsonPropertyOrder(-1)]
    public required Guid Id { get; init; }

    [JsonPropertyOrder(-1)]
    public required DateTime Time { get; init; }

    /// <summary>A unit's name, or <see cref="GatewaySource"/>.</summary>
    [JsonPropertyOrder(-1)]
    public required string Source { get; init; }

    /// <summary>From 1 to 1000.</summary>
    [JsonPropertyOrder(-1)]
    public required int Severity { get; init; }

    /// <summary>In English and metric units.</summary>
    [JsonPropertyOrder(-1)]
    [JsonRequired]
    public string Message { get; init; } = "";

    /// <summary>Null in an event that an earlier release stored.</summary>
    [JsonPropertyOrder(-1)]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Code { get; init; }

    [JsonPropertyOrder(1)]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ArgumentList? Arguments { get; init; }

    /// <summary>
    /// The message as data, for showing it in any language. It is the stored text if this release has no text for the code.
    /// Setting it sets <see cref="Message"/>, <see cref="Code"/> and <see cref="Arguments"/>.
    /// </summary>
    [JsonIgnore]
    public Message Content
    {
        get => Code is not null && new Message(Code, Arguments ?? ArgumentList.None) is var coded && coded.IsKnown()
            ? coded
            : Messages.Message.Plain(Message);
        init => (Message, Code, Arguments) = ($"{value}", value.Code, value.Arguments);
    }
}

public enum AlarmChange
{
    /// <summary>The alarm has never been raised.</summary>
    None,
    Raised,
    Cleared,
    Acknowledged,
    Commented,
    Suppressed,
    Unsuppressed,
}

/// <summary>A change of an alarm, with its whole state after it. An alarm's last event is therefore its state.</summary>
public sealed record AlarmEvent : GatewayEvent
{
    public required string Name { get; init; }

    public required AlarmChange Change { get; init; }

    public required bool Active { get; init; }

    public required bool Acknowledged { get; init; }

    /// <summary>Whether it only follows from another alarm of its line.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Suppressed { get; init; }

    /// <summary>When it was last raised.</summary>
    public required DateTime? RaisedAt { get; init; }

    public required string Comment { get; init; }

    /// <summary>Who last acknowledged or commented on this activation.</summary>
    public required string User { get; init; }

    /// <summary>Whether an alarm list still shows it.</summary>
    [JsonIgnore]
    public bool Retain => Active || !Acknowledged;
}

/// <summary>A roll or a job is finished.</summary>
public abstract record FinishEvent : GatewayEvent
{
    /// <summary>Only on a live event: the snapshot just after it, so that the record and the unit's state are stored together.</summary>
    [JsonIgnore]
    public Loops.LoopSnapshot? After { get; init; }
}

public sealed record RollEvent : FinishEvent
{
    public required RollRecord Roll { get; init; }

    /// <summary>Only on a live event.</summary>
    [JsonIgnore]
    public Rolls.RollProfile? Profile { get; init; }
}

public sealed record JobEvent : FinishEvent
{
    public required Lines.JobRecord Job { get; init; }
}

public sealed record SettingEvent : GatewayEvent
{
    public required string Setting { get; init; }

    public required double OldValue { get; init; }

    public required double NewValue { get; init; }

    public required string User { get; init; }

    internal static SettingEvent Of(string loop, SettingSignal setting, double from, double to, string user, DateTime time) => new()
    {
        Id = Guid.NewGuid(),
        Time = time,
        Source = loop,
        Severity = Notice,
        Content = setting.Changed(loop, from, to, user),
        Setting = setting.Name,
        OldValue = from,
        NewValue = to,
        User = user,
    };

    public static string Describe(Signal setting, double value) =>
        setting.Type == SignalType.Enum ? setting.EnumNames[(int)value] : $"{value:G7} {setting.Unit.Symbol}".TrimEnd();
}

/// <summary>Something that a user did or tried, other than changing a setting or answering an alarm.</summary>
public sealed record AuditEvent : GatewayEvent
{
    /// <summary>A fixed word, such as <c>NewRoll</c>.</summary>
    public required string Action { get; init; }

    public required string User { get; init; }

    public required bool Succeeded { get; init; }

    /// <summary>Null unless the action is a method call. It is also null in events of the first release.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public AuditedCall? Call { get; init; }
}

/// <param name="Target">The path of what it was called on, such as <c>Winder1.Alarms.InputLost</c>.</param>
/// <param name="Arguments">As invariant text, with bytes in hex.</param>
public sealed record AuditedCall(string Target, IReadOnlyList<string> Arguments);
