using OpcGateway.Clutches;
using OpcGateway.Control.Alarms;

namespace OpcGateway.Control.Tests;

/// <summary>Manual mode, the job's own values, length, the coil's voltage and the alarms' keys.</summary>
public class JobTests
{
    [Fact]
    public void Manual_mode_is_entered_and_left_without_a_bump_and_keeps_slip_and_heat()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(2);
        var (before, current) = (bench.Settings, bench["SetCurrent"]);
        void ShouldBeSmooth(double _)
        {
            bench["SetCurrent"].Should().BeApproximately(current, 2.5 * Bench.Period / 2 * 1.001);
            current = bench["SetCurrent"];
        }

        bench.Set("Manual", 1).Settings.TakeOverCurrent(before, bench.Outputs);
        bench.For(2, ShouldBeSmooth)["SetCurrent"].Should().BeApproximately(27 / 25.0, 1e-6);
        bench.Shows(LoopStatus.Manual).Should().BeTrue();

        bench.Set("ManualCurrent", 20).For(2, ShouldBeSmooth)["SetCurrent"].Should().BeApproximately(0.5, 1e-9);
        bench["Slip"].Should().BeApproximately(15, 0.01);
        bench["HeatDissipation"].Should().BeApproximately(12.5 * 15 * Si.Rpm, 0.05);

        bench.Set("Manual", 0).For(3, ShouldBeSmooth)["SetCurrent"].Should().BeApproximately(27 / 25.0, 1e-3);
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void The_jobs_core_is_where_a_new_roll_and_its_taper_start()
    {
        var bench = new Bench(Bench.Winder).Set("CoreDiameter", 150).Set("TaperProfile", 2).Set("TaperAmount", 30).NewRoll(0).At(0, 150)
            .For(3);
        (bench["Diameter"], bench["TargetTension"]).Should().Be((150, 180));

        bench.NewRoll(300).Scan().For(3)["TargetTension"].Should().BeApproximately(180 * (1 - (0.3 * 0.5)), 1e-6);
    }

    [Theory]
    [InlineData(TaperProfile.Linear, 200, 180)]
    [InlineData(TaperProfile.Linear, 420, 180 * (1 - (0.3 * 0.5)))]
    [InlineData(TaperProfile.Hyperbolic, 400, 180 * (1 - (0.3 * 0.25)))]
    public void A_taper_may_start_at_300_mm(TaperProfile profile, double diameter, double tension) =>
        new Bench(Bench.Winder with { Tension = new TensionConfig { TaperStart = 0.3 } })
            .Set("TaperProfile", (int)profile).Set("TaperAmount", 30).At(120, diameter).For(1)["TargetTension"].Should()
            .BeApproximately(tension, 0.01);

    [Fact]
    public void What_is_left_is_the_rings_area_over_the_thickness_or_else_the_way_to_the_target()
    {
        var bench = new Bench(Bench.Unwinder).Set("Thickness", 100).NewRoll(400).Write(Input.Run, 1).Write(Input.LineSpeed, 120).For(10);
        var length = (Math.PI / 4 * ((0.4 * 0.4) - (0.09 * 0.09)) / 100e-6) - 20;
        bench["RemainingLength"].Should().BeApproximately(length, 0.01);
        bench["RemainingTime"].Should().BeApproximately(length / 2, 0.01);

        bench.Set("TargetLength", 60).For(9.9)["RemainingLength"].Should().BeApproximately(20.2, 0.01);
        bench.Shows(LoopStatus.LengthNear).Should().BeFalse();
        bench.For(0.2).Shows(LoopStatus.LengthNear).Should().BeTrue("it comes 10 s ahead");

        bench.Write(Input.LineSpeed, 30).For(39).Outputs.StatusWord.Should().HaveFlag(LoopStatus.LengthNear)
            .And.NotHaveFlag(LoopStatus.LengthReached);
        bench.For(1).Shows(LoopStatus.LengthReached).Should().BeTrue();
        bench.Write(Input.LineSpeed, 0).NewRoll(400).Scan().Outputs.StatusWord.Should().NotHaveFlag(LoopStatus.LengthNear);
        bench["RemainingTime"].Should().Be(86_400);
    }

    [Fact]
    public void A_cold_coil_gets_less_voltage_and_a_restart_keeps_its_warmth()
    {
        // Mitsubishi's Q&A 5: at 20 °C a coil draws 22 % more than at 75 °C.
        var bench = new Bench(Bench.Winder with { AmbientTemperature = 20 }).At(120, 540).Scan();
        double Resistance(Bench one) => one["SetVoltage"] / one["SetCurrent"];
        (24 / 2.5 / Resistance(bench)).Should().BeApproximately(1.22, 0.01);

        var warm = Resistance(bench.For(7200, dt: 1));
        warm.Should().BeGreaterThan(1.12 * 24 / 2.5 / 1.22);
        Resistance(bench.Restarted(away: 0).At(120, 540).Scan()).Should().BeApproximately(warm, 0.01);
    }

    [Fact]
    public void The_measured_current_corrects_the_voltage()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).Scan();

        bench.For(30, _ => bench.Write(Input.MeasuredCurrent, bench["SetVoltage"] / 9.5));

        bench["SetVoltage"].Should().BeApproximately(9.5 * 27 / 25, 0.02);
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void The_thresholds_and_delays_of_two_alarms_can_be_set()
    {
        var config = Bench.Winder with { Alarms = new() { DeviationBand = 0.2, DeviationDelay = 6, BreakTension = 0.5, BreakDelay = 2 } };
        var bench = new Bench(config).Set("Thickness", 10).Write(Input.Run, 1).Write(Input.LineSpeed, 120);

        bench.Write(Input.MeasuredTension, 150).For(10).Alarms.Should().BeEmpty();
        bench.Write(Input.MeasuredTension, 130).For(5.9).Alarms.Should().BeEmpty();
        bench.For(0.5).Alarms.Should().Equal("TensionDeviation");
        bench.Write(Input.MeasuredTension, 80).For(2).Alarms.Should().NotContain("WebBreak");
        bench.For(0.3).Alarms.Should().Contain("WebBreak");
    }

    [Fact]
    public void A_measured_tension_over_the_limit_is_told()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).Write(Input.MeasuredTension, 230).For(1);
        bench.Alarms.Should().BeEmpty();

        bench.Write(Input.MeasuredTension, 260).For(0.4).Alarms.Should().Equal("TensionLimit");
        bench.Describe(Alarm.TensionLimit).Should().Contain("130 %");
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public void A_peak_is_a_tension_spike_once_five_readings_show_it(int readings, bool isTold)
    {
        var bench = new Bench(Bench.Winder).At(120, 300).Write(Input.MeasuredTension, 170).For(1);
        for (var i = 0; i < readings; i++)
        {
            bench.Write(Input.MeasuredTension, 320 + i).Scan();
        }

        bench.Write(Input.MeasuredTension, 170).For(0.15).Alarms.Should().Equal(isTold ? ["TensionLimit"] : []);
        bench.Describe(Alarm.TensionLimit).Contains("A spike took the tension to 320 N", StringComparison.Ordinal).Should().Be(isTold);
    }

    [Fact]
    public void A_lost_output_takes_Valid_and_Ready_away_and_leaves_the_control_running()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(1);
        bench.Inputs.OutputLost = true;

        bench.At(60, 300).Scan().Alarms.Should().Equal("OutputLost");
        (bench.Outputs.Valid, bench.Shows(LoopStatus.Ready)).Should().Be((false, false));
        bench["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(60, 300), 0.1);
    }
}
