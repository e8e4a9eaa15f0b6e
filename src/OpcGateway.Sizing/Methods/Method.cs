using OpcGateway.Clutches.Catalogue;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Output;

namespace OpcGateway.Sizing.Methods;

/// <summary>A subcommand of <c>size</c> or <c>calc</c>.</summary>
/// <param name="Example">The arguments of an example.</param>
/// <param name="Read">Reads every argument, whatever the values are, and returns the calculation to run on them.</param>
public sealed record Method(string Name, string Description, string Example, Func<Arguments, Func<Catalog, Report>> Read)
{
    /// <summary>Whether its report can be plotted against diameter.</summary>
    public bool Plots { get; init; }
}
