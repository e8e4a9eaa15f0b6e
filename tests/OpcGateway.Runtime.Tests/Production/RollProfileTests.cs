using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Runtime.Tests.Production;

/// <summary>The expected positions are the times at 2 m/s.</summary>
public sealed class RollProfileTests : IDisposable
{
    private readonly ProductionRig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public void A_dip_and_a_spike_of_one_scan_are_found_in_a_long_roll()
    {
        rig.Run(500);
        rig.Run(1.5, tension: 30);
        rig.Run(498.5);
        rig.Run(0.02, tension: 400);
        rig.Run(500);

        var (roll, profile) = rig.NewRoll(rig.Winder);

        (roll.TensionMin, roll.TensionMax, roll.TensionSource).Should().Be((30, 400, TensionSource.Measured));
        ShouldBeAt(profile, MarkKind.TensionLow, 1000, 1003).Tension.Should().Be(30);
        ShouldBeAt(profile, MarkKind.TensionHigh, 2000, 2000).Tension.Should().Be(400);
        profile.Steps.Length.Should().BeInRange(100, 200);
        (profile.Steps[(int)(1001 / profile.StepLength)].Min, profile.Steps.Max(step => step.Max)).Should().Be((30, 400));
        profile.Steps[5].Should().Match<TensionStep>(step => step.Mean == 114 && step.Target == 114);
    }

    [Theory]
    [InlineData(30, MarkKind.TensionLow)]
    [InlineData(400, MarkKind.TensionHigh)]
    public void An_excursion_is_found_while_the_feedback_acts_on_it(double tension, MarkKind kind)
    {
        using var controlled = new ProductionRig(hasFeedback: true);
        var noise = new Random(1);
        for (var tenth = 0; tenth < 900; tenth++)
        {
            controlled.Run(0.1, (tenth is >= 600 and < 615 ? tension : 114) + noise.NextDouble() - 0.5);
        }

        var (roll, profile) = controlled.NewRoll(controlled.Winder);

        ShouldBeAt(profile, kind, 120, 123).Tension.Should().BeApproximately(tension, 0.5);
        roll.TensionSource.Should().Be(TensionSource.Measured);
    }

    [Fact]
    public void Stops_alarms_defects_and_splices_have_their_positions()
    {
        rig.Do(LoopActions.NewRoll, rig.Unwinder, 0.0, "Parent 1");
        rig.Run(10);
        rig.NewRoll(rig.Winder);
        rig.Run(20);
        rig.Write("Inputs.DefectMark", 1);
        rig.Run(1);
        rig.Write("Inputs.DefectMark", 0);
        rig.Run(9);
        rig.Run(30, speed: 0);
        var (parent, unwound) = rig.NewRoll(rig.Unwinder, "Parent 2");
        rig.Run(10);
        rig.Winder.Write("Inputs.ThermalSwitch", 1);
        rig.Run(4, tension: 120);
        rig.Winder.Write("Inputs.ThermalSwitch", 0);
        rig.Run(16);
        rig.Run(5, speed: 0);

        var (roll, profile) = rig.NewRoll(rig.Winder);

        ShouldBeAt(profile, MarkKind.Defect, 40, 42);
        ShouldBeAt(profile, MarkKind.Stop, 60, 60).Duration.Should().BeApproximately(30, 1);
        ShouldBeAt(profile, MarkKind.Splice, 60, 60).Name.Should().Be("Parent 2");
        profile.Marks.Single(mark => mark.Name == "SurfaceTemperatureExceeded").From.Should().BeApproximately(80, 0.5);
        roll.TensionMax.Should().Be(120);
        roll.Sources.Select(each => (each.Id, Metres(each.From), Metres(each.To), Metres(each.SourceFrom), Metres(each.SourceTo)))
            .Should().Equal(("Parent 1", 0, 60, 20, 80), ("Parent 2", 60, 120, 0, 60));
        (parent.TensionSource, unwound.IsWound).Should().Be((TensionSource.Commanded, false));
        ShouldBeAt(unwound, MarkKind.Defect, 60, 62);
        static int Metres(double length) => (int)Math.Round(length);
    }

    [Fact]
    public void A_failed_load_cell_is_named_with_its_stretch()
    {
        rig.Run(10);
        rig.Run(10, tension: double.NaN);

        var (roll, profile) = rig.NewRoll(rig.Winder);

        roll.TensionSource.Should().Be(TensionSource.PartlyMeasured);
        ShouldBeAt(profile, MarkKind.NotMeasured, 20, 40);
    }

    [Fact]
    public void Of_too_many_stretches_the_deepest_are_kept()
    {
        for (var i = 0; i < 150; i++)
        {
            rig.Run(0.1, tension: i == 140 ? 40 : 100);
            rig.Run(0.9);
        }

        var (_, profile) = rig.NewRoll(rig.Winder);

        profile.IsIncomplete.Should().BeTrue();
        profile.Marks.Where(mark => mark.Kind == MarkKind.TensionLow).Should().HaveCount(100)
            .And.ContainSingle(mark => mark.Tension == 40).Which.From.Should().BeApproximately(280, 0.5);
    }

    [Fact]
    public void The_profile_outlives_a_crash_and_names_the_web_that_was_missed()
    {
        rig.Run(20);
        rig.Commit();
        rig.Run(1.5, tension: 30);
        rig.Run(1.5);
        rig.Commit(CommitTrigger.Periodic);
        rig.Run(2, tension: 121);
        rig.Commit(CommitTrigger.Periodic);
        rig.Commit(CommitTrigger.Periodic);
        rig.Restart(secondsAway: 10);
        rig.Run(15);

        var (roll, profile) = rig.NewRoll(rig.Winder);

        ShouldBeAt(profile, MarkKind.TensionLow, 40, 43);
        ShouldBeAt(profile, MarkKind.NotRecorded, 46, 50);
        ShouldBeAt(profile, MarkKind.Estimated, 50, 70);
        roll.EstimatedLength.Should().BeApproximately(20, 0.5);
        (roll.TensionMax, profile.Steps.Max(step => step.Max)).Should().Be((121, 121));
        roll.Sources.Should().ContainSingle().Which.To.Should().BeApproximately(100, 0.5);
    }

    [Fact]
    public void Every_roll_has_an_id_and_is_found_by_a_part_of_it()
    {
        foreach (var number in new uint[] { 4_000_000_123, 0, 0 })
        {
            rig.Winder.Write("Inputs.NewRoll", 0);
            rig.Run(1);
            rig.Winder.Write("Settings.RollNumber", number);
            rig.Winder.Write("Inputs.NewRoll", 1);
            rig.Run(1);
        }

        IEnumerable<string> Ids(string? text) => rig.Rolls(new(Source: null, text)).Select(finished => finished.Roll.Id);
        Ids(null).Should().Equal("W-1", "4000000123", "W-3");
        Ids("w-").Should().Equal("W-1", "W-3");
        Ids("%").Concat(Ids("W_1")).Concat(Ids("!")).Should().BeEmpty();
    }

    private static RollMark ShouldBeAt(RollProfile profile, MarkKind kind, double from, double to)
    {
        var mark = profile.Marks.Should().ContainSingle(mark => mark.Kind == kind).Which;
        mark.From.Should().BeApproximately(from, 0.5);
        mark.To.Should().BeApproximately(to, 0.5);
        return mark;
    }
}
