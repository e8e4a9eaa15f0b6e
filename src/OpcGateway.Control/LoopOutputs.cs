namespace OpcGateway.Control;

public enum StationState
{
    /// <summary>LineSpeed and Run have not both been supplied yet.</summary>
    Waiting,
    Idle,

    /// <summary>Run is on and the line is at standstill.</summary>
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

/// <summary>The bits of StatusWord, which PLC programs are bound to.</summary>
[Flags]
public enum LoopStatus : uint
{
    None = 0,
    DiameterProven = 1 << 0,

    /// <summary>The web is taut, and the line may start.</summary>
    Ready = 1 << 1,
    NewRollDone = 1 << 2,
    AcknowledgeDone = 1 << 3,
    ZeroDone = 1 << 4,

    /// <summary>The last command that came as a bit was not carried out.</summary>
    Refused = 1 << 5,
    Manual = 1 << 6,
    FeedbackActive = 1 << 7,
    LengthNear = 1 << 8,
    LengthReached = 1 << 9,

    /// <summary>A setting waits for the next roll.</summary>
    JobPending = 1 << 10,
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
    public LoopStatus StatusWord;
    public double SetVoltage;
    public double RemainingLength;
    public double RemainingTime;
    public double MaxLineSpeed;
    public FallbackLaw Fallback;

    /// <summary>What this loop alone asks of its motor, for <see cref="LoopInputs.SharedDrive"/>.</summary>
    public DriveDemand DriveDemand;

    /// <summary>A turret's.</summary>
    public int ActiveReel;

    /// <summary>A turret's.</summary>
    public TurretPhase Phase;
    public SetpointQuality Quality;
    public Utilization Utilization;
    public LoopDiagnostics Diagnostics;
}
