namespace OpcGateway.Control.Lines;

internal enum ReelDuty
{
    /// <summary>The web runs over the reel, as it does in every loop that is in no turret.</summary>
    Active,
    Spare,

    /// <summary>A winder turns its empty core, and an unwinder measures its new roll.</summary>
    Preparing,

    /// <summary>The reel has given up the web, and keeps its last torque and speed.</summary>
    Holding,
}

/// <summary>What a turret tells one of its reels for one scan. The default value is that of a loop in no turret.</summary>
internal readonly record struct TurretOrder(ReelDuty Duty, TurretPhase Phase, double Predrive, double CutTension)
{
    public bool IsGiven => Predrive > 0;

    /// <summary>The line's Run. The reel's own is off while it has no web.</summary>
    public bool Run { get; init; }

    /// <summary>Whether the turret may be turning, which changes the length of the web's path.</summary>
    public bool MayTurn { get; init; }

    public bool IsTransferring => Phase == TurretPhase.Transferring;

    /// <summary>What the target tension is multiplied by.</summary>
    public double TensionFactor => IsTransferring ? CutTension : 1;
}
