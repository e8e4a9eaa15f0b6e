namespace OpcGateway.Control.Tests;

public class DiameterTests
{
    /// <summary>In mm, after a length in m of web that is 200 µm thick: the ring's area is the web's cross-section.</summary>
    private static double Wound(double length) => Math.Sqrt((90 * 90) + (4 * 0.2 * 1000 * length / Math.PI));

    [Fact]
    public void Thickness_alone_gives_the_area_of_the_ring()
    {
        var bench = new Bench(Bench.Winder with { DiameterSource = DiameterSource.Thickness }).Set("Thickness", 200);

        bench.Write(Input.Run, 1).Write(Input.LineSpeed, 120).Write(Input.ReelSpeed, 0).For(200, dt: 0.1);

        bench["Length"].Should().BeApproximately(400, 1e-6);
        bench["Diameter"].Should().BeApproximately(Wound(400), 1e-6);
        bench.Alarms.Should().BeEmpty();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(400)]
    public void The_speed_ratio_mends_a_wrong_or_unknown_thickness(double thickness)
    {
        var random = new Random(1);
        double Noisy(double value) => value * (1 + (0.01 * (random.NextDouble() - 0.5)));
        var bench = new Bench(Bench.Winder).Set("Thickness", thickness).At(120, 90);

        bench.For(60, t =>
        {
            if (t > 5)
            {
                bench["Diameter"].Should().BeApproximately(Wound(2 * t), 0.003 * Wound(2 * t));
            }

            bench.Write(Input.LineSpeed, Noisy(120)).Write(Input.ReelSpeed, Noisy(Bench.ReelSpeed(120, Wound(2 * t))));
        });

        bench.Outputs.Diagnostics.Thickness.Should().BeApproximately(200e-6, 20e-6);
        bench.Outputs.AlarmWord.Should().Be(0);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Reversing_takes_web_off_again(bool reelSpeedHasSign)
    {
        var bench = new Bench(Bench.Winder).Set("Thickness", 200);
        var (length, alarms) = (0.0, 0u);

        bench.For(100, t =>
        {
            var speed = 120 * Math.Clamp((60 - t) / 8, -1, 1);
            length += speed / 60 * Bench.Period;
            bench.At(speed, Wound(length))
                .Write(Input.ReelSpeed, Bench.ReelSpeed(reelSpeedHasSign ? speed : Math.Abs(speed), Wound(length)));
            alarms |= t < 60 ? bench.Outputs.AlarmWord : bench.Outputs.AlarmWord & (1u << 8 | 1u << 10);
        });

        bench["Diameter"].Should().BeApproximately(Wound(length), 0.2);
        bench["Length"].Should().BeApproximately(length, 0.1);
        alarms.Should().Be(0);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.3, 0.01)]
    [InlineData(2, 0)]
    [InlineData(0, 0.5)]
    public void It_holds_at_a_crawl(double lineSpeed, double reelSpeed)
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(3);

        bench.Write(Input.LineSpeed, lineSpeed).Write(Input.ReelSpeed, reelSpeed).For(10);

        bench["Diameter"].Should().BeApproximately(300, 0.1);
    }

    [Fact]
    public void A_glitch_of_the_reel_speed_moves_neither_diameter_nor_torque()
    {
        var bench = new Bench(Bench.Winder).At(120, 300).For(3);

        bench.At(120, 150).For(0.1).At(120, 300)
            .For(2, _ => (bench["SetTorque"], bench.Outputs.AlarmWord).Should().Match<(double Torque, uint Alarms)>(
            now => Math.Abs(now.Torque - 27) < 0.05 && now.Alarms == 0));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(5000.0)]
    [InlineData(double.NaN)]
    [InlineData(null)]
    public void A_sensor_that_fails_or_sticks_gives_way_to_the_speed_ratio(double? reading)
    {
        var bench = new Bench(Bench.Winder with { DiameterSource = DiameterSource.Sensor });
        bench.For(20, t => bench.At(120, Wound(2 * t)).Write(Input.MeasuredDiameter, Wound(2 * t)));

        bench.For(20, t => bench.At(120, Wound(40 + (2 * t))).Write(Input.MeasuredDiameter, reading ?? Wound(40)));
        bench["Diameter"].Should().BeApproximately(Wound(80), 0.3);
        bench.Alarms.Should().Equal("SensorFault");

        bench.For(3, t => bench.At(120, Wound(80 + (2 * t))).Write(Input.MeasuredDiameter, Wound(80 + (2 * t))));
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void A_sensor_that_is_configured_but_never_supplied_is_a_fault_once_the_line_runs()
    {
        var bench = new Bench(Bench.Winder with { DiameterSource = DiameterSource.Sensor });
        bench.At(0, 300).For(5).Alarms.Should().BeEmpty();

        bench.At(120, 300).For(5).Alarms.Should().Equal("SensorFault");
        bench["Diameter"].Should().BeApproximately(300, 1);

        bench.Write(Input.MeasuredDiameter, 300).For(2).Alarms.Should().BeEmpty();
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(10)]
    public void A_reel_speed_of_the_wrong_sign_or_scale_is_a_fault_from_the_start(double factor) =>
        new Bench(Bench.Unwinder).At(120, 300).Write(Input.ReelSpeed, factor * Bench.ReelSpeed(120, 300)).For(3)
            .Alarms.Should().Contain("SensorFault");

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    public void A_speed_that_is_refreshed_slowly_but_written_every_scan_gives_the_torque_of_its_ramp(double refresh)
    {
        // 15 m/min each second on a reel of 5 kg·m² and 300 mm: 0.25 m/s² × 5 / 0.15 m, on top of 180 N × 0.15 m.
        var bench = new Bench(Bench.Winder with { Reel = Bench.Winder.Reel with { Inertia = 5 } }).At(30, 300).For(5);
        void Ramp(double t) => bench.At(30 + (15 * refresh * Math.Floor((t + 1e-6) / refresh)), 300);

        bench.For(6, Ramp).For(3, t =>
        {
            bench["SetTorque"].Should().BeApproximately(27 + (0.25 * 5 / 0.15), 1);
            Ramp(6 + t);
        });
        bench.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void A_dead_reel_encoder_leaves_the_diameter_to_the_thickness()
    {
        var bench = new Bench(Bench.Winder);
        bench.For(30, t => bench.At(120, Wound(2 * t)));

        bench.Write(Input.ReelSpeed, 0).For(30);

        bench["Diameter"].Should().BeApproximately(Wound(120), 1);
        (bench["InverterSpeed"] - Bench.ReelSpeed(120, Wound(120))).Should().BeInRange(15, 19, "it is set for the smallest possible roll");
        bench.Alarms.Should().Contain("SensorFault");
    }

    [Fact]
    public void A_roll_that_was_changed_while_Run_was_off_is_found_without_an_alarm()
    {
        var bench = new Bench(Bench.Unwinder).At(120, 120).For(5).At(0, 120).Write(Input.Run, 0).For(5);

        bench.For(5, t => bench.At(24 * t, 500).Alarms.Should().BeEmpty());

        bench["Diameter"].Should().BeApproximately(500, 1);
        bench["RollCount"].Should().Be(1);
    }
}
