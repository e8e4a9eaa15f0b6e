using System.Collections.Concurrent;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

/// <summary>
/// The faults of <c>simulate --faults</c>, each on several machines and draws of the noise, measured by the plant's tension.
/// </summary>
public class FaultTests
{
    private static readonly string[] Reels = ["Winder150", "Unwinder150", "LightFilm", "HeavyPaper", "TwinBrakes"];
    private static readonly ConcurrentDictionary<(string Machine, int Seed), FaultScenario> Baselines = [];

    [Fact]
    public void An_unannounced_small_roll_gets_a_safe_tension_and_then_its_own() => ForEach("roll-change", scenario =>
    {
        scenario.Peak.Should().BeLessThan(1.3);
        scenario.Least.Should().BeGreaterThan(0.9, "after 3 s of motion");
        scenario.Raised.Should().BeEmpty();
    });

    [Fact]
    public void Slack_is_wound_in_without_a_tension_spike() => ForEach("slack", scenario =>
    {
        scenario.Slack.Should().BeApproximately(0.1, 0.005);
        scenario.Peak.Should().BeLessThan(1.3);
        scenario.Least.Should().BeGreaterThan(0.95);
        scenario.Raised.Should().BeEmpty();
    });

    [Theory]
    [InlineData("Winder150", 0)]
    [InlineData("Unwinder150", 0.015)]
    public void A_tension_spike_that_only_the_cell_sees_is_told(string machine, double slack)
    {
        // The winder's roll is unannounced, and too heavy to follow the start on a core's torque.
        var trial = Machines.Trial(120, 5) with { Mismatch = Mismatch.Measured with { Torque = -0.3, Inertia = 0.4 } };
        var scenario = Machines.FaultScenario(Machines.Named(machine, feedback: true), trial).Load(0.5, isAnnounced: slack > 0).Release(1)
            .Tension();
        scenario.Plant.Slacken(slack);

        scenario.Strike().Speed(1, 0).Peak.Should().BeGreaterThan(1.9);
        scenario.Raised.Should().ContainKey(Alarm.TensionLimit);
    }

    [Theory]
    [InlineData("emergency-stop")]
    [InlineData("fast-stop")]
    public void An_unwinder_brakes_to_rest_after_Run_has_fallen(string fault) => ForEach(fault, scenario =>
    {
        scenario.Slack.Should().BeLessThan(0.01);
        scenario.Plant.ReelSpeed.Should().BeApproximately(0, 1e-3);
        scenario.Loop.Outputs.State.Should().Be(StationState.Idle);
        scenario.Raised.Should().BeEmpty();
    });

    [Fact]
    public void Without_its_stop_time_the_same_stop_spills_metres_of_web()
    {
        var config = Machines.Named("Unwinder150");

        FaultCatalog.Named("emergency-stop").Run(config with { Tension = config.Tension with { StopTime = 0 } }, Machines.Trial(120, 6))
            .Slack.Should().BeGreaterThan(1);
    }

    [Theory]
    [InlineData("cell-stuck")]
    [InlineData("cell-frozen")]
    [InlineData("cell-half")]
    [InlineData("cell-zero")]
    public void A_failed_cell_is_told_within_8_s_and_teaches_nothing(string fault) => ForEach(
        fault,
        scenario =>
        {
            scenario.Peak.Should().BeLessThan(1.2);
            scenario.Raised.Should().NotContainKey(Alarm.WebBreak).And.ContainKey(Alarm.SensorFault).WhoseValue.Should().BeLessThan(8);
            scenario.Loop.Outputs.StatusWord.Should().NotHaveFlag(LoopStatus.FeedbackActive);
            (scenario.Plant.Tension / scenario.Target).Should().BeApproximately(1, 0.03, "what was identified before goes on");
        },
        Mismatch.Measured with { Torque = -0.15 });

    [Fact]
    public void A_cell_that_sticks_on_target_does_no_harm() =>
        ForEach("cell-on-target",
            scenario => (scenario.Least, scenario.Peak).Should().Match<(double? Least, double Peak)>(x => x.Least > 0.84 && x.Peak < 1.2));

    [Theory]
    [InlineData("reel-frozen", 12)]
    [InlineData("reel-scaled", 2)]
    [InlineData("reel-zero", 2)]
    [InlineData("reel-slipping", 12)]
    [InlineData("line-scaled", 2)]
    [InlineData("sensor-scaled", 4)]
    public void A_lying_sensor_is_told_and_moves_the_tension_by_under_3_percent(string fault, double seconds) =>
        ForEach(fault, (scenario, sound) =>
    {
        ShouldBeNear(scenario, sound, 0.03);
        scenario.Raised.Should().ContainSingle().And.ContainKey(Alarm.SensorFault).WhoseValue.Should().BeLessThan(seconds);
    });

    [Fact]
    public void A_frozen_line_speed_is_named_and_the_reel_stands_in() => ForEach("line-frozen", scenario =>
    {
        (scenario.Least, scenario.Peak).Should().Match<(double? Least, double Peak)>(x => x.Least > 0.83 && x.Peak < 1.15);
        scenario.Raised.Keys.Should().Equal(Alarm.SensorFault);
    });

    [Theory]
    [InlineData("false-echo")]
    [InlineData("wrong-thickness")]
    [InlineData("cell-spikes")]
    [InlineData("restart")]
    public void What_passes_or_can_be_mended_changes_next_to_nothing(string fault) => ForEach(fault, (scenario, sound) =>
    {
        ShouldBeNear(scenario, sound, 0.03);
        scenario.Raised.Should().BeEmpty();
    });

