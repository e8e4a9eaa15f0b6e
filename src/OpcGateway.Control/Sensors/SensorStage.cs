namespace OpcGateway.Control.Sensors;

/// <summary>The first stage of a scan: each signal by itself, and the web's motion that follows from them.</summary>
internal struct SensorStage
{
    /// <summary>A dancer beyond this share of its travel is at a stop.</summary>
    public const double DancerStop = 0.9;

    /// <summary>The time constant of the filter on <see cref="DancerRate"/>, in s.</summary>
    public const double DancerFilter = 0.05;

    public SensorChannel LineSpeed, ReelSpeed, Diameter, Dancer, MotorTorque;
    public LoadCell Cell;
    public LineMotion Motion;
    public SpeedPair Speeds;

    /// <summary>The method Exchange always passes a reel speed, so a machine that has no encoder passes zero for ever.</summary>
    public bool ReelHasTurned;

    private OffsetDetector offset;
    private bool usesReel;

    /// <summary>How the web moves.</summary>
    public Movement Line;

    public bool HasReelSpeed { get; private set; }

    /// <summary>Whether both speeds start afresh: after a time without inputs, or because both have jumped, as when set by hand.</summary>
    public bool IsRestart { get; private set; }

    /// <summary>How fast the web in the dancer grows, in m/s.</summary>
    public double DancerRate { get; private set; }

    /// <summary>
    /// Whether the dancer lies at its slack stop, so that the web may be loose and the two speeds say nothing of the roll.
    /// </summary>
    public readonly bool IsDancerSlack => Dancer.IsGood && Dancer.Value >= 0.98;

    /// <summary>How much faster than the line the web moves at the reel, because the dancer moves.</summary>
    public double Payout { get; private set; }

    public void Update(in ScanContext context, in LoopState state, bool isResumed)
    {
        var (config, wasWritten) = (context.Config, state.Watch.WasWritten);
        Cell.Read(context, wasWritten);
        if (state.Watch.Quality != SetpointQuality.Good)
        {
            LineSpeed.Interrupt();
            ReelSpeed.Interrupt();
            Diameter.Interrupt();
            Dancer.Interrupt();
            return;
        }

        var (top, radius) = (Math.Max(Line.TopSpeed, Math.Abs(context.Inputs[Input.LineSpeed])), state.Estimator.RollingDiameter / 2);

        // No line stops in under a second. Just after a start, the top speed does not yet say how fast it may change.
        var rate = Tuning.FastestAcceleration;
        var step = (Line.Travel > 2 && !Line.IsRamping ? 0.02 : 0.1) + (top * (0.05 + LineSpeed.UpdateTime));
        LineSpeed.Read(context, Input.LineSpeed, wasWritten, new SensorLimits(top, rate, step, 1 / 60.0, false));

        // On a roll that may be smaller than it is taken for, the reel's speed changes faster.
        var least = state.Diagnosis.Roll.State == RollState.Verified ? radius : context.Rolls.Core / 2;
        ReelSpeed.Read(context, Input.ReelSpeed, wasWritten, new SensorLimits(top / radius, rate / least, step / least, 0.1, false));
        Diameter.Read(context, Input.MeasuredDiameter, wasWritten, new SensorLimits(2 * radius, 1, 0.1 * radius, 0.002, true));
        var rated = config.Device.RatedTorque * config.Count / config.Drive.MotorRatio;
        MotorTorque.Read(context, Input.MotorTorque, wasWritten, new SensorLimits(rated, double.MaxValue, 0.1 * rated, 0.01 * rated, true));
        if (config.HasDancer)
        {
            ReadDancer(context, state, top);
        }

        ReelHasTurned |= ReelSpeed.Value != 0;
        HasReelSpeed = ReelSpeed.IsGood && !config.Kind.IsFeedRoll()
            && (ReelHasTurned || config.DiameterSource == DiameterSource.SpeedRatio);
        var together = 2 * Math.Max(LineSpeed.UpdateTime, Tuning.UsualSkew);
        IsRestart = isResumed
            || (LineSpeed.SinceJump <= together && ReelSpeed.SinceJump <= together && (LineSpeed.HasJumped || ReelSpeed.HasJumped));
        Move(context, state, radius, isResumed);
        if (HasReelSpeed)
        {
            var largest = state.Diagnosis.Roll.State == RollState.Unknown ? context.Rolls.Max : 2 * radius;
            Speeds.Update(context, this, Math.PI * largest, IsRestart);
        }
    }

    private void ReadDancer(in ScanContext context, in LoopState state, double topSpeed)
    {
        // After a break a dancer falls freely, which is faster than any line can fill it.
        var (wasGood, before, half) = (Dancer.IsGood, Dancer.Value, context.Config.DancerStorage / 2);
        Dancer.Read(context, Input.DancerPosition, state.Watch.WasWritten, new SensorLimits(1, (topSpeed + 10) / half, 2, 0.02, true));
        if (!wasGood || !Dancer.IsGood || Dancer.HasJumped || state.Diagnosis.Feedback.State != SensorState.Good)
        {
            DancerRate = 0;
        }
        else if (Dancer.IsNew && Dancer.Interval > 0)
        {
            DancerRate += (((Dancer.Value - before) * half / Dancer.Interval) - DancerRate) * Lag.Share(Dancer.Interval, DancerFilter);
        }

        Payout = -context.Direction * DancerRate;
    }

    private void Move(in ScanContext context, in LoopState state, double radius, bool isResumed)
    {
        var supplied = context.Inputs.IsGood(Input.LineAcceleration) && state.Diagnosis.Acceleration.State == SensorState.Good
            ? context.Inputs[Input.LineAcceleration] : (double?)null;

        // A clutch that followed a false LineSpeed would drag the reel along with it, so the reel takes over from the jump on.
        var isAlone = LineSpeed.HasJumped && state.Diagnosis.Roll.IsFollowing && !context.IsBasic;
        var usedReel = usesReel;
        usesReel = HasReelSpeed && !IsRestart && (isAlone || state.Diagnosis.Roll.SuspectsLineSpeed);
        if (usesReel)
        {
            // A reel that leads its own drive would run away after a break.
            var top = Line.TopSpeed;
            var speed = Math.Min((Math.Abs(ReelSpeed.Value) * state.Diagnosis.Roll.ReelScale * radius) - Payout, 1.1 * top);
            Motion.Update(context, ReelSpeed, speed, radius, supplied, isFirst: false);
            Line = Motion.Now with { TopSpeed = top };
            return;
        }

        Motion.Update(context, LineSpeed, LineSpeed.Value, 1, supplied, isResumed || usedReel);
        var isTakingUp = state.Station.Phase == Phase.TakeUp;
        offset.Update(Motion.Now, LineSpeed.Noise, (ReelSpeed.Value * radius) - Payout, isTakingUp, context.Dt);
        Line = HasReelSpeed && offset.IsAtRest ? Motion.Now with { Speed = 0, Travel = 0, IsMoving = false } : Motion.Now;
    }
}
