using OpcGateway.Messages;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Web.Actions;

/// <summary>What a page shows its user after a form was sent. The message says by itself whether anything was done.</summary>
internal sealed record FormResult(int Status, Message Content)
{
    public static FormResult Done(Message done) => new(StatusCodes.Status200OK, done);

    public static FormResult Refused(Message why, int status = StatusCodes.Status400BadRequest) =>
        new(status, Message.Of("Answer.NotDone", why));

    /// <summary>Nothing is done yet. The page asks its user, and sends the form again with the same text as <c>confirmed</c>.</summary>
    public static FormResult Question(Message question) => new(StatusCodes.Status428PreconditionRequired, question);

    public static FormResult Of(ActionResult result, Message done) => result.Status switch
    {
        ActionStatus.Done => Done(done),
        ActionStatus.NotStored => new(StatusCodes.Status202Accepted, Message.Sentences(done, result.Reason)),
        ActionStatus.Denied => Refused(result.Reason, StatusCodes.Status403Forbidden),
        ActionStatus.Refused => Refused(result.Reason, StatusCodes.Status409Conflict),
        ActionStatus.Unavailable => Refused(result.Reason, StatusCodes.Status503ServiceUnavailable),
        _ => Refused(result.Reason),
    };
}
