namespace OpcGateway.Control.Motion;

/// <summary>
/// A Kalman filter of speed, acceleration and jerk. It is slow, and therefore quiet, while the line does what it predicts, and it
/// widens its own uncertainty when the misses line up on one side, as they do at each corner of a ramp.
/// </summary>
internal struct SpeedFilter
{
    public static double Q = 0.003, BiasTime = 0.08, Alert = 2.5, QA = 0.3, QJ = 10, JerkTime = 3;

    private double _vv, _va, _vj, _aa, _aj, _jj;
    private double _bias;

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    public double Jerk { get; private set; }

    public readonly double AccelerationVariance => _aa;

    public void Reset(double speed, double variance) => this = new SpeedFilter { Speed = speed, _vv = variance, _aa = 0.01, _jj = 0.01 };

    public void Update(double sample, double variance, double dt)
    {
        Predict(dt);
        var miss = sample - Speed;
        var share = Lag.Share(dt, BiasTime);
        _bias += ((miss / Math.Sqrt(_vv + variance)) - _bias) * share;

        // The mean of normalized misses has the variance share / (2 − share) while the prediction is right.
        var surprise = share > 0 ? (_bias * _bias * (2 - share) / (share * Alert * Alert)) - 1 : 0;
        if (surprise > 0)
        {
            var widening = Math.Min(surprise, 10) * dt;
            _aa += QA * widening;
            _jj += QJ * widening;
        }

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

        _jj += Q * dt;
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
