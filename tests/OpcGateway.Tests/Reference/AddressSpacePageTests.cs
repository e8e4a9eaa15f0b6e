using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Model.Nodes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Tests.Reference;

public class AddressSpacePageTests(ServedModel model) : IClassFixture<ServedModel>
{
    private const string Page = "docs/address-space.md";

    [Fact]
    public void The_NodeSet_file_is_current() =>
        GeneratedText.ShouldBeFile("nodesets/OpcGateway.Tension.NodeSet2.xml", NodeSetWriter.Write(model.Space));

    [Theory]
    [InlineData(SignalGroup.Inputs)]
    [InlineData(SignalGroup.Settings)]
    [InlineData(SignalGroup.Outputs)]
    [InlineData(SignalGroup.Utilization)]
    [InlineData(SignalGroup.Diagnostics)]
    public void The_table_of_signals_is_current(SignalGroup group) =>
        GeneratedText.ShouldBeSection(Page, group.ToString(), GeneratedText.Table(
        ["Name", "Type, or range and unit", "Meaning"],
        LoopSignals.All.Where(signal => signal.Group == group)
            .Select(signal => new[] { $"`{signal.Name}`", TypeOf(signal), signal.Description })));

    [Fact]
    public void The_tables_of_a_line_and_its_parts_are_current()
    {
        foreach (var set in SignalSet.Kinds.Skip(1))
        {
            GeneratedText.ShouldBeSection("docs/lines.md", $"{set.Kind}", GeneratedText.Table(
                ["Signal", "Register", "Bit", "Type, or range and unit", "Meaning"],
                set.All.Select(signal => new[]
                {
                    $"`{signal.Path}`", $"{LoopBlock.RegisterOf(signal)}", $"{LoopBlock.BitOf(signal)}", TypeOf(signal), signal.Description,
                })));
        }
    }

    [Fact]
    public void The_table_of_alarms_is_current() => GeneratedText.ShouldBeSection(Page, "Alarms", GeneratedText.Table(
        ["Bit", "Name", "Severity", "Active when"],
        LoopAlarms.All.Select(alarm => new[] { $"{alarm.Bit}", $"`{alarm.Name}`", $"{alarm.Severity}", alarm.Description })));

    [Theory]
    [InlineData("Winder1")]
    [InlineData("Line1")]
    [InlineData("Sizing")]
    [InlineData("Recipes")]
    public void The_table_of_methods_is_current(string owner) => GeneratedText.ShouldBeSection(Page, owner, GeneratedText.Table(
        ["Method", "Least role", "In", "Out"],
        model[owner].Children.OfType<MethodNode>().Select(method => new[]
        {
            $"`{method.BrowseName.Name}`<br>{method.Description}", method.Body!.Callers.ToString().ToLowerInvariant(),
            Describe(ServedModel.Arguments(method, "InputArguments")), Describe(ServedModel.Arguments(method, "OutputArguments")),
        })));

    [Fact]
    public void The_table_of_a_roll_event_is_current() => GeneratedText.ShouldBeSection(Page, "Roll", GeneratedText.Table(
        ["Field", "Type", "Meaning"],
        model.Space[new NodeId(2, "RollFinishedEventType")].Children.OfType<VariableNode>()
            .Select(field => new[] { $"`{field.BrowseName.Name}`", NameOf(field.DataType), field.Description! })));

    private static string TypeOf(Signal signal) => signal.Type switch
    {
        SignalType.Double => $"{signal.Min:#,0} to {signal.Max:#,0} {signal.Unit.Symbol}",
        SignalType.Enum => string.Join(", ", signal.EnumNames.Select((name, value) => $"{value} {name}")),
        _ => signal.Type.ToString(),
    };

    private string NameOf(NodeId type) => model.Space[type].BrowseName.Name!;

    private string Describe(Argument[] arguments) => string.Join("<br>", arguments.Select(argument =>
        $"`{argument.Name}` "
        + (argument.DataType == Ids.Double ? "" : $"{NameOf(argument.DataType)}{(argument.ValueRank > 0 ? "[]" : "")}: ")
        + argument.Description.Text));
}
