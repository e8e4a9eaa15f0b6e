using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Lines;

/// <summary>A line and its simulated machine, scanned in turn with no clock.</summary>
public sealed class LineTrial(LinePlc plc, double scanPeriod)
{
    public LinePlc Plc => plc;

    public TensionLine Line => plc.Line;

    public WebRig Rig => plc.Rig;

    /// <summary>Builds the machine that the line's configuration describes.</summary>
    public static LineTrial Of(LineConfig config, Trial trial, bool followsMaxLineSpeed = false)
    {
        // A turret exists so that the line never stops.
        var program = config.Turrets.Count > 0 ? trial.Program with { Stops = 0 } : trial.Program;
        Machine[] machines = [.. config.Loops.Select(loop => trial.Rebuild(MachineFactory.From(loop, trial.Mismatch)))];
        var plc = new LinePlc(new TensionLine(config), machines, program, trial.Sensors)
        {
            SuppliesAcceleration = trial.SuppliesAcceleration,
            FollowsMaxLineSpeed = followsMaxLineSpeed,
        };
        foreach (var (turret, sequence) in config.Turrets.Zip(plc.Turrets))
        {
            sequence.KnifeDelay = TurretPlc.KnifeDelayOf(turret);
        }

        return new LineTrial(plc, trial.ScanPeriod);
    }

    public IUnitImage Loop(int place) => Line[Line.Config.Loops[place].Name];

    /// <summary>Puts a roll on a reel at standstill, and announces it unless it is to be found.</summary>
    public void LoadRoll(int place, double diameter, bool isAnnounced = true)
    {
        Rig.Plants[place].LoadRoll(diameter);
        if (isAnnounced)
        {
            LoopCommands.NewRoll(Line.Config.Loops[place], ref Loop(place).State, Loop(place).Settings, diameter);
        }
    }

    public void Step()
    {
        plc.Step(scanPeriod);
        Line.Scan(scanPeriod);
    }

    /// <summary>Runs until the program has stopped the line at the end of its first roll, or until that time has passed.</summary>
    /// <returns>A score for each loop.</returns>
    public RollScore[] Run(double longest, Action? afterScan = null)
    {
        RollScore[] scores = [.. Line.Config.Loops.Select(_ => new RollScore())];
        IUnitImage[] loops = [.. Line.Config.Loops.Select(loop => Line[loop.Name])];
        for (var end = Rig.Time + longest; !Rig.Line.IsFinished && Rig.Time < end;)
        {
            Step();
            var isChanging = plc.Turrets.Any(turret => turret.IsChanging);
            for (var i = 0; i < scores.Length; i++)
            {
                scores[i].Add(Rig.Plants[i], Rig.Line, loops[i].Outputs, loops[i].Settings.TensionSetpoint, isChanging);
            }

            afterScan?.Invoke();
        }

        return scores;
    }
}
