namespace OpcGateway.Control.Sensors;

/// <summary>
/// The highest level that five readings in a row have reached, held for a moment. A tension spike is over in a tenth of a second,
/// so smoothing hides it, while an electrical spike is over in a reading or two.
/// </summary>
internal struct PeakHold
{
    /// <summary>In s: longer than an alarm takes to be raised.</summary>
    private const double HoldTime = 0.25;

    private double first, second, third, fourth, fifth;
    private double age;

    public double Value { get; private set; }

    /// <param name="reading">One that has not changed is no new reading: a slow PLC repeats a spike for many scans.</param>
    /// <param name="dt">The scan's step.</param>
    public void Add(double reading, double dt)
    {
        if (reading != fifth)
        {
            (first, second, third, fourth, fifth) = (second, third, fourth, fifth, reading);
        }

        var level = Math.Min(Math.Min(Math.Min(first, second), Math.Min(third, fourth)), fifth);
        (Value, age) = level >= Value || age > HoldTime ? (level, 0) : (Value, age + dt);
    }
}
