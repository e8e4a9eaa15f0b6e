using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

public class TensionCheckTests
{
    private static readonly TensionDuty Winder = Duty(Application.Winder, (180, 180), (90, 540), (120, 120));
    private static readonly TensionDuty Unwinder = Winder with { Application = Application.Unwinder };

    // The heat is F·(a − b·D)·(ω·D/2 − v), a parabola in D whose peak lies midway between its roots.
    [Fact]
    public void With_taper_the_worst_heat_lies_mid_roll()
    {
        var input = (2 * 2 / 0.09) + Winder.Slip;
        var (b, stall) = (0.8 / 0.45, 2 * 2 / input);
        var a = 1 + (b * 0.09);
        var peak = ((a / b) + stall) / 2;

        var result = (Winder with { Application = Application.FixedSpeedWinder, TaperAmount = 0.8 }).On("ZKB-5BN", Cooling.ForcedAir);

        result["hottestDiameter"].Should().BeApproximately(peak, 0.002);
        result["heatMax"].Should().BeApproximately(180 * (a - (b * peak)) * ((input * peak / 2) - 2), 0.05);
    }

    [Fact]
    public void Hyperbolic_taper_follows_its_formula() =>
        (Winder with { TaperProfile = TaperProfile.Hyperbolic, TaperAmount = 0.3 }).On("ZKB-5BN")["torqueMax"]
            .Should().BeApproximately(48.6 * 0.75, 1e-9);

    [Fact]
    public void Friction_burdens_a_clutch_and_helps_a_brake()
    {
        (Winder with { FrictionTorque = 1, GearRatio = 2 }).On("ZKB-5BN")["torqueMax"].Should().BeApproximately(24.8, 1e-9);
        (Unwinder with { FrictionTorque = 1, GearRatio = 2 }).On("ZKB-5XN")["torqueMax"].Should().BeApproximately(23.8, 1e-9);
    }

    [Theory]
    [InlineData(40, 700, Verdict.Pass)]
    [InlineData(55, 350, Verdict.Fail)]
    [InlineData(75, 0, Verdict.Fail)]
    public void A_warm_ambient_derates_the_allowance(double ambient, double allowed, Verdict verdict)
    {
        var result = TensionCheck.Run(Unwinder with { AmbientTemperature = ambient }, Model("ZKB-5XN"), Cooling.ForcedAir);

        (result.HeatAllowed, result.Assessment.Verdict).Should().Be((allowed, verdict));
    }

    [Fact]
    public void An_estimate_never_passes_and_fails_only_when_missed_twice_over()
    {
        Unwinder.On("ZKB-10XN").Is(Verdict.Unverified, "heat").Fits.Should().BeFalse();
        (Unwinder with { LineSpeedMax = 1, LineSpeedMin = 1 }).On("ZKB-10XN").FitsBut("heat");
        (Unwinder with { LineSpeedMax = 5 }).On("ZKB-10XN").Is(Verdict.Fail, "heat");
    }

    [Fact]
    public void Below_a_published_speed_the_published_heat_is_still_a_confirmed_upper_bound() =>
        Duty(Application.Unwinder, (200, 200), (400, 500), (90, 90)).On("ZA-5Y1").Is(Verdict.Fail, "heat");

    // 270 W holds from 65 r/min and 450 W from 1,000. Both ends of the speed range pass, and the middle does not.
    [Fact]
    public void A_line_speed_inside_the_range_can_be_the_worst() =>
        Duty(Application.Unwinder, (70, 70), (100, 100), (30, 330)).On("POB-10").Is(Verdict.Unverified, "heat");

    [Fact]
    public void A_loops_own_values_turn_unverified_into_pass()
    {
        var device = PowderDevice.Resolve(Model("ZKB-10XN"), null, new() { AllowableDissipation = [new(0, 400)] });

        TensionCheck.Run(Unwinder, device).Assessment.Passes();
    }

