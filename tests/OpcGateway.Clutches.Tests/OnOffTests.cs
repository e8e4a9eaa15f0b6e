using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Selection;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

public class OnOffTests
{
    private static readonly OnOffDuty Start = new() { Operation = Operation.Start, Speed = 100, Inertia = 0.5 };

    [Theory]
    [InlineData(Operation.Start, 20, "accelerate")]
    [InlineData(Operation.Start, 25, "accelerate")]
    [InlineData(Operation.Reverse, -25, "accelerate")]
    [InlineData(Operation.Stop, -25, "stop")]
    public void A_load_that_outpulls_the_unit_fails_and_has_no_time(Operation operation, double load, string verb)
    {
        var result = OnOffCheck.Run(Start with { Operation = operation, LoadTorque = load }, Model("101-10-13"));

        result.Limit("load").Should().Match<Limit>(limit => limit.Verdict == Verdict.Fail && limit.Note.Contains($"can never {verb}"));
        (result["slipTime"] ?? result["energy"]).Should().BeNull();
    }

    [Fact]
    public void A_reversal_matches_a_step_by_step_integration()
    {
        const double Torque = 20, Load = 6, Inertia = 0.5 + 0.000678, Step = 1e-5;
        var (speed, time, energy) = (100.0, 0.0, 0.0);
        for (; speed > -40; time += Step)
        {
            energy += Torque * (speed + 40) * Step;
            speed -= (Torque + (Math.Sign(speed) * Load)) / Inertia * Step;
        }

        var duty = Start with { Operation = Operation.Reverse, ReverseSpeed = 40, LoadTorque = Load };
        var result = OnOffCheck.Run(duty, Model("101-10-13"));

        result["slipTime"].Should().BeApproximately(time, 1e-3);
        result["energy"].Should().BeApproximately(energy, 0.5);
        OnOffCheck.Run(duty with { Time = time, SafetyFactor = 1 }, Model("101-10-13"))["requiredTorque"]
            .Should().BeApproximately(Torque, 0.05);
    }

    // Equation 9: (0.5 / 2 × (10 − 2) + 2) × 2.
    [Fact]
    public void A_clutch_that_engages_at_rest_carries_its_share_of_the_motor_torque() =>
        OnOffCheck.Run(Start with { MotorPower = 1000, LoadTorque = 2, DriveInertia = 1.5 }, Model("101-10-13"))["requiredTorque"]
            .Should().BeApproximately(8, 1e-9);

    // Equation 33: 100 rad/s × (0.056 s + 2.503 s / 2).
    [Fact]
    public void A_long_stop_turns_through_the_build_up_and_half_the_slip_time() =>
        OnOffCheck.Run(Start with { Operation = Operation.Stop }, Model("111-10-11"))["stoppingAngle"]
            .Should().BeApproximately(130.77, 0.01);

    [Theory]
    [InlineData(0.5, Verdict.Pass)]
    [InlineData(0.6, Verdict.Fail)]
    public void A_micro_clutch_limits_its_energization(double share, Verdict verdict) =>
        OnOffCheck.Run(Start with { Inertia = 1e-3, Energization = share }, Model("CYT-04-33B")).Verdict.Should().Be(verdict);

    [Fact]
    public void One_engagement_over_the_allowable_energy_fails() => OnOffCheck.Run(Start, Model("CYT-04-33B")).Is(Verdict.Fail, "energy");

    // 2.5 kJ, 3 or 4 times a minute and doubled, against 260 W.
    [Theory]
    [InlineData(3, Verdict.Pass)]
    [InlineData(4, Verdict.Fail)]
    public void Frequent_starts_of_a_powder_clutch_count_as_continuous_slip(double perMinute, Verdict verdict) =>
        OnOffCheck.Run(Start with { Frequency = perMinute * Si.PerMinute }, Model("ZKB-5BN")).Limit("heat").Verdict.Should().Be(verdict);

    [Fact]
    public void Operations_that_overlap_fail() =>
        OnOffCheck.Run(Start with { Frequency = 1 }, Model("101-10-13")).Is(Verdict.Fail, "cycleTime");

    [Fact]
    public void When_nothing_stops_the_load_the_closest_is_the_largest_brake() =>
        OnOffCheck.Recommend(
            Start with { Operation = Operation.Stop, Inertia = 5, Time = 0.1 }, Catalog.BuiltIn, powder: false).Advice.Should()
            .SatisfyRespectively(cause => cause.Should().Contain("111-25-13"), help => help.Should().StartWith("No single change"));

    [Fact]
    public void A_brake_cannot_start_a_load() => OnOffCheck.Run(Start, Model("111-10-11")).Is(Verdict.Fail, "type");

    [Fact]
    public void Every_bad_argument_is_named() =>
        Refused.Names(
            () => OnOffCheck.Run(Start with { Speed = 0, Inertia = -1, LoadTorque = double.NaN }, Catalog.BuiltIn, "101-99", "spin"))
            .Should().BeEquivalentTo("model", "operation", "speed", "inertia", "loadTorque");

    [Fact]
    public void A_limiter_cannot_slip_for_longer_than_its_cycle() =>
        Refused.Names(() => new SlipDuty { Torque = 1, Speed = 10, SlipTime = 5, CycleTime = 2 }.Check(Model("POC-0.6A")))
            .Should().Equal("slipTime");
}
