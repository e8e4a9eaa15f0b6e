using OpcGateway.Control.Totals;

namespace OpcGateway.Control;

public enum StationState
{
    /// <summary>LineSpeed and Run have not both been supplied yet.</summary>
    Waiting,
    Idle,

    /// <summary>Run is on and the line stands.</summary>
    Stall,
    Running,

    /// <summary>The inputs are lost, and the setpoints keep their last values.</summary>
    Holding,
    RunningIn,
}

public enum SetpointQuality
{
    Waiting,
    Held,
    Good,
}

/// <summary>The result of one scan, in SI. <see cref="Signals.LoopSignals"/> describes each field.</summary>
public struct LoopOutputs
{
    public double Diameter;
    public double TargetTension;
    public double SetTorque;
    public double SetCurrent;
    public double SetCurrentPercent;
    public double InverterSpeed;
    public double InverterFrequency;
    public double Slip;
    public double HeatDissipation;
    public double AllowableDissipation;
    public double HeatMargin;
    public double SurfaceTemperature;
    public double TimeToOverheat;
    public double PowderLife;
    public double Length;
    public StationState State;
    public bool Valid;
    public uint AlarmWord;
    public uint ScanCount;
    public double SetBiasCurrent;
    public double TorqueLoss;
    public SetpointQuality Quality;
    public Utilization Utilization;
    public LoopDiagnostics Diagnostics;
}
