namespace OpcGateway.Control.Identification;

/// <summary>Identifies a machine from a recording. A recorded tension cannot respond to feedback, so the loop runs without any.</summary>
public sealed class TraceLearner
{
    private readonly LoopConfig config;
    private readonly LoopConfig openLoop;
    private LoopState state;
    private Identifier identifier;

    public TraceLearner(LoopConfig config)
    {
        this.config = config;
        openLoop = config with { Tension = config.Tension with { Feedback = false }, Drive = config.Drive with { TorqueFeedback = false } };
        state = LoopState.Start(openLoop);
        identifier = state.Identification;
    }

    /// <summary>For how long it has had something to identify from, in s.</summary>
    public double Time { get; private set; }

    /// <summary>A state that holds what was identified, for <see cref="LearntValues"/>.</summary>
    public LoopState Result => state with { Identification = identifier with { InUse = identifier.Estimate } };

    /// <param name="inputs">Of one scan.</param>
    /// <param name="settings">In force then.</param>
    /// <param name="current">What the coil was given after it; null for what this configuration sets.</param>
    /// <param name="dt">Since the last scan.</param>
    public void Add(in LoopInputs inputs, in LoopSettings settings, double? current, double dt)
    {
        TensionLoop.Scan(openLoop, ref state, inputs, settings, dt, out var outputs);
        var source = outputs.Quality != SetpointQuality.Good ? null
            : state.Sensors.Cell.IsGood ? state.Sensors.Cell.Channel.IsFrozen ? null : Input.MeasuredTension
            : config.Kind.UsesClutch() && inputs.IsGood(Input.MotorTorque) ? Input.MotorTorque
            : (Input?)null;
        var context = new ScanContext(config, inputs, settings, dt > 0 ? dt : 0);
        identifier.Update(context, state, source, current ?? outputs.SetCurrent, isLearning: true);
        Time += identifier.IsObserving ? context.Dt : 0;
    }
}
