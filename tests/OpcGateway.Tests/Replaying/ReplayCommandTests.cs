using System.Globalization;
using System.IO.Pipes;
using OpcGateway.Commands;

namespace OpcGateway.Tests.Replaying;

public sealed class ReplayCommandTests : IDisposable
{
    private const string Clean = "Time,LineSpeed,ReelSpeed\n0,120,70.7355\n0.5,120,70.7355\n3,120,70.7355\n";

    private readonly TempFolder folder = new();
    private readonly string[] arguments;

    public ReplayCommandTests()
    {
        var config = folder.Write("gateway.yaml", """
            loops:
              - name: Winder1
                kind: winder
                device: { model: ZKB-5BN }
                drive: { mode: fixedSpeed, inputSpeed: 440 }
                reel: { coreDiameter: 90, maxDiameter: 540 }
                tension: { setpoint: 180 }
            """);
        arguments = ["replay", "--config", config, "--loop", "Winder1"];
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_trace_that_cannot_move_the_diameter_gets_a_note()
    {
        (await Replay("Time,LineSpeed\n0,120\n")).Error.Should().Contain("the diameter will not change");
        (await Replay(Clean)).Error.Should().NotContain("the diameter will not change");
    }

    [Fact]
    public async Task Each_row_gives_the_time_the_outputs_and_the_alarms()
    {
        var run = await CommandRun.Of([.. arguments, folder.Write("trace.csv", Clean)]);

        run.Out.Should().StartWith(
            "Time,Diameter,TargetTension,SetTorque,SetCurrent,SetCurrentPercent,InverterSpeed,InverterFrequency,Slip,HeatDissipation,");
        Column(run, "Time").Should().Equal("0", "0.5", "3");
        Column(run, "Valid").Should().Equal("1", "1", "1");
        Numbers(run, "SetTorque").Should().OnlyContain(torque => Math.Abs(torque - 48.6) < 0.05);
        Numbers(run, "HeatMargin")[^1].Should().BeNegative();
        Column(run, "Alarms")[^1].Split('|').Should().Contain(["DissipationExceeded", "RollEnd"]);
        run.Error.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Shift report\ntime;LINESPEED [m/s];Reel Speed (rpm)\n0;2;70,7355\n\n0,5;2;70,7355\n3;2;70,7355\n")]
    [InlineData(
        "Time,LineSpeed,ReelSpeed\n2025-03-31 23:59:59,120,70.7355\n2025-03-31 23:59:59.5,120,70.7355\n2025-04-01 00:00:02,120,70.7355\n")]
    [InlineData("Time,LineSpeed,ReelSpeed,Run\n0,120,70.7355,TRUE\n0.5,120,,\n3,120,,1\n")]
    public async Task Other_spellings_give_the_same_result(string trace) =>
        (await Replay(trace)).Out.Should().Be((await Replay(Clean)).Out);

    [Fact]
    public async Task Columns_can_be_mapped_and_the_rest_are_noted()
    {
        var run = await Replay(
            "t,v,ReelSpeed,Operator\n0,120,70.7355,a\n0.5,120,70.7355,b\n3,120,70.7355,c\n", "--map", "LineSpeed=v", "--map", "time=t");

        run.Out.Should().Be((await Replay(Clean)).Out);
        run.Error.Should().Contain("'Operator'").And.NotContain("'v'");
    }

    [Fact]
    public async Task Bad_values_and_bad_times_are_ridden_out()
    {
        var run = await Replay("Time,LineSpeed,ReelSpeed\n0,120,200\n0.1,NaN,200\n0.05,1e30,-inf\n5,,200\n1e9,120,200\n");

        run.ExitCode.Should().Be(0);
        Column(run, "Valid").Should().Equal("1", "1", "1", "0", "1");
        Numbers(run, "SetTorque").Should().OnlyContain(torque => Math.Abs(torque - 17.19) < 0.1);
        run.Error.Should().Contain("line 4: the time goes backwards");
    }

    [Theory]
    [InlineData("Time,LineSpeed\n0,120\n1,fast\n", null, "line 3")]
    [InlineData("Time,LineSpeed\n0,120\nNaN,120\n", null, "line 3")]
    [InlineData("LineSpeed\n120\n", null, "'Time'")]
    [InlineData(Clean, "LineSped=v", "Did you mean 'LineSpeed'")]
    [InlineData(Clean, "LineSpeed=v", "no column 'v'")]
    [InlineData(Clean, "LineSpeed", "INPUT=COLUMN")]
    public async Task What_cannot_be_read_is_named(string trace, string? map, string cause)
    {
        var run = await Replay(trace, map is null ? [] : ["--map", map]);

        run.ExitCode.Should().Be(2);
        run.Error.Should().Contain(cause);
    }

    [Fact]
    public async Task Through_pipes_each_row_is_answered_before_the_next_is_sent()
    {
        using var toReplay = new AnonymousPipeServerStream(PipeDirection.Out);
        using var fromReplay = new AnonymousPipeServerStream(PipeDirection.In);
        using var input = new AnonymousPipeClientStream(PipeDirection.In, toReplay.ClientSafePipeHandle);
        using var output = new StreamWriter(new AnonymousPipeClientStream(PipeDirection.Out, fromReplay.ClientSafePipeHandle));
        using var reader = new StreamReader(fromReplay);
        var replay = Task.Run(() => Cli.RunAsync([.. arguments, "-"], new Terminal(input, output, TextWriter.Null)));
        Task<string?> Answer() => reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1));

        await using (var writer = new StreamWriter(toReplay) { AutoFlush = true })
        {
            (await Answer()).Should().StartWith("Time,");
            await writer.WriteAsync("Time,LineSpeed\n0,120\n");
            (await Answer()).Should().StartWith("0,90,180,8.1,");
            await writer.WriteAsync("0.01,120\n");
            (await Answer()).Should().StartWith("0.01,");
        }

        (await replay).Should().Be(0);
    }

    private static string[] Column(CommandRun run, string name)
    {
        var rows = run.Out.TrimEnd('\n').Split('\n').Select(line => line.Split(',')).ToArray();
        return [.. rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], name)])];
    }

    private static double[] Numbers(CommandRun run, string name) =>
        Array.ConvertAll(Column(run, name), text => double.Parse(text, CultureInfo.InvariantCulture));

    private Task<CommandRun> Replay(string trace, params string[] options) => CommandRun.WithInput(trace, [.. arguments, .. options, "-"]);
}
