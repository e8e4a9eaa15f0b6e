using OpcGateway.Control.Excitation;
using OpcGateway.Control.Judging;
using OpcGateway.Control.Learning;
using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Feedback;

/// <summary>What feedback is told of one scan.</summary>
/// <param name="Source">The sensor, or null without one.</param>
/// <param name="Reading">In N for a load cell; in N·m at one device for the motor's torque.</param>
/// <param name="Wanted">What it should read.</param>
/// <param name="Diameter">Of the roll.</param>
/// <param name="Thickness">Of the web.</param>
/// <param name="Current">What the coil was last given.</param>
/// <param name="CanAct">Whether the torque reaches a whole web, on a roll whose diameter is as good as it gets.</param>
/// <param name="CanLearn">Whether that diameter is proven.</param>
/// <param name="IsSaturated">Whether the current is against a limit.</param>
/// <param name="Tension">What a load cell shows of a running web that the loop holds, as a share of the target; or null.</param>
internal readonly record struct FeedbackScene(
    Input? Source, double Reading, double Wanted, double Diameter, double Thickness, double Current, bool CanAct, bool CanLearn,
    bool IsSaturated, double? Tension);

/// <summary>Judges the sensor that is fed back, trims the torque by it, and lets it teach the model.</summary>
internal struct FeedbackControl
{
    /// <summary>In s: the step of all but the smoothing, the wait for the smoothing, and how long a reading may not fit.</summary>
    private const double Tick = 0.05, Warming = 1.2, Patience = 1.2;

    /// <summary>The most that a sensor may add before it has shown that it works.</summary>
    private const double OnTrial = 1.12;

    /// <summary>In s. The trim compares what has come through the device's lag and the smoothing, so it need not wait for them.</summary>
    private const double TrimTime = 0.4;

    public ModelMemory Memory;
    public FeedbackTrim Trim;

    private Iron iron;
    private TorqueBalance balance;
    private Plausibility plausibility;
    private LifeCheck life;
    private Trust trust;
    private double sinceTick;
    private double ableTime;
    private double agreedTime;
    private double nudge;
    private bool endedAtBound;

    public Input? Source { get; private set; }

    /// <summary>Whether the sensor corrects the torque now.</summary>
    public bool IsActive { get; private set; }

    public readonly Doubt Verdict => trust.Verdict;

    /// <summary>A sensor that has never fitted the torque may as well be right, and the configuration wrong.</summary>
    public readonly bool IsMismatched =>
        Trim.IsAtBound || (Memory.Learner.IsAtBound && Memory.IsInUse) || (trust.IsRejected && endedAtBound)
        || (Verdict == Doubt.Contradicted && !plausibility.IsEstablished);

    public readonly double Factor(double torque, double rated) =>
        Math.Clamp(Memory.Model.Factor(torque, rated) * Trim.Value, MachineModel.LeastFactor, MachineModel.MostFactor) * (1 + nudge);

    /// <summary>The share of its torque that the powder has lost. Without learning, a curve that promises too much counts too.</summary>
    public readonly double Loss(LoopConfig config) => 1 - (Math.Exp(-Memory.Model[Trait.Fade]) / (config.Tension.Learning ? 1 : Trim.Mean));

    /// <summary>Gives the sensor a fresh hearing, after it or the machine has been worked on.</summary>
    public void Retry() => (plausibility, life, trust, agreedTime) = (default, default, default, 0);

    public void Update(in Scene scene, in FeedbackScene seen, in Movement line, bool hasLeapt, bool isFirst)
    {
        Memory.WatchJob(scene);
        if (seen.Source != Source && seen.Source is not null)
        {
            (Source, balance) = (seen.Source, default);
            Retry();
        }

        var asked = iron.Follow(scene, seen.Current, Memory.Model, isFresh: balance.Age == 0);
        if (seen.Source is null || !line.IsMoving || hasLeapt || isFirst)
        {
            balance.Interrupt();
        }
        else
        {
            balance.Add(scene, seen.Reading, seen.Wanted, asked, line, seen.Diameter);
        }

        sinceTick += scene.Dt;
        if (sinceTick >= Tick - 1e-6 && (Source is not null || Trim.Value != Trim.Mean))
        {
            Step(scene.Over(Math.Min(sinceTick, 1)), seen, line);
            sinceTick = 0;
        }
    }

