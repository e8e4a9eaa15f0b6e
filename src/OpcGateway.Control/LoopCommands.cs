using OpcGateway.Control.Alarms;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control;

/// <summary>What an operator can do to a loop between two scans.</summary>
public static class LoopCommands
{
    /// <summary>
    /// Closes the present roll and starts one of this diameter in m; zero means the core on a winder, and the maximum otherwise.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The reel cannot hold such a roll.</exception>
    public static void NewRoll(LoopConfig config, ref LoopState state, double diameter)
    {
        if (diameter != 0 && !config.Reel.Holds(diameter))
        {
            throw new ArgumentOutOfRangeException(nameof(diameter), diameter, "The diameter is outside the reel's limits.");
        }

        // An empty core is known well, a stated diameter fairly well, and a full roll hardly at all.
        var isGuess = diameter == 0 && config.Kind != StationKind.Winder;
        diameter = diameter == 0 ? config.StartDiameter : Math.Clamp(diameter, config.Reel.CoreDiameter, config.Reel.MaxDiameter);
        state.Diameter.Load(diameter, isGuess ? config.Reel.Span : 0.02 * diameter);
        state.Ledger.FinishRoll();
    }

    /// <summary>Records new powder: its life starts again, and the trim that made up for the old one is dropped.</summary>
    public static void PowderChanged(ref LoopState state)
    {
        state.Wear = default;
        state.Torque.Trim = new FeedbackTrim(1);
    }

    /// <returns>Why it is refused, or null when it has started.</returns>
    public static string? StartRunningIn(ref LoopState state)
    {
        var refusal = state.Station switch
        {
            StationState.Waiting or StationState.Holding => "No live LineSpeed and Run show that the line stands.",
            _ when state.Line.IsMoving => "The line is moving. Stop it first.",
            StationState.Stall => "Run is on. Turn it off and take the web off the reel first.",
            StationState.RunningIn => "Running-in is already under way.",
            _ when state.Alarms.IsActive(Alarm.SurfaceTemperatureExceeded) => "The device is too hot. Let it cool first.",
            _ => null,
        };
        if (refusal is null)
        {
            state.RunningIn.Start();
        }

        return refusal;
    }

    public static void StopRunningIn(ref LoopState state) => state.RunningIn.Stop();
}
