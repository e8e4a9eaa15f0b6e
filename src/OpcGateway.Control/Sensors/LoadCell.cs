namespace OpcGateway.Control.Sensors;

/// <summary>The load cell's reading after its zero and span.</summary>
internal struct LoadCell
{
    public const double LeastSpan = 0.5, MostSpan = 2;

    /// <summary>The time constant of <see cref="Tension"/> on a quiet signal, in s.</summary>
    private const double FilterTime = 0.1;

    private const int RestingSamples = 200;

    public SensorChannel Channel;

    /// <summary>The reading that stands for no tension.</summary>
    public double Zero;

    public double Span;

    private PeakHold peak;
    private int restingSamples;

    public readonly bool IsGood => Channel.IsGood;

    /// <summary>This scan's, without spikes.</summary>
    public readonly double Reading => (Channel.Value - Zero) * Span;

    /// <summary>This scan's, with any spike.</summary>
    public readonly double Unfiltered => (Channel.Raw - Zero) * Span;

    /// <summary>Smoothed, and the more so the noisier the cell is.</summary>
    public double Tension { get; private set; }

    /// <summary>Of the last moments, not smoothed.</summary>
    public readonly double Peak => peak.Value;

    /// <summary>The mean of the bare reading since it last moved.</summary>
    public double Resting { get; private set; }

    public void Adjust(double zero, double span) => (Zero, Span, Tension) = (zero, span, (Resting - zero) * span);

    public void Read(in ScanContext context, bool wasWritten)
    {
        var (wasGood, scale) = (IsGood, context.Settings.TensionSetpoint / Span);
        Channel.Read(context, Input.MeasuredTension, wasWritten, new SensorLimits(scale, double.MaxValue, 0.1 * scale, 0.05 * scale, true));
        if (!IsGood)
        {
            (Tension, peak, restingSamples) = (0, default, 0);
            return;
        }

        // A first-order filter leaves √(interval / 2T) of the noise, which is to be 2 % of the setpoint at most.
        var excess = Channel.Noise / Math.Max(0.02 * scale, 1e-6);
        var filterTime = Math.Clamp(excess * excess * Channel.UpdateTime / 2, FilterTime, 1);
        Tension += (Reading - Tension) * (wasGood ? Lag.Share(context.Dt, filterTime) : 1);
        peak.Add(Unfiltered, context.Dt);

        var hasMoved = Math.Abs(Channel.Value - Resting) > (5 * Channel.Noise) + (0.01 * scale);
        restingSamples = hasMoved ? 1 : Math.Min(restingSamples + 1, RestingSamples);
        Resting += (Channel.Value - Resting) / restingSamples;
    }
}
