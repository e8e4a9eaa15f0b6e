namespace OpcGateway.Control.Lines;

/// <summary>
/// Checks that the new reel has caught the web. The usual break detection needs a roll that has been verified under tension, which takes
/// too long after a cut.
/// </summary>
internal struct TransferCheck
{
    /// <summary>In s: for how long after the transfer the check runs, and for how long the web must seem lost.</summary>
    private const double WatchTime = 2, LostTime = 0.4;

    /// <summary>
    /// What a reel that has the web may differ from it by: a share for its diameter, and a speed in m/s for the span's bounce.
    /// </summary>
    private const double DiameterError = 0.015, Bounce = 0.03;

    private double timeLeft;
    private double lostTime;

    public readonly bool IsWatching => timeLeft > 0;

    /// <summary>Stays true until Run falls or the tension is back.</summary>
    public bool HasMissed { get; private set; }

    public void Update(in ScanContext context, in LoopState state, bool isTakingOver)
    {
        ref readonly var sensors = ref state.Sensors;
        timeLeft = state.Station.Phase != Phase.Running ? 0
            : isTakingOver || (IsWatching && context.Inputs.Turret.IsTransferring) ? WatchTime : timeLeft - context.Dt;
        var share = context.Config.HasDancer ? sensors.Dancer.IsGood ? sensors.Dancer.Value < SensorStage.DancerStop ? 1 : 0 : double.NaN
            : context.MayUseCell ? sensors.Cell.Reading / state.Torque.Reference : double.NaN;

        // A free core runs ahead of the web with its clutch's input, and a free roll falls behind under its brake.
        var loose = sensors.HasReelSpeed ? context.Direction * state.Estimator.Mismatch : double.NaN;
        var isLoose = loose > (DiameterError * Math.Abs(sensors.Line.Speed)) + Bounce;

        // A reel that has the web and too little torque lets it go slack too, but it parts from the line the other way.
        var isLost = double.IsNaN(share) ? isLoose : share < context.Config.Alarms.BreakTension && !(loose < -Bounce);
        Lag.Time(ref lostTime, isLost && !isTakingOver && (IsWatching || lostTime > 0), context.Dt);
        HasMissed = (HasMissed || lostTime >= LostTime) && context.Inputs.IsOn(Input.Run) && !(share > 0.6);
    }
}
