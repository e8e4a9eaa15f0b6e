using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Alarms;

/// <summary>
/// Suppresses the alarms of a line that only follow from another, so that one cause shows as one alarm. An alarm about heat, speed or a
/// coil is never suppressed. Only the thread that dispatches the scan's notices calls it, except where a member says otherwise.
/// </summary>
internal sealed class AlarmSuppression(ScanEngine engine)
{
    /// <summary>
    /// How long an alarm stays suppressed after its cause has gone. That is longer than the follow-up alarms take to clear.
    /// </summary>
    private static readonly TimeSpan Hold = TimeSpan.FromSeconds(3), ReviewPeriod = TimeSpan.FromMilliseconds(100);

    /// <summary>A link marks its inputs bad a moment before it raises its own alarm.</summary>
    private static readonly TimeSpan LinkDelay = TimeSpan.FromSeconds(1);

    private static readonly Input[] Essential = [Input.LineSpeed, Input.Run, Input.Heartbeat];

    private static readonly Alarm[] AfterWebBreak =
    [
        Alarm.WebBreak, Alarm.TensionDeviation, Alarm.TensionLimit, Alarm.DancerLimit, Alarm.FeedbackLimit, Alarm.ModelMismatch,
        Alarm.SensorFault, Alarm.DiameterUnknown, Alarm.SlipTooLow, Alarm.TorqueBelowRange, Alarm.TorqueAboveRating,
    ];

    /// <summary>For each suppressed alarm, the last scan at which it had a cause.</summary>
    private readonly Dictionary<AlarmCondition, long> causedAt = [];
    private IReadOnlyList<RunningLoop> reviewed = [];
    private long dueAt;

    /// <summary>Any thread may ask.</summary>
    public bool IsDue => engine.Scans >= Volatile.Read(ref dueAt);

    /// <summary>Any thread may call it when an alarm has been raised or cleared, or the lines have changed.</summary>
    public void Invalidate() => Volatile.Write(ref dueAt, 0);

    /// <summary>The active alarm from which this one follows, if any. It is one that the operator sees.</summary>
    public AlarmCondition? CauseOf(RunningLoop loop, Alarm alarm, DateTime raisedAt)
    {
        if (loop.Line is not { } line)
        {
            return null;
        }

        // The first of a kind is shown. Of two from the same scan, that is the one that comes first in the web.
        AlarmCondition? First(Alarm kind) => line.Loops.Select(other => other.Alarms[(int)kind])
            .Where(other => other.State is { Active: true, Suppressed: false }).MinBy(other => other.State.RaisedAt);
        AlarmCondition? Before(AlarmCondition? cause, TimeSpan margin = default) =>
            cause?.State.RaisedAt - margin <= raisedAt ? cause : null;

        var lostInputs = loop.Alarms[(int)Alarm.InputLost].State.Active ? First(Alarm.InputLost) : null;
        var cause = alarm switch
        {
            Alarm.InputLost => FailedLink(loop) ?? First(alarm),
            Alarm.OutputLost => FailedLink(loop) ?? lostInputs ?? First(alarm),
            Alarm.SensorFault => Before(FailedLink(loop), LinkDelay) ?? Before(lostInputs, LinkDelay) ?? Before(First(Alarm.WebBreak)),
            Alarm.ScanOverrun => First(alarm),
            _ => AfterWebBreak.Contains(alarm) ? Before(First(Alarm.WebBreak)) : null,
        };
        return cause == loop.Alarms[(int)alarm] ? null : cause;
    }

    /// <summary>Suppresses the active alarms that have a cause now, and shows those that have outlasted theirs.</summary>
    public void Review()
    {
        if (!IsDue)
        {
            return;
        }

        Volatile.Write(ref dueAt, long.MaxValue);

        // Only a restart or a reload can leave a suppressed alarm in a loop that is in no line.
        var all = engine.Loops;
        var loops = all != reviewed || causedAt.Count > 0 ? all : engine.Lines.SelectMany(line => line.Loops);
        reviewed = all;
        var active =
            from loop in loops
            where loop.Line is not null || loop.Alarms.Any(alarm => alarm.IsSuppressed)
            from each in loop.Alarms.Index()
            where each.Item.State.Active
            orderby each.Item.State.RaisedAt
            select (Loop: loop, Id: (Alarm)each.Index, Condition: each.Item);
        foreach (var (loop, id, condition) in active)
        {
            if (CauseOf(loop, id, condition.State.RaisedAt ?? default) is { } cause)
            {
                causedAt[condition] = engine.Scans;
                condition.Suppress(cause);
            }
            else if (condition.IsSuppressed && !causedAt.TryAdd(condition, engine.Scans)
                && engine.Scans - causedAt[condition] >= ScansIn(Hold))
            {
                condition.Suppress(cause: null);
            }
        }

        foreach (var shown in causedAt.Keys.Where(alarm => !alarm.IsSuppressed).ToList())
        {
            causedAt.Remove(shown);
        }

        if (causedAt.Count > 0)
        {
            Interlocked.CompareExchange(ref dueAt, engine.Scans + ScansIn(ReviewPeriod), long.MaxValue);
        }
    }

    private long ScansIn(TimeSpan time) => (long)Math.Ceiling(time / engine.Period);

    /// <summary>The alarm of a link that has withdrawn an input without which the loop has no setpoints.</summary>
    private AlarmCondition? FailedLink(RunningLoop loop) => Essential
        .Where(input => loop.Read(LoopSignals.Of(input)).Quality == SignalQuality.Bad)
        .Select(input => loop.LinkOf(input) is { } link ? engine.Links.Find(link)?.Alarm : null)
        .FirstOrDefault(alarm => alarm?.State.Active == true);
}
