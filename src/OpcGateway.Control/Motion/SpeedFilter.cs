namespace OpcGateway.Control.Motion;

/// <summary>
/// A Kalman filter of speed, acceleration and jerk. It is as fast as the measured noise allows: a clean signal is differentiated almost
/// at once. Its two constants gave the least tension error on the simulated machines, and the optimum is flat.
/// </summary>
internal struct SpeedFilter
{
    /// <summary>How fast the variance of the jerk grows, in (m/s³)²/s.</summary>
    private const double JerkWander = 0.0135;

    /// <summary>About how long the corner of a ramp lasts, in s.</summary>
    private const double JerkTime = 1.5;

    // The covariance of speed (v), acceleration (a) and jerk (j).
    private double vv, va, vj, aa, aj, jj;

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    public double Jerk { get; private set; }

    public readonly double AccelerationVariance => aa;

    public void Reset(double speed, double variance) => this = new SpeedFilter { Speed = speed, vv = variance, aa = 0.01, jj = 0.01 };

    public void Update(double sample, double variance, double dt)
    {
        Predict(dt);
        var miss = sample - Speed;
        var inverse = 1 / (vv + variance);
        var (kv, ka, kj) = (vv * inverse, va * inverse, vj * inverse);
        Speed += kv * miss;
        Acceleration += ka * miss;
        Jerk += kj * miss;
        jj -= kj * vj;
        aj -= ka * vj;
        aa -= ka * va;
        vj -= kv * vj;
        va -= kv * va;
        vv -= kv * vv;
    }

    private void Predict(double dt)
    {
        var half = dt * dt / 2;
        var fade = 1 - Lag.Share(dt, JerkTime);
        Speed += (Acceleration * dt) + (Jerk * half);
        Acceleration += Jerk * dt;
        Jerk *= fade;

        jj += JerkWander * dt;
        var rowV = vv + (dt * va) + (half * vj);
        var rowA = va + (dt * aa) + (half * aj);
        var rowJ = vj + (dt * aj) + (half * jj);
        var nextAj = aj + (dt * jj);
        vv = rowV + (dt * rowA) + (half * rowJ);
        va = rowA + (dt * rowJ);
        vj = rowJ * fade;
        aa += dt * (aj + nextAj);
        aj = nextAj * fade;
        jj *= fade * fade;
    }
}
