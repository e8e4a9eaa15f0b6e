namespace OpcGateway.Control.Lines;

/// <summary>PLC programs are bound to the numbers.</summary>
public enum TurretPhase
{
    Normal,
    Preparing,
    Prepared,
    Transferring,
    Braking,
}

/// <summary>What a turret remembers between scans. All of it outlives the process.</summary>
internal struct TurretState
{
    public int ActiveReel;
    public TurretPhase Phase;

    /// <summary>The time since the last cut, while the phase is Transferring or Braking.</summary>
    public double SinceCut;

    /// <summary>
    /// Whether Prepare has stayed on since the last cut. The spare reel then still holds the old roll, and must not be turned.
    /// </summary>
    public bool IsPrepareSpent;

    public readonly bool IsChanging => Phase is TurretPhase.Transferring or TurretPhase.Braking;

    public readonly bool IsPreparing => Phase is TurretPhase.Preparing or TurretPhase.Prepared;
}
