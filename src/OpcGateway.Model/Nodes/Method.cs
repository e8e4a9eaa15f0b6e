using OpcGateway.Clutches;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Nodes;

/// <summary>A method's declaration, and what it does on a <typeparamref name="T"/>.</summary>
internal sealed record Method<T>(
    string Name, string Description, Argument[] Inputs, Argument[] Outputs, Func<T, MethodCall, ValueTask<CallMethodResult>> Run)
    where T : class
{
    public Role Callers { get; init; } = Role.Observer;

    /// <param name="target">Null below a type.</param>
    public void AddTo(NodeFactory nodes, Node parent, T? target)
    {
        var method = new MethodNode(AddressSpace.MemberId(parent, Name), new(nodes.Types, Name))
        {
            Description = Description,
            Inputs = Inputs,
            Body = target is null ? null : new(Callers, call => Run(target, call)),
        };
        nodes.Add(parent, Ids.HasComponent, method, default);
        method.Defer(() =>
        {
            AddArguments("InputArguments", Inputs);
            AddArguments("OutputArguments", Outputs);
        });

        void AddArguments(string name, Argument[] arguments)
        {
            if (arguments.Length > 0)
            {
                nodes.AddProperty(method, name, Ids.Argument, Variant.Array(arguments));
            }
        }
    }

    /// <summary>
    /// A method that only computes. Each error of a <see cref="BadInputException"/> is reported on the argument that it names.
    /// </summary>
    public static Method<T> Calculation(
        string name, string description, Argument[] inputs, Argument[] outputs, Func<T, MethodCall, Variant[]> compute) =>
        new(name, description, inputs, outputs, async (target, call) =>
        {
            try
            {
                return MethodCall.Result(await Calculations.Run(() => compute(target, call)));
            }
            catch (BadInputException bad)
            {
                var places = bad.Errors.Select(
                    error => Array.FindIndex(inputs, input => error.Name.Equals(input.Name, StringComparison.OrdinalIgnoreCase)));
                return call.Refuse(places.Where(place => place >= 0).Select(place => (place, StatusCode.BadOutOfRange)));
            }
        });
}

/// <summary>
/// Sizing can take tens of milliseconds. One calculation runs at a time, on the thread pool, so many calls take one core at most.
/// </summary>
internal static class Calculations
{
    private static readonly TaskFactory OneAtATime = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);

    public static Task<Variant[]> Run(Func<Variant[]> calculation) => OneAtATime.StartNew(calculation);
}
