namespace OpcGateway.Control.Motion;

/// <summary>Measures the noise on a signal from its second differences, which a steady ramp does not disturb.</summary>
internal struct NoiseMeter
{
    private const int Memory = 100;

    private double _last;
    private double _lastStep;
    private double _variance;
    private int _samples;

    public double Deviation { get; private set; }

    /// <summary>Whether enough samples have been seen for <see cref="Deviation"/> to mean something.</summary>
    public readonly bool IsKnown => _samples >= 8;

    /// <param name="sample">The next value of the signal.</param>
    /// <param name="floor">Noise of about this size is never taken for a jump of the signal itself.</param>
    public void Add(double sample, double floor)
    {
        var step = sample - _last;
        var bend = step - _lastStep;
        (_last, _lastStep) = (sample, step);
        _samples = Math.Min(_samples + 1, Memory + 2);
        if (_samples > 2)
        {
            // White noise of variance s² gives second differences of variance 6s².
            var limit = (9 * _variance) + (floor * floor);
            var square = bend * bend / 6;
            _variance += ((square > 100 * limit ? _variance : Math.Min(square, limit)) - _variance) / (_samples - 2);
            Deviation = Math.Sqrt(_variance);
        }
    }
}
