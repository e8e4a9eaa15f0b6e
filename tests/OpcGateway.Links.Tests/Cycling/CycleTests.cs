using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Tests.Cycling;

/// <summary>A link's cycle with no PLC behind it and no clock: each is 20 ms, and the loop's inputTimeout is 500 ms.</summary>
public sealed class CycleTests : IDisposable
{
    private readonly ScanEngine engine = OneWinder.Engine();
    private readonly Tag speed = TagOf("Inputs.LineSpeed", 120), run = TagOf("Inputs.Run", 1);
    private readonly Tag current = TagOf("Outputs.SetCurrent", -1), valid = TagOf("Outputs.Valid", -1);
    private readonly CommandArguments arguments = new();
    private Tag[] reads = [];
    private LoopInputFeed? feed;
    private LoopDelivery? delivery;
    private double time;

    private RunningLoop Loop => engine.Loops[0];

    public void Dispose() => engine.Dispose();

    [Fact]
    public void Valid_reaches_the_PLC_only_after_its_setpoints_and_falls_when_one_is_refused()
    {
        Connect(speed, run);
        run.Fault = "missing";
        Cycle(5);
        (current.IsDue, valid.IsDue, valid.Raw).Should().Be((false, true, 0));

        run.Fault = null;
        Cycle();
        (current.IsDue, valid.Raw).Should().Be((true, 0));
        Cycle();
        valid.Raw.Should().Be(1);

        current.Fault = "refused";
        Cycle();
        valid.Raw.Should().Be(0);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(32767)]
    public void A_line_speed_that_is_no_reading_holds_the_setpoint(double raw)
    {
        Connect(speed, run);
        Cycle(200);
        var before = current.Raw;

        speed.Raw = raw;
        Cycle(30);

        Loop.Read(speed.Map.Signal).Should().BeEquivalentTo(new { Value = 120.0, Quality = SignalQuality.Bad });
        current.Raw.Should().BeApproximately(before, 0.01 * before).And.BePositive();
        valid.Raw.Should().Be(0);
    }

    [Fact]
    public void A_reading_beyond_max_is_a_broken_wire()
    {
        var map = TagOf("Inputs.MeasuredTension", 0).Map with { Scale = 0.01, Max = 27648 };
        var cell = new Tag(map, false) { Type = PlcType.Int16, Raw = 32767 };
        Connect(speed, run, cell);
        Cycle();

        Loop.Read(cell.Map.Signal).Quality.Should().Be(SignalQuality.Bad);
    }

    [Fact]
    public void A_stopped_heartbeat_loses_the_inputs_after_one_timeout_although_LineSpeed_still_comes()
    {
        var heartbeat = TagOf("Inputs.Heartbeat", 0);
        Connect(speed, run, heartbeat);
        Cycle(50, () => heartbeat.Raw--);

        Cycle(23);
        valid.Raw.Should().Be(1);
        Cycle(3);
        valid.Raw.Should().Be(0);
    }

    [Fact]
    public void A_link_that_has_neither_LineSpeed_nor_Heartbeat_keeps_no_loop_alive()
    {
        Connect(run);
        Loop.Write(speed.Map.Signal, 120, Writer.User("plc"));
        Cycle(5);
        valid.Raw.Should().Be(1);

        Cycle(25);
        valid.Raw.Should().Be(0);
    }

    [Fact]
    public void Counters_that_roll_over_and_restart_move_neither_diameter_nor_length()
    {
        static Tag Counter(string path, double pulses) =>
            new(TagOf(path, 0).Map with { Counter = new(pulses, null, CounterConfig.DefaultWindow) }, false) { Type = PlcType.UInt16 };
        var (line, reel, restart) = (Counter("Inputs.LineSpeed", 10_000), Counter("Inputs.ReelSpeed", 4096), 0.0);
        void Turn()
        {
            // 2 m/s onto a roll of 300 mm.
            var metres = 2 * (time - restart);
            (line.Raw, reel.Raw) = (Math.Floor(metres * 10_000) % 65536, Math.Floor(metres / (Math.PI * 0.3) * 4096) % 65536);
        }

        Connect(line, reel, run);
        Cycle(5, Turn);
        current.IsDue.Should().BeFalse("a counter has no speed until its window is full");
        Cycle(500, Turn);
        var length = Output("Length");

        restart = time + 0.013;
        Cycle(1000, () =>
        {
            Turn();
            Output("Diameter").Should().BeApproximately(300, 1);
        });

        (Output("Length") - length).Should().BeApproximately(40, 0.02);
    }

