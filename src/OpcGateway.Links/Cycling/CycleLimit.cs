using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Links.Cycling;

/// <summary>The shortest inputTimeout among the loops that depend on a link's cycle.</summary>
/// <param name="InputTimeout">In s.</param>
internal sealed record CycleLimit(string Loop, double InputTimeout)
{
    /// <summary>Null if the link neither keeps a loop alive nor has to deliver a setpoint within that time.</summary>
    public static CycleLimit? Of(LinkConfig link, Func<string, IUnitConfig?> loopOf)
    {
        var fed = link.Reads.Where(map => map.Signal is InputSignal { ShowsLife: true }).Select(map => map.Loop).ToHashSet();
        return fed.Union(link.Writes.Where(map => map.Signal.IsSetpoint).Select(map => map.Loop))
            .Select(loopOf).OfType<IUnitConfig>()
            .Where(loop => fed.Contains(loop.Name) || loop.InputTimeout >= 3 * link.Period.TotalSeconds)
            .MinBy(loop => loop.InputTimeout) is { } shortest ? new(shortest.Name, shortest.InputTimeout) : null;
    }

    /// <summary>Half of the timeout leaves room for one cycle that is late, or that reads twice for a command.</summary>
    public bool IsNear(TimeSpan cycle) => cycle.TotalSeconds > InputTimeout / 2;

    public string Warning(TimeSpan cycle) =>
        $"A cycle takes {cycle.TotalMilliseconds:F0} ms, and the inputTimeout of {Loop} is {1000 * InputTimeout:F0} ms. "
        + "A cycle should take less than half of that. Put the tags side by side in the PLC, divide them among several links, "
        + "or raise inputTimeout.";
}
