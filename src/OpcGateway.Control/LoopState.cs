namespace OpcGateway.Control;

/// <summary>
/// All that a loop remembers between scans. It holds no reference, so a copy is a snapshot that can be scanned on its own.
/// </summary>
public struct LoopState
{
    internal InputWatch Watch;
    internal Handshake Handshake;
    internal CoreInUse Core;
    internal SensorStage Sensors;
    internal Outage Outage;
    internal RollEstimator Estimator;
    internal DiagnosisStage Diagnosis;
    internal StationMachine Station;
    internal TurretReel TurretReel;
    internal SafeDiameter SafeDiameter;
    internal TorqueControl Torque;
    internal DriveControl Drive;
    internal CoilDrive Excitation;
    internal Identifier Identification;
    internal Fallback Fallback;
    internal Coil Coil;
    internal HeatBalance Heat;
    internal PowderWear Wear;
    internal LineSpeedLimit SpeedLimit;
    internal AlarmTimers Alarms;
    internal Ledger Ledger;
    internal LengthLeft Left;
    internal uint ScanCount;

    /// <summary>Only in the state of a turret.</summary>
    internal TurretState Turret;

    /// <summary>The roll on the reel, so far.</summary>
    public readonly RollStatistics Roll => Ledger.Roll;

    /// <summary>The roll that last raised <see cref="Utilization.RollCount"/>.</summary>
    public readonly RollStatistics LastRoll => Ledger.LastRoll;

    public readonly TensionSample TensionSample => Ledger.Sample;

    /// <summary>The load cell's reading at no tension, in N, and the factor on what it reads beyond that.</summary>
    public readonly (double Zero, double Span) Calibration => (Sensors.Cell.Zero, Sensors.Cell.Span);

    public readonly Utilization Totals => Ledger.Totals;

    /// <summary>Whether it is on a turret whose other reel has the web.</summary>
    public readonly bool IsSpareReel => TurretReel.IsSpare;

    internal readonly StationState State => Watch.Quality == SetpointQuality.Held ? StationState.Holding : Station.State;

    /// <summary>A loop with no history: a cold device with new powder, and a roll of unknown size.</summary>
    public static LoopState Start(LoopConfig config)
    {
        var (state, settings) = (default(LoopState), config.Settings);
        state.Sensors.Cell.Span = 1;
        state.Identification.Start(config, settings);
        state.Heat.Start(config.AmbientTemperature, config.AmbientTemperature, hasRun: false);
        state.Estimator.Load(config.StartDiameter(settings), deviation: config.Rolls(settings).Span);
        return state;
    }

    /// <summary>Whether the last scan saw this command's bit rise.</summary>
    public readonly bool WasCommanded(Input command) => Handshake.HasRisen(command);

    public readonly bool WasRefused(Input command) => (Handshake.Refused & LoopInputs.Bit(command)) != 0;
}
