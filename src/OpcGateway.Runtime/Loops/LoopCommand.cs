using OpcGateway.Messages;

namespace OpcGateway.Runtime.Loops;

/// <summary>Whether a command was carried out, and the reason if it was not.</summary>
public readonly record struct CommandResult(CommandStatus Status, Message Reason)
{
    public static CommandResult Done => new(CommandStatus.Done, Message.Empty);
}

public enum CommandStatus
{
    Done,
    BadDiameter,
    BadRollId,
    BadTension,

    /// <summary>The loop's present state does not allow it.</summary>
    Refused,

    /// <summary>Too many commands wait, or the scan has stopped.</summary>
    Unavailable,
}

/// <summary>A change to a unit's state, which only the scan thread may make.</summary>
/// <param name="run">Makes the change at the time given, or says why not.</param>
internal sealed class LoopCommand(UnitScanner scanner, Func<DateTime, Message?> run)
{
    private readonly TaskCompletionSource<CommandResult> completion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private CommandResult result = new(CommandStatus.Unavailable, Message.Of("Refusal.ScanStopped"));

    public UnitScanner Scanner => scanner;

    public Task<CommandResult> Result => completion.Task;

    public void Run(DateTime now) =>
        result = run(now) is { } refusal ? new CommandResult(CommandStatus.Refused, refusal) : CommandResult.Done;

    public void Complete() => completion.SetResult(result);
}
