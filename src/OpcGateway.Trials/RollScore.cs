using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;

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

    public void Add(ClosedLoop loop) => Add(loop.Line.Rig.Plant, loop.Line.Rig.Line, loop.Outputs, loop.Settings.TensionSetpoint);

    /// <summary>A roll change on a turret counts as a ramp. Its spare reel has no errors.</summary>
    public void Add(Plant plant, LineDriver line, in LoopOutputs outputs, double setpoint, bool isChangingRoll = false)
    {
        PeakHeat = Math.Max(PeakHeat, plant.Heat);
        PeakTemperature = Math.Max(PeakTemperature, plant.Temperature);
        AlarmWord |= outputs.AlarmWord;
        if (line.RunningTime < SettlingTime || line.Speed <= 0 || outputs.State == StationState.Idle
            || (isChangingRoll && plant.IsBroken))
        {
            return;
        }

        var error = Math.Abs(plant.Tension - outputs.TargetTension)
            / Math.Max(outputs.TargetTension, 0.01 * setpoint);
        if (line.CruiseTime >= RampTail && !isChangingRoll)
        {
            SteadyError = Math.Max(SteadyError ?? 0, error);
        }
        else
        {
            RampError = Math.Max(RampError ?? 0, error);
        }

        DiameterError = Math.Max(DiameterError ?? 0, Math.Abs((outputs.Diameter / plant.Diameter) - 1));
        if (plant.Machine.Unit.IsDriven)
        {
            LeastSlip = Math.Min(LeastSlip ?? plant.Slip, plant.Slip);
        }
    }
}
