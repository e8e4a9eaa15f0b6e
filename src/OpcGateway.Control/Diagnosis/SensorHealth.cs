using System.Runtime.CompilerServices;

namespace OpcGateway.Control.Diagnosis;

/// <summary>
/// What the diagnosis makes of one sensor. From <see cref="Missing"/> on, it raises SensorFault. Programs are bound to the numbers.
/// </summary>
public enum SensorState
{
    Good,

    /// <summary>It is not supplied, or the loop has no use for it.</summary>
    Unused,

    /// <summary>It is not acted on, and is being checked.</summary>
    Suspect,

    /// <summary>It has no good value.</summary>
    Missing,

    /// <summary>Nothing on this machine gives such a reading.</summary>
    Impossible,

    /// <summary>It changed faster than what it measures can.</summary>
    Jumped,
    Frozen,

    /// <summary>It disagrees with another sensor.</summary>
    Disagrees,

    /// <summary>It shows another roll than NewRoll gave.</summary>
    DisagreesWithNewRoll,

    /// <summary>It does not respond to a change of torque.</summary>
    NoResponse,

    /// <summary>It shows a tension in a web that has none.</summary>
    OffZero,
}

/// <summary>A state for each <see cref="Input"/>.</summary>
[InlineArray(LoopInputs.Count)]
public struct SensorStates
{
    private SensorState first;
}

/// <summary>
/// Turns a passing finding into a sensor's state. A finding makes it suspect. One that lasts, or keeps coming back, rejects it. It is
/// accepted again once it has been without any for a second.
/// </summary>
internal struct SensorHealth
{
    private double faultTime;
    private double soundTime;

    public SensorState State { get; private set; }

    public readonly bool IsRejected => State >= SensorState.Missing;

    /// <param name="finding">What is wrong with this scan's reading.</param>
    /// <param name="delay">How long that may last, in s.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(SensorState finding, double delay, double dt)
    {
        var isSound = finding == SensorState.Good;
        Lag.Time(ref soundTime, isSound, dt);
        if (IsRejected)
        {
            this = soundTime >= Tuning.FaultTime ? default : this;
            return;
        }

        faultTime = isSound ? Math.Max(faultTime - dt, 0) : faultTime + dt;
        State = isSound ? SensorState.Good : faultTime >= delay ? finding : SensorState.Suspect;
    }
}
