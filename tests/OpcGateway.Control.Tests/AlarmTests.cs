using OpcGateway.Control.Alarms;

namespace OpcGateway.Control.Tests;

public class AlarmTests
{
    [Fact]
    public void Dissipation_waits_two_seconds_and_does_not_chatter_at_the_limit()
    {
        var bench = new Bench(Bench.Unwinder).At(170, 300);
        bench.For(1.95).Alarms.Should().BeEmpty();
        bench.For(0.1).Alarms.Should().Equal("DissipationExceeded");
        bench.Describe(Alarm.DissipationExceeded).Should().Contain("510 W").And.Contain("500 W").And.Contain("Lower the tension");

        bench.At(165, 300).For(10).Alarms.Should().Equal("DissipationExceeded");
        bench.At(155, 300).For(2).Alarms.Should().BeEmpty();
    }

    [Fact]
    public void Nothing_is_valid_until_speed_and_Run_have_both_come()
    {
        var bench = new Bench(Bench.Winder).For(5, alive: false);
        (bench.Outputs.Quality, bench.Outputs.Valid, bench.Outputs.AlarmWord).Should().Be((SetpointQuality.Waiting, false, 0u));

        bench.Write(Input.LineSpeed, 120).For(1).Outputs.Quality.Should().Be(SetpointQuality.Waiting);
        bench.Write(Input.Run, 1).Scan().Outputs.Quality.Should().Be(SetpointQuality.Good);
        bench.Set("Thickness", 50).For(10).Alarms.Should().BeEmpty("inputs that were never supplied raise nothing");
    }

    [Fact]
    public void A_line_speed_that_keeps_coming_without_Run_is_a_lost_input_that_names_Run()
    {
        var bench = new Bench(Bench.Winder).Write(Input.LineSpeed, 120).For(1);

        bench.Alarms.Should().Equal("InputLost");
        bench.Describe(Alarm.InputLost).Should().StartWith("No good Run has come");
    }

    [Fact]
    public void Setpoints_hold_while_the_inputs_are_lost_and_pick_up_at_once()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(2).For(0.49, alive: false);
        bench.Outputs.Valid.Should().BeTrue();
        var (current, speed) = (bench["SetCurrent"], bench["InverterSpeed"]);

        bench.For(0.03, alive: false).Set("TensionSetpoint", 50).Write(Input.Run, 0).For(5, alive: false);
        (bench.Outputs.Quality, bench.Outputs.Valid, bench.Outputs.State).Should().Be((SetpointQuality.Held, false, StationState.Holding));
        bench["SetCurrent"].Should().BeApproximately(current, 1e-6);
        bench["InverterSpeed"].Should().BeApproximately(speed, 1e-6);
        bench.Alarms.Should().Equal("InputLost");

        bench.Set("TensionSetpoint", 180).At(120, 340).Scan();
        bench["SetTorque"].Should().BeApproximately(30.6, 0.05);
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void A_heartbeat_does_not_keep_a_bad_line_speed_alive()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(2).Write(Input.LineSpeed, double.NaN).For(1);

        bench.Alarms.Should().Equal("InputLost", "SensorFault");
        bench["SetTorque"].Should().BeApproximately(27, 0.01);
        bench.Describe(Alarm.SensorFault).Should().Be("LineSpeed has no good value. Check the PLC and its connection.");
    }

    [Fact]
    public void A_copy_of_the_state_answers_to_new_inputs_in_no_time()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(2);
        Bench Copy() => new(Bench.Winder) { State = bench.State, Inputs = bench.Inputs };

        Copy().At(60, 300).Scan(dt: 0)["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(60, 300), 0.01);
        Copy().At(121, 300).Scan(dt: 0)["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(121, 300), 0.3);
        Copy().At(60, 500).Scan(dt: 0)["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(60, 500), 0.01);
        Copy().Write(Input.Run, 0).Scan(dt: 0)["InverterSpeed"].Should().Be(0);
        bench.Scan()["InverterSpeed"].Should().BeApproximately(15 + Bench.ReelSpeed(120, 300), 0.01);
    }

    [Theory]
    [InlineData(Alarm.TorqueAboveRating, 250, 120, 500, "62.5 N·m")]
    [InlineData(Alarm.TorqueBelowRange, 20, 120, 150, "1.5 N·m")]
    [InlineData(Alarm.SlipTooLow, 180, 3, 400, "2.39 r/min")]
    [InlineData(Alarm.Overspeed, 40, 700, 120, "1857 r/min")]
    [InlineData(Alarm.RollEnd, 180, 120, 95, "95 mm")]
    public void A_limit_raises_its_alarm_with_the_figure_and_clears(
        Alarm alarm, double tension, double lineSpeed, double diameter, string figure)
    {
        var bench = new Bench(Bench.Unwinder).Set("TensionSetpoint", tension).At(lineSpeed, diameter).For(3);

        bench.Alarms.Should().Contain(alarm.ToString());
        bench.Describe(alarm).Should().Contain(figure);
        bench["SetTorque"].Should().BeLessThanOrEqualTo(50);
        bench.NewRoll(300).Set("TensionSetpoint", 180).At(120, 300).For(6).Alarms.Should().BeEmpty();
    }

    [Fact]
    public void The_thermal_switch_and_an_overrun_are_passed_on()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).Write(Input.ThermalSwitch, 1);
        bench.Inputs.Overrun = true;
        bench.Scan().Alarms.Should().Equal("SurfaceTemperatureExceeded", "ScanOverrun");
        bench.Describe(Alarm.SurfaceTemperatureExceeded).Should().Contain("thermal switch");

        bench.Inputs.Overrun = false;
        bench.Write(Input.ThermalSwitch, 0).For(5.1).Alarms.Should().BeEmpty();
    }

    [Fact]
    public void A_winder_that_runs_free_keeps_its_alarm_its_diameter_and_its_speed()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(2);
        var speed = bench["InverterSpeed"];

        bench.For(1, _ => bench.Write(Input.ReelSpeed, bench["InverterSpeed"])).Alarms.Should().Equal("WebBreak");
        bench.For(20, _ => bench.Write(Input.ReelSpeed, bench["InverterSpeed"])).Alarms.Should().Equal("WebBreak");

        bench["Diameter"].Should().BeApproximately(300, 0.5);
        bench["InverterSpeed"].Should().BeApproximately(speed, 0.5);
        bench.Write(Input.Run, 0).Scan().Alarms.Should().BeEmpty();
    }

    [Fact]
    public void Without_a_reel_speed_a_slack_load_cell_is_a_break()
    {
        var bench = new Bench(Bench.Winder).Write(Input.Run, 1).Write(Input.LineSpeed, 120).Write(Input.MeasuredTension, 180).For(3);

        bench.Write(Input.MeasuredTension, 1).For(0.5).Alarms.Should().Equal("WebBreak");
        bench.Describe(Alarm.WebBreak).Should().Contain("reads 1 N, and the target is 180 N");
    }

    [Fact]
    public void Every_alarm_has_its_bit_and_its_words()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).Scan();

        LoopAlarms.All.Select(alarm => alarm.Bit).Should().Equal(Enumerable.Range(0, 22));
        LoopAlarms.All.Select(alarm => bench.Describe(alarm.Id)).Should().OnlyHaveUniqueItems().And.OnlyContain(text => text.EndsWith('.'));
    }
}
