using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Trials;

namespace OpcGateway.Tests.Simulating;

/// <summary>Whole rolls with three stops each, measured by the plant's own tension at every scan.</summary>
public class WholeRollTests
{
    public static TheoryData<string, double, double> Runs => new()
    {
        { "LightFilm", 150, 5 },
        { "Polyester", 120, 6 },
        { "HeavyPaper", 100, 6 },
        { "FilmUnwinder", 120, 5 },
        { "TwinBrakes", 120, 5 },
        { "SlowFoil", 10, 5 },
        { "Infeed", 120, 5 },
        { "Outfeed", 120, 5 },
    };

    [Theory]
    [MemberData(nameof(Runs))]
    public void Without_a_load_cell(string machine, double speed, double rampTime) =>
        ShouldHold(Machines.Trial(speed, rampTime).Build(Machines.Named(machine)), steady: 0.02, ramps: 0.1);

    [Theory]
    [MemberData(nameof(Runs))]
    public void With_feedback_on_powder_that_has_lost_a_quarter_of_its_torque(string machine, double speed, double rampTime)
    {
        var loop = (Machines.Trial(speed, rampTime) with { Mismatch = Mismatch.Measured with { Wear = 0.25 } })
            .Build(Machines.Named(machine, feedback: true));

        ShouldHold(loop, steady: 0.02, ramps: 0.1);
        loop.Outputs.TorqueLoss.Should().BeLessThan(0.02, "wear counts from the first curve that was identified");
    }

    [Fact]
    public void With_the_acceleration_supplied_the_heaviest_ramps_are_held_closer() =>
        ShouldHold(
            (Machines.Trial(120, 6) with { SuppliesAcceleration = true }).Build(Machines.Named("Polyester")), steady: 0.005, ramps: 0.04);

    [Fact]
    public void With_inputs_that_come_every_100_ms()
    {
        var trial = Machines.Trial(100, 10);
        var loop = (trial with { Sensors = trial.Sensors with { Interval = 0.1 } }).Build(Machines.Named("HeavyPaper"));

        ShouldHold(loop, steady: 0.025, ramps: 0.1);
    }

    [Fact]
    public void With_a_diameter_sensor() =>
        ShouldHold(
            Machines.Trial(120, 8).Build(Machines.Named("TwinBrakes") with { DiameterSource = DiameterSource.Sensor }),
            steady: 0.025, ramps: 0.1);

    [Fact]
    public void Plain_tension_times_radius_fails_on_the_same_plant()
    {
        var score = RollScore.Run(Machines.Trial(120, 6).Build(Machines.Named("Polyester"), isPlain: true));

        score.SteadyError.Should().BeGreaterThan(0.06);
        score.RampError.Should().BeGreaterThan(0.3);
    }

    private static void ShouldHold(ClosedLoop loop, double steady, double ramps)
    {
        var score = RollScore.Run(loop);

        loop.Line.RollFinished.Should().BeTrue();
        score.SteadyError.Should().BeLessThan(steady);
        score.RampError.Should().BeLessThan(ramps);
        score.DiameterError.Should().BeLessThan(0.005);
        score.Alarms.Should().BeEmpty();
        if (loop.Config.Kind.Pulls())
        {
            (score.LeastSlip / Si.Rpm).Should().BeGreaterThan(2 / 3.0 * loop.Settings.SlipSetpoint / Si.Rpm);
        }

        loop.Outputs.SurfaceTemperature.Should().BeApproximately(loop.Line.Rig.Plant.Temperature, 1.5);
    }
}
