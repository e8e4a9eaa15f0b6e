using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Drive;
using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

/// <summary>The worked examples of the technical document, §24 and §25.</summary>
public class MitsubishiExampleTests
{
    private static readonly TensionDuty Winding = Duty(Application.FixedSpeedWinder, (180, 180), (90, 540), (100, 100))
        with
    { Slip = 15 * Si.Rpm };

    [Fact]
    public void Unwinding_brake_1() => Duty(Application.Unwinder, (100, 100), (110, 660), (170, 170)).On("ZA-5Y1")
        .Shows("torqueMax 33, torqueMin 5.5, speedMin 82, speedMax 492, heatMax 284").Passes();

    [Fact]
    public void Unwinding_brake_2_goes_down_to_4_percent_and_so_needs_feedback()
    {
        var duty = Duty(Application.Unwinder, (150, 300), (110, 900), (100, 250));

        duty.On("ZKB-20XN", Cooling.ForcedAir).Shows("torqueMin 8.25, torqueMax 135, speedMin 35, speedMax 724, heatMax 1253")
            .Is(Verdict.Fail, "torqueMin").Limit("torqueMin").Note.Should().Contain("feedback");
        (duty with { Feedback = true }).On("ZKB-20XN", Cooling.ForcedAir).Passes();
    }

    [Fact]
    public void Unwinding_brake_3_fits_in_two_gear_ranges_but_its_allowance_is_not_printed()
    {
        var duty = Duty(Application.Unwinder, (130, 520), (100, 900), (100, 100));
        duty.On("ZKB-10HBN").Shows("torqueMin 6.5, torqueMax 234, speedMin 35.4, speedMax 318, heatMax 868").Is(Verdict.Fail, "torqueMax");

        var (low, high) = GearSplit.Plan(duty, Model("ZKB-10HBN"));

        (low.TensionMax, high.TensionMin).Should().Be((260, 260));
        low.On("ZKB-10HBN").Shows("gearRatio 1.17, torqueMin 5.6, torqueMax 100, speedMin 41.4, speedMax 372, heatMax 434").FitsBut("heat");
        high.On("ZKB-10HBN").Shows("gearRatio 2.34, torqueMin 5.6, torqueMax 100, speedMin 82.8, speedMax 744, heatMax 868")
            .FitsBut("heat");
    }

    [Fact]
    public void Winding_clutch_1_needs_feedback_as_the_maker_says()
    {
        Winding.On("ZKB-20BN", Cooling.ForcedAir)
            .Shows("torqueMin 8.1, torqueMax 48.6, speedMax 354, speedMin 59, inputSpeedMax 369, heatMax 1582")
            .Is(Verdict.Fail, "torqueMin");
        (Winding with { Feedback = true }).On("ZKB-20BN", Cooling.ForcedAir).Passes();
    }

    [Fact]
    public void The_unwinding_side_of_winding_clutch_1()
    {
        var duty = Winding with { Application = Application.Unwinder };

        duty.On("ZKB-5XN", Cooling.ForcedAir).Shows("heatMax 301").Passes();
        (duty with { Feedback = true }).On("ZKB-20XN").Passes();
        duty.On("ZA-5Y1", Cooling.Blower).FitsBut("heat");
    }

    [Fact]
    public void The_pinch_roll_fits_but_runs_below_the_speed_of_the_printed_allowance()
    {
        var duty = Duty(Application.PinchRoll, (100, 350), (200, 200), (45, 90)) with { Slip = 15 * Si.Rpm };

        duty.On("ZA-2.5A1").Shows("speedMin 72, speedMax 144, torqueMin 10, torqueMax 35, inputSpeedMax 173, heatMax 107")
            .Is(Verdict.Fail, "torqueMax");
        (duty with { GearRatio = 2 }).On("ZA-2.5A1").Shows("torqueMin 5, torqueMax 17.5, inputSpeedMax 318, heatMax 55").FitsBut("heat");
    }

    [Fact]
    public void Constant_slip_takes_the_heat_from_1883_to_76_watts()
    {
        var duty = Winding with { LineSpeedMin = 2, LineSpeedMax = 2 };

        duty.On("ZKB-5BN").Shows("inputSpeedMax 440, heatMax 1883").Is(Verdict.Fail, "heat");
        var constant = TensionCheck.Run(duty with { Application = Application.Winder }, Model("ZKB-5BN"));
        constant.Assessment.Shows("torqueMin 8.1, torqueMax 48.6, speedMax 425, speedMin 71, inputSpeedMin 86, heatMax 76.5").Passes();
        constant.HeatAllowed.Should().Be(260);
    }

    [Fact]
    public void Two_brakes_in_parallel()
    {
        var result = (Duty(Application.Unwinder, (400, 600), (100, 1000), (350, 350)) with { Count = 2 }).On("ZKB-20HBN");

        result.Shows("speedMin 111, speedMax 1114, torqueMax 150, heatMax 1754").Passes();
        result.Limit("torqueMax").Value.Should().BeApproximately(180, 1e-9);
        result.Limit("heat").Value.Should().BeApproximately(2104, 10);
    }

