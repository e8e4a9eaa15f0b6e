using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <param name="Description">In English, for the OPC UA method.</param>
/// <param name="Unit">Of a number. Null for text.</param>
public sealed record ActionParameter(string Name, string Description, string? Unit = null)
{
    public bool IsText => Unit is null;

    public Message Title => Message.Term("Parameter", Name);

    internal MessageArgument Shown(object argument) =>
        argument is double number ? Quantity.Exact(number, Unit ?? "") : new Verbatim((string)argument);
}

/// <param name="Arguments">A double or a string for each parameter.</param>
internal readonly record struct ActionCall(RunningUnit Unit, IReadOnlyList<object> Arguments, string User, IOperatorStore Store)
{
    public RunningLoop Loop => (RunningLoop)Unit;

    public double Number(int place) => (double)Arguments[place];

    public string Text(int place) => (string)Arguments[place];
}

/// <summary>Something that an operator does to a loop or a line. Only <see cref="CommandService"/> can run it.</summary>
public sealed class LoopAction
{
    internal LoopAction(string name, string description, ActionParameter[] parameters, Func<ActionCall, Task<ActionResult>> run) =>
        (Name, Description, Parameters, Run) = (name, description, parameters, run);

    /// <summary>Permanent: it names the OPC UA method and the audit record.</summary>
    public string Name { get; }

    public string Description { get; }

    public Message Title => Message.Term("Action", Name);

    /// <summary>What it does, for an operator.</summary>
    public Message Help => Message.Term("Help", Name);

    public IReadOnlyList<ActionParameter> Parameters { get; }

    public UserRole Needs { get; internal init; } = UserRole.Operator;

    /// <summary>The book of recipes or products audits and stores such an action itself.</summary>
    internal bool IsRecipeAction { get; init; }

    internal Func<ActionCall, Task<ActionResult>> Run { get; }

    /// <summary>Says that the user has done it. Arguments that were left at 0 or empty are not mentioned.</summary>
    public Message Done(string user, string loop, IReadOnlyList<object> arguments)
    {
        var details = Parameters.Zip(arguments).Where(each => each.Second is not (0.0 or ""))
            .Select(each => Message.Of("Action.Argument", each.First.Title, each.First.Shown(each.Second)));
        MessageArgument[] last = IsRecipeAction ? [(string)arguments[0]] : Parameters.Count > 0 ? [Message.Sentences(details)] : [];
        return new($"Done.{Name}", new([user, new SourceName(loop), .. last]));
    }
}
