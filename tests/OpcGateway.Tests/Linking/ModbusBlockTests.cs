using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Server;

namespace OpcGateway.Tests.Linking;

public class ModbusBlockTests
{
    [Fact]
    public void The_manual_has_the_block_that_the_signals_give()
    {
        var rows = LoopSignals.Process.Select(signal =>
            $"| {LoopBlock.RegisterOf(signal)} | {LoopBlock.BitOf(signal)} | `{signal.Path}` | {LoopBlock.TypeOf(signal).Name()} "
            + $"| {signal.Unit.Symbol}{string.Join(", ", signal.EnumNames.Select((name, i) => $"{i} {name}"))} |");

        File.ReadLines(Repository.PathOf("docs/plc-links.md")).SkipWhile(line => !line.StartsWith("| Register |", StringComparison.Ordinal))
            .Skip(2).TakeWhile(line => line != "").Should().Equal(rows);
    }

    [Fact]
    public void No_group_has_outgrown_its_room()
    {
        LoopSignals.Process.Select(LoopBlock.RegisterOf).Append(LoopBlock.Length).Should().BeInAscendingOrder().And.OnlyHaveUniqueItems();
        LoopSignals.Process.Select(LoopBlock.BitOf)
            .Should().NotContain(bit => bit >= LoopBlock.FirstAlarmBit && bit < LoopBlock.FirstAlarmBit + 32);
    }
}
