namespace OpcGateway.Control.Lines;

/// <summary>Books each scan to a line's totals. They grow by what its loops add, so a loop that joins brings none of its past.</summary>
internal sealed class LineLedger(LineConfig config, ILoopImage[] loops)
{
    private readonly bool[] isWinder = [.. config.Loops.Select(loop => loop.Kind == StationKind.Winder)];
    private readonly Utilization[] before = new Utilization[loops.Length];
    private bool hasBegun;

    /// <summary>Call it before the loops are scanned.</summary>
    public void Begin()
    {
        for (var i = 0; i < loops.Length; i++)
        {
            // A command can finish a roll between two scans, so the count is compared with that of the last scan.
            ref readonly var totals = ref loops[i].State.Ledger.Totals;
            before[i] = totals with { RollCount = hasBegun ? before[i].RollCount : totals.RollCount };
        }

        hasBegun = true;
    }

    public void Record(IUnitImage line, double dt)
    {
        ref var totals = ref line.State.Ledger.Totals;
        var length = 0.0;
        for (var i = 0; i < loops.Length; i++)
        {
            ref readonly var after = ref loops[i].State.Ledger.Totals;
            totals.SlipEnergy += after.SlipEnergy - before[i].SlipEnergy;
            totals.EnergySaved += after.EnergySaved - before[i].EnergySaved;
            totals.RollCount += isWinder[i] && after.RollCount != before[i].RollCount ? 1u : 0;
            length = after.TotalLength > before[i].TotalLength ? after.TotalLength - before[i].TotalLength : length;
            before[i].RollCount = after.RollCount;
        }

        totals.TotalLength += length;
        ref var time = ref (line.Outputs.AlarmWord & Ledger.Faults) != 0 ? ref totals.FaultTime
            : ref line.Outputs.State == StationState.Running ? ref totals.RunTime
            : ref totals.IdleTime;
        time += dt;
        line.Outputs.Utilization = totals;
    }
}
