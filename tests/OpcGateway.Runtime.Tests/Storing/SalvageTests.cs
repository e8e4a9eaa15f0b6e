using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Runtime.Tests.Storing;

/// <summary>A database in which every table of history has many pages, of which one at a time is overwritten.</summary>
public sealed class SalvageTests : IDisposable
{
    private const int Page = 4096;
    private static readonly string[] Tables = ["trends", "events", "outbox", "utilization", "rolls"];

    private readonly Rig rig = new(options => options with { FillOutbox = true });

    public SalvageTests()
    {
        rig.Loop.Write("Settings.TensionSetpoint", 99);
        rig.Await(rig.Store.Recipes.SaveAsync("kept", rig.Loop, "a"));
        for (var roll = 0; roll < 40; roll++)
        {
            rig.Run(2);
            _ = rig.Loop.NewRollAsync(200, $"Lot {roll}");
            rig.Store.Trends.TryAdd("Other", Rig.Start.AddHours(roll), new TrendValue[250]);
        }

        rig.Commit();
        using var sql = rig.Connect();
        sql.Execute("INSERT INTO utilization SELECT value * 3e9, 'Other', 1, 2, 3, 4, 5, 6, 7, 0 FROM json_each($1)",
            $"[{string.Join(',', Enumerable.Range(5_800_000, 600))}]");
    }

    private string Message => rig.Engine.Alarm("StorageFault").State.Message;

    public void Dispose() => rig.Dispose();

    [Theory]
    [InlineData("trends", 0, "blocks of trend samples")]
    [InlineData("trends", 20, "blocks of trend samples")]
    [InlineData("events", 0, "events")]
    [InlineData("events", 3, "events")]
    [InlineData("rolls", 2, "rolls")]
    [InlineData("outbox", 2, "records for the broker")]
    [InlineData("utilization", 2, null)]
    public void A_damaged_page_costs_its_own_rows_and_they_are_counted(string table, int leaf, string? rows)
    {
        var before = Counts();
        var lost = 0;
        rig.Restart(meanwhile: () => lost = Damage(table, leaf));

        rig.Store.File.Note(new InvalidDataException());
        rig.Commit().Should().BeTrue();

        // A table with no rowid also keeps rows in its interior pages. Such a row can be reached only through the leaf before it.
        before[table] -= lost + (table == "utilization" ? 1 : 0);
        Counts().Should().Equal(before);
        Message.Should().Contain(rows is null ? "five-minute totals" : $"Lost: {lost} {rows}.");
        rig.Store.Outbox.Dropped.Should().Be(table == "outbox" ? lost : 0);
        rig.Commit();
        Directory.GetFiles(rig.Options.Directory, "*.damaged-????????-??????").Should().ContainSingle();
    }

    [Fact]
    public void Damage_that_a_start_meets_costs_only_the_table_that_has_it()
    {
        var before = Counts();
        rig.Restart(meanwhile: () => Damage("alarms", leaf: 0));

        (rig.Loop.Settings.TensionSetpoint, rig.Store.Recipes.Names.Single()).Should().Be((99, "kept"));
        rig.Loop.Read("Utilization.RollCount").Value.Should().Be(before["rolls"]);
        rig.Commit().Should().BeTrue();
        rig.Events().OfType<RollEvent>().Should().HaveCount((int)before["rolls"]);
        rig.Samples("Inputs.LineSpeed").Should().NotBeEmpty();
    }

    [Fact]
    public void A_row_that_makes_no_sense_is_left_behind_so_that_it_condemns_no_second_file()
    {
        var events = rig.Events().Count;
        using (var sql = rig.Connect())
        {
            sql.Execute("UPDATE events SET event = '{' WHERE sequence = 5");
        }

        FluentActions.Invoking(rig.Events).Should().Throw<StorageException>();
        rig.Commit();

        Message.Should().Contain("Lost: 1 events.");
        rig.Events().Should().HaveCount(events - 1);
    }

    [Fact]
    public void A_swap_that_a_kill_cut_short_is_completed_by_the_next_start()
    {
        rig.Restart(meanwhile: () => File.Move(rig.Path, rig.Path + ".ready"));

        rig.Loop.Settings.TensionSetpoint.Should().Be(99);
    }

    private Dictionary<string, long> Counts()
    {
        using var sql = rig.Connect();
        return Tables.ToDictionary(table => table, table => sql.Integer($"SELECT count(*) FROM {table}"));
    }

    /// <summary>Follows SQLite's file format from the table's root to one of its leaves. Returns the rows that were on it.</summary>
    private int Damage(string table, int leaf)
    {
        int root;
        using (var sql = rig.Connect())
        {
            root = (int)sql.Integer("SELECT rootpage FROM sqlite_schema WHERE name = $1", table);
        }

        var bytes = File.ReadAllBytes(rig.Path);
        int Number(int at, int length) => bytes[at..(at + length)].Aggregate(0, (sum, each) => (sum << 8) | each);
        var start = (root - 1) * Page;
        start = bytes[start] is 2 or 5 ? (Number(start + Number(start + 12 + (2 * leaf), 2), 4) - 1) * Page : start;
        var rows = Number(start + 3, 2);
        bytes.AsSpan(start, Page).Fill(0x5A);
        File.WriteAllBytes(rig.Path, bytes);
        return rows;
    }
}
