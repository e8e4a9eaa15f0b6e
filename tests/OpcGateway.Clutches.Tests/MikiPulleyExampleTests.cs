using OpcGateway.Clutches.Calculations;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Selection;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

/// <summary>The text gives no highest speed, allowable energy or energy rate for the standard sizes, so these stay unverified.</summary>
public class MikiPulleyExampleTests
{
    [Fact]
    public void Example_1_a_clutch_for_intermittent_transport()
    {
        var duty = Load(Operation.Start, 750, 0.0208)
            with
        { MotorPower = 400, Efficiency = 0.9, Time = 0.5, Frequency = 20 * Si.PerMinute };

        OnOffCheck.Run(duty, Model("101-10-13"))
            .Shows("loadTorque 4.58, requiredTorque 15.7, inertia 0.02148, energy 86.1, energyRate 28.7")
            .FitsBut("speedMax", "energy", "heat");
        OnOffCheck.Recommend(duty, Catalog.BuiltIn, powder: false).Fits[0].Model!.Name.Should().Be("101-10-13");
    }

    [Fact]
    public void Example_2_picks_a_brake_with_less_than_the_safety_factor_that_it_asks_for()
    {
        var duty = Load(Operation.Stop, 900, 0.06363) with { LoadTorque = 5, TotalTime = 0.5, Delay = 0.05, SafetyFactor = 2.4 };

        OnOffCheck.Run(duty, Model("111-12-11"))
            .Shows("requiredTorque 45.6, inertia 0.06544, energy 258.9, slipTime 0.137, totalTime 0.214")
            .Is(Verdict.Fail, "torqueMax").Limit("torqueMax").Note.Should().Be("its safety factor is 2.11, and 2.4 is asked");
    }

    [Fact]
    public void Example_3_needs_the_larger_brake_for_its_life()
    {
        var duty = Load(Operation.Start, 150, 0.2349)
            with
        { LoadTorque = 14.7, TotalTime = 0.3, Frequency = 30 * Si.PerMinute, Operations = 810e4 };
        var stop = duty with { Operation = Operation.Stop };

        OnOffCheck.Run(duty, Model("101-16-15")).Shows("requiredTorque 78.4, energy 36.6, operations 12840000")
            .FitsBut("speedMax", "energy", "heat");
        OnOffCheck.Run(stop, Model("111-10-11")).Shows("requiredTorque 19.6");

        // The brake also stops the clutch's armature.
        stop = stop with { Inertia = 0.2349 + 0.0063 };
        OnOffCheck.Run(stop, Model("111-10-11")).Shows("inertia 0.2419, energy 17.2, operations 7560000").Limit("operations").Verdict
            .Should().Be(Verdict.Fail);
        OnOffCheck.Run(stop, Model("111-12-11")).Shows("energy 22.0, operations 11360000").FitsBut("speedMax", "energy", "heat");
    }

    [Fact]
    public void Example_4_a_brake_that_stops_while_its_torque_rises()
    {
        var duty = Load(Operation.Stop, 50, 0.04179 - 0.00181)
            with
        { LoadTorque = 8, Delay = 0.05, Diameter = 0.06, Frequency = 12 * Si.PerMinute, Operations = 130e4 };

        OnOffCheck.Run(duty, Model("111-12-12"))
            .Shows(
                "energy 0.48, operations 520830000, slipTime 0.0294, stoppingAngle 28.98, stoppingPrecision 4.35, "
                + "stoppingPrecisionOnRoll 2.3")
            .FitsBut("speedMax", "energy", "heat");
    }

    // The example's double clutch is two of size 08; its inertia of 0.0026 kg·m² includes the clutch's own.
    [Fact]
    public void Example_4_the_clutches_of_both_speeds()
    {
        var duty = Load(Operation.Start, 1500, 0.0026 - 0.00022) with { LoadTorque = 2, Frequency = 12 * Si.PerMinute, Operations = 130e4 };

        OnOffCheck.Run(duty, Model("101-08-13")).Shows("energy 40.2, energyRate 8.04, operations 1490000").Fits.Should().BeTrue();
        OnOffCheck.Run(duty with { Operation = Operation.Stop, Speed = 1300 * Si.Rpm }, Model("101-08-13")).Shows("energy 20.1").Fits
            .Should().BeTrue();
        Loads.ThroughGears(0.00181 + (2 * 0.0133) + 0.005375, 8, gearRatio: 4).Shows("inertia 0.0021, torque 2.0");
    }

    [Theory]
    [InlineData(750, 1500, 2.5, "101-10-13")]
    [InlineData(400, 850, 1.5, "101-08-13")]
    public void The_simple_selection_from_the_motor(double watts, double rpm, double factor, string size) =>
        OnOffCheck.Recommend(
            Load(Operation.Start, rpm, 0.001) with { MotorPower = watts, SafetyFactor = factor }, Catalog.BuiltIn, powder: false)
            .Fits[0].Model!.Name.Should().Be(size);

    private static OnOffDuty Load(Operation operation, double rpm, double inertia) =>
        new() { Operation = operation, Speed = rpm * Si.Rpm, Inertia = inertia };
}
