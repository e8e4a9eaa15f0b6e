using OpcGateway.Clutches;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Control.Tests;

/// <summary>The figures that Mitsubishi's technical document prints (§24.2), within the 3 % that its rounding allows.</summary>
public class MakersExampleTests
{
    public static TheoryData<DiameterSource, double> SourcesAndWritePeriods =>
        new() { { DiameterSource.SpeedRatio, 0.01 }, { DiameterSource.SpeedRatio, 0.2 }, { DiameterSource.Sensor, 0.01 },
            { DiameterSource.Sensor, 0.2 } };

    [Theory]
    [MemberData(nameof(SourcesAndWritePeriods))]
    public void A_client_that_jumps_along_the_roll_reads_the_constant_slip_example(DiameterSource source, double writePeriod)
    {
        var config = Bench.Winder with
        {
            DiameterSource = source,
            Density = 1390,
            Settings = Bench.Winder.Settings with { Thickness = 50e-6, Width = 0.6 }
        };
        var bench = new Bench(config);

        foreach (var (diameter, torque, speed) in new[] { (90, 8.1, 440), (540, 48.6, 86), (90, 8.1, 440), (300, 27, 142),
            (540, 48.6, 86) })
        {
            bench.At(120, diameter).Write(Input.MeasuredDiameter, diameter);
            bench.For(
                3, t => bench.Inputs.SignsOfLife += Math.Round(t / Bench.Period) % (writePeriod / Bench.Period) == 0 ? 1u : 0,
                alive: false);

            bench["SetTorque"].Should().BeApproximately(torque, 0.005 * torque);
            bench["SetCurrent"].Should().BeApproximately(torque / 25, 0.005 * torque / 25);
            bench["InverterSpeed"].Should().BeApproximately(speed, 0.01 * speed);
            bench["Slip"].Should().BeApproximately(15, 0.01);
            bench.Alarms.Should().BeSubsetOf(["RollEnd"]);
        }

        bench["HeatDissipation"].Should().BeApproximately(76, 1);
        bench["InverterFrequency"].Should().BeApproximately(86 / 30.0, 0.02);
    }

    [Fact]
    public void The_first_scan_already_gives_the_figures()
    {
        var bench = new Bench(Bench.Winder).At(120, 540).Scan(dt: 0);

        bench["SetTorque"].Should().BeApproximately(48.6, 0.05);
        bench["InverterSpeed"].Should().BeApproximately(85.7, 0.1);
    }

    [Fact]
    public void A_fixed_input_speed_makes_1880_watts_at_the_full_roll()
    {
        var bench = new Bench(Bench.FixedSpeedWinder).At(120, 540).For(2.1);

        bench["HeatDissipation"].Should().BeApproximately(1880, 5);
        bench["HeatMargin"].Should().BeApproximately(100 * (1 - (1880 / 260.0)), 2);
        bench.Alarms.Should().Contain("DissipationExceeded");
    }

    [Fact]
    public void An_infeed_roll_brakes_with_10_to_100_newtons_against_its_bias()
    {
        var bench = new Bench(FeedRoll(StationKind.Infeed, adjacent: 100, bias: 50)).Set("TensionSetpoint", 50 + 10).At(120, 110).For(1);

        bench["SetTorque"].Should().BeApproximately(0.55, 1e-6);
        bench["SetBiasCurrent"].Should().BeApproximately(2.75 / 25, 1e-6);
        bench.Outputs.Diagnostics.BiasHeat.Should().BeApproximately(15.3, 0.2);

        bench.Set("TensionSetpoint", 50 + 100).For(3);
        bench["SetTorque"].Should().BeApproximately(5.5, 1e-6);
        bench["HeatDissipation"].Should().BeApproximately(200, 0.1);
    }

    [Fact]
    public void An_outfeed_roll_follows_the_tension_on_its_other_side()
    {
        var bench = new Bench(FeedRoll(StationKind.Outfeed, adjacent: 100, bias: 30)).Set("TensionSetpoint", 80).At(120, 110).For(1);
        bench["SetTorque"].Should().BeApproximately((80 - 100 + 30) * 0.055, 1e-6);

        bench.Write(Input.AdjacentTension, 50).Scan();
        bench["SetTorque"].Should().BeApproximately((80 - 50 + 30) * 0.055, 1e-6);
    }

    [Theory]
    [InlineData("ZKB-5XN")]
    [InlineData("ZKB-5BN")]
    public void The_bias_of_an_outfeed_roll_heats_by_force_times_line_speed_even_if_it_is_a_clutch_used_as_a_brake(string model)
    {
        var config = FeedRoll(StationKind.Outfeed, adjacent: 100, bias: 30) with { Bias = new BiasConfig(Bench.Device(model), 30) };

        new Bench(config).At(120, 110).For(1).Outputs.Diagnostics.BiasHeat.Should().BeApproximately(30 * 120 / 60.0, 0.1);
    }

