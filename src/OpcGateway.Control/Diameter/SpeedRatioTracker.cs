using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Diameter;

/// <summary>
/// Compares the reel's speed with the line's. While they agree, their ratio corrects the diameter. When they part, the diameter is
/// left to the thickness until the cause shows: a ratio that settles at another plausible diameter is another roll, and a reel that
/// keeps moving the way its own torque would take it has lost the web.
/// </summary>
internal struct SpeedRatioTracker
{
    /// <summary>More slack than a span's stretch can take up, in m.</summary>
    private const double BreakSlack = 0.02;

    private const double BreakTime = 0.25;
    private const double NewDiameterTime = 0.6;
    private const double FaultTime = 1.5;

    private NoiseMeter _noise;
    private SteadyReading _ratio;
    private double _lastReelSpeed;
    private double _sinceSample;
    private double _mismatch;
    private double _slack;
    private double _apartTime;
    private double _agreedTime;
    private bool _resuming;
    private bool _ranFree;

    /// <summary>Whether the reel has been seen to follow the line, so that the diameter is proven and a break can be told.</summary>
    public bool IsFollowing { get; private set; }

    public bool IsBroken { get; private set; }

    /// <summary>Whether the reel speed fits neither a roll on this reel nor a break.</summary>
    public bool IsImplausible { get; private set; }

    /// <summary>Whether the two speeds disagree just now.</summary>
    public bool IsApart { get; private set; }

    /// <summary>Whether the reel turns as another roll would, though the diameter has not been changed yet.</summary>
    public bool SeesOtherRoll { get; private set; }

    /// <summary>Forgets what was proven, because the roll may have been changed.</summary>
    public void Release() => this = new SpeedRatioTracker { _noise = _noise };

    /// <summary>After a time without inputs, lets the first sample overrule the diameter if the line is running.</summary>
    public void Resume() => this = new SpeedRatioTracker { _noise = _noise, _resuming = true };

    /// <returns>Whether the diameter was replaced.</returns>
    public bool Update(LoopConfig config, ref DiameterFilter filter, in LineMotion line, in LoopInputs inputs, in ClutchInput clutch, double dt)
    {
        _sinceSample += dt;
        if (!line.HasSample && inputs[Input.ReelSpeed] == _lastReelSpeed)
        {
            return false;
        }

        _lastReelSpeed = inputs[Input.ReelSpeed];
        var sample = new Sample(line, inputs, _sinceSample);
        _sinceSample = 0;
        var replaced = Compare(config, ref filter, line, sample, clutch);
        _resuming = false;
        return replaced;
    }

    private bool Compare(LoopConfig config, ref DiameterFilter filter, in LineMotion line, in Sample sample, in ClutchInput clutch)
    {
        var radius = filter.Diameter / 2;
        var mismatch = (sample.ReelSpeed * radius) - sample.LineSpeed;
        _noise.Add(mismatch, floor: 0.002 * line.TopSpeed);
        var noise = _noise.IsKnown ? _noise.Deviation : 0.005 * sample.LineSpeed;
        var share = _resuming ? 1 : Lag.Share(sample.Interval, 0.05);
        _mismatch += (mismatch - _mismatch) * share;

        var doubt = 1.5 * filter.Uncertainty * Math.Abs(sample.ReelSpeed);
        var tolerance = (0.01 * sample.LineSpeed) + sample.Error + (3 * noise * Math.Sqrt(share / (2 - share))) + doubt;

        // Free of the web, a winder gains only its slip, which at a small core and a high speed is very little.
        var looseTolerance = config.Kind.Pulls() ? Math.Clamp(0.5 * clutch.Slip * radius, 0.3 * tolerance, tolerance) : tolerance;
        var loosening = config.Kind.Pulls() != line.IsReversed ? 1 : -1;
        var isLoose = loosening * _mismatch > looseTolerance;
        IsApart = isLoose || Math.Abs(_mismatch) > tolerance;
        _slack = Math.Clamp(_slack + (((loosening * mismatch) - looseTolerance) * sample.Interval), 0, 2 * BreakSlack);

        if (IsApart)
        {
            return Part(config, ref filter, line, sample, clutch, isLoose, noise);
        }

        (_apartTime, _ratio, SeesOtherRoll) = (0, default, false);
        if (sample.IsUsable && config.Reel.IsPlausible(sample.Diameter))
        {
            Agree(config, ref filter, sample, noise);
        }

        return false;
    }

