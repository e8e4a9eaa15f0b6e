using OpcGateway.Control.Alarms;
using OpcGateway.Control.Diameter;
using OpcGateway.Control.Drive;
using OpcGateway.Control.Excitation;
using OpcGateway.Control.Heat;
using OpcGateway.Control.Motion;
using OpcGateway.Control.Tension;
using OpcGateway.Control.Totals;

namespace OpcGateway.Control;

/// <summary>
/// All that a loop remembers between scans. It holds no reference, so a copy is a snapshot that can be scanned on its own.
/// </summary>
public struct LoopState
{
    internal InputWatch Watch;
    internal LineMotion Line;
    internal RollDiameter Diameter;
    internal TorqueControl Torque;
    internal DriveControl Drive;
    internal RunningIn RunningIn;
    internal HeatBalance Heat;
    internal PowderWear Wear;
    internal AlarmTimers Alarms;
    internal Ledger Ledger;
    internal StationState Station;
    internal uint ScanCount;

    /// <summary>The roll on the reel, so far.</summary>
    public readonly RollStatistics Roll => Ledger.Roll;

    /// <summary>The roll that last raised <see cref="Utilization.RollCount"/>.</summary>
    public readonly RollStatistics LastRoll => Ledger.LastRoll;

    /// <summary>A loop with no history: a cold device with new powder, and a roll of unknown size.</summary>
    public static LoopState Start(LoopConfig config)
    {
        var state = default(LoopState);
        state.Torque.Trim = new FeedbackTrim(1);
        state.Heat.Start(config.AmbientTemperature, config.AmbientTemperature, hasRun: false);
        state.Diameter.Load(config.StartDiameter, uncertainty: config.Reel.Span);
        return state;
    }
}
