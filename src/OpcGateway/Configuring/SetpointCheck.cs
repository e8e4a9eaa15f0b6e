using OpcGateway.Clutches;
using OpcGateway.Control;

namespace OpcGateway.Configuring;

/// <summary>
/// Checks that a loop's devices can give its setpoint at every diameter. The file has no line speed, so only torques are checked.
/// </summary>
internal static class SetpointCheck
{
    public static IEnumerable<string> Warnings(LoopConfig loop)
    {
        var (setpoint, torque) = (loop.Settings.TensionSetpoint, Measure.NewtonMetre);
        if (setpoint <= 0)
        {
            yield break;
        }

        foreach (var limit in SteadyState.CheckSelection(loop, loop.Settings, setpoint, setpoint, 1, 1).Assessment.Limits)
        {
            var device = limit.Key.StartsWith("bias", StringComparison.Ordinal) ? loop.Bias!.Device : loop.Device;
            if (limit is { Value: { } asked, Allowed: { } allowed } && limit.Key.Contains("torque", StringComparison.OrdinalIgnoreCase))
            {
                // A measured curve may end below the rating.
                var most = Math.Min(allowed, device.TorqueAt(device.RatedCurrent));
                var asks = $"Warning: {loop.Name}: its setpoint of {Measure.Newton.Format(setpoint)} asks {torque.Format(asked)} of the "
                    + $"{device.Model.Name}";
                if (limit.IsMinimum ? limit.Margin < 0 : asked > most * (1 + 1e-9))
                {
                    yield return limit.IsMinimum
                        ? $"{asks}, which controls no less than {torque.Format(allowed)}. The tension may be too high or unsteady."
                        : $"{asks}, which gives {torque.Format(most)}. The tension will fall short: see 'opcgateway size'.";
                }
            }
        }
    }
}