    [Fact]
    public void One_bad_reading_of_a_counter_in_ten_keeps_the_loop_valid_and_its_speed_right()
    {
        var line = new Tag(speed.Map with { Counter = new(10_000, null, CounterConfig.DefaultWindow) }, false) { Type = PlcType.UInt16 };
        var reading = 0;
        Connect(line, run);
        Cycle(50, () => line.Raw = Math.Floor(20_000 * time) % 65536);

        Cycle(200, () =>
        {
            (line.Raw, line.Fault) = ++reading % 10 == 0 ? (0.0, "bad") : (Math.Floor(20_000 * time) % 65536, null);
            valid.Raw.Should().Be(1);
            Loop.Read(line.Map.Signal).Value.Should().BeApproximately(120, 0.1);
        });
    }

    [Fact]
    public void Run_and_FastStop_reach_the_loop_while_a_counter_fills_its_window_again()
    {
        var line = new Tag(speed.Map with { Counter = new(10_000, null, CounterConfig.DefaultWindow) }, false) { Type = PlcType.UInt16 };
        var fastStop = TagOf("Inputs.FastStop", 0);
        void Turn() => line.Raw = Math.Floor(20_000 * time) % 65536;
        Connect(line, run, fastStop);
        Cycle(50, Turn);
        line.Fault = "bad";
        Cycle(15, Turn);

        (line.Fault, run.Raw, fastStop.Raw) = (null, 0, 1);
        Cycle(1, Turn);

        Loop.Read(line.Map.Signal).Quality.Should().Be(SignalQuality.Bad, "the window is not full yet");
        (Loop.Read(run.Map.Signal).Value, Loop.Read(fastStop.Map.Signal).Value).Should().Be((0, 1));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_link_that_keeps_losing_the_inputs_between_its_cycles_writes_Valid_false(int cyclesPerLoss)
    {
        Connect(speed, run);
        Cycle(5);
        Pause(0.6);
        Cycle();
        valid.Raw.Should().Be(0);

        for (var cycle = 1; cycle <= 12; cycle++)
        {
            Pause(cycle % cyclesPerLoss == 0 ? 0.6 : 0.4);
            Cycle();
            Output("Valid").Should().Be(1, "the loop has just had its inputs");
            valid.Raw.Should().Be(cycle < cyclesPerLoss ? 1 : 0);
        }

        Cycle(101);
        valid.Raw.Should().Be(1);
    }

    private static Tag TagOf(string path, double raw) =>
        new(new("Winder1", LoopSignals.Find(path)!, ModbusAddress.Parse("holding:0")), false) { Type = PlcType.Float32, Raw = raw };

    private double Output(string name) => Loop.Read(LoopSignals.Find($"Outputs.{name}")!).Value;

    private void Connect(params Tag[] tags)
    {
        reads = tags;
        Array.ForEach(tags, tag => Loop.Claim(Enum.Parse<Input>(tag.Map.Signal.Name), "Plc"));
        (feed, delivery) = (new(Loop, Writer.Link("Plc"), tags, new double?[tags.Length], arguments), new(Loop, [current, valid]));
    }

    private void Pause(double seconds)
    {
        time += seconds;
        for (var scan = 0; scan < seconds / engine.Period.TotalSeconds; scan++)
        {
            engine.Step(engine.Period);
        }
    }

    private void Cycle(int count = 1, Action? plc = null)
    {
        for (var i = 0; i < count; i++)
        {
            time += 0.02;
            plc?.Invoke();
            Array.ForEach(reads, tag => tag.Time = time);
            feed!.Post(arguments.BeginRead());
            engine.Step(engine.Period);
            engine.Step(engine.Period);
            delivery!.Fill(time);
        }
    }
}
