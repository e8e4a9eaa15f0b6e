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
public sealed record Check(CheckState State, Message Finding, Message? Remedy = null)
{
    public static Check Passed(Message finding) => new(CheckState.Passed, finding);

    public static Check Failed(Message finding, Message remedy) => new(CheckState.Failed, finding, remedy);

    public static Check Open(Message finding, Message remedy) => new(CheckState.Open, finding, remedy);

    public static Check Unneeded(Message why) => new(CheckState.Unneeded, why);
}
