using OpcGateway.Clutches;

namespace OpcGateway.Control.Tests;

/// <summary>The expected speeds are closed forms for a flat allowance. The limit keeps 2 % of each rating free.</summary>
public class MaxLineSpeedTests
{
    [Fact]
    public void A_brake_turns_tension_times_line_speed_into_heat() =>
        Limit(new Bench(Bench.Unwinder).NewRoll(300)).Should().BeApproximately(0.98 * 500 / 180 * 60, 0.4);

    [Fact]
    public void A_reverse_unwinder_also_takes_the_heat_of_its_input() =>
        Limit(new Bench(Bench.Winder with { Kind = StationKind.ReverseUnwinder }).NewRoll(300))
            .Should().BeApproximately(((0.98 * 260) - (180 * 0.15 * 15 * Si.Rpm)) / 180 * 60, 0.2);

    [Fact]
    public void A_winder_at_constant_slip_is_limited_by_its_clutchs_speed() =>
        Limit(new Bench(Bench.Winder).NewRoll(90)).Should().BeApproximately(0.98 * (1800 - 15) * Math.PI * 0.09, 1);

    [Fact]
    public void A_winder_at_fixed_speed_is_limited_by_its_slip() =>
        Limit(new Bench(Bench.FixedSpeedWinder).NewRoll(90))
            .Should().BeApproximately(0.98 * (440 - (Bench.Winder.Device.MinSlip / Si.Rpm)) * Math.PI * 0.09, 0.3);

    [Fact]
    public void A_full_roll_on_a_shared_drive_is_limited_by_the_slip_that_the_other_core_forces_on_it()
    {
        var (full, core) = (new Bench(Bench.Winder).NewRoll(415), new Bench(Bench.Winder).NewRoll(90).Scan());
        full.Inputs.SharedDrive = core.Outputs.DriveDemand;

        var slip = 0.98 * 260 / (180 * 0.415 / 2);
        Limit(full).Should().BeApproximately((slip - (15 * Si.Rpm)) / ((2 / 0.09) - (2 / 0.415)) * 60, 0.05);
    }

    [Fact]
    public void A_motor_that_the_plc_turns_faster_lowers_the_limit()
    {
        var bench = new Bench(Bench.Winder).NewRoll(415).At(18, 415).Write(Input.MotorSpeed, Bench.ReelSpeed(18, 90) + 15).For(20);

        // With the motor following a core, 98 % of the allowance is reached at 18.1 m/min, and all of it at 18.6.
        bench["MaxLineSpeed"].Should().BeApproximately(18.1, 0.2);
    }

    [Fact]
    public void It_is_zero_when_no_speed_keeps_the_device_cool() =>
        Limit(new Bench(Bench.Winder).Set("SlipSetpoint", 100).NewRoll(540)).Should().Be(0);

    [Fact]
    public void Hot_air_lowers_it() =>
        Limit(new Bench(Bench.Unwinder).NewRoll(300).Write(Input.AmbientTemperature, (40 + Bench.Unwinder.Device.SurfaceLimit) / 2))
            .Should().BeApproximately(0.98 * 250 / 180 * 60, 0.2);

    private static double Limit(Bench bench) => bench.Write(Input.Run, 1).Write(Input.LineSpeed, 0).For(1)["MaxLineSpeed"];
}
