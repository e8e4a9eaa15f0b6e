using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Nodes;

/// <summary>Part 3, 5.7.</summary>
public sealed class MethodNode(NodeId id, QualifiedName browseName) : Node(id, browseName)
{
    public override NodeClass Class => NodeClass.Method;

    public Argument[] Inputs { get; set; } = [];

    /// <summary>Null for a declaration that cannot be called.</summary>
    public MethodBody? Body { get; set; }
}

/// <param name="Callers">The least role that may call.</param>
/// <param name="Run">Called without the server's lock, on the connection's thread: slow work belongs in a task.</param>
/// <param name="IsAudited">For methods that change something.</param>
public sealed record MethodBody(Role Callers, Func<MethodCall, ValueTask<CallMethodResult>> Run, bool IsAudited = false);

/// <summary>A call whose arguments have their declared types.</summary>
public readonly record struct MethodCall(Node Target, Variant[] Arguments, Identity User)
{
    internal Session? Session { get; init; }

    public static CallMethodResult Result(params Variant[] outputs) => new() { OutputArguments = outputs };

    public static CallMethodResult Status(StatusCode status) => new() { StatusCode = status };

    public double Number(int index) => Arguments[index].ToDouble();

    /// <summary>A String or LocalizedText argument; empty for a null one.</summary>
    public string Text(int index) =>
        Arguments[index].Content switch { string text => text, LocalizedText { Text: { } text } => text, _ => "" };

    /// <summary>BadInvalidArgument, with each cause at its argument's place.</summary>
    public CallMethodResult Refuse(params IEnumerable<(int Index, StatusCode Cause)> faults)
    {
        var results = new StatusCode[Arguments.Length];
        foreach (var (index, cause) in faults)
        {
            results[index] = cause;
        }

        return new() { StatusCode = StatusCode.BadInvalidArgument, InputArgumentResults = results };
    }
}
