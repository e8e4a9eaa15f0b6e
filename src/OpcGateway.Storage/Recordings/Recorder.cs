using OpcGateway.Control.Alarms;
using OpcGateway.Control.Retention;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Storage.Recordings;

/// <summary>
/// Makes recordings from the loops' ring buffers. One thread at a time calls it. That is not the writer's thread, because a disk that hangs
/// would let the ring buffer overwrite the scans that are needed.
/// </summary>
public sealed class Recorder : IDisposable
{
    public const int LeastSeverity = 800;

    public static readonly TimeSpan Before = TimeSpan.FromSeconds(30), After = TimeSpan.FromSeconds(5);

    /// <summary>Alarms and requests within this time of the first one share its recording.</summary>
    internal static readonly TimeSpan MergeWindow = TimeSpan.FromSeconds(1);

    internal static readonly TimeSpan Period = TimeSpan.FromMilliseconds(250);

    private const int EventCapacity = 20_000, ManyLoops = 100;
    private static readonly string[] Channels = [.. RecordedChannel.All.Select(channel => channel.Name)];

    private readonly ScanEngine engine;
    private readonly RecordingStore recordings;
    private readonly EventQueue events;
    private readonly Dictionary<RunningLoop, List<PendingRecording>> open = [];
    private Dictionary<RunningLoop, RecentStates> states = [];
    private long? statesNotedAt;

    internal Recorder(ScanEngine engine, RecordingStore recordings) =>
        (this.engine, this.recordings, events) = (engine, recordings, engine.Events.Subscribe(EventCapacity));

    /// <summary>A recording starts at a kept state, up to this much earlier. Many loops keep fewer, to save memory.</summary>
    private TimeSpan StatePeriod => TimeSpan.FromSeconds(engine.Loops.Count > ManyLoops ? 15 : 5);

    /// <summary>A wrong tension is recorded whatever its severity, since the recording shows why it came about.</summary>
    public static bool IsCause(GatewayEvent happening) =>
        happening is AlarmEvent { Change: AlarmChange.Raised, Severity: >= LeastSeverity }
            or AlarmEvent { Change: AlarmChange.Raised, Name: nameof(Alarm.TensionDeviation) or nameof(Alarm.FeedbackLimit) }
            or AuditEvent { Action: nameof(LoopActions.SaveRecording), Succeeded: true };

    public void Dispose() => events.Dispose();

    /// <param name="isLast">The gateway is stopping, so the pending recordings end now.</param>
    internal void Tick(bool isLast = false)
    {
        if (engine.Scans > 0 && (statesNotedAt is not { } noted || engine.Time.GetElapsedTime(noted) >= StatePeriod))
        {
            NoteStates();
        }

        while (events.Reader.TryRead(out var happening))
        {
            if (IsCause(happening) && engine.Find(happening.Source) is { } loop)
            {
                Open(loop, happening);
            }
        }

        foreach (var (loop, pendingOfLoop) in open)
        {
            loop.ReadSnapshot(out var snapshot);
            var isOver = isLast || engine.Find(loop.Name) != loop;
            while (pendingOfLoop is [var pending, ..] && (isOver || snapshot.Version >= pending.LastScan))
            {
                // Removed first, so that a recording which fails does not block the later ones.
                pendingOfLoop.RemoveAt(0);
                recordings.Add(Close(loop, pending, in snapshot));
            }

            if (pendingOfLoop.Count == 0)
            {
                open.Remove(loop);
            }
        }
    }

    private long ScansIn(TimeSpan time) => (long)Math.Ceiling(time / engine.Period);

    private void NoteStates()
    {
        statesNotedAt = engine.Time.GetTimestamp();
        states = engine.Loops.ToDictionary(loop => loop, loop => states.GetValueOrDefault(loop) ?? new());
        foreach (var (loop, kept) in states)
        {
            loop.ReadSnapshot(out var snapshot);
            kept.Add(snapshot.Version, new(in snapshot, loop.Config.Kind), snapshot.Version - ScansIn(Before + After + (2 * MergeWindow)));
            loop.CommandLog.ForgetBefore(kept.Scans.First());
        }
    }

    private void Open(RunningLoop loop, GatewayEvent cause)
    {
        loop.ReadSnapshot(out var snapshot);
        var scan = snapshot.Version - Math.Clamp(ScansIn(snapshot.Time - cause.Time), 0, ScansIn(After));
        var name = cause is AlarmEvent alarm
            ? new Cause(alarm.Name, Message.Term("Alarm", alarm.Name))
            : new Cause(null, Message.Of("Recording.Asked", ((AuditEvent)cause).User));
        var pendingOfLoop = open.TryGetValue(loop, out var known) ? known : open[loop] = [];
        if (pendingOfLoop is [.., var last] && (cause.Time - last.Time).Duration() < MergeWindow)
        {
            pendingOfLoop[^1] = last with { Causes = [.. last.Causes.Union([name])], LastScan = scan + ScansIn(After) };
        }
        else
        {
            pendingOfLoop.Add(new(cause.Time, [name], scan - ScansIn(Before), scan + ScansIn(After)));
        }
    }

    private Recording Close(RunningLoop loop, PendingRecording pending, in LoopSnapshot snapshot)
    {
        var last = Math.Min(pending.LastScan, snapshot.Version);
        var kept = states.GetValueOrDefault(loop) ?? new();
        var usable = kept.Scans.Where(scan => scan >= loop.CommandLog.CompleteAfter && scan <= last).ToList();
        var frames = loop.RingBuffer.CopyFrom(usable.LastOrDefault(scan => scan <= pending.FirstScan, pending.FirstScan));

        // If the ring buffer does not reach back to a kept state, the replay is exact only from the next one on.
        var oldest = Recording.FirstScanIn(frames, Channels.Length);
        var exact = usable.Where(scan => scan >= oldest).Cast<long?>().MinBy(scan => scan <= pending.FirstScan ? -scan : scan);
        var first = Math.Max(oldest, Math.Min(pending.FirstScan, exact ?? last));
        var nearest = kept.Scans.Any() ? kept.At(kept.Scans.MinBy(scan => Math.Abs(scan - first))).State : snapshot.State;
        var steps = loop.CommandLog.Entries.Where(entry => entry.Scan >= first && entry.Scan <= last).Select(entry => new RecordedStep(
            entry.Scan, entry.Command?.ToString(), entry.State?.Value.ToText(),
            entry.State is { } after ? RetainedState.Save(in after.Value.State) : null));
        steps = exact is { } start ? steps.Append(new(start, null, kept.At(start).ToText(), null)) : steps;
        var end = snapshot.Time - ((snapshot.Version - last) * engine.Period);
        var causes = string.Join(", ", pending.Causes.Select(cause => cause.Alarm ?? $"{cause.Message}"));
        var header = new RecordingHeader(causes, end, first, last, Channels, RetainedState.Save(in nearest))
        {
            Causes = new([.. pending.Causes.Select(cause => cause.Message)]),
            Steps = [.. steps.OrderBy(step => step.Scan)],
        };
        return new(loop.Name, pending.Time, header, frames);
    }

    private sealed record Cause(string? Alarm, Message Message);

    private sealed record PendingRecording(DateTime Time, Cause[] Causes, long FirstScan, long LastScan);
}
