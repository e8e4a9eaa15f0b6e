namespace OpcGateway.Control.Tension;

/// <summary>Judges whether the measured tension can be believed.</summary>
internal struct LoadCell
{
    private const int LiveChanges = 10;

    private double smoothed;
    private double lastReading;
    private double trimAtLastChange;
    private double sinceChange;
    private double doubtTime;
    private double soundTime;
    private int changes;
    private bool isSlack;

    public readonly double Tension => smoothed;

    /// <summary>Whether this scan's reading may be acted on.</summary>
    public bool IsUsable { get; private set; }

    /// <summary>Whether it has been doubted for long enough to be called a fault.</summary>
    public bool IsFaulty { get; private set; }

    /// <summary>Whether it shows next to no tension where there should be some, and has for longer than a flutter of the web.</summary>
    public readonly bool HasGoneSlack => isSlack && doubtTime >= 0.4;

    /// <param name="inputs">The scan's inputs.</param>
    /// <param name="target">The tension that the web should have, or zero while it need not have any.</param>
    /// <param name="trim">The feedback's present factor.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(in LoopInputs inputs, double target, double trim, double dt)
    {
        if (!inputs.IsGood(Input.MeasuredTension))
        {
            this = default;
            return;
        }

        var reading = inputs[Input.MeasuredTension];
        smoothed = soundTime + doubtTime > 0 ? smoothed + ((reading - smoothed) * Lag.Share(dt, 0.1)) : reading;
        isSlack = target > 0 && reading < 0.2 * target;
        var isDoubted = IsStuck(reading, trim, dt) || isSlack || (target > 0 && reading > 3 * target);
        doubtTime = isDoubted ? doubtTime + dt : 0;
        soundTime = isDoubted ? 0 : soundTime + dt;
        IsFaulty = IsFaulty ? soundTime < 1 : doubtTime >= 1;
        IsUsable = !isDoubted && !IsFaulty;
    }

    /// <summary>A reading that used to flicker, and now ignores a change of torque, would wind the trim up until the web tears.</summary>
    private bool IsStuck(double reading, double trim, double dt)
    {
        sinceChange += dt;
        if (reading != lastReading)
        {
            changes = sinceChange < 0.5 ? Math.Min(changes + 1, LiveChanges) : 0;
            (lastReading, trimAtLastChange, sinceChange) = (reading, trim, 0);
            return false;
        }

        return changes == LiveChanges && ((IsFaulty && doubtTime > 0) || (sinceChange > 1 && Math.Abs(trim - trimAtLastChange) > 0.05));
    }
}
