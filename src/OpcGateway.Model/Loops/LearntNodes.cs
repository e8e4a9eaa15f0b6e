using OpcGateway.Control.Identification;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Loops;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Loops;

/// <summary>A loop's <c>Learnt</c>: each value beside the configured one, with its uncertainty.</summary>
internal static class LearntNodes
{
    private static readonly (string Suffix, string Meaning, Func<LearntValue, double> Pick)[] Parts =
    [
        ("", "", value => value.Value),
        ("Configured", " As configured.", value => value.Configured),
        ("Uncertainty", " Its standard deviation.", value => value.Uncertainty),
    ];

    /// <param name="loop">Null for the type.</param>
    public static void Add(NodeFactory nodes, Node parent, RunningLoop? loop)
    {
        var folder = nodes.AddObject(parent, "Learnt", "What feedback has shown of the machine. It is kept across restarts.");
        folder.Defer(() =>
        {
            var values = new LiveValues(nodes, TimeProvider.System);
            foreach (var signal in LearntValues.All)
            {
                foreach (var (suffix, meaning, pick) in Parts)
                {
                    var (name, description) = (signal.Name + suffix, $"{signal.Description} In {signal.Unit.Symbol}.{meaning}");
                    if (loop is null)
                    {
                        nodes.AddConstant(folder, name, Ids.Double, description, default);
                    }
                    else
                    {
                        values.Add(folder, name, Ids.Double, description, () => pick(Read(loop, signal)));
                    }
                }
            }
        });
    }

    private static LearntValue Read(RunningLoop loop, LearntSignal signal)
    {
        loop.ReadSnapshot(out var snapshot);
        return signal.Get(loop.Config, snapshot.State, snapshot.Settings);
    }
}
