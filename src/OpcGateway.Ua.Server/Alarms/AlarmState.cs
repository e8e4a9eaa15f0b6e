using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>What an alarm's owner says of it. Each change has an id of its own.</summary>
/// <param name="User">Who last acknowledged or commented.</param>
public sealed record AlarmState(
    Guid EventId, DateTime Time, bool IsActive, bool IsAcknowledged, DateTime ActiveSince, int Severity, string Message, string Comment,
    string User);

/// <summary>
/// An operator's answer goes to the alarm's owner, which decides whether the event is one of the present activation, and
/// reports the new state through <see cref="Condition.Update"/>.
/// </summary>
public delegate Task<StatusCode> AlarmAnswered(bool acknowledges, Guid eventId, string comment, Identity user);
