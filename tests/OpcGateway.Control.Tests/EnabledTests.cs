namespace OpcGateway.Control.Tests;

public class EnabledTests
{
    [Fact]
    public void Settings_that_say_nothing_are_enabled() => default(LoopSettings).Enabled.Should().BeTrue();

    [Theory]
    [InlineData(StationKind.Winder)]
    [InlineData(StationKind.Unwinder)]
    [InlineData(StationKind.ReverseUnwinder)]
    public void A_disabled_shaft_stays_idle_beside_a_running_line(StationKind kind)
    {
        var bench = new Bench(Bench.Winder with { Kind = kind, Tension = new TensionConfig { Feedback = true } }).Set("Enabled", 0);
        bench.Write(Input.Run, 1).Write(Input.LineSpeed, 100).Write(Input.ReelSpeed, 0).Write(Input.MeasuredTension, 170).For(20);

        (bench.Outputs.State, bench.Outputs.Valid, bench.Outputs.AlarmWord).Should().Be((StationState.Idle, true, 0u));
        (bench["Length"], bench["InverterSpeed"], bench["MaxLineSpeed"]).Should().Be((0, 0, 3000));
        bench["SetCurrentPercent"].Should().BeApproximately(7.5, 1e-9);
    }

    [Fact]
    public void A_running_unwinder_is_released_at_once_and_takes_the_web_again_when_it_is_enabled()
    {
        var bench = new Bench(Bench.Unwinder).NewRoll(300).At(100, 300).For(5);
        var torque = bench["SetTorque"];

        bench.Set("Enabled", 0).Scan().Outputs.State.Should().Be(StationState.Idle);
        bench.For(5).Alarms.Should().BeEmpty();
        bench.Set("Enabled", 1).For(5);

        (bench.Outputs.State, bench.Outputs.AlarmWord).Should().Be((StationState.Running, 0u));
        bench["SetTorque"].Should().BeApproximately(torque, 0.02 * torque);
    }

    [Fact]
    public void A_disabled_shaft_still_reports_a_hot_device() =>
        new Bench(Bench.Winder).Set("Enabled", 0).At(0, 90).Write(Input.ThermalSwitch, 1).For(1)
            .Alarms.Should().Equal("SurfaceTemperatureExceeded");
}
