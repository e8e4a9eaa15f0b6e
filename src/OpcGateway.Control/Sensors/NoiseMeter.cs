namespace OpcGateway.Control.Sensors;

/// <summary>Measures the noise on a signal from its second differences, which a steady ramp does not disturb.</summary>
internal struct NoiseMeter
{
    private const int Memory = 60;

    private double last;
    private double lastStep;
    private double variance;
    private int samples;

    public double Deviation { get; private set; }

    /// <summary>Whether enough samples have been seen for <see cref="Deviation"/> to mean something.</summary>
    public readonly bool IsKnown => samples >= 8;

    /// <param name="sample">The next value of the signal.</param>
    /// <param name="floor">Noise of about this size is never taken for a jump of the signal itself.</param>
    public void Add(double sample, double floor)
    {
        var step = sample - last;
        var bend = step - lastStep;
        (last, lastStep) = (sample, step);
        samples = Math.Min(samples + 1, Memory + 2);
        if (samples > 2)
        {
            // White noise of variance s² gives second differences of variance 6s².
            var limit = (9 * variance) + (floor * floor);
            var square = bend * bend / 6;
            variance += ((square > 100 * limit ? variance : Math.Min(square, limit)) - variance) / (samples - 2);
            Deviation = Math.Sqrt(variance);
        }
    }
}
