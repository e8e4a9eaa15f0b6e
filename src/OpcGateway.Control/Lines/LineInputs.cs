namespace OpcGateway.Control.Lines;

/// <summary>Fills in the inputs that a loop does not have of its own.</summary>
public static class LineInputs
{
    private static readonly Input[] Shared =
        [.. SignalSet.Line.Inputs.Select(signal => signal.Id).Where(input => SignalSet.Loop.Of(input) is not null)];

    /// <summary>An input whose own source has failed stays bad, because the line's value may not be true for this loop.</summary>
    public static bool IsOwn(in LoopInputs loop, Input input) => loop.IsSupplied(input) || loop.IsBad(input);

    public static void Supply(in LoopInputs line, ref LoopInputs loop)
    {
        // Only the source of a loop's LineSpeed can show that it is fresh. The line's Heartbeat speaks for all the PLC's values.
        var usesLineHeartbeat = line.IsSupplied(Input.Heartbeat) && !IsOwn(loop, Input.Heartbeat);
        loop.SignsOfLife = !IsOwn(loop, Input.LineSpeed) ? line.SignsOfLife : loop.SignsOfLife + (usesLineHeartbeat ? line.SignsOfLife : 0);
        foreach (var input in Shared)
        {
            Supply(line, input, ref loop);
        }
    }

    internal static void Supply(in LoopInputs source, Input input, ref LoopInputs loop)
    {
        if (IsOwn(loop, input))
        {
            return;
        }

        if (source.IsSupplied(input))
        {
            loop[input] = source[input];
        }

        if (source.IsBad(input))
        {
            loop.MarkBad(input);
        }
    }

    /// <summary>A loop that comes later in the web gives the target of its last scan.</summary>
    internal static void SupplyAdjacentTension(ILoopImage[] adjacent, ref LoopInputs loop)
    {
        if (adjacent.Length == 0 || IsOwn(loop, Input.AdjacentTension))
        {
            return;
        }

        var sum = 0.0;
        foreach (var other in adjacent)
        {
            sum += other.Settings.Enabled && !other.State.TurretReel.IsSpare ? other.Outputs.TargetTension : 0;
        }

        loop[Input.AdjacentTension] = Math.Min(sum, LoopSignals.Of(Input.AdjacentTension).Max);
    }
}
