namespace OpcGateway.Simulation;

/// <summary>Plays a <see cref="LineProgram"/>, as a machine's operator and main drive would.</summary>
public sealed class LineDriver(LineProgram program)
{
    /// <summary>The time constant with which the line follows <see cref="Limit"/>, in s.</summary>
    private const double LimitTime = 2;

    private double topSpeed = program.Speed;
    private Phase phase;
    private double timeInPhase;
    private int stopsMade;
    private (double From, double To, double Time, double Rounding) order;
    private (double Speed, double Acceleration, double Jerk) setpoint;

    private enum Phase
    {
        Standing,
        SpeedingUp,
        Cruising,
        SlowingDown,
        Finished,

        /// <summary>The program has been left, and the line does as it is told.</summary>
        ByHand,

        /// <summary>The program has been left, and the line follows a setpoint.</summary>
        Following,
    }

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    /// <summary>Keeps a standing line from starting.</summary>
    public bool MustWait { get; set; }

    /// <summary>Keeps the program's speed down, as a PLC does that follows MaxLineSpeed.</summary>
    public double Limit { get; set; } = double.PositiveInfinity;

    public bool IsFinished => phase == Phase.Finished;

    /// <summary>The time at full speed since the last ramp.</summary>
    public double CruiseTime => phase == Phase.Cruising ? timeInPhase : phase == Phase.ByHand ? Math.Max(timeInPhase - order.Time, 0) : 0;

    /// <summary>The time for which the line has moved on this roll.</summary>
    public double RunningTime { get; private set; }

    /// <summary>The web that passes while the line stops.</summary>
    public double StoppingLength => topSpeed * program.RampTime / 2;

    public void Restart() => (phase, timeInPhase, stopsMade, RunningTime) = (Phase.Standing, 0, 0, 0);

    public void RampTo(double speed, double time, double? rounding = null) =>
        (phase, timeInPhase, order) = (Phase.ByHand, 0, (Speed, speed, Math.Max(time, 1e-3), rounding ?? program.Rounding));

    /// <summary>Follows a speed that may change at any moment, as an inverter with an S-curve does.</summary>
    /// <param name="speed">In m/s.</param>
    /// <param name="acceleration">The most that it speeds up or slows down by.</param>
    /// <param name="roundingTime">The time in which it reaches that acceleration.</param>
    public void Follow(double speed, double acceleration, double roundingTime) =>
        (phase, setpoint) = (Phase.Following, (speed, acceleration, acceleration / roundingTime));

    /// <param name="progress">How far the roll would be, from 0 to 1, if the line began to stop now.</param>
    /// <param name="dt">The step.</param>
    public void Step(double progress, double dt)
    {
        timeInPhase += dt;
        RunningTime += Speed > 0 ? dt : 0;
        if (phase == Phase.Following)
        {
            FollowSetpoint(dt);
            return;
        }

        if (phase == Phase.ByHand)
        {
            var (share, rate) = Ramp(Math.Min(timeInPhase / order.Time, 1), order.Rounding);
            (Speed, Acceleration) = (double.Lerp(order.From, order.To, share), (order.To - order.From) * rate / order.Time);
            return;
        }

        var rampIsOver = timeInPhase >= program.RampTime;
        var stopIsDue =
            stopsMade < program.Stops && progress >= (stopsMade + 1.0) / (program.Stops + 1) && timeInPhase > 2 * program.RampTime;
        var next = phase switch
        {
            Phase.Standing when timeInPhase >= program.StandTime && !MustWait => Phase.SpeedingUp,
            Phase.SpeedingUp when rampIsOver => Phase.Cruising,
            Phase.Cruising when stopIsDue || progress >= 1 => Phase.SlowingDown,
            Phase.SlowingDown when rampIsOver => progress >= 1 ? Phase.Finished : Phase.Standing,
            _ => phase,
        };
        if (next != phase)
        {
            stopsMade += next == Phase.Standing ? 1 : 0;
            (phase, timeInPhase) = (next, 0);
        }

        var (level, slope) = Ramp(timeInPhase / program.RampTime, program.Rounding);
        (level, slope) = phase switch
        {
            Phase.SpeedingUp => (level, slope),
            Phase.Cruising => (1, 0),
            Phase.SlowingDown => (1 - level, -slope),
            _ => (0d, 0d),
        };
        var (missing, steepest) = (Math.Min(program.Speed, Limit) - topSpeed, program.Speed / program.RampTime);
        var change = Math.Clamp(missing / LimitTime, -steepest, steepest);
        topSpeed += level > 0 ? change * dt : missing;
        (Speed, Acceleration) = (topSpeed * level, (topSpeed * slope / program.RampTime) + (change * level));
    }

    /// <summary>An acceleration a takes a² / (2 × jerk) of speed to round off. The factor 1.8 leaves a reserve for the time step.</summary>
    private void FollowSetpoint(double dt)
    {
        var missing = setpoint.Speed - Speed;
        var wanted = Math.CopySign(Math.Min(setpoint.Acceleration, Math.Sqrt(1.8 * setpoint.Jerk * Math.Abs(missing))), missing);
        Acceleration += Math.Clamp(wanted - Acceleration, -setpoint.Jerk * dt, setpoint.Jerk * dt);
        var next = Speed + (Acceleration * dt);
        (Speed, Acceleration) = (setpoint.Speed - next) * missing <= 0 ? (setpoint.Speed, 0) : next <= 0 ? (0, 0) : (next, Acceleration);
    }

    /// <summary>A rise from 0 to 1 whose slope is a trapezoid.</summary>
    private static (double Level, double Slope) Ramp(double x, double rounding)
    {
        var corner = rounding / 2;
        var steepest = 1 / (1 - corner);
        var fromEnd = Math.Min(x, 1 - x);
        var (level, slope) = fromEnd < corner ? (fromEnd * fromEnd / (2 * corner), fromEnd / corner) : (fromEnd - (corner / 2), 1);
        return (x < 0.5 ? steepest * level : 1 - (steepest * level), steepest * slope);
    }
}
