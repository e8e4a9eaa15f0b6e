using Microsoft.Data.Sqlite;
using OpcGateway.Tests.Reloading;
using static OpcGateway.Tests.Reloading.ReloadedGateway;

namespace OpcGateway.Tests.Reporting;

/// <summary>The backup is version1.db, in which Winder1 has made one roll and 2400 m.</summary>
public sealed class RestoreTests : IAsyncLifetime, IDisposable
{
    private readonly ReloadedGateway gateway = new();

    private string Backup => gateway.Folder.PathOf("monday.db");

    private string Database => gateway.Folder.PathOf("data/gateway.db");

    public Task InitializeAsync()
    {
        Directory.CreateDirectory(gateway.Folder.PathOf("data"));
        File.Copy(Repository.PathOf("tests/OpcGateway.Tests/Reporting/version1.db"), Backup);
        File.Copy(Backup, Database);
        gateway.Edit(Loop("Winder1"));
        return Task.CompletedTask;
    }

    public Task DisposeAsync() => gateway.StopAsync();

    public void Dispose() => gateway.Dispose();

    [Theory]
    [InlineData("B", "formerName: Winder1")]
    [InlineData("B", "")]
    [InlineData("C", "formerName: B")]
    [InlineData("Winder1", "")]
    public async Task History_that_a_rename_has_moved_is_not_added_again(string name, string keys)
    {
        await gateway.StartAsync(Loop("B", "formerName: Winder1"));
        await gateway.StopAsync();
        gateway.Edit(Loop(name, keys));

        var run = await RestoreAsync("--history");

        run.Out.Should().Contain("Added 0 blocks of trend samples, 0 events, 0 rolls and 0 five-minute totals");
        ShouldHoldTheProductionOnce(name);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task History_goes_to_the_new_name_before_the_gateway_has_run_with_it(bool isDatabaseLost)
    {
        gateway.Edit(Loop("B", "formerName: Winder1"));
        if (isDatabaseLost)
        {
            File.Delete(Database);
        }

        (await RestoreAsync("--history")).ExitCode.Should().Be(0);

        ShouldHoldTheProductionOnce("B");
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(20, false)]
    [InlineData(4000, false)]
    [InlineData(4096, false)]
    [InlineData(4000, true)]
    public async Task A_backup_whose_end_is_missing_or_zeroed_is_refused(int bytes, bool isZeroed)
    {
        var whole = await File.ReadAllBytesAsync(Backup);
        await File.WriteAllBytesAsync(Backup, [.. whole[..^bytes], .. new byte[isZeroed ? bytes : 0]]);

        foreach (var flag in new[] { "--all", "--history" })
        {
            var run = await RestoreAsync(flag);
            (run.ExitCode, run.Out).Should().Be((1, ""));
            run.Error.Should().Contain("monday.db cannot be restored");
        }

        (await File.ReadAllBytesAsync(Database)).Should().Equal(whole);
    }

    private Task<CommandRun> RestoreAsync(string flag) => CommandRun.Of("restore", "--config", gateway.File, Backup, flag);

    private void ShouldHoldTheProductionOnce(string loop)
    {
        using var connection = new SqliteConnection($"Data Source={Database};Pooling=false");
        connection.Open();
        using var query = connection.CreateCommand();
        query.CommandText = """
            SELECT sum(length), (SELECT group_concat(event ->> 'source') FROM rolls),
                (SELECT group_concat(name) FROM (SELECT loop AS name FROM utilization UNION SELECT loop FROM trends
                    UNION SELECT source FROM rolls))
            FROM utilization
            """;
        using var row = query.ExecuteReader();
        row.Read();
        row.GetDouble(0).Should().BeApproximately(2400, 2);
        (row.GetString(1), row.GetString(2)).Should().Be((loop, loop));
    }
}
