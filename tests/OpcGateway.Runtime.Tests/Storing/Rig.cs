using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using OpcGateway.Control;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Runtime.Tests.Storing;

/// <summary>An engine and its store with no threads: the test makes every scan, sample and commit, and sets the clock.</summary>
internal sealed class Rig : IDisposable
{
    public static readonly DateTime Start = new(2025, 3, 10, 8, 0, 0, DateTimeKind.Utc);
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(100);

    public Rig(Func<StoreOptions, StoreOptions>? adjust = null)
    {
        Options = new StoreOptions { Directory = Directory.CreateTempSubdirectory("opcgateway-test-").FullName };
        Options = adjust?.Invoke(Options) ?? Options;
        Restart();
    }

    public StoreOptions Options { get; }

    public SteppedClock Clock { get; } = new();

    public Warnings Log { get; } = [];

    public ScanEngine Engine { get; private set; } = null!;

    public Store Store { get; private set; } = null!;

    public RunningLoop Loop => Engine.Loops[0];

    public string Path => Store.File.Path;

    /// <summary>Drops all that is not committed, as a crash does, and starts again.</summary>
    public void Restart(LoopConfig? config = null, Action? meanwhile = null)
    {
        Store?.Dispose();
        meanwhile?.Invoke();
        Engine = new ScanEngine([config ?? TestLoops.Winder()], Step, Clock);
        Store = Store.Open(Options, Engine, Log);
    }

    /// <summary>Scans ten times a second and samples once. Unless told otherwise, the line runs at 120 m/min.</summary>
    public void Run(int seconds, Action<RunningLoop>? plc = null)
    {
        for (var scan = 1; scan <= seconds * 10; scan++)
        {
            (plc ?? (loop => loop.Feed()))(Loop);
            Clock.Advance(Step);
            Engine.Step(Step);
            if (scan % 10 == 0)
            {
                Store.Sampler.Sample();
            }
        }
    }

    public bool Commit() => Store.Commits.Commit(CommitTrigger.Full);

    /// <summary>As <see cref="Run"/>, with the commits that a started store would make meanwhile.</summary>
    public void RunAndStore(int seconds, Action<RunningLoop>? plc = null)
    {
        var scans = 0;
        Run(seconds, loop =>
        {
            (scans++ % (int)(CommitLoop.Period / Step) > 0 || Store.Commits.Commit(CommitTrigger.Periodic)).Should().BeTrue();
            (plc ?? (loop => loop.Feed()))(loop);
        });
    }

    public T Await<T>(Task<T> stored)
    {
        Store.Commits.Commit(CommitTrigger.Flush);
        return stored.WaitAsync(TimeSpan.FromSeconds(30)).GetAwaiter().GetResult();
    }

    public Sql Connect() => new(Path, SqliteOpenMode.ReadWrite);

    public List<Sample> Samples(string path) => Store.History.ReadSamples(
        Loop.Name, TestLoops.Signal(path), HistoryPosition.At(DateTime.MinValue, ReadDirection.Forward), DateTime.MaxValue,
        ReadDirection.Forward, int.MaxValue);

    public List<GatewayEvent> Events() =>
    [
        .. Store.History.ReadEvents(
            null, HistoryPosition.At(DateTime.MinValue, ReadDirection.Forward), DateTime.MaxValue, ReadDirection.Forward, int.MaxValue)
            .Select(stored => stored.Event),
    ];

    public List<UtilizationRow> Hours(DateTime from, DateTime until) => UtilizationReport.Read(
        Store.File, [Loop.Name], new ReportCalendar(TimeZoneInfo.Utc, []).Periods(ReportPeriod.Hour, from, until),
        DateTime.MaxValue.AddDays(-1));

    public void Dispose()
    {
        Store.Dispose();
        Directory.Delete(Options.Directory, recursive: true);
    }

    internal sealed class Warnings : List<string>, ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            AddRange(IsEnabled(logLevel) ? [formatter(state, exception)] : []);
    }

    /// <summary>A wall clock that can be set either way, apart from the monotonic one.</summary>
    internal sealed class SteppedClock : TimeProvider
    {
        private TimeSpan elapsed;

        public DateTime Now { get; set; } = Start;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public void Advance(TimeSpan time) => (Now, elapsed) = (Now + time, elapsed + time);

        public override DateTimeOffset GetUtcNow() => Now;

        public override long GetTimestamp() => elapsed.Ticks;
    }
}
