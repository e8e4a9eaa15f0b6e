namespace OpcGateway.Control.Lines;

/// <summary>Makes a line's outputs from those of its enabled loops.</summary>
internal static class LineReport
{
    /// <summary>The bits that the line has if all its enabled loops have them.</summary>
    private const LoopStatus OfAll = LoopStatus.Ready | LoopStatus.DiameterProven;

    /// <summary>The bits that the line has if one enabled loop has them.</summary>
    private const LoopStatus OfAny =
        LoopStatus.Manual | LoopStatus.FeedbackActive | LoopStatus.LengthNear | LoopStatus.LengthReached | LoopStatus.JobPending;

    private static readonly double TopSpeed = SignalUnit.MetrePerMinute.ToSi(SignalSet.Line.Find("Outputs.MaxLineSpeed")!.Max);

    public static void Write(IUnitImage line, ILoopImage[] loops)
    {
        ref var outputs = ref line.Outputs;
        (outputs.Valid, outputs.State, outputs.AlarmWord, outputs.MaxLineSpeed) = (true, StationState.Idle, 0, TopSpeed);
        var (all, any, isUsed) = (OfAll, LoopStatus.None, false);
        foreach (var loop in loops)
        {
            if (loop.Settings.Enabled)
            {
                ref readonly var its = ref loop.Outputs;
                if (!loop.State.TurretReel.IsSpare)
                {
                    (all, any, isUsed) = (all & its.StatusWord, any | its.StatusWord, true);
                }

                outputs.Valid &= its.Valid;
                outputs.AlarmWord |= its.AlarmWord;
                outputs.MaxLineSpeed = Math.Min(outputs.MaxLineSpeed, its.MaxLineSpeed);
                outputs.State = Rank(its.State) > Rank(outputs.State) ? its.State : outputs.State;
            }
        }

        // Nothing holds the web of a line whose loops are all disabled, so it must not start.
        outputs.Valid &= isUsed;
        outputs.Quality = outputs.State switch
        {
            StationState.Waiting => SetpointQuality.Waiting,
            StationState.Holding => SetpointQuality.Held,
            _ => SetpointQuality.Good,
        };

        ref var handshake = ref line.State.Handshake;
        handshake.Update(line.Inputs);
        handshake.Refused = handshake.Risen != 0 ? 0 : handshake.Refused;
        outputs.StatusWord = (isUsed ? all : 0) | (any & OfAny) | handshake.Status;
        outputs.ScanCount = ++line.State.ScanCount;
    }

    private static int Rank(StationState state) => state switch
    {
        StationState.Holding => 5,
        StationState.Waiting => 4,
        StationState.Running => 3,
        StationState.Stall => 2,
        StationState.RunningIn => 1,
        _ => 0,
    };
}
