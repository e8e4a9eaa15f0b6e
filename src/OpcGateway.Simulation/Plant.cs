namespace OpcGateway.Simulation;

/// <summary>What the controller sets: the two coil currents in A, and the motor speed in rad/s.</summary>
public readonly record struct Actuation(double Current, double BiasCurrent, double MotorSpeed);

/// <summary>
/// A reel and the span of web between it and the line's nip. Tension is not an input to anything here: it arises from the web's
/// stretch, which arises from the difference of two speeds.
/// </summary>
public sealed class Plant
{
    private readonly PowderPhysics unit;
    private readonly PowderPhysics? bias;
    private readonly DancerPhysics? dancer;

    /// <summary>1 where the roll is after the span, so that turning faster stretches it, and −1 where it is before.</summary>
    private readonly int side;

    private Machine machine;
    private double radius;
    private double rollInertia;

    /// <summary>How much longer the span is than the web in it would be unstretched; negative when slack.</summary>
    private double stretch;

    private double motorSpeed;
    private double angle;

    public Plant(Machine machine)
    {
        this.machine = machine;
        unit = new PowderPhysics(machine.Unit, machine.AmbientTemperature);
        bias = machine.BiasUnit is null ? null : new PowderPhysics(machine.BiasUnit, machine.AmbientTemperature);
        dancer = machine.Dancer is null ? null : new DancerPhysics(machine.Dancer);
        side = machine.Position is Position.Winder or Position.Outfeed ? 1 : -1;
        (Adjacent, EnteringStrain) = ((machine.AdjacentTension, 0), machine.Web.EnteringStrain);
        LoadRoll(FirstDiameter);
    }

    public Machine Machine => machine;

    public double Diameter => 2 * radius;

    /// <summary>Of a fresh roll, or of an empty core.</summary>
    public double FirstDiameter => machine.Position == Position.Unwinder ? machine.FullDiameter : machine.CoreDiameter;

    /// <summary>The web on a full roll.</summary>
    public double RollLength => LengthBetween(machine.CoreDiameter, machine.FullDiameter);

    /// <summary>The web that can pass until the roll is full or empty. It is infinite on a feed roll.</summary>
    public double LengthLeft => machine.IsFeedRoll ? double.PositiveInfinity
        : side > 0 ? LengthBetween(Diameter, machine.FullDiameter) : LengthBetween(machine.CoreDiameter, Diameter);

    public double ReelSpeed { get; private set; }

    public double SurfaceSpeed => ReelSpeed * radius;

    public double Tension { get; private set; }

    /// <summary>The loose web in the span.</summary>
    public double Slack => IsBroken ? 0 : Math.Max(-stretch, 0);

    /// <summary>From −1 at the tight stop to 1 at the slack one.</summary>
    public double DancerPosition => dancer?.Position ?? 0;

    public double Current => unit.Current;

    /// <summary>What a failed coil or amplifier makes of the current, whatever is set.</summary>
    public double? ForcedCurrent { get; set; }

    /// <summary>Friction torque at the reel on top of the machine's own, as from a bearing that has begun to drag.</summary>
    public double Drag { get; set; }

    /// <summary>The share of its usual torque that the controlled unit gives, as when its powder has shifted.</summary>
    public double TorqueShare { get; set; } = 1;

    /// <summary>At the motor's shaft, while the clutch slips.</summary>
    public double MotorTorque => unit.IsDriven ? unit.Grip * machine.UnitCount * Math.Abs(machine.InputPerMotorTurn) : 0;

    public double MotorSpeed => motorSpeed;

    public double Heat => unit.Heat;

    public double Temperature => unit.Temperature;

    /// <summary>The speed difference across the controlled unit.</summary>
    public double Slip => side * ((unit.IsDriven ? InputSpeed : 0) - (ReelSpeed * machine.GearRatio));

    /// <summary>The heat that all units have made.</summary>
    public double SlipEnergy { get; private set; }

    public bool IsBroken { get; private set; }

    /// <summary>The pull of the web on the far side of a feed roll, and the mass that stands for its stiffness within a step.</summary>
    internal (double Tension, double Mass) Adjacent { get; set; }

    internal double EnteringStrain { get; set; }

    /// <summary>The speed of a belt that turns a roll which has no web.</summary>
    internal double? BeltSpeed { get; set; }

    private double Fullness => (Diameter - machine.CoreDiameter) / (machine.FullDiameter - machine.CoreDiameter);

    private double InputSpeed => motorSpeed * machine.InputPerMotorTurn;

    public void Break() => IsBroken = true;

    public void Slacken(double length) => stretch = -length;

    /// <summary>Runs another material from now on, at the same tension. The next roll has this core.</summary>
    public void ChangeMaterial(Web web, double coreDiameter)
    {
        stretch *= stretch > 0 ? machine.Web.Stiffness / machine.Web.SpanLength / (web.Stiffness / web.SpanLength) : 1;
        (machine, EnteringStrain) = (machine with { Web = web, CoreDiameter = coreDiameter }, web.EnteringStrain);
    }

    public void PlaceDancer(double position)
    {
        dancer?.Place(position);
        stretch = 0;
    }

    /// <summary>Puts a roll on the standing reel, and threads its web without slack.</summary>
    public void LoadRoll(double diameter)
    {
        (radius, stretch, ReelSpeed, Tension, IsBroken) = (diameter / 2, 0, 0, 0, false);
        var core = machine.CoreDiameter / 2;
        var mass = machine.Web.Density * machine.Web.Width * Math.PI * ((radius * radius) - (core * core));
        rollInertia = mass * ((radius * radius) + (core * core)) / 2;
    }