    [Theory]
    [InlineData("ZKB-5BN", 5, Verdict.Pass)]
    [InlineData("ZKB-5BN", 4, Verdict.Fail)]
    [InlineData("ZA-5A1", 14, Verdict.Fail)]
    [InlineData("POC-5A", 29, Verdict.Fail)]
    public void Each_series_has_its_own_least_slip(string model, double rpm, Verdict verdict) =>
        (Winder with { Slip = rpm * Si.Rpm }).On(model).Limit("slipMin").Verdict.Should().Be(verdict);

    [Fact]
    public void A_fixed_input_that_is_slower_than_the_core_fails() =>
        (Winder with { Application = Application.FixedSpeedWinder, InputSpeed = 100 * Si.Rpm }).On("ZKB-5BN").Is(Verdict.Fail, "slipMin");

    [Fact]
    public void A_brake_cannot_wind() => Winder.On("ZKB-5XN", Cooling.ForcedAir).Is(Verdict.Fail, "type");

    [Fact]
    public void Altitude_and_steep_gears_are_warned_of() =>
        (Winder with { Altitude = 1500, GearRatio = 6 }).On("ZKB-5BN").Warnings.Take(2).Should()
            .SatisfyRespectively(gears => gears.Should().Contain("gear ratio"), air => air.Should().Contain("1,000 m"));

    [Fact]
    public void A_finding_gives_its_figures() =>
        (Winder with { TensionMax = 200 }).On("ZKB-5BN").Findings[0].Should().Be("torqueMax (Fail): 54 N·m over a limit of 50 N·m");

    [Fact]
    public void Every_bad_argument_is_named_once() =>
        Refused.Names(() => TensionCheck.Run(
                Winder with { TensionMin = 200, DiameterMin = 0, LineSpeedMax = double.NaN, GearRatio = -1, TaperAmount = 2 },
                    Catalog.BuiltIn, "ZKB-5B", "rewinder", "oil"))
            .Should().BeEquivalentTo(
                "model", "application", "cooling", "tensionMin", "diameterMin", "lineSpeedMax", "gearRatio", "taperAmount");

    [Fact]
    public void An_unwinder_ignores_the_slip() =>
        TensionCheck.Run(Winder with { Slip = -1 }, Catalog.BuiltIn, "zkb 5xn", "Unwinder", "forced air").Assessment.Passes();

    [Fact]
    public void A_cooling_that_the_model_lacks_is_a_bad_argument() =>
        Refused.Names(() => TensionCheck.Run(Winder, Catalog.BuiltIn, "ZKB-5BN", "winder", "heatPipe")).Should().Equal("cooling");

    [Fact]
    public void The_recommendation_for_constant_slip_is_the_makers_choice()
    {
        var fits = TensionAdvisor.Recommend(Winder, Catalog.BuiltIn).Fits;

        (fits[0].Model!.Name, fits[0]["gearRatio"], fits[0].Cooling).Should().Be(("ZKB-5BN", 1, Cooling.Natural));
        fits.Select(fit => fit.Model!.Name).Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void When_nothing_fits_the_advice_says_what_binds_and_what_helps()
    {
        var duty = Winder with { Application = Application.FixedSpeedWinder, Slip = 15 * Si.Rpm, Feedback = true };

        var recommendation = TensionAdvisor.Recommend(duty, Catalog.BuiltIn, Cooling.Natural, keepGearRatio: true);

        recommendation.Verdict.Should().Be(Verdict.Fail);
        recommendation.Advice[0].Should().StartWith("Nothing fits.").And.Contain("heat");
        recommendation.Advice.Should().Contain(line => line.StartsWith("With constant slip: ZKB-5BN"))
            .And.Contain(line => line.StartsWith("With other cooling: ZKB-20BN with forced air"));
    }

    [Fact]
    public void Too_much_heat_for_one_brake_suggests_two() =>
        TensionAdvisor.Recommend(Duty(Application.Unwinder, (400, 600), (100, 1000), (350, 350)), Catalog.BuiltIn)
            .Advice.Should().Contain(line => line.StartsWith("With 2 units in parallel: ZKB-20HBN"));
}
