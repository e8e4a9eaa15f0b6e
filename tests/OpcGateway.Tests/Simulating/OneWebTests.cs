using System.Text.Json.Nodes;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Tests.Simulating;

public sealed class OneWebTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_unwinders_tension_reaches_the_span_after_an_open_loop_infeed()
    {
        var trial = SimulatedLines.Of(SimulatedLines.Example("laminator-slitter").Replace(", feedback: true", ""), 60);
        trial.For(30);
        var (unwinder, infeed) = (trial.Rig.Plants[0], trial.Rig.Plants[2]);
        var before = (Unwinder: unwinder.Tension, Infeed: infeed.Tension);
        before.Infeed.Should().BeApproximately(180, 5);

        // A bearing adds 20 N at the roll, which no loop knows of. The in-feed's brake adds the same force as before.
        unwinder.Drag = 20 * unwinder.Diameter / 2;
        trial.For(10);

        (unwinder.Tension - before.Unwinder).Should().BeApproximately(20, 1);
        (infeed.Tension - before.Infeed).Should().BeApproximately(20, 1);
    }

    [Fact]
    public void The_same_mass_of_web_passes_each_station()
    {
        var trial = SimulatedLines.Of(SimulatedLines.Example("laminator-slitter"), 60);
        trial.For(40);
        var (infeed, upper, lower) = (trial.Rig.Plants[2], trial.Rig.Plants[3], trial.Rig.Plants[4]);
        var ratios = new List<double>();
        trial.For(10, () => ratios.Add(upper.SurfaceSpeed / trial.Rig.Line.Speed));

        // Speed ÷ (1 + strain) is the same at the nip and at the winder.
        var stiffness = upper.Machine.Web.Stiffness + lower.Machine.Web.Stiffness;
        (ratios.Average() - 1).Should().BeApproximately((upper.Tension + lower.Tension - infeed.Tension) / stiffness, 5e-5);
    }

    [Fact]
    public void Two_shafts_on_one_drive_have_one_input_speed_and_the_loop_shows_the_true_heat()
    {
        var trial = SimulatedLines.Of(SimulatedLines.Example("laminator-slitter"), 60);
        trial.LoadRoll(3, 0.415);
        trial.For(30);
        var (upper, lower) = (trial.Rig.Plants[3], trial.Rig.Plants[4]);

        (upper.Slip + upper.ReelSpeed).Should().BeApproximately(lower.Slip + lower.ReelSpeed, 1e-6);
        upper.Heat.Should().BeGreaterThan(5 * lower.Heat).And.BeApproximately(trial.Loop(3).Outputs.HeatDissipation, 0.05 * upper.Heat);
    }

    [Fact]
    public void Drawn_lines_hold_their_tension_about_as_their_stations_do_alone()
    {
        LineStation[] stations = [.. Enumerable.Range(1, 4).SelectMany(seed => FleetLine.Run(seed, hasData: true))];

        stations.Count(station => station.IsAsGoodAsAlone).Should().BeGreaterThanOrEqualTo(stations.Length * 3 / 4);
    }

    [Fact]
    public async Task Simulate_runs_a_line_and_writes_each_units_columns()
    {
        var config = folder.Write("line.yaml", SimulatedLines.Example("laminator-slitter").Replace("450 mm", "130 mm"));

        var run = await CommandRun.Of("simulate", "--config", config, "--line", "laminator", "--json", "--output", folder.PathOf("out"));

        run.ExitCode.Should().Be(0, run.Error);
        var result = JsonNode.Parse(run.Out)!;
        result["loops"]!.AsArray().Select(loop => (string?)loop!["loop"]).Should().Equal("UnwindA", "UnwindB", "Infeed", "Upper", "Lower");

        // The winders fill first: π·(0.13² − 0.096²) m² / (4 · 54 µm), of a web that is 3 % thicker.
        ((double)result["length"]!).Should().BeApproximately(108.5, 2);
        File.ReadLines((string)result["trace"]!).First().Split(',').Should()
            .Contain(["LineSpeed", "Upper.TrueTension", "MaxLineSpeed", "Upper.SetCurrent", "Rewind.InverterSpeed"])
            .And.OnlyHaveUniqueItems();
    }

    [Theory]
    [InlineData("--line Laminater", "Did you mean 'Laminator'?")]
    [InlineData("--line Laminator --loop Upper", "takes no --loop")]
    [InlineData("--line Laminator --faults", "takes no --loop, --fault or --faults")]
    [InlineData("--follow-max-speed", "needs --line")]
    public async Task Simulate_refuses_what_does_not_go_with_a_line(string flags, string cause)
    {
        var run = await CommandRun.Of(
            ["simulate", "--config", Repository.PathOf("deploy/examples/laminator-slitter.yaml"), .. flags.Split(' ')]);

        run.ExitCode.Should().Be(2);
        run.Error.Should().Contain(cause);
    }
}
