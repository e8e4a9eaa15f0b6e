using OpcGateway.Control;
using OpcGateway.Control.Alarms;

namespace OpcGateway.Trials;

/// <summary>The worst that a roll saw at any scan, by the plant's own figures. Errors are shares, and the rest is SI.</summary>
public sealed class RollScore
{
    /// <summary>The time after a ramp that still counts as part of it, in s.</summary>
    public const double RampTail = 2;

    /// <summary>Errors count once the line has run for this long, in s.</summary>
    public double SettlingTime { get; init; } = 20;

    public double? SteadyError { get; private set; }

    public double? RampError { get; private set; }

    public double? DiameterError { get; private set; }

    /// <summary>Null where no clutch is controlled.</summary>
    public double? LeastSlip { get; private set; }

    public double PeakHeat { get; private set; }

    public double PeakTemperature { get; private set; } = double.NegativeInfinity;

    public uint AlarmWord { get; private set; }

    /// <summary>Every alarm that was raised, but for RollEnd, which every whole roll raises.</summary>
    public string[] Alarms => [.. LoopAlarms.NamesIn(AlarmWord & ~LoopAlarms.Mask(Alarm.RollEnd))];

    /// <summary>Runs the loop to the end of its roll.</summary>
    public static RollScore Run(ClosedLoop loop, Action? afterScan = null)
    {
        var score = new RollScore();
        var rig = loop.Line.Rig;

        // A reel that its device cannot turn never gets to the end of its roll.
        var giveUp = rig.Time + (1.5 * rig.RollTime);
        while (!loop.Line.RollFinished && rig.Time < giveUp)
        {
            loop.Step();
            score.Add(loop);
            afterScan?.Invoke();
        }

        return score;
    }

    public void Add(ClosedLoop loop)
    {
        var (plant, line) = (loop.Line.Rig.Plant, loop.Line.Rig.Line);
        PeakHeat = Math.Max(PeakHeat, plant.Heat);
        PeakTemperature = Math.Max(PeakTemperature, plant.Temperature);
        AlarmWord |= loop.Outputs.AlarmWord;
        if (line.RunningTime < SettlingTime || line.Speed <= 0)
        {
            return;
        }

        var error = Math.Abs(plant.Tension - loop.Outputs.TargetTension)
            / Math.Max(loop.Outputs.TargetTension, 0.01 * loop.Settings.TensionSetpoint);
        if (line.CruiseTime >= RampTail)
        {
            SteadyError = Math.Max(SteadyError ?? 0, error);
        }
        else
        {
            RampError = Math.Max(RampError ?? 0, error);
        }

        DiameterError = Math.Max(DiameterError ?? 0, Math.Abs((loop.Outputs.Diameter / plant.Diameter) - 1));
        if (loop.Config.Kind.UsesClutch())
        {
            LeastSlip = Math.Min(LeastSlip ?? plant.Slip, plant.Slip);
        }
    }
}
