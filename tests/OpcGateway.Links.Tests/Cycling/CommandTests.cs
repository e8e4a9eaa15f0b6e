using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Tests.Cycling;

/// <summary>A command uses values that were read after its bit. The PLC here stores a value first, and then sets the bit.</summary>
public sealed class CommandTests : IDisposable
{
    private const string Bit = "Inputs.NewRoll", Diameter = "Settings.NewRollDiameter", Core = "Settings.CoreDiameter";

    private readonly ScanEngine engine = OneWinder.Engine();
    private readonly CommandArguments arguments = new();
    private readonly Dictionary<string, double> plc = new()
    {
        ["Inputs.LineSpeed"] = 0,
        ["Inputs.Run"] = 0,
        ["Inputs.ZeroTension"] = 0,
        ["Inputs.MeasuredTension"] = 50,
        [Bit] = 0,
        [Diameter] = 200,
        [Core] = 90,
    };

    private double time;

    private RunningLoop Loop => engine.Loops[0];

    public void Dispose() => engine.Dispose();

    [Theory]
    [InlineData(Diameter, Bit, Diameter)]
    [InlineData(Bit, Diameter, Diameter)]
    [InlineData(Core, Bit, Core)]
    public void NewRoll_takes_its_own_diameter_when_the_PLC_changes_both_between_two_requests(string first, string second, string value)
    {
        var link = Connect(first, second);

        link.Cycle(afterFirstTag: () => (plc[value], plc[Bit]) = (300, 1));
        link.Cycle();

        Output("Diameter").Should().BeApproximately(300, 1e-6);
    }

    [Fact]
    public void ZeroTension_waits_for_a_new_reading_of_the_load_cell()
    {
        const int ZeroDone = 0x10;
        var cell = Connect("Inputs.MeasuredTension");
        var link = Connect("Inputs.ZeroTension", "Inputs.LineSpeed", "Inputs.Run");

        plc["Inputs.ZeroTension"] = 1;
        link.Cycle();
        link.Cycle();
        ((int)Output("StatusWord") & ZeroDone).Should().Be(0);

        cell.Cycle();
        link.Cycle();
        ((int)Output("StatusWord") & ZeroDone).Should().Be(ZeroDone);
    }

    [Fact]
    public void NewRoll_waits_for_a_diameter_that_comes_over_another_link_even_if_its_bit_is_only_a_pulse()
    {
        var (slow, quick) = (Connect(Diameter), Connect(Bit));

        (plc[Diameter], plc[Bit]) = (300, 1);
        quick.Cycle();
        plc[Bit] = 0;
        quick.Cycle();
        slow.Cycle();
        quick.Cycle();

        Output("Diameter").Should().BeApproximately(300, 1e-6);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NewRoll_waits_while_its_diameter_is_bad_or_the_device_is_busy(bool isBusy)
    {
        var link = Connect(Diameter, Bit);

        (plc[Diameter], plc[Bit]) = (isBusy ? 300 : double.NaN, 1);
        link.Busy = isBusy ? Diameter : null;
        link.Cycle();
        link.Cycle();
        Loop.Read(LoopSignals.Find(Bit)!).Value.Should().Be(0);

        (plc[Diameter], link.Busy) = (300, null);
        link.Cycle();
        Output("Diameter").Should().BeApproximately(300, 1e-6);
    }

    [Fact]
    public void A_command_that_the_PLC_gave_up_is_not_carried_out_later()
    {
        var link = Connect(Diameter, Bit);
        var before = Output("Diameter");
        (plc[Diameter], plc[Bit]) = (double.NaN, 1);
        link.Cycle();

        plc[Bit] = 0;
        time += 1;
        link.Cycle();
        plc[Diameter] = 300;
        link.Cycle();

        Output("Diameter").Should().Be(before);
    }

    [Fact]
    public void A_bit_that_is_on_from_the_start_is_no_command()
    {
        plc[Bit] = 1;

        Connect(Diameter, Bit).Cycle();

        Loop.Read(LoopSignals.Find(Bit)!).Value.Should().Be(1);
        Output("Diameter").Should().NotBeApproximately(200, 1);
    }

    private double Output(string name) => Loop.Read(LoopSignals.Find($"Outputs.{name}")!).Value;

    private Link Connect(params string[] paths)
    {
        Tag[] tags = [.. paths.Select(path => new Tag(new("Winder1", LoopSignals.Find(path)!, ModbusAddress.Parse("holding:0")), false))];
        arguments.Add(tags.Select(tag => tag.Map));
        var link = new Link(this, tags, new(Loop, Writer.Link("Plc"), tags, new double?[tags.Length], arguments));
        link.Cycle();
        link.Cycle();
        return link;
    }

    /// <summary>Reads each tag with a request of its own.</summary>
    private sealed class Link(CommandTests test, Tag[] reads, LoopInputFeed feed) : IPlc
    {
        private Action? change;

        public string? Busy { get; set; }

        public void Cycle(Action? afterFirstTag = null)
        {
            change = afterFirstTag;
            LoopInputFeed.ReadAndPost(this, reads, [feed], test.arguments);
            test.engine.Step(test.engine.Period);
        }

        public void Read(Tag[] tags)
        {
            foreach (var tag in tags)
            {
                test.time += 0.007;
                if (tag.Map.Signal.Path == Busy)
                {
                    tag.Miss("busy", test.time);
                    continue;
                }

                (tag.Type, tag.Raw, tag.Time) = (PlcType.Float32, test.plc[tag.Map.Signal.Path], test.time);
                tag.Answer(null);
                change?.Invoke();
                change = null;
            }
        }

        public void Prepare(Tag[] tags) => throw new NotSupportedException();

        public void Write(Tag[] tags) => throw new NotSupportedException();

        public void Dispose()
        {
        }
    }
}
