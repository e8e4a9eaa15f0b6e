using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Storage.History;

namespace OpcGateway.Tests.Reporting;

/// <summary>
/// These read version1.db, which the first release wrote and every later one must open: never write it anew. In it Winder1
/// stood for 60 s from 2025-03-10 04:50 UTC, then ran at 120 m/min and 150 N for 1200 s, and lost its PLC for the last 30 s.
/// Its one finished roll took the first 600 s of running.
/// </summary>
public sealed class ReportTests : IDisposable
{
    private const string RollId = "=1+1;@A,\"B\"";
    private readonly TempFolder folder = new();
    private readonly string config;

    public ReportTests()
    {
        config = folder.WriteConfig("report: { timeZone: Europe/Berlin, shifts: { Early: 06:00, Late: 14:00, Night: 22:00 } }\n");
        Directory.CreateDirectory(folder.PathOf("data"));
        File.Copy(Repository.PathOf("tests/OpcGateway.Tests/Reporting/version1.db"), folder.PathOf("data/gateway.db"));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_database_of_version_1_opens_with_all_that_it_holds()
    {
        var config = ConfigReader.Load(this.config);
        using var engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System);
        var forever = TimeSpan.FromDays(36_500);
        using var store = Store.Open(
            config.Storage with { FillOutbox = true, KeepTrends = forever, KeepRecords = forever }, engine, NullLogger.Instance);
        store.Start();
        (await store.FlushAsync()).Should().BeTrue();

        double Value(string path) => engine.Loops[0].Read(LoopSignals.Find(path)!).Value;
        (Value("Settings.TensionSetpoint"), Value("Utilization.RollCount")).Should().Be((150, 1));
        Value("Outputs.Diameter").Should().BeApproximately(300, 1);
        Value("Utilization.TotalLength").Should().BeApproximately(2400, 2);
        engine.Alarms.All.Single(alarm => alarm.Name == "InputLost").State.Should()
            .BeEquivalentTo(new { Active = true, Acknowledged = true, Comment = "cable" });
        store.Recipes.Names.Should().Equal("Film");
        var start = HistoryPosition.At(DateTime.UnixEpoch, ReadDirection.Forward);
        store.History.ReadSamples("Winder1", LoopSignals.Find("Inputs.LineSpeed")!, start, DateTime.UtcNow, ReadDirection.Forward, 2)
            .Select(sample => sample.Value).Should().Equal(0, 120);
        store.History.ReadEvents(null, start, DateTime.UtcNow, ReadDirection.Forward, 100)
            .Select(stored => stored.Event.GetType()).Distinct()
            .Should().BeEquivalentTo([typeof(SettingEvent), typeof(AuditEvent), typeof(RollEvent), typeof(AlarmEvent)]);
        (await store.Outbox.ReadAsync(100, default)).Select(record => record.Kind).Distinct()
            .Should().BeEquivalentTo("alarm", "roll", "utilization");
    }

    [Fact]
    public async Task Shifts_are_reported_in_the_plants_time_and_their_times_add_up()
    {
        var run = await Report("--by", "shift", "--from", "2025-03-10", "--to", "2025-03-10 14:00", "--json");

        var rows = JsonDocument.Parse(run.Out).RootElement.EnumerateArray().ToArray();
        long[] Column(string name) => [.. rows.Select(row => row.GetProperty(name).GetInt64())];
        rows.Select(row => $"{row.GetProperty("shift")} {row.GetProperty("start")}")
            .Should().Equal("Night 2025-03-09T22:00:00+01:00", "Early 2025-03-10T06:00:00+01:00");
        Column("idleTime").Should().Equal(60, 0);
        Column("runTime").Should().Equal([540L, 660], (a, b) => Math.Abs(a - b) <= 1);
        Column("faultTime").Should().Equal([0L, 30], (a, b) => Math.Abs(a - b) <= 1);
        Column("downTime").Should().Equal(28_800 - 600, 28_800 - 690);
    }

    [Fact]
    public async Task A_day_given_as_the_end_is_included()
    {
        var run = await Report("--from", "2025-03-09", "--to", "2025-03-10", "--loop", "winder1");

        var lines = run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        lines.Should().HaveCount(5);
        lines[3].Should().Match("*Winder1*2025-03-10T00:00:00+01:00*85110*");
        lines[4].Should().Match($"*Winder1*Total*{86_400 + 85_110}*");
    }

    [Fact]
    public async Task A_roll_id_stays_text_in_a_spreadsheet_and_exact_in_json()
    {
        var csv = await Report("--rolls", "--from", "2025-03-10", "--csv");
        var json = await Report("--rolls", "--from", "2025-03-10", "--json");

        csv.Out.Should().StartWith("Loop,Number,Id,Start,End,RunTime (s),Length (m),")
            .And.Contain("Winder1,1,\"'=1+1;'@A,\"\"B\"\"\",2025-03-10T05:51:00+01:00,2025-03-10T06:01:00+01:00,600,");
        JsonDocument.Parse(json.Out).RootElement[0].GetProperty("id").GetString().Should().Be(RollId);
    }

    [Theory]
    [InlineData("--from 01/02/2025", "--from: '01/02/2025' is not a date*")]
    [InlineData("--from 2025-03-11 --to 2025-03-10", "--from must be before --to*")]
    [InlineData("--by week", "*not one of hour, shift, day*")]
    [InlineData("--rolls --by day", "*not both*")]
    [InlineData("--loop Windr1", "*Did you mean 'Winder1'?*")]
    [InlineData("--by hour --from 1980-01-01", "*limit of 10000 rows*")]
    public async Task A_wrong_request_is_refused_with_its_cause(string options, string cause)
    {
        var run = await Report(options.Split(' '));

        run.ExitCode.Should().Be(2);
        run.Error.Should().Match(cause);
    }

    [Fact]
    public async Task A_backup_holds_the_same_report_and_replaces_nothing()
    {
        var before = await Report("--rolls", "--from", "2025-03-10", "--csv");
        var copy = folder.PathOf("copy.db");

        (await CommandRun.Of("backup", "--config", config, copy)).ExitCode.Should().Be(0);
        (await CommandRun.Of("backup", "--config", config, copy)).ExitCode.Should().Be(2);
        File.Delete(folder.PathOf("data/gateway.db"));
        (await Report("--rolls"))
            .Should().Match<CommandRun>(run => run.ExitCode == 1 && run.Error.StartsWith("Nothing is stored", StringComparison.Ordinal));
        File.Move(copy, folder.PathOf("data/gateway.db"));

        (await Report("--rolls", "--from", "2025-03-10", "--csv")).Should().Be(before);
    }

    private Task<CommandRun> Report(params string[] options) => CommandRun.Of(["report", "--config", config, .. options]);
}
