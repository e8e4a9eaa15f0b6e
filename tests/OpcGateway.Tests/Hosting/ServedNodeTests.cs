using OpcGateway.Tests.Reference;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Tests.Hosting;

public sealed class ServedNodeTests : IDisposable
{
    private readonly ServedModel model = new();

    public void Dispose() => model.Dispose();

    /// <summary>Just after a start, the publisher's code is still being compiled, so it comes several scans late.</summary>
    [Fact]
    public void The_scans_after_a_first_value_are_kept_for_a_publisher_that_is_late()
    {
        var node = (VariableNode)model["Winder1.Outputs.ScanCount"];
        model.Engine.Step(model.Engine.Period);

        node.Source!.RefreshFor(node);
        Enumerable.Range(0, 3).ToList().ForEach(_ => model.Engine.Step(model.Engine.Period));

        node.Value.Value.ToDouble().Should().Be(1);
        model.Engine.Loops[0].Recent.TryRead(2, out _).Should().BeTrue();
    }

    [Theory]
    [InlineData("Winder1.Exchange")]
    [InlineData("Winder1.Learnt.TorqueGain")]
    [InlineData("Winder1.Alarms.WebBreak.ActiveState.Id")]
    public void A_member_that_is_built_late_is_found_without_a_Browse(string path) =>
        model[path].BrowseName.Name.Should().Be(path.Split('.')[^1]);
}
