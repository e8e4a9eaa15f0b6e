namespace OpcGateway.Control.Diagnosis;

/// <summary>
/// Finds out whether a reading that has stopped moving still responds to torque. The test step only ever lowers the torque. It starts
/// small and ends as soon as the reading moves, so it costs a sound sensor about 2 %.
/// </summary>
internal struct ResponseTest
{
    /// <summary>The time constant of the filter on the reading, in s.</summary>
    private const double FilterTime = 0.25;

    /// <summary>A change of torque that every sound sensor shows: a load cell, and a dancer against the friction of its guides.</summary>
    private const double CellStep = 0.05, DancerStep = 0.15;

    /// <summary>A larger step would let the web go. The bound on the feedback then guards it alone.</summary>
    private const double LargestStep = 0.35;

    /// <summary>The least share of the inertia torque that shows in the tension at the corners of a ramp.</summary>
    private const double RampTrace = 0.08;

    /// <summary>A sensor that has passed is not tested again for this long, in s, unless the feedback finds no response.</summary>
    private const double RepeatTime = 60;

    private double smooth, anchor;
    private double travelThen, inertiaShare;
    private double size, waited, pause;
    private bool isStarted;

    /// <summary>The share by which the torque is lowered, or zero outside a test.</summary>
    public double Step { get; private set; }

    /// <summary>It stays so until the reading moves.</summary>
    public bool HasFailed { get; private set; }

    public bool HasJustMoved { get; private set; }

    /// <summary>Whether the reading has ever moved while the web was held.</summary>
    public bool HasResponded { get; private set; }

    /// <summary>How much of a test step the feedback has already made since the reading last moved.</summary>
    public double Unanswered { get; private set; }

    /// <param name="context">The scan.</param>
    /// <param name="state">The loop.</param>
    /// <param name="channel">The sensor.</param>
    /// <param name="scale">Its reading at the target; for a dancer, four times its travel.</param>
    /// <param name="isDue">Whether something else speaks against the sensor.</param>
    /// <param name="mayTest">Whether a sound sensor would respond now.</param>
    public void Update(in ScanContext context, in LoopState state, in SensorChannel channel, double scale, bool isDue, bool mayTest)
    {
        ref readonly var feedback = ref state.Torque.Feedback;
        var line = state.Sensors.Line;
        smooth += (channel.Value - smooth) * (isStarted && !channel.HasJumped ? Lag.Share(context.Dt, FilterTime) : 1);
        var band = (5 * channel.NoiseAfter(FilterTime)) + channel.Resolution + (0.004 * scale);
        HasJustMoved = !isStarted || Math.Abs(smooth - anchor) > band;
        if (HasJustMoved)
        {
            pause = Step > 0 ? RepeatTime : pause;
            HasResponded = isStarted && state.Station.IsTensioned;
            (anchor, travelThen, inertiaShare, isStarted, HasFailed, Step) = (smooth, feedback.Travel, 0, true, false, 0);
        }

        // The step must first take the iron across its hysteresis, as far as that is not known.
        // On a feed roll the device may give only a part of the tension.
        var demand = state.Torque.Demand;
        var perTorque = state.Torque.TensionShare(context, state);
        var visible = context.Config.HasDancer ? DancerStep : (CellStep + (3 * band / scale)) * Math.Max(perTorque, 1);
        size = Step > 0 ? size : visible + state.Identification.Balance.Backlash;
        Unanswered = Math.Abs(feedback.Travel - travelThen) / size;

        // No feed-forward is so good that a ramp with much inertia leaves no trace on a sound load cell.
        inertiaShare = Math.Max(inertiaShare, line.IsRamping ? Math.Abs(demand.Inertia) / Math.Max(demand.Steady, 1e-6) : 0);
        var hasRamped = !context.Config.HasDancer && !line.IsRamping && RampTrace * inertiaShare > band / scale;
        pause -= context.Dt;
        var isCalledFor = Step > 0 || Unanswered >= 1 || hasRamped || (isDue && (pause <= 0 || Unanswered >= 0.5));
        if (!mayTest || HasFailed || !(size <= LargestStep) || !isCalledFor)
        {
            (Step, waited) = (0, 0);
            return;
        }

        var responseTime = state.Identification.Estimate.Lag(context.Config) + FilterTime + state.Torque.Feedback.BounceTime;
        Step = Math.Min(Step + (size / 4 * context.Dt / responseTime) + 1e-9, size);
        Lag.Time(ref waited, Step == size, context.Dt);
        HasFailed = waited > responseTime;
    }
}
