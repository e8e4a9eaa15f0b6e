namespace OpcGateway.Simulation;

/// <summary>What the controller sets: the two coil currents in A, and the motor speed in rad/s.</summary>
public readonly record struct Actuation(double Current, double BiasCurrent, double MotorSpeed);

/// <summary>
/// A reel and the span of web between it and the line's nip. Tension is not an input to anything here: it arises from the web's
/// stretch, which arises from the difference of two speeds.
/// </summary>
public sealed class Plant
{
    private readonly Machine _machine;
    private readonly PowderPhysics _unit;
    private readonly PowderPhysics? _bias;

    /// <summary>1 where the roll is after the span, so that turning faster stretches it, and −1 where it is before.</summary>
    private readonly int _side;

    private double _radius;
    private double _rollInertia;

    /// <summary>How much longer the span is than the web in it would be unstretched; negative when slack.</summary>
    private double _stretch;

    private double _motorSpeed;

    public Plant(Machine machine)
    {
        _machine = machine;
        _unit = new PowderPhysics(machine.Unit, machine.AmbientTemperature);
        _bias = machine.BiasUnit is null ? null : new PowderPhysics(machine.BiasUnit, machine.AmbientTemperature);
        _side = machine.Position is Position.Winder or Position.Outfeed ? 1 : -1;
        LoadRoll(machine.Position == Position.Unwinder ? machine.FullDiameter : machine.CoreDiameter);
    }

    public double Diameter => 2 * _radius;

    public double ReelSpeed { get; private set; }

    public double Tension { get; private set; }

    public double Heat => _unit.Heat;

    public double Temperature => _unit.Temperature;

    /// <summary>The speed difference across the controlled unit.</summary>
    public double Slip => _side * ((_unit.IsDriven ? InputSpeed : 0) - (ReelSpeed * _machine.GearRatio));

    /// <summary>The heat that all units have made.</summary>
    public double SlipEnergy { get; private set; }

    public bool IsBroken { get; private set; }

    private double InputSpeed => _motorSpeed * _machine.InputPerMotorTurn;

    public void Break() => IsBroken = true;

    /// <summary>Puts a roll on the standing reel, and threads its web without slack.</summary>
    public void LoadRoll(double diameter)
    {
        (_radius, _stretch, ReelSpeed, Tension, IsBroken) = (diameter / 2, 0, 0, 0, false);
        var core = _machine.CoreDiameter / 2;
        var mass = _machine.Web.Density * _machine.Web.Width * Math.PI * ((_radius * _radius) - (core * core));
        _rollInertia = mass * ((_radius * _radius) + (core * core)) / 2;
    }

    /// <summary>Advances by a step of a few milliseconds at most.</summary>
    public void Step(double lineSpeed, in Actuation actuation, double dt)
    {
        _motorSpeed += (actuation.MotorSpeed - _motorSpeed) * Math.Min(dt / _machine.InverterLag, 1);
        _unit.Excite(actuation.Current, dt);
        _bias?.Excite(actuation.BiasCurrent, dt);

        MoveReel(lineSpeed, dt);
        if (!_machine.IsFeedRoll && !IsBroken)
        {
            Wrap(_side * ReelSpeed * dt);
        }

        _unit.Slip(InputSpeed, ReelSpeed * _machine.GearRatio, dt);
        _bias?.Slip(InputSpeed, ReelSpeed * _machine.GearRatio, dt);
        SlipEnergy += ((_unit.Heat * _machine.UnitCount) + (_bias?.Heat ?? 0)) * dt;
    }

    /// <summary>An implicit step, because a light reel on a stiff web rings faster than any sensible step.</summary>
    private void MoveReel(double lineSpeed, double dt)
    {
        var web = _machine.Web;

        // Moving web carries its stretch out of the span, and brings in the stretch that it had before.
        var renewal = Math.Min(Math.Abs(lineSpeed) * dt / web.SpanLength, 1);
        _stretch += ((web.EnteringStrain * web.SpanLength) - Math.Max(_stretch, 0)) * renewal;

        var spring = web.Stiffness / web.SpanLength;
        var damper = spring * (dt + web.Retardation);
        var perSpeed = (_machine.ReelInertia + _rollInertia) / dt;
        var free = (perSpeed * ReelSpeed) + (_side * _machine.AdjacentTension * _radius);
        var speed =
            Settle(perSpeed + (damper * _radius * _radius), free + (((damper * lineSpeed) - (_side * spring * _stretch)) * _radius));
        Tension = (spring * _stretch) + (damper * _side * ((speed * _radius) - lineSpeed));
        if (Tension < 0 || IsBroken)
        {
            (speed, Tension) = (Settle(perSpeed, free), 0);
        }

        ReelSpeed = speed;
        _stretch += _side * ((speed * _radius) - lineSpeed) * dt;
    }

    /// <summary>
    /// Solves resistance × speed = drive + friction. The reel rubs on two things, the frame and the clutch's input, each of which
    /// pulls it towards its own speed and can hold it there.
    /// </summary>
    private double Settle(double resistance, double drive)
    {
        var unit = _unit.Grip * _machine.UnitCount * _machine.GearRatio;
        var bias = (_bias?.Grip ?? 0) * _machine.GearRatio;
        var toInput = (_unit.IsDriven ? unit : 0) + (_bias?.IsDriven == true ? bias : 0);
        var toFrame = unit + bias - toInput + _machine.Friction(Math.Abs(ReelSpeed));
        var input = InputSpeed / _machine.GearRatio;
        var (slow, slowGrip, fast, fastGrip) = input < 0 ? (input, toInput, 0d, toFrame) : (0d, toFrame, input, toInput);

        var underBoth = (drive + slowGrip + fastGrip) / resistance;
        var overBoth = (drive - slowGrip - fastGrip) / resistance;
        return underBoth < slow ? underBoth
            : overBoth > fast ? overBoth
            : Math.Clamp((drive - slowGrip + fastGrip) / resistance, slow, fast);
    }

    /// <summary>Lays web on the roll for an angle, or peels it off for a negative one.</summary>
    private void Wrap(double angle)
    {
        var web = _machine.Web;
        if (angle > 0 || _radius > _machine.CoreDiameter / 2)
        {
            var mass = web.Density * web.Width * web.Thickness * _radius * angle;
            _rollInertia = Math.Max(_rollInertia + (mass * _radius * _radius), 0);
            _radius += web.Thickness * angle / Math.Tau;
        }
    }
}
