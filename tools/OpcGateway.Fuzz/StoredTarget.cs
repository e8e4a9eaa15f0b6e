using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;

namespace OpcGateway.Fuzz;

/// <summary>
/// A damaged value in the database, after a byte that picks its column. What shows it may report the damage, but must not throw.
/// A gateway must start and scan on it.
/// </summary>
internal sealed class StoredTarget : IFuzzTarget, IDisposable
{
    private const string Recording = "/loops/Winder1/recordings/latest";

    // A longer value is cut, so that a run stays short.
    private const int MaxFrameBytes = 1500;

    private static readonly string[] Certificate = [SampleGateway.Roll, $"{SampleGateway.Roll}.json", $"{SampleGateway.Roll}.csv"];

    /// <summary>A column with no addresses is read only at the start.</summary>
    private static readonly (string Table, string Column, string[] Addresses)[] Columns =
    [
        ("profiles", "profile", Certificate),
        ("profiles", "steps", Certificate),
        ("rolls", "event", [.. Certificate, "/rolls", "/rolls.csv", "/api/rolls"]),
        ("jobs", "event", [SampleGateway.Job, "/jobs", "/jobs.csv", "/api/jobs"]),
        ("recordings", "header", ["/loops/Winder1/recordings", Recording, $"{Recording}.csv"]),
        ("recordings", "frames", [Recording, $"{Recording}.csv"]),
        ("open_rolls", "profile", []),
        ("open_rolls", "steps", []),
        ("open_jobs", "job", []),
        ("products", "loops", []),
    ];

    private readonly SampleGateway gateway = new();
    private readonly SqliteConnection database;
    private readonly byte[][] sound;

    public StoredTarget()
    {
        database = new($"Data Source={gateway.Database};Pooling=False");
        database.Open();
        Execute("PRAGMA synchronous = OFF");
        Execute($"UPDATE recordings SET frames = substr(frames, 1, {MaxFrameBytes}), header = json_set(header, '$.lastScan', 40)");
        sound = [.. Columns.Select(each => (byte[])Execute($"SELECT CAST({each.Column} AS BLOB) FROM {each.Table}")!)];
    }

    public int TestRuns => 150;

    public IEnumerable<byte[]> Seeds() =>
        Columns.SelectMany(each => each.Addresses).FirstOrDefault(address => gateway.Get(address) != StatusCodes.Status200OK) is { } missing
            ? throw new InvalidOperationException($"The sample database does not give {missing}.")
            : sound.Select((value, column) => (byte[])[(byte)column, .. value]);

    public void Run(byte[] input)
    {
        if (input is not [var pick, .. var value])
        {
            return;
        }

        var column = pick % Columns.Length;
        Put(column, value);
        try
        {
            Array.ForEach(Columns[column].Addresses, address => gateway.Get(address));
            if (Columns[column].Addresses is [])
            {
                Start();
            }
        }
        finally
        {
            Put(column, sound[column]);
        }
    }

    public void Dispose()
    {
        database.Dispose();
        gateway.Dispose();
    }

    /// <summary>Starts on a copy, and finishes the rolls and the job that it has restored.</summary>
    private void Start()
    {
        var config = gateway.Config;
        var folder = Directory.CreateTempSubdirectory("opcgateway-fuzz-");
        try
        {
            Execute("VACUUM INTO $value", Path.Combine(folder.FullName, "gateway.db"));
            using var engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
            using var store = Store.Open(config.Storage with { Directory = folder.FullName }, engine, NullLogger.Instance);
            engine.Step(config.ScanPeriod);
            store.Start();
            var (commands, user) = (new CommandService(engine.Events, new OperatorStore(store)), Writer.User("fuzz", UserRole.Operator));
            var done = Task.WhenAll(
                commands.RunAsync(LineActions.EndJob, engine.Lines[0], user),
                commands.RunAsync(LoopActions.NewRoll, engine.Loops[1], user, 0.0, ""),
                commands.RunAsync(LineActions.LoadProduct, engine.Lines[0], user, "12 PET"));
            while (!done.Wait(1))
            {
                engine.Step(config.ScanPeriod);
            }

            _ = store.FlushAsync().Result ? 0 : throw new InvalidOperationException("Nothing can be stored.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void Put(int column, byte[] value) => Execute(
        $"UPDATE {Columns[column].Table} SET {Columns[column].Column} = $value",
        Columns[column].Column is "steps" or "frames" ? value : Encoding.UTF8.GetString(value));

    private object? Execute(string statement, object? value = null)
    {
        using var command = database.CreateCommand();
        command.CommandText = statement;
        command.Parameters.AddWithValue("$value", value ?? DBNull.Value);
        return command.ExecuteScalar();
    }
}
