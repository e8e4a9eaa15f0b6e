namespace OpcGateway.Control.Roll;

/// <summary>What one source says of the diameter. The speed ratio, the diameter sensor and torque ÷ tension each fill one.</summary>
internal struct SourceReading
{
    private double anchor;

    /// <summary>The diameter that it shows, or zero while it shows none.</summary>
    public double Measurement { get; private set; }

    /// <summary>By what share that is over the estimate.</summary>
    public double Residual { get; private set; }

    /// <summary>The standard deviation of the measurement, as a share of it.</summary>
    public double Deviation { get; private set; }

    /// <summary>Whether it corrects the estimate.</summary>
    public bool IsUsed { get; set; }

    /// <summary>For how long it has shown about the same diameter.</summary>
    public double SteadyTime { get; private set; }

    public readonly bool IsSteady => SteadyTime >= Tuning.SteadyTime;

    public readonly bool Agrees => Measurement > 0 && Math.Abs(Residual) <= Tuning.Agreement;

    public static bool AreAlike(double one, double other) => Math.Abs(one - other) <= Tuning.Agreement * Math.Max(one, other);

    /// <summary>Whether it has steadily been much nearer to one diameter than to another.</summary>
    public readonly bool Prefers(double one, double other) =>
        IsSteady && Math.Abs(Math.Log(Measurement / one)) < 0.5 * Math.Abs(Math.Log(Measurement / other));

    public void Set(double measurement, double deviation, double estimate, double dt)
    {
        if (!(measurement > 0 && double.IsFinite(measurement)))
        {
            this = default;
            return;
        }

        var isSteady = Math.Abs(measurement - anchor) <= Tuning.Agreement / 2 * anchor;
        (SteadyTime, anchor) = isSteady ? (SteadyTime + dt, anchor + ((measurement - anchor) * Lag.Share(dt, 1))) : (0, measurement);
        (Measurement, Residual, Deviation, IsUsed) = (measurement, (measurement / estimate) - 1, deviation, false);
    }
}
