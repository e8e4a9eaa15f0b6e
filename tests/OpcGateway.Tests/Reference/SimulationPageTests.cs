using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Reference;

public class SimulationPageTests
{
    [Fact]
    public void The_table_of_faults_is_current() => GeneratedText.ShouldBeSection(
        "docs/simulation.md",
        "faults",
        GeneratedText.Table(
            ["Name", "What goes wrong", "On the instructor's page"],
            FaultCatalog.All.Select(fault => new[] { $"`{fault.Name}`", fault.Description, Lasts(fault.Effect) })));

    private static string Lasts(FaultEffect? effect) => effect switch
    {
        null => "",
        { Clear: null } => "Once, at the next standstill",
        { Duration: double.PositiveInfinity } => "Until cleared",
        _ => $"For {effect.Duration} s{(effect.NeedsBuiltInPlc ? ", in the demo only" : "")}",
    };
}
