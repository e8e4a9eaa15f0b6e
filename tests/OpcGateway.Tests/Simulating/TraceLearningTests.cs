using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

public class TraceLearningTests
{
    private const string Loop = """
        loops:
          - name: W
            kind: winder
            tension: { setpoint: 150 }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_open_loop_trace_gives_keys_that_describe_the_true_machine(bool hasCurrent)
    {
        using var folder = new TempFolder();
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = -0.2, Inertia = 0.4 } };
        var scenario = Machines.FaultScenario(Machines.Named("Winder150"), trial);
        var trace = new StringBuilder($"Time,Run,LineSpeed,ReelSpeed,MeasuredTension,{(hasCurrent ? "SetCurrent" : "Other")}\n");
        scenario.Line.Wired.Add(Input.MeasuredTension);
        scenario.AfterScan = () =>
        {
            var inputs = scenario.Loop.Inputs;
            trace.AppendJoin(
                ',', scenario.Line.Rig.Time, inputs[Input.Run], 60 * inputs[Input.LineSpeed], 60 / Math.Tau * inputs[Input.ReelSpeed],
                inputs[Input.MeasuredTension], scenario.Loop.Outputs.SetCurrent).Append('\n');
        };
        scenario.Load(0.42, isAnnounced: false).Release(1).Tension().Speed(1, 10).Speed(0, 3).Speed(1, 10).Speed(0, 1);

        var run = await CommandRun.Of(
            "calibrate", "--config", Machines.Path, "--loop", "Winder150", folder.Write("t.csv", trace.ToString()));

        var pasted = run.Out.Replace("device:\n", "device:\n  model: ZKB-5BN\n")
            .Replace("reel:\n", "reel:\n  coreDiameter: 90\n  maxDiameter: 540\n");
        var loop = ConfigReader.Load(folder.Write("g.yaml", $"{Loop}\n    {pasted.Replace("\n", "\n    ")}")).Loop("W");
        loop.Device.TorqueAt(1).Should().BeApproximately(0.8 * 32.5, 0.7, "the roll was run at about that current");
        loop.Density.Should().BeApproximately(1.4 * 1390, 0.12 * 1.4 * 1390);
        run.Error.Contains("No column is SetCurrent", StringComparison.Ordinal).Should().Be(!hasCurrent);
    }

    [Fact]
    public async Task A_loop_that_has_never_run_has_nothing_to_print()
    {
        using var folder = new TempFolder();

        var run = await CommandRun.Of(
            "calibrate", "--config", folder.Write("g.yaml", File.ReadAllText(Machines.Path)), "--loop", "Winder150");

        (run.ExitCode, run.Out).Should().Be((1, ""));
        run.Error.Should().Contain("has identified nothing yet");
    }
}
