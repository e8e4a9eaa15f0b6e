using OpcGateway.Configuration;
using OpcGateway.Files;

namespace OpcGateway.Tests.Calibrating;

public class CalibrateCommandTests
{
    private static double Curve(double current) => 1 + (70 * Math.Pow(Math.Sin(Math.Max(current, 0) * 0.6), 1.5));

    [Theory]
    [InlineData(20, 0)]
    [InlineData(2000, 0.3)]
    public async Task A_measured_loop_gives_its_midway_curve_and_its_gap_ready_to_paste(int steps, double noise)
    {
        var random = new Random(1);
        var up = Enumerable.Range(0, steps + 1).Select(i => 2.0 * i / steps).ToArray();
        var rows = up.Select(current => (current, torque: Curve(current - 0.03)))
            .Concat(up.Reverse().Skip(1).Select(current => (current, torque: Curve(current + 0.03))))
            .Select(row => $"{row.current:0.0000},{row.torque + (noise * (random.NextDouble() - 0.5)):0.0000}");

        var run = await CommandRun.WithInput($"Current,Torque\n{string.Join('\n', rows)}\n", "calibrate", "--rated-current", "2.15", "-");

        var pasted = run.Out.TrimEnd().Replace("\n", "\n      ");
        var device = ConfigReader.Read(YamlFile.Parse($$"""
            loops:
              - name: Winder1
                kind: winder
                reel: { coreDiameter: 90, maxDiameter: 540 }
                tension: { setpoint: 180 }
                device:
                  model: ZKB-5BN
                  {{pasted}}
            """, "pasted.yaml")).Loops[0].Device;
        device.Hysteresis.Should().BeApproximately(0.06 / 2.15, 0.001);
        up.Where(current => current is >= 0.2 and <= 1.9).Should()
            .OnlyContain(current => Math.Abs(device.TorqueAt(current) - Curve(current)) < 0.15);
    }

    [Fact]
    public async Task Directions_and_units_may_be_stated()
    {
        const string Bench =
            "Current (mA);Torque (N·m);Direction\n100;2;up\n500;10;up\n1000;20;up\n100;3;down\n500;11;down\n1000;21;down\n";

        var run = await CommandRun.WithInput(Bench, "calibrate", "-");

        run.Out.Should().Be("torqueCurve: [[0.075, 2], [0.475, 10], [0.975, 20]]\nhysteresis: 5 %\n");
        run.Error.Should().Contain("--rated-current");
    }

    [Fact]
    public async Task One_sweep_gives_a_rising_curve_and_no_hysteresis()
    {
        var run = await CommandRun.WithInput("Current,Torque\n0,1\n0.5,11\n0.7,9\n1,20\n", "calibrate", "-");

        run.Out.Should().Be("torqueCurve: [[0, 1], [0.6, 10], [1, 20]]\n");
        run.Error.Should().Contain("hysteresis is unknown");
    }

    [Theory]
    [InlineData("Current,Torque\n0,1\n1,20\n", "three different currents")]
    [InlineData("Current,Torque\n0,30\n1,20\n2,10\n", "does not rise")]
    [InlineData("Current,Torque\n0,0\n1,0\n2,0\n", "does not rise")]
    [InlineData("Current,Torque\n0,1\n500,20\n", "line 3")]
    [InlineData("Current,Torque\n0,1\n1,\n", "line 3: Torque")]
    [InlineData("Current,Force\n0,1\n", "no column 'Torque'")]
    public async Task Points_that_make_no_curve_are_refused(string bench, string cause)
    {
        var run = await CommandRun.WithInput(bench, "calibrate", "-");

        (run.ExitCode, run.Out).Should().Be((2, ""));
        run.Error.Should().Contain(cause);
    }
}
