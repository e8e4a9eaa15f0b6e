using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Retention;
using OpcGateway.Trials;

namespace OpcGateway.Tests.Simulating;

/// <summary>Breaks, failing sensors, unknown rolls and restarts, in closed loop.</summary>
public class UpsetTests
{
    [Theory]
    [InlineData("LightFilm", 300, 90, 20)]
    [InlineData("Polyester", 120, 90, 20)]
    [InlineData("Polyester", 120, 500, 20)]
    [InlineData("Polyester", 120, 300, 11)]
    [InlineData("HeavyPaper", 100, 950, 20)]
    [InlineData("FilmUnwinder", 120, 150, 20)]
    [InlineData("TwinBrakes", 120, 900, 20)]
    [InlineData("TwinBrakes", 120, 900, 11)]
    [InlineData("SlowFoil", 10, 400, 20)]
    public void A_break_is_flagged_within_a_second_and_stays_flagged(string machine, double speed, double diameter, double when)
    {
        var loop = Load(machine, speed, diameter, isKnown: true);
        loop.Settings.SlipSetpoint = 15 * Si.Rpm;
        Run(loop, when).Alarms.Should().NotContain("WebBreak");

        loop.Line.Rig.Plant.Break();
        Run(loop, 1);

        for (var i = 0; i < 1000; i++)
        {
            (loop.Outputs.AlarmWord & LoopAlarms.Mask(Alarm.WebBreak)).Should().NotBe(0, $"{i} scans after the first second");
            loop.Step();
        }

        if (loop.Config.Kind.Pulls())
        {
            loop.Outputs.Diameter.Should().BeApproximately(loop.Line.Rig.Plant.Diameter, 0.02 * loop.Line.Rig.Plant.Diameter);
            var surfaceSpeed = loop.Line.Rig.Plant.ReelSpeed * loop.Line.Rig.Plant.Diameter / 2;
            surfaceSpeed.Should().BeLessThan(1.3 * speed / 60, "the reel must not run away");
        }
    }

    [Theory]
    [InlineData("Polyester", 300, 0)]
    [InlineData("Polyester", 480, 2)]
    [InlineData("HeavyPaper", 600, 0.5)]
    [InlineData("FilmUnwinder", 200, 0)]
    [InlineData("TwinBrakes", 400, 2)]
    public void An_unknown_roll_and_a_wrong_thickness_are_found(string machine, double diameter, double thicknessFactor)
    {
        var loop = Load(machine, 120, diameter, isKnown: false);
        loop.Settings.Thickness *= thicknessFactor;

        var score = Run(loop, 45);

        score.DiameterError.Should().BeLessThan(0.005);
        score.SteadyError.Should().BeLessThan(0.025);
        score.Alarms.Should().BeEmpty();
        loop.Outputs.Utilization.RollCount.Should().Be(0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.97)]
    [InlineData(5)]
    public void A_load_cell_that_dies_or_sticks_leaves_worn_powder_compensated(double reading)
    {
        var loop = (Machines.Trial(120, 8) with { Mismatch = Mismatch.Measured with { Wear = 0.25 } })
            .Build(Machines.Named("FilmUnwinder", feedback: true));
        Run(loop, 90);

        var score = Run(loop, 40, () => loop.Inputs[Input.MeasuredTension] = reading * 90);

        // Only a test step of the torque can tell a stuck cell from a steady one.
        score.SteadyError.Should().BeLessThan(0.08);
        score.Alarms.Should().Contain("SensorFault").And.NotContain("WebBreak");
        loop.Line.Rig.Plant.Tension.Should().BeApproximately(90, 0.025 * 90);
    }

    [Fact]
    public void A_gateway_that_restarts_beside_the_running_line_does_not_disturb_the_web()
    {
        var loop = (Machines.Trial(120, 8) with { Mismatch = Mismatch.Measured with { Wear = 0.25 } })
            .Build(Machines.Named("Polyester", feedback: true));
        Run(loop, 100);
        var stored = RetainedState.Save(loop.State);
        for (var i = 0; i < 500; i++)
        {
            loop.Sense();
        }

        loop.State = RetainedState.Restore(loop.Config, stored, TimeSpan.FromSeconds(5));
        var score = Run(loop, 20);

        score.SteadyError.Should().BeLessThan(0.025);
        score.Alarms.Should().BeEmpty();
    }

    private static ClosedLoop Load(string machine, double speed, double diameter, bool isKnown)
    {
        var trial = Machines.Trial(speed, 10);
        var loop = (trial with { Program = trial.Program with { Stops = 0 } }).Build(Machines.Named(machine));
        loop.Line.Rig.LoadRoll(diameter / 1000);
        if (isKnown)
        {
            LoopCommands.NewRoll(loop.Config, ref loop.State, loop.Settings, diameter / 1000);
        }

        return loop;
    }

    private static RollScore Run(ClosedLoop loop, double seconds, Action? tamper = null)
    {
        var score = new RollScore();
        for (var i = 0; i < 100 * seconds; i++)
        {
            loop.Sense();
            tamper?.Invoke();
            loop.Scan();
            score.Add(loop);
        }

        return score;
    }
}
