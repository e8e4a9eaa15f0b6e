using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime;

/// <summary>The running loops and lines, and the one thread that scans them all.</summary>
public sealed class ScanEngine : IDisposable
{
    private readonly SequenceLock<ScanStatistics> statistics = new(default);
    private readonly ScanListener noticeListener = new(_ => { });
    private ImmutableArray<ScanListener> listeners = [];
    private volatile ScanPlan plan = new([], [], []);
    private Thread[] threads = [];
    private volatile bool isStopping;
    private long lastScanTicks;

    /// <param name="time">The wall clock, for timestamps only. Deadlines and elapsed time never depend on it.</param>
    public ScanEngine(IEnumerable<LoopConfig> loops, TimeSpan period, TimeProvider time, IReadOnlyList<LineConfig>? lines = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        (Period, Time) = (period, time);
        Events = new EventHub(time);
        Suppression = new AlarmSuppression(this);
        Alarms = new AlarmBoard(time, Events, Suppression.Invalidate);
        Links = new LinkBoard(Alarms);
        Notices = new ScanEventQueue(Events, Suppression);
        Use(Prepare([.. loops]), lines, PrepareLines(lines ?? []));
    }

    /// <summary>The list never changes: a reload replaces it.</summary>
    public IReadOnlyList<RunningLoop> Loops => plan.Loops;

    public IReadOnlyList<RunningLine> Lines => plan.Lines;

    /// <summary>The loops, and then each line with its parts. The list never changes: a reload replaces it.</summary>
    public IReadOnlyList<RunningUnit> Units => plan.Units;

    /// <summary>Counts the scans that have ended.</summary>
    public long Scans { get => Volatile.Read(ref field); private set => Volatile.Write(ref field, value); }

    /// <summary>Held while a product is loaded. Whoever holds it sees the settings of a line as a whole. The scan never takes it.</summary>
    public Lock ChangingLines { get; } = new();

    public TimeSpan Period { get; }

    public TimeProvider Time { get; }

    public DateTime Now => Time.GetUtcNow().UtcDateTime;

    public EventHub Events { get; }

    public AlarmBoard Alarms { get; }

    public LinkBoard Links { get; }

    /// <summary>Loads the recipe or the product of a number, for a user, without waiting. False if it cannot.</summary>
    public Func<RunningUnit, uint, string, bool>? LoadByNumber { get; set; }

    /// <summary>Whether the system gave the scan thread real-time priority.</summary>
    public bool IsRealTime { get; private set; }

    /// <summary>Whether the scan thread has finished a scan within the last second and two periods.</summary>
    public bool IsScanning => threads.Length > 0 && !isStopping
        && DeadlineTimer.Now - TimeSpan.FromTicks(Volatile.Read(ref lastScanTicks)) < TimeSpan.FromSeconds(1) + (2 * Period);

    public ScanStatistics Statistics
    {
        get
        {
            statistics.Read(out var latest);
            return latest;
        }
    }

    /// <summary>How often the queue was full, so that an alarm change waited for a later scan or a finished roll got no event.</summary>
    public long DroppedNotices => Notices.Dropped;

    internal ScanEventQueue Notices { get; }

    internal CommandQueue Commands { get; } = new();

    internal AlarmSuppression Suppression { get; }

