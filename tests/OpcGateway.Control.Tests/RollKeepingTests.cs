using OpcGateway.Control.Alarms;

namespace OpcGateway.Control.Tests;

/// <summary>A roll's diameter and length change only with the web that goes on it.</summary>
public class RollKeepingTests
{
    [Fact]
    public void A_larger_core_waits_for_the_next_roll()
    {
        var bench = new Bench(Bench.Winder).NewRoll(100).At(120, 100).For(10);

        bench.Set("CoreDiameter", 200).For(5);
        (bench["Diameter"], bench["SetTorque"]).Should().Match<(double Diameter, double Torque)>(
            x => Math.Abs(x.Diameter - 100) < 0.5 && Math.Abs(x.Torque - 9) < 0.05);
        bench.Shows(LoopStatus.JobPending).Should().BeTrue();

        bench.At(0, 100).Write(Input.Run, 0).For(1).NewRoll(0).For(1)["Diameter"].Should().BeApproximately(200, 1e-6);
        bench.Shows(LoopStatus.JobPending).Should().BeFalse();
    }

    [Fact]
    public void A_reel_at_standstill_with_Run_off_winds_none_of_the_lines_web()
    {
        var bench = new Bench(Bench.Winder).Set("Thickness", 250).NewRoll(96);

        bench.Write(Input.Run, 0).Write(Input.LineSpeed, 120).Write(Input.ReelSpeed, 0).For(60);

        (bench["Diameter"], bench["Length"]).Should().Be((96, 0));
    }

    [Fact]
    public void Length_and_diameter_stop_during_a_web_break()
    {
        var bench = new Bench(Bench.Unwinder).Set("Thickness", 1).NewRoll(400).At(120, 400).For(10);

        bench.For(3, t => bench.Write(Input.ReelSpeed, Bench.ReelSpeed(120, 400) * Math.Max(1 - t, 0))).Alarms.Should().Contain("WebBreak");
        var (length, diameter) = (bench["Length"], bench["Diameter"]);

        bench.For(30);
        (bench["Length"], bench["Diameter"]).Should().Be((length, diameter));
        length.Should().BeInRange(20, 22);
    }

    [Fact]
    public void DiameterProven_is_off_after_a_restart_beside_a_running_line_that_nothing_measures()
    {
        static Bench Run(Bench bench) => bench.Set("Thickness", 50).Write(Input.Run, 1).Write(Input.LineSpeed, 120).For(5);

        var bench = Run(new Bench(Bench.Winder).NewRoll(200));
        bench.Shows(LoopStatus.DiameterProven).Should().BeTrue();

        Run(bench.Restarted(away: 60)).Shows(LoopStatus.DiameterProven).Should().BeFalse();
    }

    [Fact]
    public void Manual_sets_the_current_while_LineSpeed_is_dead()
    {
        var bench = new Bench(Bench.Winder).At(120, 200).For(5);
        bench.Inputs.MarkBad(Input.LineSpeed);

        bench.For(5).Set("Manual", 1).Set("ManualCurrent", 40).For(5);

        bench["SetCurrent"].Should().BeApproximately(0.4 * 2.5, 1e-9);
        bench["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(120, 200), 0.1);
        (bench.Outputs.Valid, bench.Shows(LoopStatus.Manual)).Should().Be((false, true));
        (bench.Outputs.AlarmWord & LoopAlarms.Mask(Alarm.InputLost)).Should().NotBe(0);
    }

    [Fact]
    public void Slip_and_heat_follow_MotorSpeed_while_it_is_supplied()
    {
        var bench = new Bench(Bench.Winder).At(120, 200).Write(Input.MotorSpeed, Bench.ReelSpeed(120, 200) + 200).For(5);

        bench["Slip"].Should().BeApproximately(200, 0.5);
        bench["HeatDissipation"].Should().BeApproximately(18 * 200 * Math.Tau / 60, 2);
        bench.Alarms.Should().Contain("DissipationExceeded");
    }
}