    /// <summary>Puts the running web on another roll, which has been brought up to its speed.</summary>
    public void Splice(double diameter, double lineSpeed)
    {
        var kept = stretch;
        LoadRoll(diameter);
        (stretch, ReelSpeed) = (kept, lineSpeed / radius);
    }

    /// <summary>Takes the span over from the other reel of a turret, with its stretch and its dancer.</summary>
    internal void TakeWeb(Plant from)
    {
        (stretch, IsBroken, Tension) = (from.stretch, from.IsBroken, from.Tension);
        dancer?.TakeOver(from.dancer!);
    }

    /// <summary>Advances by a step of a few milliseconds at most.</summary>
    public void Step(double lineSpeed, in Actuation actuation, double dt)
    {
        motorSpeed += (actuation.MotorSpeed - motorSpeed) * Math.Min(dt / machine.InverterLag, 1);
        unit.Excite(ForcedCurrent ?? actuation.Current, dt, TorqueShare);
        bias?.Excite(actuation.BiasCurrent, dt);

        angle += (ReelSpeed * dt) - (angle > Math.Tau ? Math.Tau : 0);
        MoveReel(lineSpeed, machine.RunOut == 0 ? radius : radius + (machine.RunOut * Fullness * Math.Sin(angle)), dt);
        ReelSpeed = BeltSpeed / radius ?? ReelSpeed;
        if (!machine.IsFeedRoll && !IsBroken)
        {
            Wrap(side * ReelSpeed * dt);
        }

        unit.Slip(InputSpeed, ReelSpeed * machine.GearRatio, dt);
        bias?.Slip(InputSpeed, ReelSpeed * machine.GearRatio, dt);
        SlipEnergy += ((unit.Heat * machine.UnitCount) + (bias?.Heat ?? 0)) * dt;
    }

    private double LengthBetween(double inner, double outer) => Math.PI * ((outer * outer) - (inner * inner)) / (4 * machine.Web.Thickness);

    /// <summary>An implicit step, because a light reel on a stiff web rings faster than any sensible step.</summary>
    private void MoveReel(double lineSpeed, double arm, double dt)
    {
        var web = machine.Web;

        // Moving web carries its stretch out of the span, and brings in the stretch that it had before.
        var renewal = Math.Min(Math.Abs(lineSpeed) * dt / web.SpanLength, 1);
        stretch += ((EnteringStrain * web.SpanLength) - Math.Max(stretch, 0)) * renewal;

        var spring = web.Stiffness / web.SpanLength;
        var damper = spring * (dt + web.Retardation);
        if (dancer is not null)
        {
            // To the reel, a dancer that takes in web is a line that is slower or faster by as much.
            var standing = (spring * stretch) + (damper * side * ((ReelSpeed * arm) - lineSpeed));
            dancer.Step(IsBroken ? 0 : standing, IsBroken ? 0 : damper, dt);
            lineSpeed -= side * dancer.Speed;
        }

        var perSpeed = (machine.ReelInertia + rollInertia + (Adjacent.Mass * arm * arm)) / dt;
        var free = (perSpeed * ReelSpeed) + (side * Adjacent.Tension * arm);
        var speed =
            Settle(perSpeed + (damper * arm * arm), free + (((damper * lineSpeed) - (side * spring * stretch)) * arm));
        Tension = (spring * stretch) + (damper * side * ((speed * arm) - lineSpeed));
        if (Tension < 0 || IsBroken)
        {
            (speed, Tension) = (Settle(perSpeed, free), 0);
        }

        ReelSpeed = speed;
        stretch += side * ((speed * arm) - lineSpeed) * dt;
    }

    /// <summary>
    /// Solves resistance × speed = drive + friction. The reel rubs on two things, the frame and the clutch's input, each of which
    /// pulls it towards its own speed and can hold it there.
    /// </summary>
    private double Settle(double resistance, double drive)
    {
        var unitGrip = unit.Grip * machine.UnitCount * machine.GearRatio;
        var biasGrip = (bias?.Grip ?? 0) * machine.GearRatio;
        var toInput = (unit.IsDriven ? unitGrip : 0) + (bias?.IsDriven == true ? biasGrip : 0);
        var toFrame = unitGrip + biasGrip - toInput + machine.Friction(Math.Abs(ReelSpeed)) + Drag;
        var input = InputSpeed / machine.GearRatio;
        var (slow, slowGrip, fast, fastGrip) = input < 0 ? (input, toInput, 0d, toFrame) : (0d, toFrame, input, toInput);

        var underBoth = (drive + slowGrip + fastGrip) / resistance;
        var overBoth = (drive - slowGrip - fastGrip) / resistance;
        return underBoth < slow ? underBoth
            : overBoth > fast ? overBoth
            : Math.Clamp((drive - slowGrip + fastGrip) / resistance, slow, fast);
    }

    /// <summary>Lays web on the roll for an angle, or peels it off for a negative one.</summary>
    private void Wrap(double turned)
    {
        var web = machine.Web;
        if (turned > 0 || radius > machine.CoreDiameter / 2)
        {
            var mass = web.Density * web.Width * web.Thickness * radius * turned;
            rollInertia = Math.Max(rollInertia + (mass * radius * radius), 0);
            radius += web.Thickness * turned / Math.Tau;
        }
    }
}
