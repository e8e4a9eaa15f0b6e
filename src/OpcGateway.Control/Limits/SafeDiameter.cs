namespace OpcGateway.Control.Limits;

/// <summary>
/// The diameter that the torque is worked out for. On the smallest roll still possible it takes half of what the tension limit allows,
/// and leaves the other half to the curve's error and the span's ringing. It falls at once, and never steps up under a loose web.
/// </summary>
internal struct SafeDiameter
{
    /// <summary>The longest that a rise takes, in s.</summary>
    private const double RiseTime = 0.7;

    public double Value { get; private set; }

    /// <summary>How fast it catches up with the roll, as a share of itself.</summary>
    public double Rate { get; private set; }

    /// <summary>The logarithm of this scan's change, as far as that is a correction and not the roll's growth.</summary>
    public double Shift { get; private set; }

    /// <summary>For a roll that is known to be on the reel and under tension, or one that has no tension yet.</summary>
    public void Release() => this = default;

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        var safe = Math.Min(roll.Diameter, roll.Smallest * (1 + ((context.Config.Tension.Limit - 1) / 2)));

        // A dancer keeps the torque from the web until it nears its tight stop, and while it gives way to the slack side.
        var ahead = Math.Max(state.Sensors.DancerRate, 0) * RiseTime / Math.Max(context.Config.DancerStorage / 2, 1e-3);
        var exposure = context.FeedbackInput == Input.DancerPosition && state.Diagnosis.Feedback.State == SensorState.Good
            ? Math.Clamp(-(state.Sensors.Dancer.Value + ahead) / 0.6, 0, 1) : 1;
        var goal = roll.Diameter + (exposure * (safe - roll.Diameter));
        var isAtOnce = Value == 0 || roll.WasFound || context.Config.HasDancer || !state.Station.IsTensioned;
        var next = isAtOnce ? goal : Math.Min(goal, Value + (Math.Max(goal, context.Rolls.Max / 2) * context.Dt / RiseTime));
        Rate = !isAtOnce && next > Value && next < 0.9 * roll.Diameter ? (next - Value) / (next * context.Dt) : 0;

        var growth = context.Config.Kind.Growth() * 2 * roll.Thickness * roll.WindingSpeed * context.Dt / (Math.PI * next * next);
        var isCorrection = state.Diagnosis.Roll.State != RollState.Verified || Math.Abs(next - Value) > 0.01 * next;
        Shift = isCorrection && Value > 0 && state.Station.IsTensioned && !roll.WasFound ? Math.Log(next / Value) - growth : 0;
        Value = next;
    }
}