    // The printed sum of 66.35 W has a misprinted term; the worst point, at full diameter, is 71.2 W.
    [Fact]
    public void Reverse_input() => Duty(Application.ReverseUnwinder, (50, 100), (110, 400), (1, 5)).On("ZKB-2.5BN")
        .Shows("torqueMin 2.75, torqueMax 20, speedMin 0.8, speedMax 14.5, heatMax 71.2").Passes();

    [Fact]
    public void The_in_feed_units_pass_at_the_printed_forces()
    {
        (Duty(Application.FixedSpeedWinder, (50, 50), (110, 110), (120, 120)) with { InputSpeed = 400 * Si.Rpm }).On("ZKB-0.3AN")
            .Shows("speedMax 347, torqueMax 2.75, heatMax 15.3").Passes();

        // Its 0.55 N·m is 4.6 % of the brake's rating.
        (Duty(Application.Unwinder, (10, 100), (110, 110), (120, 120)) with { Feedback = true }).On("ZA-1.2Y1")
            .Shows("torqueMin 0.55, torqueMax 5.5, heatMax 200").Passes();
    }

    // A clutch of 50 N against a brake of 10 to 100 N, as printed, gives 60 to 150 N downstream and not the 50 to 140 N asked.
    [Fact]
    public void The_in_feed_clutch_must_give_60_newtons_to_reach_the_lowest_tension()
    {
        var (clutch, brake) = Feed(infeed: true, (100, 100), (50, 140)).Split();

        (clutch!.TensionMin, clutch.TensionMax, brake!.TensionMin, brake.TensionMax).Should().Be((60, 60, 10, 100));
        clutch.On("ZKB-0.3AN").Is(Verdict.Fail, "torqueMax");
    }

    [Fact]
    public void An_in_feed_that_always_brakes_needs_no_clutch() =>
        Feed(infeed: true, (100, 100), (110, 160)).Split().Clutch.Should().BeNull();

    [Fact]
    public void Out_feed()
    {
        var (clutch, brake) = Feed(infeed: false, (80, 80), (50, 100)).Split();

        brake!.On("ZKB-0.6YN").Shows("torqueMax 1.65, heatMax 60").Passes();
        clutch!.On("ZKB-0.6AN").Shows("torqueMin 0.55, torqueMax 3.3, heatMax 18.4").Passes();
    }

    [Fact]
    public void Cushioned_start()
    {
        var duty = new OnOffDuty
        {
            Operation = Operation.Start,
            Speed = 1800 * Si.Rpm,
            Inertia = 1.25,
            LoadTorque = 4.8,
            Time = 10,
            Frequency = 5 / Si.Hour
        };

        OnOffCheck.Run(duty, Model("ZKB-5BN")).Shows("torque 28.4, energy 27000, slipTime 10").Passes();
    }

    [Theory]
    [InlineData(44, 130, "ZKB-5HBN", "heat 600")]
    [InlineData(15, 100, "ZA-2.5Y1", "heat 157.5")]
    public void Test_loads(double torque, double rpm, string model, string printed) =>
        new SlipDuty { Torque = torque, Speed = rpm * Si.Rpm }.Check(Model(model)).Shows(printed).Passes();

    [Fact]
    public void A_motor_for_a_fixed_input_speed() =>
        new MotorDuty { Torque = 5.95, InputSpeedMin = 100 * Si.Rpm, InputSpeedMax = 100 * Si.Rpm, RatedSpeed = 1500 * Si.Rpm }.Size()
            .Shows("motorRatio 15, shaftPower 0.06, motorPower 0.1, motorRatedTorque 0.63, motorTorque 0.4, motorLoad 64").Passes();

    [Fact]
    public void A_motor_and_inverter_for_constant_slip()
    {
        var duty = new MotorDuty { Torque = 10.7, InputSpeedMin = 113.6 * Si.Rpm, InputSpeedMax = 1622 * Si.Rpm };

        (duty with { MotorPower = 2200 }).Size().Shows("motorRatedTorque 11.6, motorLoad 92.3").Is(Verdict.Fail, "motorLoad");
        duty.Size()
            .Shows(
                "motorRatio 1.00, shaftPower 1.82, motorPower 3.7, inverterPower 3.7, motorRatedTorque 19.6, motorLoad 54.6, "
                + "motorSpeedMin 113.6").Passes();
        (duty with { InputSpeedMin = 70 * Si.Rpm }).Size().Is(Verdict.Fail, "motorSpeedMin");
    }

    private static FeedDuty Feed(bool infeed, (double Min, double Max) upstream, (double Min, double Max) downstream) => new()
    {
        IsInfeed = infeed,
        UpstreamTensionMin = upstream.Min,
        UpstreamTensionMax = upstream.Max,
        DownstreamTensionMin = downstream.Min,
        DownstreamTensionMax = downstream.Max,
        Diameter = 0.110,
        LineSpeedMin = 2,
        LineSpeedMax = 2,
        Bias = 10,
        InputSpeed = 400 * Si.Rpm,
    };
}
