using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.History;

namespace OpcGateway.Web.Charts;

/// <summary>
/// The times in which a unit's PLC was silent, from its stored State. Every value then only repeats the last one, so a trend has a gap.
/// Manual mode with a failed LineSpeed is also Holding, but its other inputs are live.
/// </summary>
internal sealed class Silences(RunningUnit unit, HistoryReader history)
{
    private readonly Signal state = unit.Signals.Find("Outputs.State")!, speed = unit.Signals.Of(Input.LineSpeed)!;
    private readonly Signal? manual = unit.Signals.Find("Settings.Manual");
    private readonly List<(DateTime Time, bool IsSilent)> changes = [];
    private DateTime? readUntil;
    private bool isHolding, isManual;

    public static bool IsSilent(in LoopSnapshot scan) =>
        scan.Outputs.State == StationState.Holding && !(scan.Settings.Manual && scan.Inputs.IsBad(Input.LineSpeed));

    /// <summary>The changes from one time to another. From the start, that includes the last one before it.</summary>
    /// <param name="start">Nothing before this time will be asked for.</param>
    public IEnumerable<(DateTime Time, bool IsSilent)> Between(DateTime start, DateTime from, DateTime until)
    {
        if (readUntil is null)
        {
            isHolding = IsHolding(history.Nearest(unit.Name, state, start, ReadDirection.Backward));
            isManual = manual is not null && history.Nearest(unit.Name, manual, start, ReadDirection.Backward)?.Value == 1;
            Note(start);
        }

        var first = readUntil ?? start;
        var modes = manual is null ? [] : history.Follow(unit.Name, manual, first, until).Select(sample => (sample, IsMode: true));
        foreach (var (sample, isMode) in modes
            .Concat(history.Follow(unit.Name, state, first, until).Select(sample => (sample, IsMode: false)))
            .OrderBy(each => each.sample.Time))
        {
            (isHolding, isManual) = isMode ? (isHolding, sample.Value == 1) : (IsHolding(sample), isManual);
            Note(sample.Time);
        }

        readUntil = until;
        changes.RemoveRange(0, Math.Max(0, changes.FindLastIndex(change => change.Time < start)));
        return changes.Where(change => (change.Time >= from || from == start) && change.Time < until);
    }

    private static bool IsHolding(Sample? sample) => sample is { Quality: SignalQuality.Good, Value: (int)StationState.Holding };

    private void Note(DateTime time)
    {
        var isSilent = isHolding
            && !(isManual && history.Nearest(unit.Name, speed, time, ReadDirection.Backward)?.Quality == SignalQuality.Bad);
        if (isSilent != changes is [.., (_, true)])
        {
            changes.Add((time, isSilent));
        }
    }
}
