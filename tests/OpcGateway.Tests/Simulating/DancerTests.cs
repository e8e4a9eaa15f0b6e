using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

/// <summary>800 mm of storage, a curve that is 20 % off and a load that is 8 % off, in ramps of 6 s to 120 m/min.</summary>
public class DancerTests
{
    [Theory]
    [InlineData("Winder150", -1)]
    [InlineData("Winder150", 1)]
    [InlineData("Unwinder150", -1)]
    [InlineData("Unwinder150", 1)]
    public void It_stays_near_the_middle_over_a_whole_roll(string machine, int sign)
    {
        var loop = Trial(sign).Build(Config(machine));
        var worst = 0.0;

        var score = RollScore.Run(
            loop, () => worst = loop.Line.Rig.Line.RunningTime > 10 ? Math.Max(worst, Math.Abs(loop.Line.Rig.Plant.DancerPosition)) : 0);

        worst.Should().BeLessThan(0.15);
        score.DiameterError.Should().BeLessThan(0.005);
        score.Alarms.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Winder150", true)]
    [InlineData("Winder150", false)]
    [InlineData("Unwinder150", true)]
    [InlineData("Unwinder150", false)]
    public void It_starts_from_either_stop_on_any_roll(string machine, bool isAnnounced)
    {
        foreach (var (diameter, stop) in ((double[])[0.11, 0.35, 0.5])
            .SelectMany(_ => (int[])[-1, 1], (diameter, stop) => (diameter, stop)))
        {
            var scenario = Machines.FaultScenario(Config(machine), Trial(-1)).Load(diameter, isAnnounced);
            scenario.Plant.PlaceDancer(stop);

            scenario.Strike().Tension().Speed(1, 3);

            Math.Abs(scenario.Plant.DancerPosition).Should().BeLessThan(0.15, $"it began at {stop} on {diameter} m");
            scenario.Peak.Should().BeLessThan(isAnnounced || stop == 1 ? 1.3 : 1.4);
            scenario.Raised.Keys.Should().NotContain([Alarm.WebBreak, Alarm.SensorFault, Alarm.DancerLimit]);
        }
    }

    [Theory]
    [InlineData("Winder150", true)]
    [InlineData("Unwinder150", true)]
    [InlineData("Unwinder150", false)]
    public void A_break_is_told_also_without_a_reel_speed(string machine, bool hasReelSpeed)
    {
        var scenario = Machines.FaultScenario(Config(machine), Trial(-1));
        scenario.Line.Wired.RemoveAll(input => input == Input.ReelSpeed && !hasReelSpeed);
        FaultCatalog.Running(scenario).Strike().Plant.Break();

        scenario.For(1).Raised.Keys.Should().Equal(Alarm.WebBreak);
        scenario.For(1).Raised.Should().ContainKey(Alarm.DancerLimit);
    }

    [Theory]
    [InlineData("Winder150")]
    [InlineData("Unwinder150")]
    public void When_Run_falls_it_is_let_down_gently(string machine)
    {
        var scenario = FaultCatalog.Running(Machines.FaultScenario(Config(machine), Trial(-1))).Speed(0, 2).Strike().Release(12);

        (scenario.Loop.Outputs.State, scenario.Plant.DancerPosition).Should().Be((StationState.Idle, 1));
        scenario.Slack.Should().BeLessThan(0.1);
        scenario.Raised.Should().BeEmpty();
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(1)]
    public void A_sensor_that_sticks_is_told(double reading) =>
        FaultCatalog.Running(Machines.FaultScenario(Config("Unwinder150"), Trial(-1)))
            .Distort(Input.DancerPosition, SensorFaults.Stuck(reading, 0.002))
            .For(8).Raised.Should().ContainKey(Alarm.SensorFault);

    [Theory]
    [InlineData("Winder150")]
    [InlineData("Unwinder150")]
    public void Without_its_sensor_it_does_not_slam_into_a_stop(string machine)
    {
        var scenario = FaultCatalog.Named("dancer-frozen").Run(Config(machine), Trial(-1));

        scenario.Peak.Should().BeLessThan(1.3);
        scenario.Raised.Keys.Should().Equal(Alarm.SensorFault);
    }

    [Theory]
    [InlineData("SlowClutchDancer", 12)]
    [InlineData("LightReelDancer", 117)]
    public void A_slow_clutch_and_a_light_reel_are_held_within_4_percent(string machine, double speed)
    {
        var loop = (Machines.Trial(speed, 8) with { Mismatch = Mismatch.Usual }).Build(Machines.Named(machine));
        var score = new RollScore();

        while (loop.Line.Rig.Time < 600)
        {
            loop.Step();
            score.Add(loop);
        }

        score.SteadyError.Should().BeLessThan(0.04);
        score.Alarms.Should().BeEmpty();
    }

    /// <summary>At 120 N, which the weak unit can still give on the full roll.</summary>
    private static LoopConfig Config(string machine) =>
        Machines.Named(machine) with { DancerStorage = 0.8, Settings = Machines.Named(machine).Settings with { TensionSetpoint = 120 } };

    private static Trial Trial(int sign) =>
        Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = 0.2 * sign, DancerLoad = -0.08 * sign } };
}
