using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Identification;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

/// <summary>A roll of 470 mm on a span of 2.5 m, in ramps of 6 s, on a machine that is not what its configuration says.</summary>
public class LearningTests
{
    private static readonly Mismatch AllWrong = new()
    {
        Torque = -0.1,
        Bend = 0.2,
        Inertia = 0.3,
        Friction = 0.6,
        Lag = 0.5,
        Hysteresis = 0.01,
        RunOut = 0.0005,
    };

    public static TheoryData<string> Both => ["Winder150", "Unwinder150"];

    [Theory]
    [InlineData("Winder150", -1, false, 0.02, 0.1)]
    [InlineData("Winder150", 1, false, 0.02, 0.1)]
    [InlineData("Unwinder150", -1, false, 0.02, 0.1)]
    [InlineData("Unwinder150", 1, false, 0.02, 0.1)]
    [InlineData("Winder150", -1, true, 0.01, 0.04)]
    [InlineData("Winder150", 1, true, 0.01, 0.04)]
    [InlineData("Unwinder150", -1, true, 0.01, 0.04)]
    [InlineData("Unwinder150", 1, true, 0.01, 0.04)]
    public void A_wrong_torque_and_inertia_are_identified_in_the_first_start(
        string machine, int sign, bool isSupplied, double steady, double ramps)
    {
        var mismatch = Mismatch.Measured with { Torque = 0.25 * sign, Inertia = -0.4 * sign };
        var scenario = Started(Machines.Named(machine, feedback: true), mismatch, isSupplied);

        ShouldHold(scenario, steady, ramps);
        Learnt(scenario, "TorqueGain").Value.Should().BeApproximately(100 + (25 * sign), 3);
        Learnt(scenario, "Density").Value.Should().BeApproximately(1390 * (1 - (0.4 * sign)), 100);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void With_everything_wrong(string machine) =>
        ShouldHold(Started(Machines.Named(machine, feedback: true), AllWrong), 0.045, 0.12);

    [Fact]
    public void Without_learning_the_same_ramps_are_twice_as_bad()
    {
        var config = Machines.Named("Winder150", feedback: true);
        var scenario = Started(
            config with { Tension = config.Tension with { Learning = false } }, Mismatch.Measured with { Inertia = 0.4 }, true);

        Score(scenario).RampError.Should().BeGreaterThan(0.06);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void The_required_keys_and_a_cell_are_enough_after_the_second_start(string machine)
    {
        var truth = Machines.Named(machine, feedback: true);
        var device = PowderDevice.Resolve(
            Catalog.BuiltIn.Get(truth.Device.Model.Name), overrides: new() { RatedCurrent = 2.15, AllowableDissipation = [new(0, 500)] });
        var bare = truth with
        {
            Device = device,
            Density = 0,
            Settings = truth.Settings with { Width = 0, Thickness = 0 },
            Reel = new() { CoreDiameter = 0.09, MaxDiameter = 0.54, Inertia = device.Inertia },
        };

        foreach (var (seed, isAnnounced) in (ReadOnlySpan<(int, bool)>)[(1, true), (5, true), (9, true), (1, false), (3, false)])
        {
            var scenario = Started(bare, AllWrong, truth: truth, seed: seed, isAnnounced: isAnnounced);
            ShouldHold(scenario.For(13).Speed(0, 3).Speed(1, 2), 0.045, 0.12);
        }
    }

    [Theory]
    [InlineData(0.1, 0.025)]
    [InlineData(0.25, 0.015)]
    public void A_live_cell_is_not_rejected_while_an_unknown_hysteresis_swallows_the_trim(double torque, double hysteresis)
    {
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = torque, Hysteresis = hysteresis } };
        var scenario = Machines.FaultScenario(Machines.Named("Winder150", feedback: true), trial).Load(0.15, isAnnounced: true).Release(1);

        scenario.Strike().Tension().Speed(1, 15).Raised.Should().NotContainKey(Alarm.SensorFault);
        (scenario.Plant.Tension / scenario.Target).Should().BeApproximately(1, 0.02);
    }

