using System.Globalization;
using System.Text;

namespace OpcGateway.Tests.Replaying;

public class LineReplayTests
{
    [Fact]
    public async Task A_column_is_the_lines_unless_it_names_a_unit()
    {
        var (rows, _) = await Replay("laminator-slitter", "Laminator", """
            Time,LineSpeed,Upper.ReelSpeed,Lower.ReelSpeed,Lower.TensionSetpoint,Rewind.MotorSpeed
            0,120,92.04,381.97,70,
            0.01,120,92.04,381.97,70,1500
            """);

        // 120 m/min is those speeds at 415 and 100 mm. The motor turns three times as fast as the clutches, which slip by 30 r/min.
        (rows[0]["Upper.Diameter"], rows[0]["Lower.TargetTension"], rows[0]["Upper.TargetTension"])
            .Should().Match<(double D, double L, double U)>(
            row => Math.Abs(row.D - 415) < 0.5 && row.L == 70 && row.U == 90);
        rows[0]["Rewind.InverterSpeed"].Should().BeApproximately(3 * 411.97, 1).And.Be(rows[0]["Upper.InverterSpeed"]);
        rows[1]["Upper.Slip"].Should().BeApproximately(500 - 92.04, 0.5);
        (rows[1]["Valid"], rows[1]["MaxLineSpeed"]).Should().Be((1, rows[1]["Upper.MaxLineSpeed"]));
    }

    [Theory]
    [InlineData("Laminator.LineSpeed", "", 1)]
    [InlineData("v", "--map=LineSpeed=v", 1)]
    [InlineData("Upper.LineSpeed", "", 0)]
    [InlineData("Uper.LineSpeed", "", 0)]
    public async Task Another_units_column_is_never_taken_for_the_lines(string heading, string option, double valid)
    {
        var (rows, _) = await Replay("laminator-slitter", "Laminator", $"Time,{heading}\n0,60\n", option);

        rows[0]["Lower.Valid"].Should().Be(valid);
    }

    [Fact]
    public async Task A_column_that_is_ignored_is_named_with_what_was_meant()
    {
        var (_, notes) = await Replay("laminator-slitter", "Laminator", "Time,LineSpeed,Uper.ReelSpeed,ReelSpeed\n0,60,1,1\n");

        notes.Should().Contain("'Uper.ReelSpeed'. Did you mean 'Upper.ReelSpeed'?")
            .And.Contain("Say whose it is, as in UnwindA.ReelSpeed.");
    }

    [Theory]
    [InlineData("", "Time,LineSpeed\n", "either --loop NAME or --line NAME")]
    [InlineData("--line Coater --loop A", "Time,LineSpeed\n", "either --loop NAME or --line NAME")]
    [InlineData("--line A", "Time,LineSpeed\n", "no line 'A'")]
    [InlineData("--line Coater --map Turret.Cutt=x", "Time,x\n", "Did you mean 'Turret.Cut'?")]
    [InlineData("--line Coater", "Time,Turret.Cut,turret.cut\n0,1,1\n", "both named")]
    [InlineData("--line Coater", "Time,Turret.Cut\n0,maybe\n", "line 2")]
    public async Task Bad_input_is_refused_with_its_cause(string flags, string trace, string cause)
    {
        var run = await CommandRun.WithInput(
            trace, ["replay", "--config", PathOf("turret"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), "-"]);

        run.ExitCode.Should().Be(2);
        run.Error.Should().Contain(cause);
    }

    [Fact]
    public async Task Behind_a_festoon_the_unwinder_stops_for_a_splice_while_the_line_runs()
    {
        // The unwinder slows down from 10 to 15 s, gets a full roll at 18 s, and is back at 60 m/min from 26 to 31 s.
        var trace = new StringBuilder("Time,LineSpeed,Rewind.ReelSpeed,Unwind.LineSpeed,Unwind.ReelSpeed,Unwind.Run,Unwind.NewRoll\n");
        for (var step = 0; step <= 2000; step++)
        {
            var time = step / 50.0;
            var speed = 60 * Math.Clamp(Math.Max(15 - time, time - 26) / 5, 0, 1);
            trace.AppendLine(
                CultureInfo.InvariantCulture,
                $"{time},60,{60 / (Math.PI * 0.3)},{speed},{speed / (Math.PI * (time < 18 ? 0.12 : 0.4))},"
                    + $"{time is < 16 or > 22},{time is > 18 and < 19}");
        }

        var (rows, _) = await Replay("festoon", "Press", trace.ToString());

        rows.Should().OnlyContain(row => row["AlarmWord"] == 0 && row["Valid"] == 1 && row["Rewind.State"] == 3);
        rows[1000]["Unwind.State"].Should().Be(1);
        rows[^1]["Unwind.Diameter"].Should().BeApproximately(400, 3);
        rows[^1]["Unwind.Length"].Should().BeApproximately(2.5 + 9, 0.1);
        rows[^1]["Rewind.Length"].Should().BeApproximately(40, 0.1);
    }

    private static string PathOf(string example) => Repository.PathOf($"deploy/examples/{example}.yaml");

    private static async Task<(Dictionary<string, double>[] Rows, string Notes)> Replay(
        string example, string line, string trace, string option = "")
    {
        var run = await CommandRun.WithInput(
            trace, ["replay", "--config", PathOf(example), "--line", line, .. option == "" ? [] : new[] { option }, "-"]);
        run.ExitCode.Should().Be(0, run.Error);
        var lines = run.Out.TrimEnd('\n').Split('\n').Select(text => text.Split(',')).ToList();
        lines.Should().OnlyContain(cells => cells.Length == lines[0].Length);
        Dictionary<string, double> Row(string[] cells) => lines[0].Zip(cells)
            .Where(cell => !cell.First.EndsWith("Alarms", StringComparison.Ordinal))
            .ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture));
        return ([.. lines.Skip(1).Select(Row)], run.Error);
    }
}
