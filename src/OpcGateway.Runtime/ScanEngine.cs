using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime;

/// <summary>The running loops, and the one thread that scans them all.</summary>
public sealed class ScanEngine : IDisposable
{
    private readonly SequenceLock<ScanStatistics> statistics = new(default);
    private readonly ScanListener noticeListener = new(_ => { });
    private ImmutableArray<ScanListener> listeners = [];
    private volatile RunningLoop[] loops = [];
    private volatile Dictionary<string, RunningLoop> byName = [];
    private Thread[] threads = [];
    private volatile bool isStopping;
    private long lastScanTicks;

    /// <param name="time">The wall clock, for timestamps only. Deadlines and elapsed time never depend on it.</param>
    public ScanEngine(IEnumerable<LoopConfig> loops, TimeSpan period, TimeProvider time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        (Period, Time) = (period, time);
        Events = new EventHub(time);
        Alarms = new AlarmBoard(time, Events);
        Links = new LinkBoard(Alarms);
        Notices = new ScanEventQueue(Events);
        Use(Prepare([.. loops]));
    }

    /// <summary>The list never changes: a reload replaces it.</summary>
    public IReadOnlyList<RunningLoop> Loops => loops;

    public TimeSpan Period { get; }

    public TimeProvider Time { get; }

    public DateTime Now => Time.GetUtcNow().UtcDateTime;

    public EventHub Events { get; }

    public AlarmBoard Alarms { get; }

    public LinkBoard Links { get; }

    /// <summary>Gives a loop the recipe of a number, for a user, without waiting. False if it cannot.</summary>
    public Func<RunningLoop, uint, string, bool>? LoadRecipe { get; set; }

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

    public RunningLoop? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>Builds loops and declares their alarms. They are not scanned until they are given to <see cref="Use"/>.</summary>
    public RunningLoop[] Prepare(IReadOnlyList<LoopConfig> configs) =>
    [
        .. configs.Zip(ScanRingBuffer.Create(configs.Count, loops.Length + configs.Count, Period),
            (config, ringBuffer) => new RunningLoop(this, config, ringBuffer)),
    ];

    /// <summary>Scans these loops from now on. The others lose Valid and their alarms. One thread at a time calls it.</summary>
    public void Use(IEnumerable<RunningLoop> next)
    {
        var before = loops;
        byName = next.ToDictionary(loop => loop.Name);
        loops = [.. next];
        if (before.Except(loops).ToList() is [_, ..] gone)
        {
            AwaitScans(2);
            Discard(gone);
        }
    }

    /// <summary>Drops loops that are not being scanned, with their alarms, so that their names can be prepared again.</summary>
    public void Discard(IReadOnlyList<RunningLoop> unused)
    {
        foreach (var loop in unused)
        {
            loop.Scanner.Retire();
        }

        FlushEvents();
        Alarms.Remove(unused.SelectMany(loop => loop.Alarms));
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
        Commands.RunWaiting(now);
        foreach (var loop in loops)
        {
            loop.Scanner.Scan(seconds, now, isOverrun);
        }

        Commands.CompleteRunning();
        foreach (var listener in listeners)
        {
            listener.Wake();
        }

        if (!Notices.IsEmpty)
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
