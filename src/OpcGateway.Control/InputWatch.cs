namespace OpcGateway.Control;

/// <summary>Decides whether the inputs are live.</summary>
internal struct InputWatch
{
    private uint signsOfLife;
    private double silence;
    private double sinceSign;
    private bool heard;

    /// <summary>Whether the PLC has shown life since the last scan.</summary>
    public bool WasWritten { get; private set; }

    /// <summary>Whether the PLC shows no life at all, so that none of its inputs is fresh.</summary>
    public bool IsSilent { get; private set; }

    public bool IsLost { get; private set; }

    public SetpointQuality Quality { get; private set; }

    /// <summary>
    /// Whether Manual sets the current although the inputs are not live. That is the way to keep producing with a dead LineSpeed.
    /// </summary>
    public bool IsManualOnly { get; private set; }

    public void Update(in LoopInputs inputs, in LoopSettings settings, double timeout, double dt)
    {
        // A heartbeat is worth nothing while one of the two inputs that every setpoint rests on is bad.
        const uint Essential = (1u << (int)Input.LineSpeed) | (1u << (int)Input.Run);
        WasWritten = inputs.SignsOfLife != signsOfLife && (inputs.BadInputs & Essential) == 0;
        Lag.Time(ref sinceSign, inputs.SignsOfLife == signsOfLife, dt);
        (signsOfLife, IsSilent) = (inputs.SignsOfLife, sinceSign > timeout);

        // Nor do signs of life count while one of the two has never come.
        var isSupplied = inputs.IsSupplied(Input.LineSpeed) && inputs.IsSupplied(Input.Run);
        silence = (WasWritten && isSupplied) || !heard ? 0 : silence + dt;
        heard |= WasWritten || isSupplied;
        IsLost = silence > timeout;

        // Setpoints that were never good have no value to hold.
        var isLive = isSupplied && !IsLost;
        IsManualOnly = !isLive && settings.Manual && inputs.IsSupplied(Input.Run);
        Quality = isLive ? SetpointQuality.Good : Quality == SetpointQuality.Waiting && !IsManualOnly ? Quality : SetpointQuality.Held;
    }
}
