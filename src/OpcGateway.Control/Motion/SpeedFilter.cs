namespace OpcGateway.Control.Motion;

/// <summary>
/// A Kalman filter of speed, acceleration and jerk. It is as fast as the measured noise allows: a clean signal is differentiated almost
/// at once. Its two constants gave the least tension error on the simulated machines, and the optimum is flat.
/// </summary>
internal struct SpeedFilter
{
    /// <summary>How fast the variance of the jerk grows, in (m/s³)²/s.</summary>
    private const double JerkWander = 0.01;

    /// <summary>About how long the corner of a ramp lasts, in s.</summary>
    private const double JerkTime = 1.5;

    // The covariance of speed (v), acceleration (a) and jerk (j).
    private double _vv, _va, _vj, _aa, _aj, _jj;

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    public double Jerk { get; private set; }

    public readonly double AccelerationVariance => _aa;

    public void Reset(double speed, double variance) => this = new SpeedFilter { Speed = speed, _vv = variance, _aa = 0.01, _jj = 0.01 };

    public void Update(double sample, double variance, double dt)
    {
        Predict(dt);
        var miss = sample - Speed;
        var inverse = 1 / (_vv + variance);
        var (kv, ka, kj) = (_vv * inverse, _va * inverse, _vj * inverse);
        Speed += kv * miss;
        Acceleration += ka * miss;
        Jerk += kj * miss;
        _jj -= kj * _vj;
        _aj -= ka * _vj;
        _aa -= ka * _va;
        _vj -= kv * _vj;
        _va -= kv * _va;
        _vv -= kv * _vv;
    }

    private void Predict(double dt)
    {
        var half = dt * dt / 2;
        var fade = 1 - Lag.Share(dt, JerkTime);
        Speed += (Acceleration * dt) + (Jerk * half);
        Acceleration += Jerk * dt;
        Jerk *= fade;

        _jj += JerkWander * dt;
        var rowV = _vv + (dt * _va) + (half * _vj);
        var rowA = _va + (dt * _aa) + (half * _aj);
        var rowJ = _vj + (dt * _aj) + (half * _jj);
        var aj = _aj + (dt * _jj);
        _vv = rowV + (dt * rowA) + (half * rowJ);
        _va = rowA + (dt * rowJ);
        _vj = rowJ * fade;
        _aa += dt * (_aj + aj);
        _aj = aj * fade;
        _jj *= fade * fade;
    }
}
