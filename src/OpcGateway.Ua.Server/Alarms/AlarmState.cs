using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>An alarm's state as its owner reports it. Each change has its own id.</summary>
/// <param name="User">Who last acknowledged or commented.</param>
public sealed record AlarmState(
    Guid EventId, DateTime Time, bool IsActive, bool IsAcknowledged, DateTime ActiveSince, int Severity, LocalizedText Message,
    string Comment, string User)
{
    /// <summary>Whether its owner hides it from operators, because it only follows from another alarm.</summary>
    public bool IsSuppressed { get; init; }
}

/// <summary>Receives the operators' actions on an alarm. It is called without the server's lock.</summary>
public interface IAlarmOwner
{
    /// <summary>
    /// The owner checks that the event belongs to the present activation, and reports through <see cref="Condition.Update"/>.
    /// </summary>
    Task<StatusCode> Answer(bool acknowledges, Guid eventId, string comment, Identity user);

    /// <summary>It audits the call, and reports through <see cref="Condition.ShowShelving"/>.</summary>
    /// <param name="state">The id of a state of ShelvedStateMachineType.</param>
    StatusCode Shelve(uint state, double milliseconds, Identity user);
}
