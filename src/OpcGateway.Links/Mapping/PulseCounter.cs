namespace OpcGateway.Links.Mapping;

/// <summary>
/// Makes a rate of an encoder's raw count: the pulses of a moving window over its time, so that the rate adds up to the pulses
/// however unevenly they were read. A step that the motion cannot explain, as when the PLC restarts, is replaced by the step expected.
/// </summary>
/// <param name="surge">How far the rate can differ from the window's mean, in pulses a second.</param>
internal sealed class PulseCounter(double window, double surge)
{
    /// <summary>How much older than its reading a count can be, in s: the PLC's own scan, and the network.</summary>
    private const double Staleness = 0.1;

    private const double Quantization = 2;

    private readonly Queue<(double Time, double Total)> samples = new();
    private double count, total, time, changedAt, rate;
    private bool wasJump;

    private bool IsFull => samples.Count > 2 && time - samples.Peek().Time >= window;

    /// <summary>Forgets the count, after a time in which it may have done anything.</summary>
    public void Reset() => samples.Clear();

    /// <summary>Pulses a second; null until a window is full. <paramref name="now"/> is in seconds.</summary>
    public double? Add(double reading, int bits, double now)
    {
        var range = Math.ScaleB(1, Math.Min(bits, 32));
        var step = Math.IEEERemainder(reading - count, range);
        if (step == 0 && rate != 0 && IsFull && now - changedAt <= Staleness)
        {
            // The PLC has not counted again yet. Taken as a sample, this would make the rate beat with the PLC's scan.
            return rate;
        }

        var isJump = false;
        if (samples.Count > 1 && step != 0)
        {
            // A PLC that counts more slowly than it is read gives the pulses of several readings at once.
            var span = Math.Min(now - changedAt, now - time + window);
            var expected = rate * span;
            var surging = Quantization + (surge * span);
            var isNearZero = Math.Abs(Math.IEEERemainder(reading, range)) <= Math.Abs(expected) + Quantization;
            var tolerance = isNearZero ? Quantization + Math.Abs(expected / 2) : surging + Math.Abs(expected) + Math.Abs(rate * Staleness);
            isJump = Math.Abs(step - expected) > tolerance;
            step = isJump ? expected : step;
        }

        // Two jumps in a row, or one before the rate is proven, may as well mean that the rate is wrong.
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