    [Theory]
    [InlineData(0.09, -0.1)]
    [InlineData(0.15, -0.1)]
    [InlineData(0.15, 0.1)]
    public void A_hysteresis_of_over_twice_the_configured_one_is_identified_on_a_small_roll(double diameter, double torque)
    {
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = torque, Hysteresis = 0.025 } };
        var scenario = Machines.FaultScenario(Machines.Named("Winder150", feedback: true), trial).Load(diameter, isAnnounced: true)
            .Release(1);

        scenario.Strike().Tension().Speed(1, 20).Speed(0, 3).Speed(1, 20).Raised.Should().NotContainKey(Alarm.SensorFault);
        Learnt(scenario, "Hysteresis").Value.Should().BeApproximately(4.5, 1);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void A_cell_that_falls_to_half_at_any_time_of_the_first_start_teaches_nothing(string machine)
    {
        for (var time = 0.2; time < 8; time += 0.2)
        {
            var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Usual };
            var scenario = Machines.FaultScenario(Machines.Named(machine, feedback: true), trial);
            scenario.Load(scenario.RollWith(0.6), isAnnounced: true).Release(1).Tension().Line.Rig.Line.RampTo(scenario.Program.Speed, 6);

            scenario.For(time).Distort(Input.MeasuredTension, Simulation.SensorFaults.Scaled(0.5)).For(15);

            scenario.Peak.Should().BeLessThan(1.2, $"it failed after {time:0.0} s");
            scenario.Raised.Keys.Should().IntersectWith([Alarm.SensorFault, Alarm.FeedbackLimit], $"it failed after {time:0.0} s");
        }
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void A_cell_that_has_always_stuck_on_target_is_told_soon_after_the_first_start(string machine)
    {
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = -0.25 } };
        var scenario = Machines.FaultScenario(Machines.Named(machine, feedback: true), trial).Load(0.4, isAnnounced: true).Release(1)
            .Tension();

        scenario.Distort(Input.MeasuredTension, Simulation.SensorFaults.Stuck(scenario.Target, 0.005 * scenario.Target)).Speed(1, 20);

        scenario.Raised.Should().ContainKey(Alarm.SensorFault);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void A_cell_that_sticks_on_target_is_told_after_the_next_ramp(string machine)
    {
        var scenario = Started(Machines.Named(machine, feedback: true), Mismatch.Usual).For(18);

        scenario.Distort(Input.MeasuredTension, Simulation.SensorFaults.Stuck(scenario.Target, 0.005 * scenario.Target)).For(3)
            .Speed(0.5, 12);

        scenario.Raised.Should().ContainKey(Alarm.SensorFault);
        scenario.Peak.Should().BeLessThan(1.2);
    }

    [Fact]
    public void A_strong_clutch_is_held_under_the_limit_before_anything_is_identified()
    {
        var trial = Machines.Trial(120, 6) with { Mismatch = Mismatch.Measured with { Torque = 0.25, Inertia = -0.4 } };
        var scenario = Machines.FaultScenario(Machines.Named("Winder150", feedback: true), trial).Load(0.47, isAnnounced: true).Release(1);

        scenario.Strike().Tension().Speed(1, 5).Peak.Should().BeLessThan(1.3);
        scenario.Raised.Should().BeEmpty();
    }

    [Fact]
    public void A_borrowed_cell_commissions_an_open_loop_machine()
    {
        var mismatch = Mismatch.Measured with { Torque = -0.2, Bend = 0.2, Inertia = 0.3 };
        var trial = Machines.Trial(120, 8) with { Mismatch = mismatch };
        var taught = trial.Build(Machines.Named("Winder150", feedback: true));
        RollScore.Run(taught);

        var loop = trial.Build(Machines.Named("Winder150"));
        loop.State =
            Control.Retention.RetainedState.Restore(loop.Config, Control.Retention.RetainedState.Save(taught.State), TimeSpan.Zero);
        LoopCommands.NewRoll(loop.Config, ref loop.State, loop.Settings, diameter: 0);

        RollScore.Run(loop).SteadyError.Should().BeLessThan(0.03);
    }

    [Fact]
    public void The_motors_torque_teaches_a_curve_that_is_a_quarter_off()
    {
        var config = Machines.Named("Winder150");
        var loop = (Machines.Trial(120, 8) with { Mismatch = Mismatch.Measured with { Torque = -0.25 } })
            .Build(config with { Drive = config.Drive with { TorqueFeedback = true } });
        loop.Line.Faults[Input.MotorTorque] = Simulation.SensorFaults.Scaled(1.02);

        var score = RollScore.Run(loop);

        score.SteadyError.Should().BeLessThan(0.05);
        score.Alarms.Should().BeEmpty();
    }

    private static LearntValue Learnt(FaultScenario scenario, string name) =>
        LearntValues.All.Single(signal => signal.Name == name).Get(scenario.Loop.Config, scenario.Loop.State, scenario.Loop.Settings);

    private static FaultScenario Started(
        LoopConfig config, Mismatch mismatch, bool isSupplied = false, LoopConfig? truth = null, int seed = 1, bool isAnnounced = true)
    {
        var trial = Machines.Trial(120, 6);
        trial = trial with
        {
            Mismatch = mismatch,
            SuppliesAcceleration = isSupplied,
            Sensors = trial.Sensors with { Seed = seed },
            Rebuild = machine => machine with { Web = machine.Web with { SpanLength = 2.5 } },
        };
        return Machines.FaultScenario(config, trial, truth).Load(0.47, isAnnounced).Release(1).Tension().Speed(1, RollScore.RampTail);
    }

    private static RollScore Score(FaultScenario scenario)
    {
        var score = new RollScore { SettlingTime = 0 };
        scenario.AfterScan = () => score.Add(scenario.Loop);
        scenario.For(18).Speed(0, 3).Speed(1, 15).Speed(0, 3).Speed(1, 5);
        return score;
    }

    private static void ShouldHold(FaultScenario scenario, double steady, double ramps)
    {
        var score = Score(scenario);
        score.SteadyError.Should().BeLessThan(steady);
        score.RampError.Should().BeLessThan(ramps);
        score.Alarms.Should().BeEmpty();
    }
}
