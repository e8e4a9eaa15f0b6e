using OpcGateway.Control.Learning;

namespace OpcGateway.Control.Feedback;

/// <summary>
/// Finds a sensor that is stuck, even with noise on it and even on target. Once it has been still for suspiciously long, the torque is
/// nudged, harder and harder, until it answers. A live one does so within a percent.
/// </summary>
internal struct LifeCheck
{
    /// <summary>
    /// Shares of the target with no answer: what starts a nudge, what rejects the sensor, and the most that is asked.
    /// </summary>
    private const double Suspicious = 0.03, Damning = 0.08, Most = 0.13;

    /// <summary>By how much more the tension may be lowered, to cross a hysteresis that is not yet known.</summary>
    private const double MostPlay = 0.1;

    /// <summary>The share of the target by which the tension may be expected to move while the reading does not.</summary>
    private const double Swing = 0.012;

    /// <summary>The same for the inertia's torque. No model is so good that a live reading stays still through more.</summary>
    private const double InertiaSwing = 0.08;

    /// <summary>How long a reading may be still, in s.</summary>
    private const double LongestQuiet = 60;

    /// <summary>What has been asked of the device since the reading last moved, and as much of that as it should show by now.</summary>
    private double asked;
    private Smoother due;

    private double swallowed;
    private double quietTime;
    private double nudgeTime;
    private double quietReading;
    private double quietExpected;
    private double quietInertia;
    private int direction;
    private bool hasListened;
    private bool isSettling;
    private bool isFrozen;

    /// <summary>What is added to the tension, as a share of it.</summary>
    public double Nudge { get; private set; }

    /// <summary>Whether the reading has ever moved by more than its noise.</summary>
    public bool HasAnswered { get; private set; }

    public bool IsStuck { get; private set; }

    /// <summary>Whether what is learnt now may turn out to come from a dead sensor.</summary>
    public readonly bool IsUneasy => direction != 0 || Math.Abs(asked) > 0.02;

    public readonly bool IsNudging => direction != 0;

    /// <summary>Whether feedback has asked for all that it may. Half is enough to tell a frozen reading.</summary>
    public readonly bool IsSpent => Math.Abs(asked) >= (isFrozen ? Most / 2 : Reach);

    /// <summary>Less tension tears nothing, so that way feedback may go further.</summary>
    private readonly double Reach => asked < 0 ? Most + Math.Min(swallowed, MostPlay) : Most;

    public void Ask(double change) => asked += change;

    /// <summary>For a time in which the sensor cannot answer. What it owes still stands.</summary>
    public void Pause() => (Nudge, nudgeTime, direction) = (0, 0, 0);

    /// <param name="balance">With the reading.</param>
    /// <param name="sample">Its balance.</param>
    /// <param name="gap">By what share of the target the reading is under what the model expects.</param>
    /// <param name="model">The one in use.</param>
    /// <param name="play">The share of the target that a hysteresis that is not yet known may swallow.</param>
    /// <param name="isMasked">Whether an unknown inertia may hide the answer.</param>
    /// <param name="scene">With the step.</param>
    public void Listen(
        in TorqueBalance balance, in BalanceSample sample, double gap, in MachineModel model, double play, bool isMasked, in Scene scene)
    {
        var (dt, lag, inertia) = (scene.Dt, model.Lag(scene.Config), sample.Inertia(model) / sample.Scale);
        var (reading, whole) = (balance.Reading, sample.Scale / sample.PerReading);
        var answer = (whole * Math.Clamp(0.25 * Math.Abs(gap), 0.0015, 0.013)) + (5 * balance.Noise);
        var expected = reading + (gap * whole);
        if (!hasListened || Math.Abs(reading - quietReading) > (IsStuck ? 2 : 1) * answer)
        {
            // A move against the torque shows life, but may be the leap with which the sensor died, so what it owes still stands.
            var isOwed = hasListened && (reading - quietReading) * asked < 0;
            this = new LifeCheck
            {
                hasListened = true,
                HasAnswered = hasListened,
                quietReading = reading,
                quietExpected = expected,
                quietInertia = inertia,
                isSettling = isOwed,
                asked = isOwed ? Math.Clamp(asked, -Suspicious, Suspicious) : 0,
                due = isOwed && Math.Abs(due.Value) < Suspicious ? due : default,
            };
        }

        (swallowed, isFrozen) = (play, balance.IsFrozen);
        if (IsStuck || isMasked)
        {
            return;
        }

        due.Add(asked, Lag.Share(dt, (lag / 2) + Smoother.Time));
        var owed = Math.Abs(due.Value);
        quietTime += dt;
        quietReading = isSettling && quietTime < 2 * Smoother.Time && (reading - quietReading) * asked < 0 ? reading : quietReading;
        var shouldHaveMoved = quietTime > 1 && Math.Abs(expected - quietExpected) > Swing * whole;
        var isOverdue = quietTime > LongestQuiet || (quietTime > 1 && Math.Abs(inertia - quietInertia) > InertiaSwing);
        if (direction == 0 && (owed > Suspicious || isFrozen || shouldHaveMoved || isOverdue))
        {
            // Towards the target, which costs nothing; or else onwards, since the iron's hysteresis would swallow a nudge back.
            var shortfall = whole - reading;
            direction = (owed > 0.02 ? asked : Math.Abs(shortfall) > 0.002 * whole ? shortfall : sample.PerHysteresis) > 0 ? 1 : -1;
            quietReading = isOverdue ? reading : quietReading;
        }

        if (direction != 0 && !IsSpent)
        {
            nudgeTime = Math.Max(nudgeTime + dt, isFrozen ? 7 : 0);

            // A live cell, too, trails a little while the nudge crosses the iron's play. Only more than that is a reason to hurry.
            var haste = Math.Clamp(2.5 * (Math.Abs(gap) - 0.005), 0, 0.15);
            var step = direction * ((0.001 * (1 + (nudgeTime * nudgeTime * nudgeTime / 27))) + haste) * dt;
            Nudge += step;
            asked += step;
        }

        if (owed > (isFrozen ? Damning / 2 : Math.Min(Damning + play, 0.95 * Reach)))
        {
            (IsStuck, quietReading, asked) = (true, reading, 0);
            Pause();
        }
    }
}
