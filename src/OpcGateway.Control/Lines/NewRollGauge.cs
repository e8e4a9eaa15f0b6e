namespace OpcGateway.Control.Lines;

/// <summary>
/// Measures an unwinder's new roll while the PLC's belt turns it at the line's speed. The roll is at speed once that diameter has stopped
/// changing, and is one that the reel can hold and that NewRoll or a sensor does not contradict.
/// </summary>
internal struct NewRollGauge
{
    /// <summary>The time constant of the diameter, in s. A roll that still gains 1 % in about this time is not yet at speed.</summary>
    private const double SlowTime = 1.5;

    private double recent;
    private double steadyTime;

    /// <summary>For a roll that was at speed before a restart.</summary>
    public static NewRollGauge Resumed => new() { steadyTime = Predrive.SteadyTime };

    /// <summary>Zero while the speeds show none.</summary>
    public double Diameter { get; private set; }

    public readonly bool IsAtSpeed => steadyTime >= Predrive.SteadyTime;

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var (line, reel) = (sensors.Motion.Now, Math.Abs(sensors.ReelSpeed.Value));
        var shown = sensors.HasReelSpeed && line.IsMoving ? 2 * line.Speed / reel : 0;
        if (!context.Rolls.IsPlausible(shown))
        {
            // A roll at rest beside a line at standstill has its speed too, and stays as large as it was said to be.
            (recent, Diameter) = (0, 0);
            Lag.Time(ref steadyTime, !line.IsMoving && reel * context.Rolls.Max / 2 < Tuning.StandstillSpeed, context.Dt);
            return;
        }

        recent = recent > 0 ? recent + ((shown - recent) * Lag.Share(context.Dt, Predrive.FilterTime)) : shown;
        Diameter = Diameter > 0 ? Diameter + ((shown - Diameter) * Lag.Share(context.Dt, SlowTime)) : shown;
        Diameter = Math.Clamp(Diameter, recent * (1 - (3 * Predrive.Tolerance)), recent * (1 + (3 * Predrive.Tolerance)));
        var fits = !state.Diagnosis.Roll.IsConfirmed || Math.Abs((Diameter / state.Estimator.Diameter) - 1) < Tuning.Agreement;
        Lag.Time(ref steadyTime, fits && Math.Abs((recent / Diameter) - 1) <= Predrive.Tolerance, context.Dt);
    }
}
