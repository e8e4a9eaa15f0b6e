using System.Runtime.CompilerServices;

namespace OpcGateway.Control;

/// <summary>First-order smoothing and slewing that stay stable for any step, from zero to hours.</summary>
internal static class Lag
{
    /// <summary>The share of the way that a first-order lag covers in one step (backward Euler).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Share(double dt, double timeConstant) => dt > 0 ? dt / (timeConstant + dt) : 0;

    /// <summary>It ends at the goal, because a value that decays for ever becomes subnormal, and that is slow to compute with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Follow(ref double value, double goal, double dt, double timeConstant) =>
        value = Math.Abs(goal - value) < 1e-30 ? goal : value + ((goal - value) * Share(dt, timeConstant));

    /// <summary>Counts the time for which a condition has been true without a break.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Time(ref double time, bool isTrue, double dt) => time = isTrue ? time + dt : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Slew(ref double value, double goal, double step) => value += Math.Clamp(goal - value, -step, step);
}
