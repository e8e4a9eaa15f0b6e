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

    private double _error;
    private double _factor;
    private double _learned;

    public FeedbackTrim(double factor) => _factor = _learned = factor;

    public readonly double Factor => _factor;

    /// <summary>The factor's mean over the times when the tension was on target: what open loop goes on with.</summary>
    public readonly double Learned => _learned;

    /// <param name="torqueError">The torque that is missing, as a share of the torque asked for.</param>
    /// <param name="deviceLag">The device's torque time constant.</param>
    /// <param name="saturation">1 while the current can rise no further, −1 while it can fall no further.</param>
    /// <param name="dt">The scan's step.</param>
    public void Correct(double torqueError, double deviceLag, int saturation, double dt)
    {
        Lag.Follow(ref _error, Math.Clamp(torqueError, -0.5, 0.5), dt, SmoothingTime);
        if (_error * saturation <= 0)
        {
            // A gain of about a third over the sum of the lags settles quickly with next to no overshoot.
            var gain = 0.35 * Lag.Share(dt, SmoothingTime + deviceLag + 0.1);
            _factor = Math.Clamp(_factor * (1 + (gain * _error)), Least, Most);
        }

        if (Math.Abs(_error) < 0.02 && Math.Abs(torqueError) < 0.05)
        {
            Lag.Follow(ref _learned, _factor, dt, 10);
        }
    }

    public void Freeze() => _error = 0;

    /// <summary>Fades to open loop without a bump.</summary>
    public void Drop(double dt)
    {
        _error = 0;
        Lag.Slew(ref _factor, _learned, 0.15 * dt);
    }
}
