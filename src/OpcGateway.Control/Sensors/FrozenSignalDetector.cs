namespace OpcGateway.Control.Sensors;

/// <summary>A reading whose last digits have always flickered, and now do not change at all, has frozen.</summary>
internal struct FrozenSignalDetector
{
    /// <summary>A reading flickers once it has turned round this often without a pause.</summary>
    private const int Reversals = 12;

    /// <summary>In usual intervals between changes: the pause that ends the flicker, and the one that is a freeze.</summary>
    private const double Pause = 4, Freeze = 15;

    private double last;
    private double usualInterval;
    private int reversals;
    private bool wasRising;

    public double StillTime { get; private set; }

    public readonly bool IsFrozen => reversals == Reversals && StillTime > Math.Max(Freeze * usualInterval, 0.3);

    public void Watch(double reading, double dt)
    {
        StillTime += dt;
        if (reading == last)
        {
            return;
        }

        var isRising = reading > last;
        var hasPaused = StillTime > Pause * usualInterval;
        reversals = hasPaused ? 0 : Math.Min(reversals + (isRising != wasRising ? 1 : 0), Reversals);
        usualInterval += (Math.Min(StillTime, 1) - usualInterval) * 0.2;
        (last, wasRising, StillTime) = (reading, isRising, 0);
    }
}