    [Fact]
    public void A_reverse_unwinder_slips_by_its_input_and_its_reel_speed_together()
    {
        var bench = new Bench(Bench.Winder with { Kind = StationKind.ReverseUnwinder }).Set("SlipSetpoint", 50).At(5, 400).For(3);

        var slip = 50 + Bench.ReelSpeed(5, 400);
        bench["InverterSpeed"].Should().BeApproximately(50, 1e-9);
        bench["Slip"].Should().BeApproximately(slip, 0.01);
        bench["HeatDissipation"].Should().BeApproximately(36 * slip * Si.Rpm, 0.2);
    }

    [Fact]
    public void Parallel_brakes_share_the_torque_and_the_heat_through_the_gears()
    {
        var bench = new Bench(Bench.Unwinder with { Count = 2, GearRatio = 3 }).At(120, 400).For(1);

        bench["SetTorque"].Should().BeApproximately(180 * 0.2 / 6, 0.001);
        bench["HeatDissipation"].Should().BeApproximately(180 * 2 / 2, 0.1);
        bench["InverterSpeed"].Should().Be(0);
    }

    [Theory]
    [InlineData(StationKind.Winder, (48.6 + 0.6) / 2)]
    [InlineData(StationKind.Unwinder, (48.6 - 0.6) / 2)]
    public void Steady_excitation_has_the_gears_and_the_friction(StationKind kind, double torque)
    {
        var config = Bench.Winder with { Kind = kind, GearRatio = 2, Reel = Bench.Winder.Reel with { Friction = [new(0, 0.6)] } };

        var excitation = SteadyState.ComputeExcitation(config, tension: 180, diameter: 0.54);

        excitation.Torque.Should().BeApproximately(torque, 1e-9);
        excitation.Current.Should().BeApproximately(torque / 25, 1e-9);
    }

    [Theory]
    [InlineData(false, Verdict.Fail)]
    [InlineData(true, Verdict.Pass)]
    public void The_selection_takes_4_percent_of_the_rated_torque_only_with_feedback(bool feedback, Verdict verdict)
    {
        // Mitsubishi's range starts at 5 %, or 2 % with feedback. 45 N on the core is 2 N·m of 50.
        var config = Bench.Winder with { Tension = new TensionConfig { Feedback = feedback } };

        SteadyState.CheckSelection(config, config.Settings, 45, 180, 2, 2).Assessment.Verdict.Should().Be(verdict);
    }

    [Fact]
    public void The_selection_passes_with_constant_slip_and_fails_at_a_fixed_speed()
    {
        var slipping = SteadyState.CheckSelection(Bench.Winder, Bench.Winder.Settings, 180, 180, 2, 2);
        var fixedSpeed = SteadyState.CheckSelection(Bench.FixedSpeedWinder, Bench.Winder.Settings, 180, 180, 2, 2);

        slipping.HeatMax.Should().BeApproximately(76, 1);
        slipping.Assessment.Verdict.Should().Be(Verdict.Pass);
        fixedSpeed.HeatMax.Should().BeApproximately(1880, 5);
        fixedSpeed.Assessment.Verdict.Should().Be(Verdict.Fail);
    }

    [Fact]
    public void The_selection_of_a_feed_roll_is_by_its_net_force()
    {
        var config = FeedRoll(StationKind.Infeed, adjacent: 100, bias: 50);

        var result = SteadyState.CheckSelection(config, config.Settings, 60, 150, 2, 2);

        (result.TorqueMin, result.TorqueMax, result.HeatMax).Should().Match<(double Min, double Max, double Heat)>(
            figures => Math.Abs(figures.Min - 0.55) < 1e-6 && Math.Abs(figures.Max - 5.5) < 1e-6 && Math.Abs(figures.Heat - 200) < 1e-6);
    }

    private static LoopConfig FeedRoll(StationKind kind, double adjacent, double bias) => Bench.Winder with
    {
        Kind = kind,
        Device = Bench.Device(kind == StationKind.Infeed ? "ZKB-5XN" : "ZKB-5BN"),
        Bias = new BiasConfig(Bench.Device(kind == StationKind.Infeed ? "ZKB-5BN" : "ZKB-5XN"), bias),
        Drive = new DriveConfig { Mode = DriveMode.FixedSpeed, InputSpeed = 400 * Si.Rpm },
        Reel = new ReelConfig { CoreDiameter = 0.11, MaxDiameter = 0.11 },
        Tension = new TensionConfig { Adjacent = adjacent },
    };
}
