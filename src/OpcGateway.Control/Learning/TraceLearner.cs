using OpcGateway.Control.Excitation;
using OpcGateway.Control.Feedback;
using OpcGateway.Control.Station;

namespace OpcGateway.Control.Learning;

/// <summary>Learns a machine from a recording. A recorded tension cannot answer feedback, so this only watches.</summary>
public sealed class TraceLearner(LoopConfig config)
{
    private const double Tick = 0.05, Warming = 2.5;

    private LoopState state = LoopState.Start(config);
    private ModelMemory memory = ModelMemory.Start(config, config.Settings, trim: 1);
    private TorqueBalance balance;
    private Iron iron;
    private Asked? asked;
    private double sinceTick;

    /// <summary>For how long it has had something to learn from, in s.</summary>
    public double Time { get; private set; }

    /// <summary>A state that holds what was learnt, for <see cref="LearntValues"/>.</summary>
    public LoopState Result
    {
        get
        {
            var result = state;
            result.Feedback.Memory = memory;
            result.Feedback.Memory.Restore(memory.Learner.Model, trim: 1);
            return result;
        }
    }

    /// <param name="inputs">Of one scan.</param>
    /// <param name="settings">In force then.</param>
    /// <param name="current">What the coil was given after it; null for what this configuration sets.</param>
    /// <param name="dt">Since the last scan.</param>
    public void Add(in LoopInputs inputs, in LoopSettings settings, double? current, double dt)
    {
        TensionLoop.Scan(config, ref state, inputs, settings, dt, out var outputs);
        var scene = new Scene(config, inputs, settings, dt > 0 ? dt : 0);
        memory.WatchJob(scene);
        var isTension = state.Cell.IsGood;
        if (outputs.Quality == SetpointQuality.Good && state.Station.Phase == Phase.Running && state.Diameter.IsSettled
            && !state.Diameter.Reel.MayBeFree && !state.Motion.Line.HasLeapt && asked is not null
            && (isTension ? state.Cell.IsUsable : config.Kind.UsesClutch() && inputs.IsGood(Input.MotorTorque)))
        {
            Watch(scene, isTension);
        }
        else
        {
            balance.Interrupt();
        }

        asked = state.Station.IsTensioned
            ? iron.Follow(scene, current ?? outputs.SetCurrent, memory.Learner.Model, isFresh: balance.Age == 0) : null;
    }

    private void Watch(in Scene scene, bool isTension)
    {
        var (reading, wanted) = isTension ? (state.Cell.Reading, state.Torque.Target) : (scene.MotorTorque, state.Torque.Demand.Steady);
        balance.Add(scene, reading, wanted, asked!.Value, state.Motion.Now, state.Diameter.Value);
        sinceTick += scene.Dt;
        if (sinceTick < Tick - 1e-6 || balance.Age < Warming || balance.IsWithheld || balance.IsFrozen || wanted <= 0)
        {
            return;
        }

        var step = scene.Over(Math.Min(sinceTick, 1));
        var sample = balance.Sample(step, isTension, state.Motion.Now, state.Diameter.Thickness);
        if (isTension || !sample.IsRamping)
        {
            memory.Learner.Learn(step, sample);
            Time += step.Dt;
        }

        sinceTick = 0;
    }
}
