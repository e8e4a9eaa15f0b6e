using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;

namespace OpcGateway.Links.Tests.Cycling;

/// <summary>One register, which a link with a period of 50 ms writes whenever it may.</summary>
public sealed class SecondWriterTests : IDisposable
{
    private const double Period = 0.05;

    private static readonly TagMap Map =
        new("Winder1", LoopSignals.Find("Outputs.ScanCount")!, new ModbusAddress(ModbusTable.Holding, 0, null, default));

    private readonly Register plc = new() { Value = 4711 };
    private readonly SecondWriterCheck check = new([Map]);
    private int cycles, writes;

    public SecondWriterTests() => check.Connect();

    public void Dispose() => plc.Dispose();

    [Fact]
    public void A_restart_waits_three_periods_and_a_reconnect_none()
    {
        Run(4);
        writes.Should().Be(1);

        check.Connect();
        Run(1);
        (writes, check.Contested is null).Should().Be((2, true));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_newcomer_writes_nothing_until_it_is_released(int otherPeriod)
    {
        Run(100, () => plc.Value += cycles % otherPeriod == 0 ? 5 : 0);
        Run(200);
        (writes, check.Contested == Map).Should().Be((0, true));

        check.Release();
        Run(4);
        (writes, check.Contested is null).Should().Be((1, true));
    }

    [Fact]
    public void A_newcomer_soon_gives_way_to_a_slow_writer()
    {
        Run(200, () => plc.Value = cycles % 10 == 0 ? 5000 + cycles : plc.Value);
        (check.IsBlocked, writes < 20).Should().Be((true, true));
    }

    [Fact]
    public void The_earlier_writer_goes_on_and_reports_the_other_while_it_counts()
    {
        Run(100);
        Run(60, () => plc.Value = 5000 + cycles);
        check.Contested.Should().Be(Map);

        Run(100);
        (writes, check.Contested is null).Should().Be((cycles - 3, true));
    }

    [Fact]
    public void A_PLC_that_clears_the_count_or_answers_from_a_cache_is_no_second_writer()
    {
        Run(200, () => plc.Value = 0);
        Run(200, () => plc.Value = cycles - 5);
        (writes, check.Contested is null).Should().Be((cycles - 3, true));
    }

    private void Run(int count, Action? other = null)
    {
        for (var end = cycles + count; cycles < end;)
        {
            cycles++;
            other?.Invoke();
            plc.Prepare(check.Tags);
            check.Check(plc, cycles * Period);
            if (check.MayWrite)
            {
                check.Note([new(Map, isWritten: true) { IsDue = true, Raw = plc.Value = cycles }]);
                writes++;
            }
        }
    }

    private sealed class Register : IPlc
    {
        public double Value { get; set; }

        public void Prepare(Tag[] tags) => tags[0].Type = PlcType.UInt16;

        public void Read(Tag[] tags) => tags[0].Raw = Value;

        public void Write(Tag[] tags) => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
