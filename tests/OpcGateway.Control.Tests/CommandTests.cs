using OpcGateway.Control.Alarms;

namespace OpcGateway.Control.Tests;

/// <summary>The PLC's command bits, the load cell's zero and span, and when a roll becomes unknown.</summary>
public class CommandTests
{
    /// <summary>What a winder's core may get while the roll is unknown: half of the limit's 30 % over the target.</summary>
    private const double SafeTorque = 1.15 * 180 * 0.045;

    [Fact]
    public void A_rising_bit_is_carried_out_once_and_Done_follows_it_through_a_restart()
    {
        var bench = Standing().Write(Input.NewRoll, 0).Set("NewRollDiameter", 300).For(1);
        bench.Write(Input.NewRoll, 1).Scan()["Diameter"].Should().Be(300);
        bench.Shows(LoopStatus.NewRollDone).Should().BeTrue();

        bench = bench.Restarted().Set("NewRollDiameter", 200).At(0, 300).Write(Input.NewRoll, 1).For(1);
        (bench["Diameter"], bench.Shows(LoopStatus.NewRollDone)).Should().Be((300, true));
        bench.Write(Input.NewRoll, 0).Scan().Shows(LoopStatus.NewRollDone).Should().BeFalse();

        bench.Restarted().Set("NewRollDiameter", 200).At(0, 300).Write(Input.NewRoll, 1).Scan()["Diameter"]
            .Should().Be(200, "the bit rose while the gateway was away");
    }

    [Fact]
    public void A_bit_that_is_true_when_first_seen_or_after_a_bad_spell_is_no_edge()
    {
        var bench = Standing().Set("NewRollDiameter", 300).Write(Input.NewRoll, 1).For(1);
        bench.Inputs.MarkBad(Input.NewRoll);

        bench.For(1).Write(Input.NewRoll, 1).For(1)["Diameter"].Should().Be(90);
    }

    [Fact]
    public void A_diameter_that_the_reel_cannot_hold_is_refused_and_the_old_one_becomes_unknown()
    {
        var bench = Standing().NewRoll(500).Write(Input.NewRoll, 0).Set("NewRollDiameter", 9).For(1).Write(Input.NewRoll, 1).Scan();

        bench.Outputs.StatusWord.Should().Be(LoopStatus.NewRollDone | LoopStatus.Refused);
        bench.Write(Input.Run, 1).For(4)["SetTorque"].Should().BeApproximately(SafeTorque, 0.01);
    }

    [Theory]
    [InlineData(RollChange.Auto, false, 5, SafeTorque)]
    [InlineData(RollChange.Auto, false, 1, 45)]
    [InlineData(RollChange.Auto, true, 5, 45)]
    [InlineData(RollChange.Announced, false, 5, 45)]
    [InlineData(RollChange.Unannounced, true, 5, SafeTorque)]
    public void A_stop_with_Run_off_may_have_changed_the_roll(RollChange mode, bool hasAnnounced, double offTime, double torque)
    {
        var bench = new Bench(Bench.Winder with { Reel = Bench.Winder.Reel with { RollChange = mode } });
        (hasAnnounced ? bench.NewRoll(500) : bench).At(120, 500).For(5).At(0, 500).For(1).Write(Input.Run, 0).For(offTime);

        bench.Write(Input.Run, 1).For(4)["SetTorque"].Should().BeApproximately(torque, 0.01);
        bench.Outputs.StatusWord.Should().Be(LoopStatus.Ready | (torque == 45 ? LoopStatus.DiameterProven : 0));
    }

    [Fact]
    public void A_diameter_sensor_or_a_lack_of_ReelSpeed_keeps_full_tension()
    {
        var bySensor = new Bench(Bench.Winder with { DiameterSource = DiameterSource.Sensor }).At(0, 500)
            .Write(Input.MeasuredDiameter, 500);
        bySensor.Write(Input.Run, 0).For(5).Write(Input.Run, 1).For(3)["SetTorque"].Should().BeApproximately(45, 0.01);

        var blind = new Bench(Bench.Unwinder).Write(Input.LineSpeed, 0).Write(Input.Run, 0).For(5);
        blind.Write(Input.Run, 1).For(3)["SetTorque"].Should().BeApproximately(48.6, 0.01);
    }

