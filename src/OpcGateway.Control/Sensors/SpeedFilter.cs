namespace OpcGateway.Control.Sensors;

/// <summary>
/// A Kalman filter of speed, acceleration and jerk. It is as fast as the measured noise allows, and as this line's ramps need: a clean
/// signal is differentiated almost at once, and a line with gentle ramps is spared the noise.
/// </summary>
internal struct SpeedFilter
{
    /// <summary>The variance of the jerk grows by this share of a corner's jerk, squared, in each second.</summary>
    private const double JerkWander = 0.1;

    /// <summary>The jerk that the filter is ready for as soon as the speed leaves its course, as in an emergency stop, in m/s³.</summary>
    private const double SuddenJerk = 0.5;

    /// <summary>What the variance of the acceleration grows by in each second of a sharp corner, in m²/s⁴.</summary>
    private const double SuddenAcceleration = 2;

    /// <summary>About how long the corner of a ramp lasts, in s.</summary>
    private const double JerkTime = 1.5;

    // The covariance of speed (v), acceleration (a) and jerk (j).
    private double vv, va, vj, aa, aj, jj;

    /// <summary>The mean of the last misses, in standard deviations.</summary>
    private double meanMiss;

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    public double Jerk { get; private set; }

    public readonly double AccelerationVariance => aa;

    /// <summary>About the time over which it smooths, in s.</summary>
    public readonly double Time => Math.Sqrt(vv / aa);

    public void Reset(double speed, double variance) => this = new SpeedFilter { Speed = speed, vv = variance, aa = 0.01, jj = 0.01 };

    /// <param name="sample">The speed.</param>
    /// <param name="variance">Of that.</param>
    /// <param name="usualJerk">In the corners of this line's ramps.</param>
    /// <param name="dt">The time since the last sample.</param>
    public void Update(double sample, double variance, double usualJerk, double dt)
    {
        // A first-order filter that takes this share of each sample leaves share / (2 − share) of their variance.
        var share = Math.Min(Lag.Share(dt, 0.15), 0.4);
        var isOffCourse = meanMiss * meanMiss > 20 * share / (2 - share);
        Predict(isOffCourse ? Math.Max(usualJerk, SuddenJerk) : usualJerk, dt);

        // Far off its course the speed has had a sharp corner. Taken for jerk, that would make the acceleration overshoot.
        aa += meanMiss * meanMiss > 60 * share / (2 - share) ? SuddenAcceleration * dt : 0;
        var miss = sample - Speed;
        var inverse = 1 / (vv + variance);
        meanMiss += ((miss * Math.Sqrt(inverse)) - meanMiss) * share;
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

    private void Predict(double jerk, double dt)
    {
        var half = dt * dt / 2;
        var fade = 1 - Lag.Share(dt, JerkTime);
        Speed += (Acceleration * dt) + (Jerk * half);
        Acceleration += Jerk * dt;
        Jerk *= fade;

        jj += JerkWander * jerk * jerk * dt;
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