    /// <summary>Counts the products whose settings have all been posted.</summary>
    internal long ProductsLoaded { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    /// <summary>That count when the present scan began.</summary>
    internal long ProductsInScan { get; private set; }

    public RunningLoop? Find(string name) => plan.Find(name) as RunningLoop;

    public RunningLine? FindLine(string name) => plan.Find(name) as RunningLine;

    public RunningUnit? FindUnit(string name) => plan.Find(name);

    /// <summary>Builds loops and declares their alarms. They are not scanned until they are given to <see cref="Use"/>.</summary>
    public RunningLoop[] Prepare(IReadOnlyList<LoopConfig> configs) =>
    [
        .. configs.Zip(ScanRingBuffer.Create(configs.Count, Loops.Count + configs.Count, Period),
            (config, ringBuffer) => new RunningLoop(this, config, ringBuffer)),
    ];

    /// <summary>Builds those of the lines and their parts that are not running yet.</summary>
    public RunningUnit[] PrepareLines(IReadOnlyList<LineConfig> lines) =>
    [
        .. WithParts(lines).Where(unit => FindUnit(unit.Name)?.Signals != unit.Signals).Select(unit =>
            unit is LineConfig line ? new RunningLine(this, line) : (RunningUnit)new RunningPart(this, (ILinePartConfig)unit)),
    ];

    /// <summary>Scans these loops and lines from now on. The others lose Valid and their alarms. One thread at a time calls it.</summary>
    /// <param name="prepared">The lines and parts that are not running yet.</param>
    public void Use(IEnumerable<RunningLoop> loops, IReadOnlyList<LineConfig>? lines = null, IEnumerable<RunningUnit>? prepared = null)
    {
        var (before, added) = (plan, (prepared ?? []).ToDictionary(unit => unit.Name));
        plan = new(
            [.. loops], lines ?? [], WithParts(lines ?? []).Select(unit => added.GetValueOrDefault(unit.Name) ?? FindUnit(unit.Name)!));
        Suppression.Invalidate();
        if (before.Units.Except(plan.Units).ToList() is [_, ..] gone)
        {
            AwaitScans(2);
            Discard(gone);
        }
    }

    /// <summary>Drops units that are not being scanned, with their alarms, so that their names can be prepared again.</summary>
    public void Discard(IReadOnlyList<RunningUnit> unused)
    {
        foreach (var unit in unused)
        {
            unit.Scanner.Retire();
        }

        FlushEvents();
        Alarms.Remove(unused.SelectMany(unit => unit.Alarms));
    }

    public ScanListener Listen()
    {
        var listener = new ScanListener(gone => ImmutableInterlocked.Update(ref listeners, all => all.Remove(gone)));
        ImmutableInterlocked.Update(ref listeners, all => all.Add(listener));
        return listener;
    }

    /// <summary>Starts the scan thread, and returns after its first scan.</summary>
    public void Start()
    {
        using var first = Listen();
        lastScanTicks = DeadlineTimer.Now.Ticks;
        threads = [new Thread(ScanOnDeadlines) { Name = "Scan" }, new Thread(DispatchNotices) { Name = "Events" }];
        foreach (var thread in threads)
        {
            thread.IsBackground = true;
            thread.Start();
        }

        first.Wait();
    }

    /// <summary>Runs one scan and publishes its events. A caller with its own clock uses it in place of <see cref="Start"/>.</summary>
    public void Step(TimeSpan elapsed)
    {
        Scan(elapsed, isOverrun: false);
        FlushEvents();
    }

    /// <summary>Returns once the subscribers' queues hold the events of every snapshot that could be read before the call.</summary>
    public void FlushEvents() => Notices.Dispatch();

    /// <summary>Stops scanning. The last snapshots stay readable.</summary>
    public void Dispose()
    {
        isStopping = true;
        noticeListener.Dispose();
        foreach (var thread in threads)
        {
            thread.Join();
        }

        Commands.Close();
        FlushEvents();
    }

    private static IEnumerable<IUnitConfig> WithParts(IReadOnlyList<LineConfig> lines) =>
        lines.SelectMany(line => line.Parts.Prepend<IUnitConfig>(line));

    private void AwaitScans(int count)
    {
        for (var until = Statistics.Scans + count; threads.Length > 0 && !isStopping && Statistics.Scans < until;)
        {
            Thread.Sleep(Period);
        }
    }

    private void ScanOnDeadlines()
    {
        IsRealTime = DeadlineTimer.Prioritize(out var breaker);
        using var whileScanning = breaker;

        // The first scan has to be compiled, so the clock starts after it.
        Scan(TimeSpan.Zero, isOverrun: false);
        var schedule = new ScanSchedule(DeadlineTimer.Now, Period);
        while (!isStopping)
        {
            DeadlineTimer.SleepUntil(schedule.Deadline);
            var started = DeadlineTimer.Now;
            Scan(schedule.Elapsed, schedule.IsOverrun);
            var ended = DeadlineTimer.Now;
            schedule.Advance(started, ended);
            statistics.Write(schedule.Statistics);
            Volatile.Write(ref lastScanTicks, ended.Ticks);
        }
    }

    private void Scan(TimeSpan elapsed, bool isOverrun)
    {
        var (now, seconds) = (Now, elapsed.TotalSeconds);
        ProductsInScan = ProductsLoaded;
        Commands.RunWaiting(now);
        plan.Scan(seconds, now, isOverrun);
        Scans++;
        Commands.CompleteRunning();
        foreach (var listener in listeners)
        {
            listener.Wake();
        }

        if (!Notices.IsEmpty || Suppression.IsDue)
        {
            noticeListener.Wake();
        }
    }

    private void DispatchNotices()
    {
        while (noticeListener.Wait())
        {
            Notices.Dispatch();
        }
    }
}
