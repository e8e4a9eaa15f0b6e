using OpcGateway.Messages;

namespace OpcGateway.Runtime.Operating;

public enum ActionStatus
{
    Done,

    /// <summary>It has taken effect, and will be stored when the database works again. A restart before then undoes it.</summary>
    NotStored,

    /// <summary>The role is too low.</summary>
    Denied,
    OutOfRange,

    /// <summary>An argument names a recipe or an event that does not exist.</summary>
    Unknown,

    /// <summary>The present state of the loop or the alarm does not allow it.</summary>
    Refused,

    /// <summary>A limit is reached, or the scan has stopped.</summary>
    Unavailable,
}

/// <param name="Reason">For the operator; empty when it is done.</param>
/// <param name="Argument">The place of the argument that is out of range or unknown.</param>
public readonly record struct ActionResult(ActionStatus Status, Message Reason, int Argument = 0)
{
    public static ActionResult Done => new(ActionStatus.Done, Message.Empty);

    public bool HasTakenEffect => Status is ActionStatus.Done or ActionStatus.NotStored;
}
