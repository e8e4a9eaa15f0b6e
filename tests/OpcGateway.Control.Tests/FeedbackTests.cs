using OpcGateway.Control.Identification;

namespace OpcGateway.Control.Tests;

/// <summary>
/// Feedback on a machine with no dynamics: the tension is the current's torque, times the powder's strength, over the radius.
/// </summary>
public class FeedbackTests
{
    private static readonly LoopConfig WithFeedback = Bench.Winder with { Tension = new TensionConfig { Feedback = true } };

    [Theory]
    [InlineData(0.65)]
    [InlineData(1.6)]
    public void A_curve_that_is_off_is_made_up_for_and_is_no_wear(double strength)
    {
        var bench = Run(new Bench(WithFeedback).At(120, 200), 200, _ => strength);

        (25 * bench["SetCurrent"]).Should().BeApproximately(18 / strength, 0.1);
        bench["TorqueLoss"].Should().BeLessThan(1);
        bench.Shows(LoopStatus.FeedbackActive).Should().BeTrue();
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void Without_learning_a_curve_that_promises_too_much_counts_as_wear()
    {
        var config = WithFeedback with { Tension = WithFeedback.Tension with { Learning = false } };

        Run(new Bench(config).At(120, 200), 400, _ => 0.75)["TorqueLoss"].Should().BeApproximately(25, 1);
    }

    [Fact]
    public void What_the_powder_loses_after_its_curve_was_identified_is_wear_until_it_is_changed()
    {
        var bench = Run(new Bench(WithFeedback).At(120, 200), 60, _ => 0.9);

        Run(bench, 900, t => 0.9 * (1 - (0.2 * Math.Min(t / 600, 1))));
        bench["TorqueLoss"].Should().BeApproximately(20, 2);
        bench["PowderLife"].Should().BeApproximately(100 * (1 - (20 / 30.0)), 7);
        bench.Alarms.Should().BeEmpty();

        LoopCommands.PowderChanged(bench.Config, ref bench.State, bench.Settings);
        Run(bench, 10, _ => 1)["SetTorque"].Should().BeApproximately(18, 0.2);
        bench["TorqueLoss"].Should().BeLessThan(0.5);
    }

    [Fact]
    public void A_fade_that_is_faster_than_heat_and_wear_stops_at_the_bound_with_FeedbackLimit()
    {
        var bench = Run(new Bench(WithFeedback).At(120, 200), 900, t => Math.Exp(-t / 1000));

        bench["SetTorque"].Should().BeInRange(1.15 * 18, 1.3 * 18);
        bench.Alarms.Should().Contain("FeedbackLimit").And.NotContain("SensorFault");
    }

    [Fact]
    public void A_cell_that_has_always_read_half_raises_the_torque_only_to_the_bound()
    {
        var bench = new Bench(WithFeedback).At(120, 200);

        Run(bench, 30, _ => 0.5, () => bench["SetTorque"].Should().BeLessThan(1.16 * 18));

        bench.Alarms.Should().Contain(["FeedbackLimit", "ModelMismatch"]);
    }

    [Fact]
    public void The_trim_does_not_wind_up_against_the_rated_current()
    {
        var bench = Run(new Bench(WithFeedback).At(120, 500), 60, _ => 0.68);

        bench["SetCurrent"].Should().BeApproximately(2.5, 1e-9);
        bench.Outputs.Diagnostics.AskedTorque.Should().BeApproximately(45 / 0.68, 0.7);
        bench.Alarms.Should().Contain("TorqueAboveRating").And.NotContain("SensorFault");
    }

    [Fact]
    public void A_winders_feedback_works_at_stall_before_Ready()
    {
        var bench = new Bench(WithFeedback).NewRoll(200).Write(Input.Run, 0).Write(Input.LineSpeed, 0).For(1).At(0, 200);

        Run(bench, 15, _ => 0.8, () => (bench.Shows(LoopStatus.Ready) ? 0.8 * bench["SetTorque"] : 18).Should().BeApproximately(18, 1.8));

        bench.Shows(LoopStatus.Ready).Should().BeTrue();
        bench["SetTorque"].Should().BeApproximately(18 / 0.8, 0.5);
    }

    [Fact]
    public void What_was_identified_goes_on_without_the_cell_and_after_a_restart_without_feedback()
    {
        var bench = Run(new Bench(WithFeedback).At(120, 200), 30, _ => 0.8);

        bench.Inputs.MarkBad(Input.MeasuredTension);
        bench.For(10, _ => bench["SetTorque"].Should().BeApproximately(22.5, 0.2)).Alarms.Should().Equal("SensorFault");

        bench.Restarted(edited: Bench.Winder).At(120, 200).For(1)["SetTorque"].Should().BeApproximately(22.5, 0.2);
    }

    [Fact]
    public void Another_gearing_drops_what_was_identified_and_says_so_and_a_reset_drops_it_too()
    {
        var bench = Run(new Bench(WithFeedback).At(120, 200), 30, _ => 0.8);
        List<string> warnings = [];

        bench.Restarted(edited: WithFeedback with { GearRatio = 2 }, warn: warnings.Add).At(120, 200).For(1)["SetTorque"]
            .Should().BeApproximately(9, 0.01);
        warnings.Should().ContainSingle().Which.Should().Contain("dropped");

        var gain = LearntValues.All.Single(signal => signal.Name == "TorqueGain");
        gain.Get(bench.Config, bench.State, bench.Settings).Value.Should().BeApproximately(80, 3);
        LoopCommands.ResetLearning(bench.Config, ref bench.State, bench.Settings);
        gain.Get(bench.Config, bench.State, bench.Settings).Value.Should().Be(100);
    }

    [Fact]
    public void A_trim_and_a_loss_of_format_1_carry_on()
    {
        var stored = new Dictionary<string, double> { ["diameter"] = 0.2, ["trim"] = 1.25, ["torqueLoss"] = 0.2 };
        var bench = new Bench(WithFeedback) { State = Retention.RetainedState.Restore(WithFeedback, stored, TimeSpan.Zero) }.At(120, 200);

        bench.Scan()["SetTorque"].Should().BeApproximately(22.5, 0.01);
        Run(bench, 200, _ => 0.8)["TorqueLoss"].Should().BeApproximately(20, 1);
    }

    private static Bench Run(Bench bench, double seconds, Func<double, double> strength, Action? each = null)
    {
        var (random, torque) = (new Random(1), 25 * bench.Scan()["SetCurrent"]);
        return bench.For(seconds, t =>
        {
            each?.Invoke();
            torque += ((25 * bench.Outputs.SetCurrent) - torque) * Bench.Period / bench.Config.Device.TorqueTimeConstant;
            bench.Write(Input.MeasuredTension, (strength(t) * torque * 2 / bench.Outputs.Diameter) + random.NextDouble() - 0.5);
        });
    }
}
