using OpcGateway.Simulation;

namespace OpcGateway.Control.Tests;

/// <summary>The simulator against closed forms, with no controller in the loop.</summary>
public class PlantTests
{
    private const double Step = 0.001;

    private static readonly Machine Unwinder = new()
    {
        Position = Position.Unwinder,
        Web = new Web(Thickness: 1e-9, Width: 0.5, Density: 1000, Stiffness: 1e5, EnteringStrain: 0),
        CoreDiameter = 0.1,
        FullDiameter = 0.4,
        ReelInertia = 0.1,
        Friction = _ => 1,
        Unit = new PowderUnit
        {
            IsDriven = false,
            Curve = current => 20 * current,
            TimeConstant = 0.2,
            Conductance = _ => 4,
            CoolingTime = 10
        },
    };

    [Fact]
    public void At_steady_speed_the_torques_balance_and_the_heat_is_torque_times_slip()
    {
        var plant = Run(new Plant(Unwinder), seconds: 100, lineSpeed: 2, current: 1);

        plant.Tension.Should().BeApproximately((20 + 1) / 0.2, 0.01);
        plant.ReelSpeed.Should().BeApproximately(10 * (1 - (105 / 1e5)), 1e-3);
        plant.Temperature.Should().BeApproximately(30 + (20 * plant.ReelSpeed / 4), 0.01);
    }

    [Fact]
    public void The_span_rings_at_the_frequency_of_its_spring_and_mass()
    {
        var plant = Run(new Plant(Unwinder with { Web = Unwinder.Web with { Retardation = 0 } }), seconds: 20, lineSpeed: 0.2, current: 1);
        var (crossings, above) = (0, true);

        for (var i = 0; i < 2000; i++)
        {
            plant.Step(0.21, new Actuation(1, 0, 0), Step);
            (crossings, above) = (crossings + ((plant.Tension > 105) != above ? 1 : 0), plant.Tension > 105);
        }

        var mass = (0.1 + (Math.PI / 2 * 1000 * 0.5 * (Math.Pow(0.2, 4) - Math.Pow(0.05, 4)))) / (0.2 * 0.2);
        crossings.Should().BeCloseTo((int)(2 * Math.Sqrt(1e5 / 2 / mass) / Math.PI), 1);
    }

    [Fact]
    public void The_torque_lags_behind_a_falling_current_by_the_hysteresis()
    {
        var plant = new Plant(Unwinder with { Unit = Unwinder.Unit with { Hysteresis = 0.1 } });

        var rising = Run(plant, 20, lineSpeed: 2, current: 1).Tension;
        var falling = Run(Run(plant, 5, lineSpeed: 2, current: 2), 20, lineSpeed: 2, current: 1).Tension;

        (falling - rising).Should().BeApproximately(20 * 0.1 / 0.2, 0.01);
    }

    [Fact]
    public void A_winder_grows_by_the_area_of_its_web_and_locks_to_its_input_after_a_break()
    {
        var winder = Unwinder with
        {
            Position = Position.Winder,
            Web = Unwinder.Web with { Thickness = 1e-4 },
            Unit = Unwinder.Unit with { IsDriven = true }
        };
        var plant = Run(new Plant(winder), seconds: 100, lineSpeed: 1, current: 0.5, motorSpeed: 25);
        plant.Diameter.Should().BeApproximately(Math.Sqrt(0.01 + (4 * 1e-4 * 100 / Math.PI)), 1e-4);

        plant.Break();
        Run(plant, seconds: 2, lineSpeed: 1, current: 0.5, motorSpeed: 25);
        (plant.Tension, plant.Heat).Should().Be((0, 0));
        plant.ReelSpeed.Should().BeApproximately(25, 1e-6);
    }

    private static Plant Run(Plant plant, double seconds, double lineSpeed, double current, double motorSpeed = 0)
    {
        for (var i = 0; i < seconds / Step; i++)
        {
            plant.Step(lineSpeed, new Actuation(current, 0, motorSpeed), Step);
        }

        return plant;
    }
}
