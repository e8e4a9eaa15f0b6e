using Microsoft.Extensions.Time.Testing;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Retention;
using OpcGateway.Live;
using OpcGateway.Live.Demo;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Fleet;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Tests.Simulating;

public class TurretTests
{
    internal const string Unwinders = """
        lines: [{ name: Press, loops: [A, B], turrets: [{ name: Turret, reels: [A, B], cutTime: 1 }] }]
        loops:
          - name: A
            kind: unwinder
            device: &brake { model: ZKB-5XN, cooling: forcedAir }
            reel: &reel { coreDiameter: 110, maxDiameter: 450, inertia: 0.03 }
            material: &paper { thickness: 100, width: 500, density: 750 }
            tension: &tension { setpoint: 180, feedback: true }
          - { name: B, kind: unwinder, device: *brake, reel: *reel, material: *paper, tension: *tension }
        """;

    public static TheoryData<bool, bool> Kinds => new() { { true, true }, { true, false }, { false, true }, { false, false } };

    public static IEnumerable<object[]> Turns =>
        from isWinder in new[] { true, false }
        from length in new[] { 1, -0.4 }
        from afterCut in new[] { 2.0, 8, 60 }
        select new object[] { isWinder, length, afterCut };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Twenty_transfers_hold_the_tension_and_lose_no_length(bool isWinder, bool hasCell)
    {
        var trial = Running(isWinder, hasCell);
        var (plc, finished, counts) = (trial.Plc.Turrets[0], 0.0, new uint[2]);
        var (least, peak, later, alarms) = (double.MaxValue, 0.0, 0.0, 0u);
        void Watch()
        {
            var (share, since) = (plc.Mechanism.Active.Tension / 180, trial.Rig.Time - plc.CutAt);
            (least, peak) = (Math.Min(least, share), Math.Max(peak, share));
            later = since is > 2 and < 5 ? Math.Max(later, Math.Abs(share - 1)) : later;
            alarms |= trial.Line.Image.Outputs.AlarmWord;
            for (var i = 0; i < 2; i++)
            {
                finished += trial.Loop(i).Outputs.Utilization.RollCount != counts[i] ? trial.Loop(i).State.LastRoll.Length : 0;
                counts[i] = trial.Loop(i).Outputs.Utilization.RollCount;
            }
        }

        for (var cut = 1; cut <= 20; cut++)
        {
            plc.Request();
            trial.Until(() => !plc.IsChanging && trial.Rig.Time > plc.CutAt + 5, Watch);
        }

        (plc.Cuts, counts[0], counts[1], alarms).Should().Be((20, 10u, 10u, 0u));
        least.Should().BeGreaterThan(0.75);
        peak.Should().BeLessThan(1.3);
        later.Should().BeLessThan(0.1);
        (finished + trial.Loop(0).Outputs.Length).Should().BeApproximately(trial.Rig.Length, 0.001 * trial.Rig.Length);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_missed_transfer_is_a_web_break_within_a_second(bool isWinder, bool hasCell)
    {
        var trial = Running(isWinder, hasCell);
        var plc = trial.Plc.Turrets[0];
        plc.Misses = true;
        plc.Request();
        trial.Until(() => plc.Cuts == 1);
        trial.For(1);

        trial.Alarms().Should().Contain("WebBreak");
        trial.For(10, () => trial.Alarms().Should().Contain("WebBreak"));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, -1)]
    [InlineData(false, 1)]
    [InlineData(false, -1)]
    public void A_metre_of_path_in_four_seconds_leaves_the_diameter_alone(bool isWinder, double length)
    {
        var trial = Running(isWinder, hasCell: true, diameter: 0.4);
        var plc = trial.Plc.Turrets[0];
        plc.Turn = (length, 4);
        plc.Request();

        trial.For(5.5, () =>
        {
            trial.Loop(0).Outputs.Diameter.Should().BeApproximately(trial.Rig.Plants[0].Diameter, 0.002);
            trial.Alarms().Should().BeEmpty();
        });
    }

