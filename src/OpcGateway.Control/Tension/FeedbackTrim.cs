namespace OpcGateway.Control.Tension;

/// <summary>
/// A factor on the open-loop torque that integrates the tension error. It is a factor because its main cause, weak powder, scales with
/// the torque, so it stays right as the roll grows. There is no proportional term: with the device's lag it would feed the span's
/// resonance.
/// </summary>
internal struct FeedbackTrim
{
    /// <summary>Covers a unit that is 15 % under its curve and has then lost 30 %.</summary>
    public const double Most = 1.75;

    public const double Least = 0.6;

    private const double SmoothingTime = 0.4;

    private double error;
    private double factor;
    private double learned;

    public FeedbackTrim(double factor) => this.factor = learned = factor;

    public readonly double Factor => factor;

    /// <summary>The factor's mean over the times when the tension was on target: what open loop goes on with.</summary>
    public readonly double Learned => learned;

    /// <param name="torqueError">The torque that is missing, as a share of the torque asked for.</param>
    /// <param name="deviceLag">The device's torque time constant.</param>
    /// <param name="saturation">1 while the current can rise no further, −1 while it can fall no further.</param>
    /// <param name="dt">The scan's step.</param>
    public void Correct(double torqueError, double deviceLag, int saturation, double dt)
    {
        Lag.Follow(ref error, Math.Clamp(torqueError, -0.5, 0.5), dt, SmoothingTime);
        if (error * saturation <= 0)
        {
            // A gain of about a third over the sum of the lags settles quickly with next to no overshoot.
            var gain = 0.35 * Lag.Share(dt, SmoothingTime + deviceLag + 0.1);
            factor = Math.Clamp(factor * (1 + (gain * error)), Least, Most);
        }

        if (Math.Abs(error) < 0.02 && Math.Abs(torqueError) < 0.05)
        {
            Lag.Follow(ref learned, factor, dt, 10);
        }
    }

    public void Freeze() => error = 0;

    /// <summary>Fades to open loop without a bump.</summary>
    public void Drop(double dt)
    {
        error = 0;
        Lag.Slew(ref factor, learned, 0.15 * dt);
    }
}