    [Theory]
    [InlineData("reel-pulses")]
    [InlineData("reel-late")]
    [InlineData("line-offset")]
    public void A_poor_sensor_raises_no_false_alarm(string fault) => ForEach(fault, (scenario, sound) =>
    {
        scenario.Least.Should().BeGreaterThan(sound.Least!.Value - 0.02);
        scenario.Peak.Should().BeLessThan(scenario.Loop.Config.Kind.Pulls() ? sound.Peak + 0.03 : 1.3, "a brake's first start counts here");
        scenario.Raised.Keys.Should().NotContain([Alarm.WebBreak, Alarm.SensorFault]);
    });

    [Fact]
    public void A_soft_web_raises_no_false_alarm() => ForEach("soft-web", scenario => scenario.Raised.Should().BeEmpty());

    [Theory]
    [InlineData("no-diameter", Alarm.DiameterUnknown, 30)]
    [InlineData("coil-open", Alarm.CoilFault, 1.5)]
    [InlineData("amplifier-shorted", Alarm.CoilFault, 1.5)]
    [InlineData("web-break", Alarm.WebBreak, 1)]
    public void What_cannot_be_mended_is_told(string fault, Alarm alarm, double seconds) =>
        ForEach(fault, scenario => scenario.Raised.Should().ContainKey(alarm).WhoseValue.Should().BeLessThan(seconds));

    [Theory]
    [InlineData("Winder150")]
    [InlineData("Unwinder150")]
    public void A_break_at_a_crawl_is_seen_within_a_second(string machine)
    {
        var scenario = FaultCatalog.Running(Machines.FaultScenario(Machines.Named(machine), Machines.Trial(120, 6))).Speed(0.02, 5)
            .Strike();

        scenario.Plant.Break();

        scenario.For(1).Raised.Should().ContainKey(Alarm.WebBreak);
    }

    [Theory]
    [InlineData("Winder150", 0.09)]
    [InlineData("Unwinder150", 0.5)]
    public void An_unannounced_flying_splice_is_followed(string machine, double diameter)
    {
        var scenario = Machines.FaultScenario(Machines.Named(machine), Machines.Trial(120, 6));
        scenario.Load(scenario.RollWith(0.1), isAnnounced: false).Release(1).Tension().Speed(1, 6).Strike()
            .Plant.Splice(diameter, lineSpeed: 2);

        scenario.For(5).Raised.Should().BeEmpty();
        (scenario.Plant.Tension / scenario.Target).Should().BeApproximately(1, 0.03);
        scenario.Loop.Outputs.Utilization.RollCount.Should().Be(1);
    }

    [Fact]
    public void A_cell_finds_the_core_that_an_announcing_PLC_forgot()
    {
        var scenario = Machines.FaultScenario(Machines.Named("Winder150", feedback: true), Machines.Trial(120, 6));
        scenario.Load(0.5, isAnnounced: true).Release(1).Tension().Speed(1, 5).Speed(0, 1).Release(5);

        scenario.Load(0.09, isAnnounced: false).Release(2).Strike().Tension().Speed(1, 3).Peak.Should().BeLessThan(1.35);
    }

    [Fact]
    public void A_reel_speed_that_contradicts_the_announced_roll_is_told()
    {
        var scenario = Machines.FaultScenario(Machines.Named("Unwinder150"), Machines.Trial(120, 6));

        FaultCatalog.Running(scenario.Distort(Input.ReelSpeed, SensorFaults.Scaled(0.75))).Raised.Should().ContainKey(Alarm.SensorFault);
    }

    private static void ShouldBeNear(FaultScenario scenario, FaultScenario sound, double share)
    {
        scenario.Peak.Should().BeLessThan(sound.Peak + share);
        scenario.Least.Should().BeGreaterThan(sound.Least!.Value - share);
    }

    private static void ForEach(string fault, Action<FaultScenario> check, Mismatch? mismatch = null) =>
        Play(fault, mismatch, (config, trial) => check(FaultCatalog.Named(fault).Run(config, trial)));

    /// <param name="fault">Its name.</param>
    /// <param name="check">Gets that run, and the same one without the fault.</param>
    private static void ForEach(string fault, Action<FaultScenario, FaultScenario> check) => Play(fault, null, (config, trial) => check(
        FaultCatalog.Named(fault).Run(config, trial),
        Baselines.GetOrAdd((config.Name, trial.Sensors.Seed), _ => FaultCatalog.Named("none").Run(config, trial))));

    private static void Play(string fault, Mismatch? mismatch, Action<LoopConfig, Trial> play)
    {
        var configs = Reels.Select(name => Machines.Named(name)).Where(FaultCatalog.Named(fault).Suits).ToList();
        configs.Should().HaveCountGreaterThan(1);
        foreach (var (config, seed) in configs.SelectMany(_ => (int[])[1, 3], (config, seed) => (config, seed)))
        {
            using var scope = new FluentAssertions.Execution.AssertionScope($"{config.Name} with seed {seed}");
            var trial = Machines.Trial(config.Name == "HeavyPaper" ? 100 : 120, 6);
            play(config, trial with { Sensors = trial.Sensors with { Seed = seed }, Mismatch = mismatch ?? Mismatch.Measured });
        }
    }
}
