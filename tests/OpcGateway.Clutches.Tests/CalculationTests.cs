using OpcGateway.Clutches.Calculations;
using OpcGateway.Clutches.Selection;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

public class CalculationTests
{
    [Fact]
    public void The_steel_disc_of_Mitsubishis_inertia_table() => Loads.Cylinder(0.352, 0, null, 0.025, 7850, 0, 1).Shows("inertia 0.2958");

    // 8 kg × ((0.3² + 0.1²) / 8 + 0.5²) / 2².
    [Fact]
    public void A_hollow_cylinder_off_the_axis_and_behind_gears() =>
        Loads.Cylinder(0.3, 0.1, 8, null, 7850, 0.5, 2)["inertia"].Should().BeApproximately(0.525, 1e-12);

    [Fact]
    public void A_moving_mass_follows_the_printed_formulas()
    {
        Loads.MovingMass(100, new(Diameter: 0.2), 1)["inertia"].Should().BeApproximately(100.0 / 4 * 0.04, 1e-12);
        Loads.MovingMass(100, new(Lead: 0.01), 1)["inertia"].Should().BeApproximately(100.0 / 4 * Math.Pow(0.01 / Math.PI, 2), 1e-12);
        Loads.MovingMass(100, new(LineSpeed: 0.5, Speed: 60 * Si.Rpm), 1)["inertia"]
            .Should().BeApproximately(100 * 900 / (4 * Math.PI * Math.PI * 3600), 1e-12);
    }

    [Fact]
    public void Load_torques()
    {
        Loads.MotorTorque(400, 750 * Si.Rpm, 0.9).Shows("torque 4.58");
        Loads.ThroughGears(125, 48, 10).Shows("inertia 1.25, torque 4.8");

        // 0.15 × 2,000 N × 20 m/min / (6.3 × 100 r/min × 0.95).
        Loads.LoadTorque(2000, 0.15, new(LineSpeed: 20 * Si.MetrePerMinute, Speed: 100 * Si.Rpm), 0.95).Shows("torque 10.03");
    }

    [Theory]
    [InlineData("ZKB-5BN", 500, 975, Verdict.Pass)]
    [InlineData("ZKB-5BN", 600, 770, Verdict.Fail)]
    [InlineData("POC-10", 400, 720 * 1.37, Verdict.Pass)]
    public void A_pulley_is_checked_against_the_next_speed_up_in_the_table(string model, double rpm, double allowed, Verdict verdict)
    {
        var result = Shafts.PulleyLoad(36, 0.2, 2.5, Model(model), rpm * Si.Rpm, null, 1).Shows("shaftLoad 900");

        result.Limit("shaftLoad").Allowed.Should().BeApproximately(allowed, 1e-9);
        result.Verdict.Should().Be(verdict);
    }

    [Fact]
    public void A_model_without_a_shaft_load_is_unverified() =>
        Shafts.PulleyLoad(36, 0.2, 2.5, Model("ZA-10Y1"), null, null, 1).Is(Verdict.Unverified, "shaftLoad");

    // 0.5 m at 150 r/min is 12.58 g.
    [Fact]
    public void A_revolving_brake()
    {
        Shafts.Revolving(0.5, 150 * Si.Rpm, Model("ZKB-2.5XN"), 300 * Si.Rpm).Shows("acceleration 12.58, allowedShaftLoad 43.7").Passes();
        Shafts.Revolving(0.5, 150 * Si.Rpm, Model("ZKB-5XN"), null).Is(Verdict.Fail, "acceleration");
    }

    [Theory]
    [InlineData(20, "resistance 46.9, current 0.26")]
    [InlineData(40, "current 0.24")]
    public void The_coil_of_a_ZKG_10YN_at_12_volts(double celsius, string printed) =>
        new Coil(Model("ZKG-10YN")).AtTemperature(celsius, 12).Shows(printed);

    [Fact]
    public void A_friction_coil_is_rated_cold() => new Coil(Model("102-02-13")).AtTemperature(20, null).Shows("resistance 96, power 6");

    [Fact]
    public void Over_excitation()
    {
        new Coil(null).OverExcitation(48, 0.2, 20, 3, 1).Shows("rmsVoltage 20").Passes();
        new Coil(Model("ZKB-5BN")).OverExcitation(48, 0.2, 20, 3, 1).Is(Verdict.Fail, "pulseTime");
    }

    [Fact]
    public void The_varistor_for_a_ZKB_5BN() => new Coil(Model("ZKB-5BN")).Varistor(3.5).Shows("varistorVoltage 33.9, varistorEnergy 8.1");

    [Fact]
    public void Power_supplies()
    {
        new Coil(Model("ZA-10Y1")).Supply(2, 26)
            .Shows("current 2.42, rectifierCurrent 3.15, transformer 87.1, protectiveResistor 129, seriesResistor 39.7");
        new Coil(Model("102-02-13")).Supply(1, null).Shows("secondaryVoltage 28.2, transformer 7.5, rectifierCurrent 0.375");
        new Coil(Model("ZA-5Y1")).Supply(1, null).Warnings.Should().ContainSingle().Which.Should().Contain("estimate of ratedCurrent");
    }

    [Theory]
    [InlineData("ZKB-5BN", 200, false, "onTime 5, offTime 10, cycles 10, currentMin 0.54, currentMax 1.61")]
    [InlineData("ZKB-5BN", 30, false, "onTime 40")]
    [InlineData("ZKB-5BN", 20, true, "onTime 60, currentShareMin 12.5, currentShareMax 25")]
    [InlineData("POC-5A", 1000, false, "onTime 5, cycles 20, currentShareMin 20, currentShareMax 25")]
    public void Running_in(string model, double rpm, bool outputTurns, string printed) =>
        PowderCalculations.RunningIn(Model(model), rpm * Si.Rpm, outputTurns).Shows(printed);
}
