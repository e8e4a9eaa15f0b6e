namespace OpcGateway.Simulation.Fleet;

/// <summary>What the technician who programs the baseline knows of the machine: the same as the gateway's configuration.</summary>
/// <param name="CurrentFor">The torque curve, read backwards.</param>
/// <param name="Friction">The friction torque at the reel, against its speed.</param>
/// <param name="InertiaAt">The inertia of reel and roll, against the diameter.</param>
/// <param name="BiasCurrent">For the second unit of a feed roll.</param>
/// <param name="Slip">For the inverter.</param>
/// <param name="Diameter">Of the roll at the start.</param>
public sealed record BaselineData(
    Func<double, double> CurrentFor, Func<double, double> Friction, Func<double, double> InertiaAt, double BiasCurrent, double Slip,
    double Diameter);

/// <summary>
/// What a technician would build in a PLC, to measure the gateway against: torque = tension × radius ± friction ± inertia, times
/// (1 + PI) on a load cell, or plus a PID on a dancer. Its gains are tuned on the true machine, which the gateway never sees.
/// </summary>
public sealed class BaselineController(DrawnMachine drawn, BaselineData data)
{
    private const double Proportional = 0.1;

    /// <summary>The time constants of the filters on the speed ratio, the acceleration and the dancer's speed, in s.</summary>
    private const double DiameterFilter = 1, AccelerationFilter = 0.2, DancerFilter = 0.05;

    private const double RampTime = 1;

    private readonly Machine machine = drawn.Machine;
    private double diameter = data.Diameter;
    private double time;
    private double smoothSpeed;
    private double acceleration;
    private double? smoothStored;
    private double integral;

    /// <summary>Whether the tension has had the time to build up.</summary>
    public bool IsReady => time >= RampTime + 1 + (2 * drawn.Size.Lag);

    private int Sign => machine.Position is Position.Winder or Position.Outfeed ? 1 : -1;

    private double Lags => machine.Unit.TimeConstant + drawn.Sensors.Delay + drawn.Sensors.Interval;

    public Actuation Step(in Reading reading, double dt)
    {
        time += dt;
        var speed = reading.LineSpeed;
        var stored = reading.DancerPosition * (machine.Dancer?.Storage ?? 0) / 2;
        var rate = (stored - (smoothStored ??= stored)) / (DancerFilter + dt);
        smoothStored += rate * dt;
        if (speed > 0.05 * drawn.Program.Speed && reading.ReelSpeed > 0)
        {
            var ratio = Math.Clamp(2 * (speed - (Sign * rate)) / reading.ReelSpeed, machine.CoreDiameter, machine.FullDiameter);
            diameter += (ratio - diameter) * dt / (DiameterFilter + dt);
        }

        var slope = (speed - smoothSpeed) / (AccelerationFilter + dt);
        smoothSpeed += slope * dt;
        acceleration = drawn.SuppliesAcceleration ? reading.LineAcceleration : acceleration + ((slope - acceleration) * dt / (0.1 + dt));

        var (radius, target) = (diameter / 2, drawn.Tension * Math.Min(time / RampTime, 1));
        var torque = ((target - machine.AdjacentTension + drawn.BiasForce) * radius)
            + (Sign * (data.Friction(speed / radius) + (data.InertiaAt(diameter) * acceleration / radius)));
        var acts = time > RampTime && (machine.Unit.IsDriven || speed > 0);
        torque = drawn.TensionSensor switch
        {
            TensionSensor.LoadCell => torque * (1 + Pi(acts ? (target - reading.Tension) / drawn.Tension : 0, dt)),
            TensionSensor.Dancer => torque + (radius * Pid(stored, rate, acts, dt)),
            _ => torque,
        };

        var shaft = machine.Position == Position.Unwinder ? 0 : (speed + (0.3 * Math.Max(acceleration, 0))) / radius * machine.GearRatio;
        var current = data.CurrentFor(Math.Max(torque, 0) / (machine.GearRatio * machine.UnitCount));
        return new Actuation(current, data.BiasCurrent, shaft + data.Slip);
    }

    /// <summary>The integral time is three times the sum of the lags and the period at which a full roll bounces on its span.</summary>
    private double Pi(double error, double dt)
    {
        var bounce = Math.Tau * Math.Sqrt(drawn.MassAt(machine.FullDiameter) * machine.Web.SpanLength / machine.Web.Stiffness);
        integral = Math.Clamp(integral + (error * dt / (3 * (Lags + drawn.Sensors.TensionFilter + bounce))), -0.8, 2);
        return (Proportional * error) + integral;
    }

    /// <summary>
    /// A force at the web, which puts three poles at a quarter of the frequency that the lags allow. At a stop the dancer says no more
    /// of the error, so the integral moves at least as fast as the PI controller's would for an error of 20 %.
    /// </summary>
    private double Pid(double stored, double rate, bool acts, double dt)
    {
        var (mass, pole) = (drawn.MassAt(diameter) + machine.Dancer!.Mass, 0.25 / (Lags + DancerFilter));
        var atStop = Math.Abs(stored) > 0.48 * machine.Dancer.Storage ? 0.2 * drawn.Tension / (3 * (Lags + 0.3)) : 0;
        var growth = Math.Sign(stored) * Math.Max(mass * pole * pole * pole * Math.Abs(stored), atStop);
        integral = Math.Clamp(integral + (acts ? growth * dt : 0), -0.8 * drawn.Tension, 2 * drawn.Tension);
        return (3 * mass * pole * (rate + (pole * stored))) + integral;
    }
}