    private void Step(in Scene scene, in FeedbackScene seen, in Movement line)
    {
        ableTime = seen.CanAct ? ableTime + scene.Dt : 0;
        var canJudge = ableTime > Warming / 2 && balance.Age > Warming && seen.Wanted > 0;
        var sample = canJudge ? balance.Sample(scene, Source == Input.MeasuredTension, line, seen.Thickness) : default;

        // A motor's torque in a ramp also speeds up the motor.
        IsActive = canJudge && !(sample.IsRamping && Source == Input.MotorTorque) && Judge(scene, sample, seen);
        if (IsActive && !balance.IsWithheld)
        {
            Act(scene, sample, seen);
        }
        else if (!IsActive)
        {
            life.Pause();
        }

        if (trust.IsRejected || seen.Source is null || !line.IsMoving)
        {
            Trim.Drop(scene.Dt);
        }
        else if (!IsActive && !plausibility.IsEstablished && !Memory.IsLearnt && seen.Tension is { } tension)
        {
            Trim.Relieve(tension, scene.Dt);
        }

        if (trust.IsTrusted && !life.IsUneasy && seen.Source is not null && (IsActive || !line.IsMoving))
        {
            Memory.Vouch(Trim.Mean, scene.Dt);
        }

        var goal = !IsActive ? 0 : life.Nudge * sample.Scale / Math.Max(sample.Seen(Memory.Model), 0.5 * sample.Scale);
        Lag.Slew(ref nudge, goal, 0.2 * scene.Dt);
    }

    /// <returns>Whether the reading may be acted on.</returns>
    private bool Judge(in Scene scene, in BalanceSample sample, in FeedbackScene seen)
    {
        var gap = Plausibility.Gap(sample, Memory.Model, Trim.Usual) * Trim.Usual / Trim.Value;
        var fits = plausibility.Fits(sample, Memory, gap, trust.IsRejected, scene.Dt);
        if (balance.IsInTransit && !plausibility.IsEstablished)
        {
            // The leap with which a sensor fails is no answer, and no agreement.
            (life, agreedTime) = (default, 0);
        }
        else if ((fits == true && !seen.IsSaturated) || life.IsStuck)
        {
            var isMasked = sample.IsRamping && !plausibility.IsEstablished;
            var play = 3 * Memory.Learner.Deviation(Trait.Hysteresis) * sample.Rated / sample.Scale;
            var left = Plausibility.Gap(sample, Memory.Model, Trim.Value);
            life.Listen(balance, sample, left, Memory.Model, play, isMasked, scene);
        }

        var doubt = life.IsStuck ? (balance.IsFrozen ? Doubt.Frozen : Doubt.Unanswering) : fits == false ? Doubt.Contradicted : Doubt.None;
        var patience = life.IsStuck ? 0 : life.IsUneasy && plausibility.IsCalm ? Patience / 2 : Patience;
        if ((fits is not null || life.IsStuck) && trust.Weigh(doubt, patience, scene.Dt))
        {
            endedAtBound = Trim.IsAtBound;
            Memory.GoBack(scene, sample, ref Trim);

            // The model that it had agreed with is gone, so a sensor that comes to life again could never fit.
            plausibility = life.IsStuck && !Memory.IsLearnt ? default : plausibility;
        }

        // The filter may learn from a sensor that has yet to prove itself, since the model in use does not follow it until then.
        var mayTeach = fits == true || (fits is null && !plausibility.IsEstablished);
        if (mayTeach && trust.IsTrusted && scene.Config.Tension.Learning && seen.CanLearn && !balance.IsWithheld && !life.IsNudging)
        {
            Memory.Learner.Learn(scene, sample, isCalm: plausibility.IsCalm);
        }

        agreedTime = Math.Abs(gap) < 0.03 ? agreedTime + scene.Dt : 0;
        if (!plausibility.IsEstablished && fits == true && trust.IsTrusted && (life.HasAnswered || agreedTime > 1))
        {
            plausibility.Establish();
            var best = Memory.Learner.Model;
            Trim.Expect(sample.Given(best) / Math.Max(sample.Seen(best), 0.01 * sample.Rated) * sample.Steady(best) / sample.Steady(
                Memory.Model));
        }

        return fits == true && trust.IsTrusted;
    }

    private void Act(in Scene scene, in BalanceSample sample, in FeedbackScene seen)
    {
        if (!life.IsSpent)
        {
            var learns = plausibility.IsEstablished && scene.Config.Tension.Learning && seen.CanLearn;
            var change = learns ? Memory.Apply(sample, ref Trim, scene.Dt) : 0;
            var most = plausibility.IsEstablished ? double.PositiveInfinity : OnTrial * Trim.Usual;
            change += Trim.Correct(sample, Memory.Model, most, Lag.Share(scene.Dt, TrimTime));
            life.Ask(seen.IsSaturated ? 0 : change);
        }

        if (plausibility.IsEstablished)
        {
            Trim.Settle(!sample.IsRamping && !life.IsUneasy, plausibility.IsExcused, scene.Dt);
        }
    }
}