    private void Agree(LoopConfig config, ref DiameterFilter filter, in Sample sample, double noise)
    {
        // Errors of timing and stretch last for many samples, so they do not average out as noise does.
        var white = Math.Max(noise, 0.001 * sample.LineSpeed);
        var lasting = sample.Error * sample.Error * Math.Clamp(0.1 / sample.Interval, 1, 10);
        var scale = sample.Diameter / sample.LineSpeed;
        filter.Measure(sample.Diameter, ((white * white) + lasting) * scale * scale, config.Reel);

        _agreedTime += sample.Interval;
        if (_agreedTime >= 0.3 && filter.Uncertainty < 0.01 * filter.Diameter)
        {
            (IsFollowing, IsBroken, IsImplausible, _ranFree) = (true, false, false, false);
        }
    }

    private bool Part(LoopConfig config, ref DiameterFilter filter, in LineMotion line, in Sample sample, in ClutchInput clutch, bool isLoose, double noise)
    {
        _agreedTime = 0;
        _apartTime += sample.Interval;
        IsBroken |= IsFollowing && _slack >= BreakSlack && _apartTime >= BreakTime;
        SeesOtherRoll = false;
        if (!sample.IsUsable)
        {
            _ratio = default;
            return false;
        }

        if (!config.Reel.IsPlausible(sample.Diameter))
        {
            _ratio = default;
            IsBroken |= _apartTime >= FaultTime && (isLoose || IsFollowing);
            IsImplausible |= _apartTime >= FaultTime && !(isLoose && IsFollowing);
            return false;
        }

        var error = ((4.5 * noise) + sample.Error) / sample.LineSpeed;
        _ratio.Add(sample.Diameter, (0.015 + error) * sample.Diameter, sample.Interval);

        // A reel that turns with the clutch's input gives a steady ratio too, but that ratio says nothing of the roll.
        var reelSpeed = 2 * sample.LineSpeed / _ratio.Mean;
        var isLocked = config.Kind.Pulls() && Math.Abs(reelSpeed - clutch.Speed) < (0.5 * Math.Min(clutch.Slip, 0.1 * clutch.Speed)) + (0.003 * clutch.Speed);
        _ranFree |= IsBroken && isLocked && _ratio.Duration >= BreakTime;
        if (_ranFree || (IsFollowing && isLocked))
        {
            return false;
        }

        SeesOtherRoll = !line.IsRamping && (reelSpeed < clutch.Speed || reelSpeed > 1.25 * clutch.Speed) && Math.Abs(_mismatch) > 0.05 * sample.LineSpeed;
        if (!_resuming && _ratio.Duration < (IsBroken ? 2 : 1) * NewDiameterTime)
        {
            return false;
        }

        filter.SetDiameter(_ratio.Mean, (isLocked ? 0.3 : 0.01 + error) * _ratio.Mean);
        Release();
        return true;
    }

    /// <summary>One pair of speeds, with the line's direction taken as forward, since many encoders give no sign.</summary>
    private readonly struct Sample
    {
        public Sample(in LineMotion line, in LoopInputs inputs, double interval)
        {
            Interval = interval;
            LineSpeed = Math.Abs(inputs[Input.LineSpeed]);
            ReelSpeed = line.IsReversed || inputs[Input.LineSpeed] < 0 ? Math.Abs(inputs[Input.ReelSpeed]) : inputs[Input.ReelSpeed];
            IsUsable = line.IsMoving && LineSpeed > 0.03 * line.TopSpeed;
            Diameter = ReelSpeed > 0 ? 2 * LineSpeed / ReelSpeed : double.PositiveInfinity;

            var offset = 0.003 * Math.Max(line.TopSpeed - LineSpeed, 0);
            var timing = Math.Abs(line.Acceleration) * (0.03 + line.SampleInterval);
            var takeUp = 0.02 / (1 + (line.MovingTime * line.MovingTime));
            Error = offset + timing + takeUp;
        }

        public double Interval { get; }

        public double LineSpeed { get; }

        public double ReelSpeed { get; }

        /// <summary>Whether the line is fast enough for the ratio to mean something.</summary>
        public bool IsUsable { get; }

        public double Diameter { get; }

        /// <summary>How far apart the two speeds may be, in m/s, through sensor offsets, their timing in a ramp, and take-up at a start.</summary>
        public double Error { get; }
    }
}

/// <summary>The speed of the clutch's input and its slip in the last scan, both referred to the reel's shaft.</summary>
internal readonly record struct ClutchInput(double Speed, double Slip);
