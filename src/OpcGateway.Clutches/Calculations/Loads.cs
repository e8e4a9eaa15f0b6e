using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>A load's inertia and torque at the unit's shaft, in SI. A gear ratio is the unit's turns per turn of the load.</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public static class Loads
{
    /// <summary>A solid or hollow cylinder, of a mass or else of a length and density, whose axis is an offset from the shaft's.</summary>
    public static Assessment Cylinder(
        double diameter, double bore, double? mass, double? length, double density, double offset, double gearRatio)
    {
        new InputChecks().Positive("diameter", diameter).NotNegative("bore", bore).Positive("mass", mass).Positive("length", length)
            .Positive("density", density).NotNegative("offset", offset).Positive("gearRatio", gearRatio)
            .Require(bore < diameter || diameter <= 0, "bore", "must be less than the diameter")
            .Require(mass is null != length is null, "mass", "give either this or the length")
            .ThrowIfAny();
        var kilograms = mass ?? (density * Math.PI / 4 * ((diameter * diameter) - (bore * bore)) * length!.Value);
        var inertia = kilograms * ((((diameter * diameter) + (bore * bore)) / 8) + (offset * offset));
        return Calculation.Of(new("mass", kilograms, Measure.Kilogram), Inertia(inertia, gearRatio));
    }

    public static Assessment MovingMass(double mass, Travel travel, double gearRatio)
    {
        var checks = new InputChecks().Positive("mass", mass).Positive("gearRatio", gearRatio);
        var radius = travel.PerRadian(checks);
        return Calculation.Of(Inertia(mass * radius * radius, gearRatio));
    }

    public static Assessment ThroughGears(double? inertia, double? torque, double gearRatio)
    {
        new InputChecks().Positive("inertia", inertia).Positive("torque", torque).Positive("gearRatio", gearRatio)
            .Require(inertia is not null || torque is not null, "inertia", "give this, the torque or both")
            .ThrowIfAny();
        return Calculation.Of(
            inertia is { } j ? Inertia(j, gearRatio) : null, Calculation.Optional("torque", torque / gearRatio, Measure.NewtonMetre));
    }

    /// <param name="speed">The speed of the unit's shaft.</param>
    public static Assessment MotorTorque(double motorPower, double speed, double efficiency)
    {
        new InputChecks().Positive("motorPower", motorPower).Positive("speed", speed).Efficiency(efficiency).ThrowIfAny();
        return Calculation.Of(new Figure("torque", motorPower * efficiency / speed, Measure.NewtonMetre));
    }

    /// <summary>The torque to move against a force; with a friction coefficient, the force is the weight that slides.</summary>
    public static Assessment LoadTorque(double force, double? friction, Travel travel, double efficiency)
    {
        var checks = new InputChecks().Positive("force", force).Positive("friction", friction).Efficiency(efficiency);
        var radius = travel.PerRadian(checks);
        return Calculation.Of(new Figure("torque", force * (friction ?? 1) * radius / efficiency, Measure.NewtonMetre));
    }

    private static Figure Inertia(double inertia, double gearRatio) =>
        new("inertia", inertia / (gearRatio * gearRatio), Measure.KilogramSquareMetre);
}