    [Theory]
    [MemberData(nameof(Turns))]
    public void With_a_load_cell_the_arms_may_turn_at_any_time(bool isWinder, double length, double afterCut)
    {
        var trial = Running(isWinder, hasCell: true);
        var plc = trial.Plc.Turrets[0];
        plc.Request();
        trial.Until(() => plc.Cuts == 1 && trial.Rig.Time > plc.CutAt + afterCut);
        plc.Mechanism.Turn(length, 6);

        trial.For(20, () =>
        {
            trial.Loop(1).Outputs.Diameter.Should().BeApproximately(trial.Rig.Plants[1].Diameter, 0.01 * trial.Rig.Plants[1].Diameter);
            trial.Alarms().Should().BeEmpty();
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_break_while_the_arms_may_turn_is_still_found(bool isWinder, bool hasCell)
    {
        var trial = Running(isWinder, hasCell, diameter: 0.4);
        trial.Plc.Turrets[0].Turn = (0.5, 20);
        trial.Plc.Turrets[0].Request();
        trial.For(3);
        trial.Rig.Plants[0].Break();

        trial.For(hasCell ? 1 : 4);

        trial.Alarms().Should().Contain("WebBreak");
    }

    [Fact]
    public void An_unwinder_measures_its_new_roll_with_a_weak_brake()
    {
        var trial = Running(isWinder: false, hasCell: true);
        trial.Rig.Turrets[0].Reload(0.33);
        trial.Plc.Turrets[0].Turn = (0.5, 20);
        trial.Plc.Turrets[0].Request();
        trial.Until(() => trial.Line["Turret"].Outputs.Phase == TurretPhase.Prepared);

        trial.Rig.Plants[1].SurfaceSpeed.Should().BeApproximately(trial.Rig.Line.Speed, 0.01 * trial.Rig.Line.Speed);
        trial.For(3);
        trial.Loop(1).Outputs.Diameter.Should().BeApproximately(0.33, 0.002);
        (trial.Loop(1).Outputs.SetCurrentPercent, trial.Loop(1).Outputs.Length).Should().Be((0.075, 0));
    }

    [Fact]
    public void A_belt_that_is_too_slow_for_the_announced_roll_is_not_prepared()
    {
        var trial = Running(isWinder: false, hasCell: true);
        trial.Rig.Turrets[0].Reload(0.33);
        LoopCommands.NewRoll(trial.Line.Config.Loops[1], ref trial.Loop(1).State, trial.Loop(1).Settings, 0.33);
        trial.Rig.Turrets[0].BeltShare = 0.85;
        trial.Plc.Turrets[0].Request();

        trial.For(20, () => trial.Line["Turret"].Outputs.Phase.Should().NotBe(TurretPhase.Prepared));
    }

    [Theory]
    [InlineData(TurretPhase.Preparing)]
    [InlineData(TurretPhase.Prepared)]
    [InlineData(TurretPhase.Transferring)]
    [InlineData(TurretPhase.Braking)]
    public void A_change_goes_on_after_a_restart(TurretPhase phase)
    {
        var trial = Running(isWinder: true, hasCell: true, diameter: 0.4);
        var (plc, turret) = (trial.Plc.Turrets[0], trial.Line["Turret"]);
        plc.Request();
        trial.Until(() => turret.Outputs.Phase == phase);
        var reel = turret.Outputs.ActiveReel;

        var saved = new SavedValues();
        RetainedLineState.SaveTo(saved, turret.State);
        turret.State = RetainedLineState.Restore(saved.ToDictionary());
        foreach (var loop in trial.Line.Config.Loops)
        {
            trial.Line[loop.Name].State = RetainedState.Restore(loop, RetainedState.Save(trial.Line[loop.Name].State), TimeSpan.Zero);
        }

        trial.For(0.2, () => (turret.Outputs.Phase, turret.Outputs.ActiveReel).Should().Be((phase, reel)));
        trial.Until(() => !plc.IsChanging, () => trial.Alarms().Should().BeEmpty());
        (turret.Outputs.ActiveReel, plc.Cuts).Should().Be((1, 1));
        plc.Mechanism.Active.Tension.Should().BeApproximately(180, 18);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Whole_rolls_are_changed_at_their_ends(bool isWinder)
    {
        var yaml = (isWinder ? SimulatedLines.Example("turret") : Unwinders).Replace("thickness: 100", "thickness: 600");
        var trial = SimulatedLines.Of(yaml, 100, mismatch: Mismatch.Usual);

        var scores = trial.Run(600);

        (trial.Rig.Line.IsFinished, trial.Plc.Turrets[0].Cuts).Should().Be((true, 2));
        scores.Should().OnlyContain(score => score.Alarms.Length == 0 && score.RampError < 0.3 && score.DiameterError < 0.03);
    }

    [Fact]
    public void In_the_gateway_each_rolls_record_runs_from_one_cut_to_the_next()
    {
        var (config, clock) = (ConfigReader.Load(Repository.PathOf("deploy/examples/turret.yaml")), new FakeTimeProvider());
        using var engine = new ScanEngine(config.Loops, config.ScanPeriod, clock, config.Lines);
        var machine = new LiveMachine(config, _ => new(new LineProgram(2, RampTime: 5), new Sensors()), hasBuiltInPlc: true);
        var (events, plant) = (engine.Events.Subscribe(1000), new DemoPlant(machine, engine, overloadsWinder: false));
        for (var scan = 1; scan <= 10_000; scan++)
        {
            clock.Advance(engine.Period);
            engine.Step(engine.Period);
            plant.Step(engine.Period.TotalSeconds);
            if (scan % 3000 == 0)
            {
                machine.FindStation("A")!.ChangeRoll();
            }
        }

        List<RollEvent> rolls = [];
        while (events.Reader.TryRead(out var happening))
        {
            rolls.AddRange(new[] { happening }.OfType<RollEvent>());
        }

        rolls.Select(roll => roll.Source).Should().Equal("A", "B", "A");
        rolls.Select(each => each.Roll.Id).Should().OnlyHaveUniqueItems().And.NotContain("");
        rolls.Should().OnlyContain(each => each.Profile!.Steps.Max(step => step.Max) == (float)each.Roll.TensionMax
            && each.Profile.Steps[0].Time > 0 && each.Profile.Marks.All(mark => mark.Kind != Runtime.Rolls.MarkKind.Stop));
        foreach (var (before, roll) in rolls.Zip(rolls.Skip(1), (first, second) => (first.Roll, second.Roll)))
        {
            roll.Start.Should().BeCloseTo(before.End, engine.Period);
            roll.Length.Should().BeApproximately(2 * (roll.End - before.End).TotalSeconds, 0.05);
        }
    }

    [Fact]
    public void Most_drawn_turrets_that_can_follow_stay_within_the_limits_and_all_find_a_miss()
    {
        FleetTurret[] runs =
        [
            .. Enumerable.Range(1, 100).Select(seed => FleetCase.Draw(seed, hasData: true)).Where(FleetTurret.Suits).Take(10)
                .Select(@case => new FleetTurret(@case, knifeLags: 2).Run(transfers: 2)).Where(run => run.CanFollow),
        ];

        runs.Should().HaveCountGreaterThan(5).And.OnlyContain(run => run.TimeToBreak <= 1);
        runs.SelectMany(run => run.Transfers).Average(transfer => transfer.IsWithinLimits ? 1 : 0).Should().BeGreaterThan(0.7);
    }

    private static LineTrial Running(bool isWinder, bool hasCell, double? diameter = null)
    {
        var yaml = isWinder ? SimulatedLines.Example("turret") : Unwinders;
        var trial = SimulatedLines.Of(
            hasCell ? yaml : yaml.Replace(", feedback: true", ""), 100, mismatch: hasCell ? Mismatch.Usual : null);
        trial.LoadRoll(0, diameter ?? trial.Rig.Plants[0].FirstDiameter);
        trial.For(40);
        return trial;
    }
}
