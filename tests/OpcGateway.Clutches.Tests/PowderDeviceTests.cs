using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Clutches.Tests;

public class PowderDeviceTests
{
    private static readonly DeviceOverrides Measured = new() { TorqueCurve = [new(0, 1), new(0.45, 10.5), new(1.6, 56)] };

    [Fact]
    public void Every_powder_model_runs_in_a_loop_on_its_name_alone()
    {
        var devices = Catalog.BuiltIn.Models.Where(model => model.IsPowder).Select(model => PowderDevice.Resolve(model)).ToList();

        devices.Should().HaveCount(44 + 43).And.AllSatisfy(device =>
        {
            device.CurrentFor(device.RatedTorque).Should().BeInRange(0.6 * device.RatedCurrent, 0.8 * device.RatedCurrent);
            device.TorqueAt(device.CurrentFor(device.MinTorque)).Should().BeApproximately(device.MinTorque, 1e-9);
            device.Allowance(0).Should().BePositive();
            device.ThermalTimeConstant.Should().BeInRange(100, 10_000);
            device.Estimates.Should().Contain(rating => rating.Key == "torqueCurve").And.OnlyContain(rating => rating.Source != "");
        });
    }

    [Theory]
    [InlineData(20, 260)]
    [InlineData(40, 260)]
    [InlineData(70, 130)]
    [InlineData(120, 0)]
    public void The_allowance_is_derated_above_40_degrees_only(double ambient, double watts) =>
        Resolve("ZKB-5BN").Allowance(86 * Si.Rpm, ambient).Should().BeApproximately(watts, 1e-9);

    [Fact]
    public void A_published_point_holds_above_its_speed_and_shrinks_below_it()
    {
        var device = Resolve("ZKB-5BN");

        device.Allowance(85.7 * Si.Rpm).Should().Be(260);
        device.Allowance(1500 * Si.Rpm).Should().Be(260);
        device.Allowance(20 * Si.Rpm).Should().BeInRange(200, 230);
        device.Estimates.Should().Contain(rating => rating.Source.StartsWith("below 86 r/min"));
    }

    [Fact]
    public void A_supplied_allowance_is_interpolated() =>
        Resolve("ZKB-5BN", new() { AllowableDissipation = [new(0, 200), new(100, 400)] }).Allowance(25).Should().BeApproximately(250, 1e-9);

    [Fact]
    public void A_measured_curve_gives_current_and_voltage_without_an_estimate()
    {
        var excitation = Resolve("ZKB-5BN", Measured).Excite(10.5);

        excitation.Current.Should().BeApproximately(0.45, 1e-9);
        excitation.Voltage.Should().BeApproximately(0.45 * 24 / 2.15, 1e-9);
        (excitation.InRange, excitation.Estimated).Should().Be((true, false));
    }

    [Theory]
    [InlineData(2.4, false)]
    [InlineData(2.5, true)]
    [InlineData(50, true)]
    [InlineData(50.1, false)]
    public void The_control_range_is_5_to_100_percent(double torque, bool inRange) =>
        Resolve("ZKB-5BN").Excite(torque).InRange.Should().Be(inRange);

    [Fact]
    public void The_estimated_curve_passes_through_the_published_point()
    {
        var device = Resolve("ZKB-2.5XN");

        device.Excite(25).Current.Should().BeApproximately(0.96, 1e-9);
        device.Excite(500).Current.Should().BeApproximately(0.96, 1e-9);
        device.Excite(25).Estimated.Should().BeTrue();
    }

    [Fact]
    public void A_short_curve_is_extended_and_the_extension_is_an_estimate()
    {
        var device = Resolve("ZKB-5BN", new() { TorqueCurve = [new(0.5, 10), new(1, 30)] });

        device.Excite(40).Should().Match<Excitation>(excitation => Math.Abs(excitation.Current - 1.25) < 1e-9 && excitation.Estimated);
        device.Excite(20).Estimated.Should().BeFalse();
        device.CurrentFor(1e6).Should().Be(2.15);
        device.CurrentFor(double.NaN).Should().Be(0);
    }

    [Fact]
    public void A_value_without_a_usable_estimate_names_its_key() =>
        Refused.Names(() => PowderDevice.Resolve(Catalog.BuiltIn.Get("ZA-5Y1"), Cooling.Blower)).Should().Equal("allowableDissipation");

    [Fact]
    public void Every_impossible_override_is_named() =>
        Refused.Names(() => Resolve("ZKB-5BN", new() { RatedCurrent = 0, TorqueCurve = [new(0, 5), new(1, 4)], SurfaceLimit = 40 }))
            .Should().Equal("ratedCurrent", "torqueCurve", "surfaceLimit");

    [Fact]
    public void What_the_scan_calls_allocates_nothing()
    {
        var device = Resolve("ZKB-5BN", Measured);
        double Use() => device.TorqueAt(device.CurrentFor(20)) + device.Allowance(3, 50) + device.Excite(5).Voltage;
        Use();

        var before = GC.GetAllocatedBytesForCurrentThread();
        Use();

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    private static PowderDevice Resolve(string model, DeviceOverrides? overrides = null) =>
        PowderDevice.Resolve(Catalog.BuiltIn.Get(model), null, overrides);
}
