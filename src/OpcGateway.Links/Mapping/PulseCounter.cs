namespace OpcGateway.Links.Mapping;

/// <summary>
/// Computes a pulse rate from an encoder's raw count. The rate is the pulses in a moving window divided by its time, so its integral is the
/// true count even if the readings are uneven. An implausible step, such as after a PLC restart, is replaced by the expected step.
/// </summary>
/// <param name="rateDeviation">How far the rate can differ from the window's mean, in pulses a second.</param>
internal sealed class PulseCounter(double window, double rateDeviation)
{
    /// <summary>In s: the most that a count can be older than its reading, because of the PLC's scan and the network.</summary>
    private const double LongestCountAge = 0.1;

    private const double Quantization = 2;

    private readonly Queue<(double Time, double Total)> samples = new();
    private double count, total, time, changedAt, rate;
    private bool wasJump;

    private bool IsFull => samples.Count > 2 && time - samples.Peek().Time >= window;

    /// <summary>Starts a new window. Call it when the count has not been read for too long.</summary>
    public void Reset() => samples.Clear();

    /// <summary>Pulses a second; null until a window is full. <paramref name="now"/> is in seconds.</summary>
    public double? Add(double reading, int bits, double now)
    {
        var range = Math.ScaleB(1, Math.Min(bits, 32));
        var step = Math.IEEERemainder(reading - count, range);
        if (step == 0 && rate != 0 && IsFull && now - changedAt <= LongestCountAge)
        {
            // The PLC has not updated the count yet. Using this reading would make the rate oscillate with the PLC's scan.
            return rate;
        }

        var isJump = false;
        if (samples.Count > 1 && step != 0)
        {
            // If the PLC updates the count more slowly than it is read, one step holds the pulses of several readings.
            var span = Math.Min(now - changedAt, now - time + window);
            var expected = rate * span;
            var deviation = Quantization + (rateDeviation * span);
            var isNearZero = Math.Abs(Math.IEEERemainder(reading, range)) <= Math.Abs(expected) + Quantization;
            var tolerance = isNearZero ? Quantization + Math.Abs(expected / 2)
                : deviation + Math.Abs(expected) + Math.Abs(rate * LongestCountAge);
            isJump = Math.Abs(step - expected) > tolerance;
            step = isJump ? expected : step;
        }

        // After two jumps in a row, or a jump before the window is full, the rate itself may be wrong. So start a new window.
        if (samples.Count == 0 || (isJump && (wasJump || !IsFull)))
        {
            samples.Clear();
            (step, total, changedAt, isJump) = (0, 0, now, false);
        }

        (changedAt, wasJump) = reading == count ? (changedAt, wasJump && now - changedAt < window) : (now, isJump);
        (count, time, total) = (reading, now, total + step);
        samples.Enqueue((now, total));
        while (samples.Count > 3 && now - samples.ElementAt(1).Time >= window)
        {
            samples.Dequeue();
        }

        var oldest = samples.Peek();
        rate = now > oldest.Time ? (total - oldest.Total) / (now - oldest.Time) : 0;
        return IsFull ? rate : null;
    }
}
