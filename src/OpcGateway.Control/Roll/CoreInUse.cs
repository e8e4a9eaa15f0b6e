namespace OpcGateway.Control.Roll;

/// <summary>The core of the roll that is on the reel. A changed CoreDiameter waits for the next roll, so that no torque changes.</summary>
internal struct CoreInUse
{
    /// <summary>Zero until the first scan or the next roll, which takes the setting.</summary>
    public double Diameter;

    /// <summary>Whether the setting differs.</summary>
    public bool IsPending { get; private set; }

    /// <summary>The core that this scan has replaced, or zero.</summary>
    public double Replaced { get; private set; }

    public void Update(LoopConfig config, in LoopSettings settings, in LoopState state)
    {
        // A roll that may have been changed unannounced may be on the new core, and the torque must be safe for the smaller of the two.
        var (wanted, before) = (config.Rolls(settings).Core, Diameter);
        var isEmpty = state.Ledger.Roll.Length == 0 && !state.Station.WasTensioned;
        var mayBeSmaller = wanted < Diameter && state.Diagnosis.Roll.State == RollState.Unknown && !state.Station.WasTensioned;
        Diameter = Diameter == 0 || isEmpty || mayBeSmaller || state.Ledger.HasFoundRoll || config.Kind.IsFeedRoll() ? wanted : Diameter;
        (IsPending, Replaced) = (Diameter != wanted, Diameter != before ? before : 0);
    }
}
