using Microsoft.Extensions.Logging;
using OpcGateway.Runtime;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.Recipes;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.State;
using OpcGateway.Storage.Trends;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage;

/// <summary>All that a running gateway keeps on disk. It only reads the engine's snapshots and events, so it cannot delay a scan.</summary>
public sealed class Store : IDisposable
{
    private readonly StoreOptions options;
    private readonly IDisposable directoryLock;
    private readonly EventJournal journal;
    private readonly Retention retention;
    private readonly StoreHealth health;
    private readonly CancellationTokenSource stopping = new();
    private Task sampling = Task.CompletedTask;

    private Store(StoreOptions options, ScanEngine engine, IDisposable directoryLock, DatabaseFile file, StoredState stored)
    {
        (this.options, this.directoryLock, File) = (options, directoryLock, file);
        var codes = TrendSampler.AssignCodes(stored.SignalCodes);
        History = new HistoryReader(file);
        Outbox = new Outbox(file, options);
        Recipes = new RecipeBook(stored.Recipes, engine.Events, FlushAsync);
        journal = new EventJournal(engine, Outbox);
        Trends = new TrendBuffer(codes);
        retention = new Retention(options, engine.Time);
        health = new StoreHealth(engine, () => (Trends.Dropped, journal.Dropped));
        Sampler = new TrendSampler(engine, Trends, codes, options.TrendDeadband);
        foreach (var loop in engine.Loops.Where(loop => stored.Loops.ContainsKey(loop.Name)))
        {
            Sampler.MarkGap(loop, stored.Loops[loop.Name].SavedAt);
        }

        // The journal comes first, as a finished roll may bring a later snapshot; the outbox follows those that fill it.
        Writer = new StoreWriter(
            file, engine, health,
            [journal, new StateKeeper(engine), new UtilizationLedger(engine, Outbox), Recipes, Trends, Outbox, retention]);
        Commits = new CommitLoop(Writer, health);
    }

    public DatabaseFile File { get; }

    public HistoryReader History { get; }

    public RecipeBook Recipes { get; }

    public Outbox Outbox { get; }

    public bool RecordsTrends => options.TrendInterval > TimeSpan.Zero;

    public StoreStatistics Statistics =>
        new(!health.IsFailing, retention.Bytes, Trends.Stored, Trends.Dropped, journal.Dropped, Outbox.Length, Outbox.Dropped);

    internal TrendBuffer Trends { get; }

    internal TrendSampler Sampler { get; }

    internal StoreWriter Writer { get; }

    internal CommitLoop Commits { get; }

    /// <summary>Takes the data directory, and restores the engine from it. Call it before the engine starts.</summary>
    /// <exception cref="StorageException">Another gateway has the directory, or its database is sound but unusable.</exception>
    public static Store Open(StoreOptions options, ScanEngine engine, ILogger log)
    {
        var directoryLock = DirectoryLock.Take(options.Directory);
        try
        {
            var file = new DatabaseFile(options.Directory);
            var stored = file.ReadAtStart(StoredState.Read) ?? StoredState.Empty;
            StateRestorer.Restore(engine, stored, log);
            return new Store(options, engine, directoryLock, file, stored);
        }
        catch
        {
            directoryLock.Dispose();
            throw;
        }
    }

    public void Start()
    {
        Commits.Start();
        if (RecordsTrends)
        {
            sampling = Task.Run(SampleAsync);
        }
    }

    /// <summary>
    /// True once every setting, acknowledgement, command and event so far is safe from a power cut. False, within a few
    /// seconds, when that cannot be: they stay in force, and are stored when the database works again.
    /// </summary>
    public Task<bool> FlushAsync() => Commits.FlushAsync();

    /// <summary>Stores what is left, if it was started, and frees the directory. Stop the engine first.</summary>
    public void Dispose()
    {
        if (stopping.IsCancellationRequested)
        {
            return;
        }

        stopping.Cancel();
        sampling.Wait();
        Commits.Dispose();
        journal.Dispose();
        directoryLock.Dispose();
    }

    private async Task SampleAsync()
    {
        using var timer = new PeriodicTimer(options.TrendInterval);
        using var stop = stopping.Token.Register(timer.Dispose);
        do
        {
            Sampler.Sample();
        }
        while (await timer.WaitForNextTickAsync().ConfigureAwait(false));
    }
}
