using OpcGateway.Messages;

namespace OpcGateway.Web.Commissioning;

public enum CheckState
{
    Passed,
    Failed,

    /// <summary>The gateway cannot check it by itself, or cannot check it in the line's present state.</summary>
    Open,

    /// <summary>This loop has no such part.</summary>
    Unneeded,
}

/// <param name="Remedy">What to do, unless it has passed.</param>
public sealed record Check(CheckState State, MessageArgument Finding, MessageArgument? Remedy = null)
{
    public static Check Passed(MessageArgument finding) => new(CheckState.Passed, finding);

    public static Check Failed(MessageArgument finding, MessageArgument remedy) => new(CheckState.Failed, finding, remedy);

    public static Check Open(MessageArgument finding, MessageArgument remedy) => new(CheckState.Open, finding, remedy);

    public static Check Unneeded(MessageArgument why) => new(CheckState.Unneeded, why);
}
