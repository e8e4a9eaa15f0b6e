using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Lines;

/// <summary>Plays a whole machine and its PLC: it takes the outputs of a line's units, and writes their inputs.</summary>
public sealed class LinePlc
{
    /// <summary>How many rolls pass over a turret in one run. It stops halfway through the last.</summary>
    private const double TurretRolls = 2.5;

    private readonly LineProgram program;
    private readonly Station[] stations;
    private readonly Actuation[] actuations;
    private double waited;

    /// <param name="line">Holds the inputs and outputs. The caller scans it.</param>
    /// <param name="machines">One for each loop.</param>
    /// <param name="program">For the line's drive.</param>
    /// <param name="sensors">Of every station.</param>
    public LinePlc(TensionLine line, IReadOnlyList<Machine> machines, LineProgram program, Sensors sensors)
    {
        var config = line.Config;
        bool Has(ILinePartConfig part, LoopConfig loop) => part.Loops.Any(member => member.Name == loop.Name);

        (Line, this.program, actuations) = (line, program, new Actuation[machines.Count]);
        Rig = MachineFactory.Join(config, machines, program, sensors);
        Turrets = [.. config.Turrets.Zip(Rig.Turrets, (turret, mechanism) => new TurretPlc(line[turret.Name], mechanism))];
        stations =
        [
            .. config.Loops.Select((loop, i) => new Station(
                line[loop.Name], line[config.Drives.FirstOrDefault(drive => Has(drive, loop))?.Name ?? loop.Name], Rig.Plants[i],
                [.. SimulatedLine.UsedBy(loop).Where(input => input != Input.LineSpeed)], config.Turrets.Any(turret => Has(turret, loop)))),
        ];
    }

    public TensionLine Line { get; }

    public WebRig Rig { get; }

    public IReadOnlyList<TurretPlc> Turrets { get; }

    public bool Run { get; set; } = true;

    public bool SuppliesAcceleration { get; init; }

    public bool FollowsMaxLineSpeed { get; init; }

    /// <summary>The web that can still pass before the first reel is full or empty. It is infinite on a line of feed rolls.</summary>
    public double LengthLeft
    {
        get
        {
            var left = double.PositiveInfinity;
            foreach (var (_, _, plant, _, isOnTurret) in stations)
            {
                left = Math.Min(left, isOnTurret ? (TurretRolls * plant.RollLength) - Rig.Length : plant.LengthLeft);
            }

            return left;
        }
    }

    /// <summary>How far the run is, from 0 to 1.</summary>
    public double Progress => LengthLeft is < double.PositiveInfinity and var left ? 1 - (left / (left + Rig.Length))
        : Rig.Line.RunningTime / program.FeedRollTime;

    /// <summary>About how long the rest of the run takes at the program's speed.</summary>
    public double RunTime => (double.IsFinite(LengthLeft) ? LengthLeft / program.Speed : program.FeedRollTime)
        + ((program.Stops + 1) * (program.StandTime + program.RampTime));

    /// <summary>Runs the machine for <paramref name="dt"/> seconds on the present outputs.</summary>
    /// <returns>Whether it has written the inputs.</returns>
    public bool Step(double dt)
    {
        ref readonly var outputs = ref Line.Image.Outputs;
        waited = outputs.State == StationState.Stall && !outputs.StatusWord.HasFlag(LoopStatus.Ready) ? waited + dt : 0;
        Rig.Line.MustWait = waited is > 0 and < SimulatedLine.LongestWait;
        Rig.Line.Limit = FollowsMaxLineSpeed && outputs.Valid ? outputs.MaxLineSpeed : Rig.Line.Limit;
        for (var i = 0; i < stations.Length; i++)
        {
            ref readonly var loop = ref stations[i].Loop.Outputs;
            actuations[i] = new Actuation(loop.SetCurrent, loop.SetBiasCurrent, stations[i].Motor.Outputs.InverterSpeed);
        }

        if (Rig.Advance(actuations, LengthLeft <= 1.02 * Rig.Line.StoppingLength ? 1 : Progress, dt) is not { } reading)
        {
            return false;
        }

        ref var inputs = ref Line.Image.Inputs;
        inputs.SignsOfLife++;
        (inputs[Input.Run], inputs[Input.LineSpeed]) = (Run ? 1 : 0, reading.LineSpeed);
        if (SuppliesAcceleration)
        {
            inputs[Input.LineAcceleration] = reading.LineAcceleration;
        }

        for (var i = 0; i < stations.Length; i++)
        {
            foreach (var input in stations[i].Wired)
            {
                stations[i].Loop.Inputs[input] = SimulatedLine.ValueOf(input, Rig.ReadingOf(i));
            }
        }

        for (var i = 0; i < Turrets.Count; i++)
        {
            Turrets[i].Step(Rig.Time, Rig.Line.Speed);
        }

        return true;
    }

    /// <param name="Motor">The unit whose InverterSpeed turns this station's motor.</param>
    private sealed record Station(IUnitImage Loop, IUnitImage Motor, Plant Plant, Input[] Wired, bool IsOnTurret);
}
