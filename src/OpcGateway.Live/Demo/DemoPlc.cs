using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Lines;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Live.Demo;

/// <summary>
/// The demo's PLC for one line. It wires the machine to the running gateway, starts the line when that is Ready, and stops it for a roll's
/// end, a web break, and any work that the instructor has ordered.
/// </summary>
internal sealed class DemoPlc
{
    /// <summary>At a roll's end, each reel that has less than this share of its roll left is changed too.</summary>
    private const double NearEnd = 0.05;

    /// <summary>How long Run is on before Ready counts, in s.</summary>
    private const double TensioningTime = 2;

    /// <summary>How long Run stays on once the line has stopped for some work, in s. The rolls come to rest meanwhile.</summary>
    private const double SettlingTime = 1;

    private static readonly Writer Who = Writer.User("demo");

    private readonly LiveLine line;
    private readonly RunningUnit head;
    private readonly Station[] stations;
    private readonly Turret[] turrets;
    private readonly List<SignalWrite> writes = [];
    private readonly WriteResult[] results = new WriteResult[LoopSignals.Inputs.Count];
    private ScanResult scan;
    private double runTime;
    private bool hasSeenBreak;

    public DemoPlc(LiveLine line, ScanEngine engine)
    {
        string RollPrefix(string name) => engine.Loops.Count(other => other.Name[0] == name[0]) > 1 ? name : name[..1];

        (this.line, head) = (line, engine.FindUnit(line.Config.Name)!);
        stations = [.. line.Stations.Select(each => new Station(each, engine.Find(each.Config.Name)!, RollPrefix(each.Config.Name)))];
        turrets = [.. line.Config.Turrets.Zip(line.Rig.Turrets, (config, arms) => new Turret(config, engine.FindUnit(config.Name)!, arms))];
        line.IsStartRequested = true;
        AnnounceRolls();
    }

    public void Step(double dt)
    {
        if (!line.IsGatewayAway)
        {
            ReadSetpoints();
        }

        head.ReadResult(ref scan);
        var run = line.Stop == LineStop.None && line.TimeAtWork < SettlingTime;
        runTime = run ? runTime + dt : 0;
        OrderRolls();
        line.SpeedSetpoint = MayMove(scan.Outputs) ? line.SpeedRequest : 0;
        line.Step(dt);
        foreach (var turret in turrets)
        {
            if (!turret.Plc.IsChanging && line.Stations.Any(station => station.Turret == turret.Plc.Mechanism && station.IsTransferWanted))
            {
                turret.Plc.Request();
            }

            turret.Plc.Step(line.Rig.Time, line.Speed);
        }

        if (!line.IsGatewayAway)
        {
            AnnounceRolls();
            WriteInputs(run);
        }
    }

    private bool MayMove(in LoopOutputs outputs)
    {
        hasSeenBreak = line.Stations.Any(station => station.HasBreak)
            && (hasSeenBreak || (outputs.AlarmWord & LoopAlarms.Mask(Alarm.WebBreak)) != 0);
        var isReady = runTime >= TensioningTime && outputs.StatusWord.HasFlag(LoopStatus.Ready);
        return line.IsStartRequested && !line.NeedsStandstill && !hasSeenBreak && runTime > 0
            && (line.SpeedSetpoint > 0 || isReady || runTime >= SimulatedLine.LongestWait);
    }

    private void OrderRolls()
    {
        var reels = line.Stations.Where(station => station.Turret is null && station.Settings.Enabled);
        if (reels.Any(station => !station.NeedsStandstill && station.Plant.LengthLeft <= line.StoppingLength))
        {
            foreach (var station in reels.Where(station => !station.Config.Kind.IsFeedRoll()
                && station.Plant.LengthLeft <= line.StoppingLength + (NearEnd * station.Plant.RollLength)))
            {
                station.ChangeRoll();
            }
        }
    }

    private void ReadSetpoints()
    {
        foreach (var station in stations)
        {
            ((RunningUnit?)station.Loop.Drive ?? station.Loop).ReadResult(ref scan);
            var motorSpeed = scan.Outputs.InverterSpeed;
            station.Loop.ReadResult(ref scan);
            station.Machine.Actuation = new(scan.Outputs.SetCurrent, scan.Outputs.SetBiasCurrent, motorSpeed);
            station.Machine.Follow(station.Loop.Settings);
        }

        foreach (var turret in turrets)
        {
            turret.Unit.ReadResult(ref scan);
            turret.Image.Outputs = scan.Outputs;
        }
    }

    private void AnnounceRolls()
    {
        foreach (var station in stations.Where(station => station.Announced != station.Machine.RollCount && !station.Machine.IsSpare))
        {
            var rolls = station.Loop.Config.Rolls(station.Loop.Settings);
            station.Announced = station.Machine.RollCount;
            _ = station.Loop.NewRollAsync(
                SignalUnit.Millimetre.FromSi(Math.Clamp(station.Machine.DeclaredDiameter, rolls.Core, rolls.Max)),
                $"{station.RollPrefix}-{station.Announced:D4}");
        }
    }

    private void WriteInputs(bool run)
    {
        foreach (var station in stations)
        {
            foreach (var input in station.Machine.Wired)
            {
                Add(station.Loop, input, station.Machine.Sensor(input).Value);
            }

            Send(station.Loop);
        }

        foreach (var turret in turrets)
        {
            Add(turret.Unit, Input.Prepare, turret.Image.Inputs[Input.Prepare]);
            Add(turret.Unit, Input.Cut, turret.Image.Inputs[Input.Cut]);
            Send(turret.Unit);
        }

        Add(head, Input.Run, run ? 1 : 0);
        Add(head, Input.FastStop, line.Stop == LineStop.Fast ? 1 : 0);
        Add(head, Input.LineSpeed, line.Encoder.Value);
        Add(head, Input.LineAcceleration, line.Acceleration);
        Send(head);
    }

    /// <summary>A value that is missing or out of range makes the input bad, as it does on a link.</summary>
    private void Add(RunningUnit unit, Input input, double value)
    {
        var signal = unit.Signals.Inputs.First(signal => signal.Id == input);
        var shown = signal.Unit.FromSi(value);
        if (signal.Accepts(shown))
        {
            writes.Add(new(signal, shown));
        }
        else
        {
            unit.MarkBad(input);
        }
    }

    private void Send(RunningUnit unit)
    {
        unit.Write([.. writes], results, Who);
        writes.Clear();
    }

    /// <param name="RollPrefix">Each roll's id is this and a number.</param>
    private sealed record Station(LiveStation Machine, RunningLoop Loop, string RollPrefix)
    {
        public int Announced { get; set; }
    }

    private sealed class Turret
    {
        public Turret(TurretConfig config, RunningUnit unit, TurretMechanism mechanism)
        {
            (Unit, Image) = (unit, new UnitImage(config));
            Plc = new(Image, mechanism) { KnifeDelay = TurretPlc.KnifeDelayOf(config) };
        }

        public RunningUnit Unit { get; }

        /// <summary>The PLC's copy of the turret's inputs and outputs.</summary>
        public UnitImage Image { get; }

        public TurretPlc Plc { get; }
    }
}
