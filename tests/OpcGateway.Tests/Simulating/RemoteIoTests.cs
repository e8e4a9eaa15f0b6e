using System.Buffers.Binary;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Configuration;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Live;
using OpcGateway.Live.RemoteIo;
using OpcGateway.Simulation;
using OpcGateway.Tests.Contract;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

/// <summary><c>simulate --live</c>.</summary>
public sealed class RemoteIoTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly FakeTimeProvider clock = new();
    private LiveMachine machine = null!;
    private RemoteIoStation station = null!;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_registers_keep_their_addresses()
    {
        string[] examples = ["laminator-slitter", "turret", "infeed"];

        Snapshot.ShouldHold(
            "remote-io",
            [
                .. from example in examples
                   from signal in Start(example).Signals
                   select new Entry(example, $"{signal.Register.Address:D5} {signal.Name} {signal.Register.Type}"),
            ]);
    }

    [Fact]
    public void A_brake_gives_the_tension_of_its_current_and_the_encoders_count_the_web()
    {
        Start("unwinder");
        var loop = machine.Lines[0].Stations[0].Config;
        Write("Unwinder1.SetCurrent", (float)loop.Device.Excite(20).Current);
        Write("Unwinder1.SpeedSetpoint", 60);
        For(20);
        var (line, reel) = (Read("Unwinder1.LineCount"), Read("Unwinder1.ReelCount"));

        For(10);

        var diameter = Read("Unwinder1.TrueDiameter") / 1000;
        Read("Unwinder1.LineSpeed").Should().BeApproximately(60, 1);
        (Read("Unwinder1.LineCount") - line).Should().BeApproximately(10 * 10_000, 100);
        (Read("Unwinder1.ReelCount") - reel).Should().BeApproximately(10 / (Math.PI * diameter) * 4096, 200);
        (Read("Unwinder1.MeasuredTension") / (20 * loop.GearRatio / (diameter / 2))).Should().BeApproximately(1, 0.1);
    }

    [Fact]
    public void The_instructor_drives_the_line_only_until_the_PLC_sets_a_speed()
    {
        Start("unwinder");
        machine.Lines[0].IsStartRequested = true;
        For(15);
        Read("Unwinder1.LineSpeed").Should().BeApproximately(120, 2);

        Write("Unwinder1.SpeedSetpoint", 0);
        For(15);

        (Read("Unwinder1.LineSpeed"), Read("Unwinder1.StartRequest"), Read("Unwinder1.SpeedRequest")).Should().Be((0, 1, 120));
    }

    [Fact]
    public void A_roll_is_changed_only_at_standstill()
    {
        Start("unwinder");
        Write("Unwinder1.SpeedSetpoint", 60);
        For(5);
        machine.Lines[0].Stations[0].ChangeRoll();
        For(10);
        (Read("Unwinder1.StandstillRequest"), Read("Unwinder1.RollCount")).Should().Be((1, 1));

        Write("Unwinder1.SpeedSetpoint", 0);
        For(10);

        (Read("Unwinder1.StandstillRequest"), Read("Unwinder1.RollCount")).Should().Be((0, 2));
    }

    [Fact]
    public void An_emergency_stop_overrides_the_PLC_and_a_missing_sensor_reads_as_NaN()
    {
        Start("unwinder");
        Write("Unwinder1.SpeedSetpoint", 120);
        For(15);

        machine.Lines[0].Play(machine.Lines[0].Stations[0], FaultCatalog.Named("fast-stop"));
        machine.Lines[0].Play(machine.Lines[0].Stations[0], FaultCatalog.Named("no-diameter"));
        For(2.2);

        (Read("Unwinder1.LineSpeed"), Read("Unwinder1.EmergencyStop"), Read("Unwinder1.FastStop")).Should().Be((0, 1, 1));
        Read("Unwinder1.ReelSpeed").Should().Be(double.NaN);
    }

    [Fact]
    public void An_unwinder_turret_has_a_belt_and_its_knife_waits_for_the_arms()
    {
        Load(folder.Write("turret.yaml", TurretTests.Unwinders));
        var (line, turret) = (machine.Lines[0].Config.Name, machine.Lines[0].Config.Turrets[0].Name);
        Write($"{line}.SpeedSetpoint", 60);
        Write($"{turret}.RunBelt", 1);
        Write($"{turret}.FireKnife", 1);
        For(10);
        (Read("B.ReelSpeed") * Math.PI * Read("B.TrueDiameter") / 1000).Should().BeApproximately(60, 1);
        Read($"{turret}.ActiveReel").Should().Be(0);

        Write($"{turret}.TurnArms", 1);
        For(6);

        (Read($"{turret}.ActiveReel"), Read($"{turret}.KnifeFired"), Read($"{turret}.SpareLoaded")).Should().Be((1, 1, 0));
        Write($"{turret}.TurnArms", 0);
        Write($"{turret}.FireKnife", 0);
        For(10);
        (Read($"{turret}.ActiveReel"), Read($"{turret}.KnifeFired"), Read($"{turret}.SpareLoaded")).Should().Be((1, 0, 1));
    }

    [Theory]
    [InlineData("10 0000 0002 04 7FC00000", "90 03")] // NaN
    [InlineData("10 0000 0002 04 BF800000", "90 03")] // a negative speed
    [InlineData("10 0000 000C 18 42700000 0000000000000000 0000000000000000 447A0000", "90 03")] // a good speed, and 1,000 A
    [InlineData("06 0000 4270", "86 02")] // half a value
    [InlineData("10 0001 0002 04 42700000", "90 02")] // from the middle of a value
    [InlineData("10 2710 0002 04 42700000", "90 02")] // an input
    [InlineData("03 FFFF 0002", "83 02")]
    [InlineData("03 0000 007E", "83 03")]
    [InlineData("01 0000 0001", "81 01")]
    [InlineData("2B 0E01 00", "AB 01")]
    public void A_bad_request_is_refused_whole(string request, string refusal)
    {
        Start("winder");

        Ask(Convert.FromHexString(request.Replace(" ", ""))).Should().Equal(Convert.FromHexString(refusal.Replace(" ", "")));

        machine.Lines[0].SpeedSetpoint.Should().BeNull();
    }

    [Theory]
    [InlineData("--live --line Laminator", "takes no --line")]
    [InlineData("--live --faults", "takes no --faults")]
    [InlineData("--port 5020", "--port needs --live")]
    [InlineData("--live --port 70000", "not a port")]
    [InlineData("--live --host plc1", "not an IP address")]
    [InlineData("--live --host 127.1", "not an IP address")]
    public async Task Flags_that_do_not_fit_are_named(string flags, string cause)
    {
        var run = await CommandRun.Of(["simulate", "--config", Repository.PathOf("deploy/examples/winder.yaml"), .. flags.Split(' ')]);

        (run.ExitCode, run.Out).Should().Be((2, ""));
        run.Error.Should().Contain(cause);
    }

    [Theory]
    [InlineData("simulate --live --port 0")]
    [InlineData("demo --port 0 --web-port 0")]
    public async Task A_file_that_is_too_large_for_real_time_is_refused(string command)
    {
        var loops = Enumerable.Range(0, 251).Select(i =>
            $"  - {{ name: W{i}, kind: winder, device: {{ model: ZKB-5BN }}, reel: {{ coreDiameter: 90, maxDiameter: 540 }}, "
            + "tension: { setpoint: 180 } }\n");

        var run = await CommandRun.Of([.. command.Split(' '), "--config", folder.Write("large.yaml", $"loops:\n{string.Concat(loops)}")]);

        run.ExitCode.Should().Be(2);
        run.Error.Should().Contain("251 loops, and at most 250 are simulated in real time");
    }

    private RemoteIoStation Start(string example) => Load(Repository.PathOf($"deploy/examples/{example}.yaml"));

    private RemoteIoStation Load(string file)
    {
        var config = ConfigReader.Load(file);
        machine = new(config, _ => new(new LineProgram(2, RampTime: 8), new Sensors()), hasBuiltInPlc: false);
        return station = new(machine, ByteOrder.ABCD, clock, NullLogger.Instance);
    }

    private void For(double seconds)
    {
        for (var step = 0; step < seconds / 0.02; step++)
        {
            clock.Advance(TimeSpan.FromMilliseconds(20));
            station.CatchUpAnd(() => { });
        }
    }

    private byte[] Ask(byte[] message)
    {
        var reply = new byte[ModbusFrame.MaxLength];
        var (length, _) = station.Server.Answer([0, 1, 0, 0, 0, (byte)(message.Length + 1), 1, .. message], reply);
        return reply[ModbusFrame.HeaderLength..length];
    }

    private double Read(string name)
    {
        var register = station.Signals.Single(signal => signal.Name == name).Register;
        var data = Ask([4, (byte)(register.Address >> 8), (byte)register.Address, 0, 2]).AsSpan(2);
        return register.Type == PlcType.Float32 ? (double)BinaryPrimitives.ReadSingleBigEndian(data)
            : register.Type == PlcType.UInt32 ? BinaryPrimitives.ReadUInt32BigEndian(data)
            : BinaryPrimitives.ReadUInt16BigEndian(data);
    }

    private void Write(string name, float value)
    {
        var (address, type, _) = station.Signals.Single(signal => signal.Name == name).Register;
        byte[] message = type == PlcType.UInt16 ? [6, 0, (byte)address, 0, (byte)value]
            : [16, 0, (byte)address, 0, 2, 4, .. BitConverter.GetBytes(value).Reverse()];
        Ask(message).Should().Equal(message[..5]);
    }
}
