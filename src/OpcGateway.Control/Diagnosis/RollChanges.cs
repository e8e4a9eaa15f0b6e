namespace OpcGateway.Control.Diagnosis;

/// <summary>Which other rolls could be on the reel, from what the machine has done since the diameter was last verified.</summary>
internal struct RollChanges
{
    /// <summary>Whether NewRoll has ever been used.</summary>
    public bool HasAnnounced;

    /// <summary>Whether NewRoll has been called since Run went off, so that this stop's change is accounted for.</summary>
    public bool IsAnnounced;

    /// <summary>For how long the web has been let go with the line at standstill, or the gateway was away.</summary>
    public double OffTime;

    private double standstillTime;
    private bool hasStopped;
    private bool wasReleased;

    /// <summary>Whether the web has been let go for long enough to change the roll, and no NewRoll has come.</summary>
    public readonly bool MayBeForgotten => wasReleased && !IsAnnounced;

    public void Verify() => (hasStopped, wasReleased) = (standstillTime >= Tuning.RollChangeTime, false);

    /// <returns>Whether any roll may now be on the reel.</returns>
    public bool Watch(in ScanContext context, bool isHeld, bool isMoving)
    {
        OffTime = isHeld ? 0 : OffTime + (isMoving ? 0 : context.Dt);
        Lag.Time(ref standstillTime, !isMoving, context.Dt);
        hasStopped |= standstillTime >= Tuning.RollChangeTime;
        wasReleased |= OffTime >= Tuning.RollChangeTime;
        IsAnnounced &= !(isHeld && isMoving);
        var mode = context.Config.Reel.RollChange;
        return OffTime >= Tuning.RollChangeTime && !IsAnnounced
            && (mode == RollChange.Unannounced || (mode == RollChange.Auto && !HasAnnounced));
    }

    /// <summary>
    /// Whether one sensor is enough for this change. While the line runs only a splice is: from a full winder to its core, or from a
    /// nearly empty unwinder to a large roll. A stop widens that to any fresh roll, and one with Run off to any smaller roll.
    /// </summary>
    public readonly bool Allows(in ScanContext context, double from, double to)
    {
        var rolls = context.Rolls;
        var isFresh = context.Config.Kind.Growth() > 0
            ? to < 1.4 * rolls.Core && from > (hasStopped ? 1.5 * to : rolls.Core + (0.4 * rolls.Span))
            : to > rolls.Core + (0.4 * rolls.Span)
            && (from < rolls.Core + (0.25 * rolls.Span) ? to > 1.5 * from : hasStopped && to > 2.2 * from);
        return isFresh || (wasReleased && to < from);
    }
}
