using OpcGateway.Clutches;
using OpcGateway.Control;

namespace OpcGateway.Configuring;

/// <summary>
/// Checks what depends on the line speed. The file has none, so unless one is given, each check assumes the highest speed that the
/// station could otherwise run a whole roll at.
/// </summary>
internal static class SpeedCheck
{
    private const int Steps = 20;

    /// <summary>A line whose speed is not given may well be slower than its brake allows, but is taken to reach this.</summary>
    private const double UsualSpeed = 100 * Si.MetrePerMinute;

    /// <param name="loop">The loop.</param>
    /// <param name="onSameDrive">The other loops that its inverter turns.</param>
    /// <param name="topSpeed">Of the line, in m/s, if it is known.</param>
    public static IEnumerable<string> Warnings(LoopConfig loop, IReadOnlyList<LoopConfig> onSameDrive, double? topSpeed)
    {
        if (loop.Settings.TensionSetpoint <= 0)
        {
            yield break;
        }

        var alone = Worst(loop, diameter => MaxLineSpeed(loop, diameter, default));
        if (alone.Speed < topSpeed)
        {
            yield return $"Warning: {loop.Name}: at {Size(alone.Diameter)} it is over its heat allowance or its speed limit above "
                + $"{Speed(alone.Speed)}. See 'opcgateway size'.";
        }

        var needed = topSpeed ?? alone.Speed;
        if (loop.Kind.Growth() < 0 && Worst(loop, diameter => StopSpeed(loop, diameter)) is { Speed: > 0 } stop && stop.Speed < needed)
        {
            yield return (topSpeed is not null || stop.Speed < UsualSpeed ? "Warning: " : "")
                + $"{loop.Name}: the {loop.Device.Model.Name} "
                + $"cannot stop a roll of {Size(stop.Diameter)} within its fastStopTime of {loop.Tension.FastStopTime:G3} s from more than "
                + $"{Speed(stop.Speed)}. The roll would overrun the web. "
                + $"From {Speed(needed)} it needs {loop.Tension.FastStopTime * needed / stop.Speed:0.0} s."
                + (topSpeed is null ? " Give the line's top speed with --speed if it is lower." : "");
        }

        if (onSameDrive.Count > 0 && loop.HasDancer && loop.Kind.Pulls())
        {
            yield return $"Warning: {loop.Name} has a dancer and a shared drive, which cannot slow down to keep the dancer off its tight "
                + "stop. Give it a drive of its own.";
        }

        var others = DriveDemand.Highest(onSameDrive.Select(other => (other, other.Settings)));
        if (onSameDrive.Count > 0 && Worst(loop, diameter => MaxLineSpeed(loop, diameter, others)) is var shared
            && shared.Speed < 0.99 * Math.Min(needed, alone.Speed))
        {
            yield return $"Warning: {loop.Name} shares its drive with {string.Join(", ", onSameDrive.Select(other => other.Name))}. With "
                + $"a roll of {Size(shared.Diameter)} beside an empty core, it is over its heat allowance or its speed limit above "
                + $"{Speed(shared.Speed)}. Keep the diameters alike, or let the PLC follow MaxLineSpeed.";
        }
    }

    /// <summary>The speed up to which the loop alone stays within its heat allowance and its speed limit over a whole roll.</summary>
    public static double TopSpeed(LoopConfig loop) => Worst(loop, diameter => MaxLineSpeed(loop, diameter, default)).Speed;

    private static (double Diameter, double Speed) Worst(LoopConfig loop, Func<double, double> speedAt) =>
        Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(loop.Reel.MaxDiameter, loop.Reel.CoreDiameter, (double)step / Steps))
            .Select(diameter => (Diameter: diameter, Speed: speedAt(diameter))).MinBy(point => point.Speed);

    private static double MaxLineSpeed(LoopConfig loop, double diameter, DriveDemand shared)
    {
        var state = LoopState.Start(loop);
        LoopCommands.NewRoll(loop, ref state, loop.Settings, diameter);
        TensionLoop.Scan(loop, ref state, new LoopInputs { SharedDrive = shared }, loop.Settings, 0, out var outputs);
        return outputs.MaxLineSpeed;
    }

    private static double StopSpeed(LoopConfig loop, double diameter) =>
        RollOutlook.Deceleration(loop, loop.Settings, diameter) * loop.Tension.FastStopTime;

    private static string Size(double diameter) => Measure.Millimetre.Format(diameter);

    private static string Speed(double speed) => $"{speed / Si.MetrePerMinute:0.#} m/min";
}