    [Fact]
    public void A_stored_diameter_outside_an_edited_range_is_clamped_unknown_and_told()
    {
        var edited = Bench.Unwinder with { Reel = Bench.Unwinder.Reel with { CoreDiameter = 0.152 } };
        List<string> warnings = [];

        var bench = new Bench(Bench.Unwinder).At(120, 140).For(5).Restarted(edited: edited, warn: warnings.Add).At(0, 152).For(1);

        (bench["Diameter"], bench.Shows(LoopStatus.DiameterProven)).Should().Be((152, false));
        warnings.Should().ContainSingle().Which.Should().Contain("140 mm").And.Contain("152 mm");
    }

    [Fact]
    public void An_unwinder_brakes_on_for_its_stop_time_at_most()
    {
        var bench = new Bench(Bench.Unwinder).At(120, 300).For(2).Write(Input.Run, 0);
        bench.For(9.9)["SetTorque"].Should().BeApproximately(27, 0.01);
        bench.For(0.2).Outputs.State.Should().Be(StationState.Idle);

        new Bench(Bench.Unwinder with { Tension = new() { StopTime = 0 } }).At(120, 300).For(2).Write(Input.Run, 0).Scan()
            .Outputs.State.Should().Be(StationState.Idle);
    }

    [Fact]
    public void A_cell_off_zero_is_told_and_is_zeroed_over_its_noise_for_good()
    {
        var (bench, random) = (Standing().Write(Input.ZeroTension, 0), new Random(1));
        void Noisy(double _) => bench.Write(Input.MeasuredTension, 30 + (8 * (random.NextDouble() - 0.5)));
        bench.For(4, Noisy).Alarms.Should().Equal("SensorFault");
        bench.Describe(Alarm.SensorFault).Should().Contain("zero the load cell");

        bench.Write(Input.MeasuredTension, 34).Write(Input.ZeroTension, 1).Scan().Outputs.StatusWord.Should().Be(LoopStatus.ZeroDone);
        bench.For(3, Noisy).Alarms.Should().BeEmpty();

        bench.Restarted().At(120, 300).Write(Input.MeasuredTension, 210).For(1).Outputs.Diagnostics.Tension.Should()
            .BeApproximately(180, 0.4);
    }

    [Fact]
    public void Zeroing_is_refused_while_Run_is_on()
    {
        var bench = new Bench(Bench.Winder).At(0, 90).Write(Input.MeasuredTension, 180).Write(Input.ZeroTension, 0).For(3);

        bench.Write(Input.ZeroTension, 1).For(1).Outputs.StatusWord.Should().HaveFlag(LoopStatus.ZeroDone | LoopStatus.Refused);
        bench.Outputs.Diagnostics.Tension.Should().Be(180);
    }

    [Fact]
    public void A_known_weight_sets_the_span_within_reason()
    {
        var bench = Standing().Write(Input.MeasuredTension, 10).For(1);
        LoopCommands.ZeroTension(ref bench.State, bench.Inputs).Should().BeNull();
        bench.Write(Input.MeasuredTension, 90).For(1);

        LoopCommands.SpanTension(ref bench.State, bench.Inputs, 1000)!.ToString().Should().Contain("twice");
        LoopCommands.SpanTension(ref bench.State, bench.Inputs, 100).Should().BeNull();
        bench.Restarted().Write(Input.MeasuredTension, 170).Scan().Outputs.Diagnostics.Tension.Should().BeApproximately(200, 1e-6);
    }

    private static Bench Standing() => new Bench(Bench.Winder).At(0, 90).Write(Input.Run, 0);
}
