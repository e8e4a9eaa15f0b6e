using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>A number in the unit that its description names, or text.</summary>
public sealed record ActionParameter(string Name, string Description, bool IsText = false);

/// <param name="Arguments">A double or a string for each parameter.</param>
internal readonly record struct ActionCall(RunningLoop Loop, IReadOnlyList<object> Arguments, string User, IOperatorStore Store)
{
    public double Number(int place) => (double)Arguments[place];

    public string Text(int place) => (string)Arguments[place];
}

/// <summary>Something that an operator does to a loop. Only <see cref="CommandService"/> can run it.</summary>
public sealed class LoopAction
{
    internal LoopAction(string name, string description, ActionParameter[] parameters, Func<ActionCall, Task<ActionResult>> run) =>
        (Name, Description, Parameters, Run) = (name, description, parameters, run);

    /// <summary>Permanent: it names the OPC UA method and the audit record.</summary>
    public string Name { get; }

    public string Description { get; }

    public IReadOnlyList<ActionParameter> Parameters { get; }

    public Rank Needs { get; internal init; } = Rank.Operator;

    /// <summary>The store audits and stores it.</summary>
    internal bool IsOfRecipes { get; init; }

    internal Func<ActionCall, Task<ActionResult>> Run { get; }
}
