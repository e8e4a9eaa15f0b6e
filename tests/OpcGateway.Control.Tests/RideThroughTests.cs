namespace OpcGateway.Control.Tests;

/// <summary>The law that a PLC follows while the gateway is down, and the gateway's return.</summary>
public class RideThroughTests
{
    /// <summary>180 N on 25 N·m/A takes 3.6 mA for each mm. 2 kg·m² at 200 mm takes 20 N·m for each m/s².</summary>
    [Theory]
    [InlineData("FallbackGrowth", 4 / Math.PI * 250)]
    [InlineData("FallbackCurrent", 0.72)]
    [InlineData("FallbackCurrentSlope", 0.0036)]
    [InlineData("FallbackInertia", 0.8)]
    [InlineData("FallbackSpeedFactor", 1000 / Math.PI)]
    [InlineData("FallbackSlip", 15)]
    [InlineData("FallbackMaxCurrent", 2.5)]
    public void The_values_are_those_of_the_closed_form(string output, double expected)
    {
        var bench = new Bench(Bench.Winder with { Reel = Bench.Winder.Reel with { Inertia = 2 } }).NewRoll(200);

        bench.Set("Thickness", 250).Write(Input.Run, 1).Write(Input.LineSpeed, 12).For(3);

        bench[output].Should().BeApproximately(expected, 0.01 * expected);
    }

    [Fact]
    public void The_law_gives_the_setpoints_of_a_minute_later_with_the_taper()
    {
        var bench = Winding(new Bench(Bench.Winder).Set("TaperProfile", 2).Set("TaperAmount", 40).NewRoll(200), 0, 10);
        var then = (Diameter: bench["Diameter"], Growth: bench["FallbackGrowth"], Current: bench["FallbackCurrent"],
            Slope: bench["FallbackCurrentSlope"], Factor: bench["FallbackSpeedFactor"], Slip: bench["FallbackSlip"]);

        Winding(bench, 10, 60);

        var diameter = Math.Sqrt((then.Diameter * then.Diameter) + (then.Growth * 120));
        (then.Current + (then.Slope * (diameter - then.Diameter))).Should().BeApproximately(bench["SetCurrent"], 0.005);
        ((then.Factor * 120 / diameter) + then.Slip).Should().BeApproximately(bench["InverterSpeed"], 1);
    }

    [Fact]
    public void Manual_mode_continues_with_its_current()
    {
        var bench = Winding(new Bench(Bench.Winder).NewRoll(200).Set("ManualCurrent", 40).Set("Manual", 1), 0, 5);

        (bench["FallbackCurrent"], bench["FallbackCurrentSlope"], bench["FallbackInertia"]).Should().Be((1, 0, 0));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(40)]
    public void The_missed_web_is_added_to_the_roll_as_estimated(double secondsAtSpeed)
    {
        var bench = Winding(new Bench(Bench.Winder).NewRoll(200), 0, 10).Restarted(away: 60);

        Winding(bench, 10 + secondsAtSpeed, 10);

        bench["Length"].Should().BeApproximately(2 * (20 + secondsAtSpeed), 2);
        bench.State.Roll.EstimatedLength.Should().BeApproximately(2 * secondsAtSpeed, 2);
    }

    [Fact]
    public void Without_ReelSpeed_the_missed_web_moves_the_diameter()
    {
        static Bench Run(Bench bench) => bench.Set("Thickness", 250).Write(Input.Run, 1).Write(Input.LineSpeed, 120).For(10);

        Run(Run(new Bench(Bench.Winder).NewRoll(200)).Restarted(away: 60))["Diameter"].Should().BeApproximately(DiameterAfter(80), 1);
    }

    [Fact]
    public void Valid_waits_for_a_diameter_that_is_not_the_expected_one()
    {
        var bench = Winding(new Bench(Bench.Winder).NewRoll(200), 0, 10).Restarted(away: 60).At(120, 230);

        bench.For(0.3).Outputs.Valid.Should().BeFalse();
        bench.For(1).Outputs.Valid.Should().BeTrue();
        bench["Diameter"].Should().BeApproximately(230, 1);
    }

    [Theory]
    [InlineData(0, 60)]
    [InlineData(120, 3600)]
    public void Nothing_is_added_after_a_standstill_or_a_long_time(double speedBefore, double away)
    {
        var bench = new Bench(Bench.Winder).NewRoll(200).At(speedBefore, 200).For(5).Restarted(away);

        bench.At(120, 200).For(10).State.Roll.EstimatedLength.Should().Be(0);
    }

    /// <summary>In mm, from 200 mm at 120 m/min of a web of 0.25 mm.</summary>
    private static double DiameterAfter(double seconds) => Math.Sqrt((200 * 200) + (4 / Math.PI * 0.25 * 2000 * seconds));

    private static Bench Winding(Bench bench, double from, double seconds) =>
        bench.Set("Thickness", 250).For(seconds, t => bench.At(120, DiameterAfter(from + t)));
}
