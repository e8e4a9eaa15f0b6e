using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Server;

namespace OpcGateway.Tests.Linking;

public class ModbusBlockTests
{
    [Fact]
    public void The_manual_has_the_block_that_the_signals_give()
    {
        var rows = LoopSignals.Process.Select(signal => new[]
        {
            $"{LoopBlock.RegisterOf(signal)}", $"{LoopBlock.BitOf(signal)}", $"`{signal.Path}`", LoopBlock.TypeOf(signal).Name(),
            signal.Unit.Symbol + string.Join(", ", signal.EnumNames.Select((name, i) => $"{i} {name}")),
        });

        GeneratedText.ShouldBeSection(
            "docs/plc-links.md", "block", GeneratedText.Table(["Register", "Bit", "Signal", "Type", "Unit or values"], rows));
    }

    [Fact]
    public void No_group_has_outgrown_its_room()
    {
        LoopSignals.Process.Select(LoopBlock.RegisterOf).Append(LoopBlock.Length).Should().BeInAscendingOrder().And.OnlyHaveUniqueItems();
        LoopSignals.Process.Select(LoopBlock.BitOf)
            .Should().NotContain(bit => bit >= LoopBlock.FirstAlarmBit && bit < LoopBlock.FirstAlarmBit + 32);
    }
}
