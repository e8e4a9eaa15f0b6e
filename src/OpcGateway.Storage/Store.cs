using Microsoft.Extensions.Logging;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Production;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.Recipes;
using OpcGateway.Storage.Recordings;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.State;
using OpcGateway.Storage.Trends;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage;

/// <summary>All that a running gateway keeps on disk. It only reads the engine's snapshots and events, so it cannot delay a scan.</summary>
public sealed class Store : IDisposable
{
    private readonly StoreOptions options;
    private readonly ILogger log;
    private readonly IDisposable directoryLock;
    private readonly EventJournal journal;
    private readonly Retention retention;
    private readonly StoreHealth health;
    private readonly CancellationTokenSource stopping = new();
    private Task sampling = Task.CompletedTask;

    private Store(StoreOptions options, ScanEngine engine, IDisposable directoryLock, DatabaseFile file, StoredState stored, ILogger log)
    {
        (this.options, this.log, this.directoryLock, File) = (options, log, directoryLock, file);
        Trends = new TrendBuffer(TrendSampler.AssignCodes(stored.SignalCodes), stored.Loops.Values.SelectMany(loop => loop.RecentTrends));
        Sampler = new TrendSampler(engine, Trends, Trends.SignalCodes, options.TrendDeadband);
        stored.Alarms.ForEach(engine.Alarms.Restore);
        Loops = new LoopRestorer(engine, file, Sampler, log);
        Loops.Restore(engine.Loops, [.. engine.Loops.Select(loop => loop.Config)], stored, options, notes: []);
        Loops.RestoreLines([.. engine.Units.Except(engine.Loops)], stored);
        Recordings = new RecordingStore(file, options);
        Recorder = new Recorder(engine, Recordings);
        History = new HistoryReader(file) { Unstored = Trends };
        Outbox = new Outbox(file, options, engine.Events, () => health!.IsFailing);
        Recipes = new RecipeBook(stored.Recipes, engine, FlushAsync);
        Products = new ProductBook(stored.Products, engine, FlushAsync);
        engine.LoadByNumber = (unit, number, user) =>
            unit is RunningLine line ? Products.LoadByNumber(line, number, user) : Recipes.LoadByNumber((RunningLoop)unit, number, user);
        journal = new EventJournal(engine, Outbox);
        var uptime = new Uptime(stored.Uptime, stored.LastSaved, engine.Time, log);
        var utilization = new UtilizationWriter(engine, Outbox, stored.Loops.Values);
        retention = new Retention(options, uptime, engine.Time);
        health = new StoreHealth(engine, () => (Trends.Dropped, journal.Dropped));

        // The order matters. The journal is first, because a finished roll may bring a later snapshot. The outbox follows the parts that
        // fill it.
        var states = new StateWriter(engine, utilization, Trends, Loops.Cells);
        var open = new OpenRecords();
        Writer = new StoreWriter(
            file, engine, health,
            [journal, states, open, utilization, Recipes, Products, Trends, Recordings, Loops.Renamer, Outbox, uptime, retention]);
        Commits = new CommitLoop(Writer, health);
    }

    public DatabaseFile File { get; }

    public LoopRestorer Loops { get; }

    public HistoryReader History { get; }

    public RecipeBook Recipes { get; }

    public ProductBook Products { get; }

    public Outbox Outbox { get; }

    public RecordingStore Recordings { get; }

    public bool RecordsTrends => options.TrendInterval > TimeSpan.Zero;

    public StoreStatistics Statistics =>
        new(!health.IsFailing, retention.Bytes, Trends.Stored, Trends.Dropped, journal.Dropped, Outbox.Length, Outbox.Dropped);

    internal TrendBuffer Trends { get; }

    internal TrendSampler Sampler { get; }

    internal Recorder Recorder { get; }

    internal StoreWriter Writer { get; }

    internal CommitLoop Commits { get; }

    /// <summary>Loads and compiles the slowest steps of <see cref="Open"/>. Another core can do so beforehand.</summary>
    public static void Prepare()
    {
        using var sql = new Sql(":memory:", Microsoft.Data.Sqlite.SqliteOpenMode.Memory);
        Schema.Migrate(sql, 0, Schema.Version);
        _ = StoredState.Read(sql).LastSaved;
        _ = (RecentSlots.Unpack(json: null), StoredJson.ReadValues("{\"a\":0}"));
        _ = StoredJson.Default.RollProfile;
    }

    /// <summary>Locks the data directory, and restores the engine from it. Call it before the engine starts.</summary>
    /// <exception cref="StorageException">Another gateway has the directory, or the database is intact but cannot be used.</exception>
    public static Store Open(StoreOptions options, ScanEngine engine, ILogger log)
    {
        var directoryLock = DirectoryLock.Take(options.Directory);
        try
        {
            var file = new DatabaseFile(options.Directory);
            file.Swap.Resume(engine.Now);
            return new Store(options, engine, directoryLock, file, file.ReadAtStart() ?? StoredState.Empty, log);
        }
        catch
        {
            directoryLock.Dispose();
            throw;
        }
    }

    /// <summary>Whether a gateway runs on this data directory.</summary>
    public static bool IsInUse(string directory) => DirectoryLock.IsTaken(directory);

    public void Start()
    {
        Commits.Start();
        sampling = Task.WhenAll(
            RecordsTrends ? Task.Run(() => RepeatAsync("Trend sampling", options.TrendInterval, Sampler.Sample)) : Task.CompletedTask,
            Task.Run(() => RepeatAsync("Recording", Recorder.Period, () => Recorder.Tick())));
    }

    /// <summary>
    /// Returns true once every setting, acknowledgement, command and event so far is safe from a power cut. Returns false within a few
    /// seconds if they cannot be stored. They then stay in force, and are stored when the database works again.
    /// </summary>
    public Task<bool> FlushAsync() => Commits.FlushAsync();

    /// <summary>Stores the remaining data if the store was started, and unlocks the directory. Stop the engine first.</summary>
    public void Dispose()
    {
        if (stopping.IsCancellationRequested)
        {
            return;
        }

        stopping.Cancel();
        sampling.Wait();
        Attempt("Recording", () => Recorder.Tick(isLast: true));
        Recorder.Dispose();
        Commits.Dispose();
        journal.Dispose();
        Outbox.Close();
        directoryLock.Dispose();
    }

    /// <summary>Repeats the work until the store is disposed, also after it has failed.</summary>
    internal async Task RepeatAsync(string subject, TimeSpan period, Action work)
    {
        using var timer = new PeriodicTimer(period);
        using var stop = stopping.Token.Register(timer.Dispose);
        do
        {
            Attempt(subject, work);
        }
        while (await timer.WaitForNextTickAsync().ConfigureAwait(false));
    }

    private void Attempt(string subject, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            log.LogError(error, "{Subject} failed unexpectedly", subject);
            health.PartFailed(subject, error.Message);
        }
    }
}
