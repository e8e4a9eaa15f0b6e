using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;
using OpcGateway.Simulation.Fleet;
using OpcGateway.Trials.Fleet;

namespace OpcGateway.Trials.Lines;

/// <summary>The plant's true tension in one transfer, as shares of the setpoint.</summary>
/// <param name="Least">In the 2 s from the cut.</param>
/// <param name="Peak">In the same time.</param>
/// <param name="LaterError">The worst error from 2 to 10 s after the cut.</param>
public readonly record struct Transfer(double Least, double Peak, double LaterError)
{
    public bool IsWithinLimits => Least >= 0.75 && Peak <= 1.3 && LaterError <= 0.1;
}

/// <summary>
/// A machine of the fleet as a turret, which makes transfers in a row and then misses one. The second reel's powder is up to 10 % stronger
/// or weaker. A roll is changed after <see cref="WindingTime"/>, long before its end.
/// </summary>
public sealed class FleetTurret
{
    /// <summary>From one cut to the next Prepare, in s.</summary>
    private const double WindingTime = 25;

    /// <summary>
    /// The share of the tension that may be spent on the core's excess speed, or on the roll's inertia while the arms turn.
    /// </summary>
    private const double Share = 0.1;

    private readonly LineTrial trial;
    private readonly TurretPlc plc;
    private readonly Action<LineTrial>? afterScan;
    private readonly uint[] counted = new uint[2];
    private double finishedLength, lineLength;

    /// <param name="case">The machine.</param>
    /// <param name="knifeLags">On an unwinder, how many of the brake's time constants the knife fires after the edge of Cut.</param>
    /// <param name="afterScan">Is called after each scan.</param>
    public FleetTurret(FleetCase @case, double knifeLags = 0, Action<LineTrial>? afterScan = null)
    {
        var (drawn, random) = (@case.Drawn, new Random((int)(((ulong)@case.Drawn.Seed * 0xA24BAED4963EE407) >> 33)));
        LoopConfig[] reels = [@case.Config with { Name = "A" }, @case.Config with { Name = "B" }];
        var turret = new TurretConfig { Name = "Turret", Loops = reels };
        var knifeDelay = turret.IsWinder ? 0 : knifeLags * drawn.Size.Lag;
        var config = new LineConfig { Name = "Line", Loops = reels, Turrets = [turret with { CutTime = turret.CutTime + knifeDelay }] };
        var second = drawn.Machine with { Unit = drawn.Machine.Unit with { Strength = random.Even(0.9, 1.1) } };
        (Case, this.afterScan) = (@case, afterScan);
        trial = new LineTrial(
            new LinePlc(new TensionLine(config), [drawn.Machine, second], drawn.Program, drawn.Sensors)
            {
                SuppliesAcceleration = drawn.SuppliesAcceleration,
            },
            FleetCase.ScanPeriod);
        plc = trial.Plc.Turrets[0];

        // The arms turn no faster than the heaviest roll can follow, and the path grows by at most half of what the line brings.
        var (length, mass) = (random.Even(0.3, 1), drawn.MassAt(drawn.Machine.FullDiameter));
        var time = Math.Max(Math.Max(4, Math.Sqrt(Math.Tau * length * mass / (Share * drawn.Tension))), 4 * length / drawn.Program.Speed);
        (plc.Turn, plc.KnifeDelay) = (time > 10 ? (length * 100 / (time * time), 10) : (length, time), knifeDelay);
    }

    public FleetCase Case { get; }

    /// <summary>The first transfer to each reel, before the loop has seen its device at that torque.</summary>
    public List<Transfer> FirstTransfers { get; } = [];

    /// <summary>Those that follow.</summary>
    public List<Transfer> Transfers { get; } = [];

    /// <summary>Their alarms, except those that the machine raises without a turret too.</summary>
    public uint AlarmWord { get; private set; }

    /// <summary>Whether any transfer that was not missed has raised WebBreak.</summary>
    public bool HasLostWeb { get; private set; }

    /// <summary>The worst error in the 5 s before the first Prepare.</summary>
    public double ErrorBefore { get; private set; }

    /// <summary>The most that the error of the diameter changed by while the arms turned, as a share.</summary>
    public double DiameterShift { get; private set; }

    /// <summary>The sum of the rolls' lengths against the integral of LineSpeed, less 1.</summary>
    public double LengthError { get; private set; }

    /// <summary>From the missed transfer to WebBreak, in s; infinite if none came within 5 s.</summary>
    public double TimeToBreak { get; private set; }

    /// <summary>
    /// Whether the machine itself can follow a transfer, going by its own figures and its steady running alone. It must hold its tension
    /// within 5 % before the change. Without a dancer, the web must also take up the core's 1 % of excess speed with a tenth of its
    /// tension.
    /// </summary>
    public bool CanFollow => ErrorBefore <= 0.05
        && (Case.Drawn.TensionSensor == TensionSensor.Dancer || Case.Config.Kind != StationKind.Winder
        || 0.01 * Case.Drawn.Program.Speed * Math.Sqrt(Spring * Case.Drawn.MassAt(Case.Drawn.Machine.CoreDiameter))
            <= Share * Case.Drawn.Tension);

