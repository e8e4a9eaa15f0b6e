namespace OpcGateway.Control.Totals;

/// <summary>How much web is still to come on this roll.</summary>
internal struct LengthLeft
{
    public const double Unknown = 1e7;

    /// <summary>How much was left of the target when LengthNear came, so that it stays on while the line slows.</summary>
    private double nearLength;

    public double Length { get; private set; }

    public double Time { get; private set; }

    public LoopStatus Status { get; private set; }

    public void Update(in ScanContext context, in RollEstimator roll, double done)
    {
        var (growth, target, speed) = (context.Config.Kind.Growth(), context.Settings.TargetLength, roll.WindingSpeed);
        var end = growth > 0 ? context.Rolls.Max : context.Rolls.Core;
        var thickness = roll.HasThickness ? roll.Thickness : 0;
        var onRoll = growth != 0 && thickness > 0 ? Math.PI / 4 * Math.Abs((end * end) - (roll.Diameter * roll.Diameter)) / thickness
            : Unknown;
        var toTarget = target > 0 ? Math.Max(target - done, 0) : Unknown;
        Length = Math.Min(Math.Min(onRoll, toTarget), Unknown);
        Time = speed > 0 && Length < Unknown ? Math.Min(Length / speed, HeatBalance.Day) : HeatBalance.Day;

        nearLength = Math.Max(speed * context.Config.Reel.SlowDownTime, toTarget <= nearLength ? nearLength : 0);
        Status = target == 0 ? 0 : (toTarget <= nearLength ? LoopStatus.LengthNear : 0) | (toTarget == 0 ? LoopStatus.LengthReached : 0);
    }
}
