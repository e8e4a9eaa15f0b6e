using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Diameter;

/// <summary>
/// The diameter from the configured source. The speed ratio is followed whatever the source, since it is what shows a web break
/// and what stands in for a failed sensor.
/// </summary>
internal struct RollDiameter
{
    /// <summary>How long the line may run before a configured sensor that has never been read counts as failed, in s.</summary>
    private const double SensorPatience = 2;

    private DiameterFilter byRatio;
    private DiameterFilter direct;
    private SpeedRatioTracker ratio;
    private SensorTracker sensor;
    private double nominalThickness;
    private bool reelHasTurned;
    private bool usesRatio;
    private bool lacksSensor;

    /// <summary>The diameter, within the reel's limits.</summary>
    public double Value { get; private set; }

    /// <summary>Whether this scan gave up the diameter for a measured one.</summary>
    public bool WasReplaced { get; private set; }

    public bool HasReelSpeed { get; private set; }

    public readonly double Uncertainty => direct.Uncertainty;

    public readonly double Thickness => Math.Max(usesRatio ? byRatio.Thickness : direct.Thickness, 0);

    /// <summary>The diameter that turns line speed into reel speed, which the speed ratio knows best.</summary>
    public readonly double RollingDiameter => ratio.IsFollowing || usesRatio ? byRatio.Diameter : direct.Diameter;

    /// <summary>Whether the diameter is more than a first guess.</summary>
    public readonly bool IsSettled => !usesRatio || !HasReelSpeed || (ratio.IsFollowing && !ratio.IsApart);

    public readonly bool ReelFollows => ratio.IsFollowing && !ratio.IsApart;

    public readonly bool ReelIsApart => ratio.IsApart;

    public readonly bool WebIsBroken => ratio.IsBroken;

    public readonly bool SeesOtherRoll => ratio.SeesOtherRoll;

    public readonly uint FaultyInputs =>
        (ratio.IsImplausible ? LoopInputs.Bit(Input.ReelSpeed) : 0)
        | (sensor.IsFaulty || lacksSensor ? LoopInputs.Bit(Input.MeasuredDiameter) : 0);

    public void Load(double diameter, double uncertainty)
    {
        Value = diameter;
        byRatio.SetDiameter(diameter, uncertainty);
        byRatio.SetThickness(nominalThickness);
        direct = byRatio;
        ratio.Release();
        sensor = default;
    }

    /// <summary>Call after a time without inputs, in which the roll may have grown or been changed.</summary>
    public void Resume()
    {
        ratio.Resume();
        sensor.Resume();
    }

    public void Update(
        LoopConfig config, in LoopSettings settings, in LoopInputs inputs, in LineMotion line, in ClutchInput clutch, double dt)
    {
        if (config.Kind.IsFeedRoll())
        {
            return;
        }

        Wind(config, settings, line, dt);
        var ratioReplaced = FollowRatio(config, inputs, line, clutch, dt);
        var hasSensor = config.DiameterSource == DiameterSource.Sensor && inputs.IsSupplied(Input.MeasuredDiameter);
        lacksSensor = config.DiameterSource == DiameterSource.Sensor && !hasSensor && (lacksSensor || line.MovingTime > SensorPatience);
        var sensorReplaced = hasSensor && sensor.Update(config, ref direct, inputs, ReelFollows ? byRatio.Diameter : 0, dt);
        usesRatio = config.DiameterSource != DiameterSource.Thickness && (!hasSensor || sensor.IsFaulty);
        if (usesRatio)
        {
            direct = byRatio;
        }
        else if (!HasReelSpeed || (sensorReplaced && !ratio.IsFollowing))
        {
            byRatio = direct;
            byRatio.SetDiameter(direct.Diameter, 0.05 * direct.Diameter);
        }

        WasReplaced = usesRatio ? ratioReplaced : sensorReplaced;
        Value = Math.Clamp(direct.Diameter, config.Reel.CoreDiameter, config.Reel.MaxDiameter);
    }

    private void Wind(LoopConfig config, in LoopSettings settings, in LineMotion line, double dt)
    {
        if (settings.Thickness != nominalThickness)
        {
            nominalThickness = settings.Thickness;
            byRatio.SetThickness(nominalThickness);
            direct.SetThickness(nominalThickness);
        }

        if (line.IsMoving && !ratio.RunsFree)
        {
            var length = config.Kind.Growth() * line.Speed * dt;
            byRatio.Wind(length, config.Reel);
            direct.Wind(length, config.Reel);
        }
    }

    private bool FollowRatio(LoopConfig config, in LoopInputs inputs, in LineMotion line, in ClutchInput clutch, double dt)
    {
        // Exchange always passes a reel speed, so a machine that has no encoder passes zero for ever.
        reelHasTurned |= inputs[Input.ReelSpeed] != 0;
        HasReelSpeed = inputs.IsGood(Input.ReelSpeed) && (reelHasTurned || config.DiameterSource == DiameterSource.SpeedRatio);
        if (!HasReelSpeed || !inputs.IsOn(Input.Run))
        {
            ratio.Release();
            byRatio.DoubtRoll();
        }

        // With Run off the web may be slack, so the ratio proves nothing.
        var replaced = HasReelSpeed && inputs.IsOn(Input.Run) && ratio.Update(config, ref byRatio, line, inputs, clutch, dt);
        if (replaced)
        {
            byRatio.SetThickness(nominalThickness);
        }

        return replaced;
    }
}