    /// <summary>The alarms that depend on the diameter alone.</summary>
    private uint Usual => LoopAlarms.Mask(Alarm.RollEnd) | LoopAlarms.Mask(Alarm.TorqueBelowRange)
        | (Case.Config.Kind.Pulls() ? 0 : LoopAlarms.Mask(Alarm.SlipTooLow));

    private double Spring => Case.Drawn.Machine.Web.Stiffness / Case.Drawn.Machine.Web.SpanLength;

    private double Tension => plc.Mechanism.Active.Tension / Case.Drawn.Tension;

    /// <summary>Whether the drawn machine has a reel that can be on a turret, and a roll that outlasts the run's steps.</summary>
    public static bool Suits(FleetCase @case) => @case.Config.Kind is StationKind.Winder or StationKind.Unwinder
        && new Plant(@case.Drawn.Machine).RollLength > 150 * @case.Drawn.Program.Speed;

    /// <summary>Turns the arms with a roll on them that is at 90 % of its way, up to the cut.</summary>
    public FleetTurret RunToEndOfRoll()
    {
        var before = Start(0.9) | Usual;
        Cut();
        AlarmWord &= ~before;
        return this;
    }

    public FleetTurret Run(int transfers)
    {
        var before = Start(0) | Usual;
        while (Transfers.Count < transfers)
        {
            (FirstTransfers.Count < 2 ? FirstTransfers : Transfers).Add(Change());
            RunUntil(plc.CutAt + WindingTime);
            HasLostWeb |= (AlarmWord & LoopAlarms.Mask(Alarm.WebBreak)) != 0;
            AlarmWord = Transfers is [] ? 0 : AlarmWord & ~before;
        }

        LengthError = ((finishedLength + trial.Loop(0).Outputs.Length + trial.Loop(1).Outputs.Length) / lineLength) - 1;
        var alarms = AlarmWord;
        plc.Misses = true;
        Cut();
        while (trial.Rig.Time < plc.CutAt + 5 && !IsBroken())
        {
            Step();
        }

        (TimeToBreak, AlarmWord) = (IsBroken() ? trial.Rig.Time - plc.CutAt : double.PositiveInfinity, alarms);
        return this;
    }

    private bool IsBroken() => (trial.Line.Image.Outputs.AlarmWord & LoopAlarms.Mask(Alarm.WebBreak)) != 0;

    /// <returns>The alarms that were active at full speed.</returns>
    private uint Start(double progress)
    {
        var (drawn, plant) = (Case.Drawn, trial.Rig.Plants[0]);
        var needed = drawn.Program.Speed * (drawn.Program.RampTime + 90);
        var share = Math.Clamp(1 - (needed / plant.RollLength), 0, progress);
        var last = drawn.Machine.CoreDiameter + drawn.Machine.FullDiameter - plant.FirstDiameter;
        trial.LoadRoll(0, Math.Sqrt(double.Lerp(plant.FirstDiameter * plant.FirstDiameter, last * last, share)));
        plant.PlaceDancer(0);
        FleetLine.Start(trial, drawn.Program);
        RunUntil(trial.Rig.Time + drawn.Program.RampTime + 25);
        AlarmWord = 0;
        RunUntil(trial.Rig.Time + 5, () => ErrorBefore = Math.Max(ErrorBefore, Math.Abs(Tension - 1)));
        return AlarmWord;
    }

    private Transfer Change()
    {
        Cut();
        var (least, peak, error) = (double.MaxValue, 0.0, 0.0);
        RunUntil(plc.CutAt + 2, () => (least, peak) = (Math.Min(least, Tension), Math.Max(peak, Tension)));
        RunUntil(plc.CutAt + 10, () => error = Math.Max(error, Math.Abs(Tension - 1)));
        return new Transfer(least, peak, error);
    }

    private void Cut()
    {
        double DiameterError() => trial.Loop(plc.Mechanism.ActiveReel).Outputs.Diameter / plc.Mechanism.Active.Diameter;

        plc.Request();
        var (cuts, before) = (plc.Cuts, DiameterError());
        while (plc.Cuts == cuts)
        {
            DiameterShift = plc.Mechanism.IsTurning ? Math.Max(DiameterShift, Math.Abs(DiameterError() - before)) : DiameterShift;
            Step();
        }
    }

    private void RunUntil(double time, Action? each = null)
    {
        while (trial.Rig.Time < time)
        {
            Step();
            each?.Invoke();
        }
    }

    private void Step()
    {
        trial.Step();
        lineLength += trial.Line.Image.Inputs[Input.LineSpeed] * FleetCase.ScanPeriod;
        AlarmWord |= trial.Line.Image.Outputs.AlarmWord;
        afterScan?.Invoke(trial);
        for (var i = 0; i < counted.Length; i++)
        {
            var reel = trial.Loop(i);
            finishedLength += reel.Outputs.Utilization.RollCount != counted[i] ? reel.State.LastRoll.Length : 0;
            counted[i] = reel.Outputs.Utilization.RollCount;
        }
    }
}
