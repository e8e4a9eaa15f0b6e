using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Diameter;

/// <summary>
/// The diameter from the configured source. The speed ratio is followed whatever the source, since it is what shows a web break
/// and what stands in for a failed sensor.
/// </summary>
internal struct RollDiameter
{
    private DiameterFilter _byRatio;
    private DiameterFilter _direct;
    private SpeedRatioTracker _ratio;
    private SensorTracker _sensor;
    private double _nominalThickness;
    private bool _reelHasTurned;
    private bool _usesRatio;

    /// <summary>The diameter, within the reel's limits.</summary>
    public double Value { get; private set; }

    /// <summary>Whether this scan gave up the diameter for a measured one.</summary>
    public bool WasReplaced { get; private set; }

    public bool HasReelSpeed { get; private set; }

    public readonly double Uncertainty => _direct.Uncertainty;

    public readonly double Thickness => Math.Max(_usesRatio ? _byRatio.Thickness : _direct.Thickness, 0);

    /// <summary>The diameter that turns line speed into reel speed, which the speed ratio knows best.</summary>
    public readonly double RollingDiameter => _ratio.IsFollowing || _usesRatio ? _byRatio.Diameter : _direct.Diameter;

    /// <summary>Whether the diameter is more than a first guess.</summary>
    public readonly bool IsSettled => !_usesRatio || !HasReelSpeed || (_ratio.IsFollowing && !_ratio.IsApart);

    public readonly bool ReelFollows => _ratio.IsFollowing && !_ratio.IsApart;

    public readonly bool ReelIsApart => _ratio.IsApart;

    public readonly bool WebIsBroken => _ratio.IsBroken;

    public readonly bool SeesOtherRoll => _ratio.SeesOtherRoll;

    public readonly uint FaultyInputs =>
        (_ratio.IsImplausible ? LoopInputs.Bit(Input.ReelSpeed) : 0) | (_sensor.IsFaulty ? LoopInputs.Bit(Input.MeasuredDiameter) : 0);

    public void Load(double diameter, double uncertainty)
    {
        Value = diameter;
        _byRatio.SetDiameter(diameter, uncertainty);
        _byRatio.SetThickness(_nominalThickness);
        _direct = _byRatio;
        _ratio.Release();
        _sensor = default;
    }

    /// <summary>Call after a time without inputs, in which the roll may have grown or been changed.</summary>
    public void Resume()
    {
        _ratio.Resume();
        _sensor.Resume();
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
        var sensorReplaced = hasSensor && _sensor.Update(config, ref _direct, inputs, ReelFollows ? _byRatio.Diameter : 0, dt);
        _usesRatio = config.DiameterSource != DiameterSource.Thickness && (!hasSensor || _sensor.IsFaulty);
        if (_usesRatio)
        {
            _direct = _byRatio;
        }
        else if (!HasReelSpeed || (sensorReplaced && !_ratio.IsFollowing))
        {
            _byRatio = _direct;
            _byRatio.SetDiameter(_direct.Diameter, 0.05 * _direct.Diameter);
        }

        WasReplaced = _usesRatio ? ratioReplaced : sensorReplaced;
        Value = Math.Clamp(_direct.Diameter, config.Reel.CoreDiameter, config.Reel.MaxDiameter);
    }

    private void Wind(LoopConfig config, in LoopSettings settings, in LineMotion line, double dt)
    {
        if (settings.Thickness != _nominalThickness)
        {
            _nominalThickness = settings.Thickness;
            _byRatio.SetThickness(_nominalThickness);
            _direct.SetThickness(_nominalThickness);
        }

        if (line.IsMoving && !_ratio.RunsFree)
        {
            var length = config.Kind.Growth() * line.Speed * dt;
            _byRatio.Wind(length, config.Reel);
            _direct.Wind(length, config.Reel);
        }
    }

    private bool FollowRatio(LoopConfig config, in LoopInputs inputs, in LineMotion line, in ClutchInput clutch, double dt)
    {
        // Exchange always passes a reel speed, so a machine that has no encoder passes zero for ever.
        _reelHasTurned |= inputs[Input.ReelSpeed] != 0;
        HasReelSpeed = inputs.IsGood(Input.ReelSpeed) && (_reelHasTurned || config.DiameterSource == DiameterSource.SpeedRatio);
        if (!HasReelSpeed || !inputs.IsOn(Input.Run))
        {
            _ratio.Release();
            _byRatio.DoubtRoll();
        }

        // With Run off the web may be slack, so the ratio proves nothing.
        var replaced = HasReelSpeed && inputs.IsOn(Input.Run) && _ratio.Update(config, ref _byRatio, line, inputs, clutch, dt);
        if (replaced)
        {
            _byRatio.SetThickness(_nominalThickness);
        }

        return replaced;
    }
}
