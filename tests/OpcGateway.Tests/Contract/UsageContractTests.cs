using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Reporting;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Tests.Contract;

/// <summary>What scripts and configuration files are bound to.</summary>
public class UsageContractTests
{
    [Fact]
    public void The_commands_and_their_options_only_grow() =>
        Snapshot.ShouldHold("commands", Usage(Cli.ProgramName, Cli.Build(new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null))));

    [Fact]
    public void The_configuration_keys_and_their_choices_only_grow() => Snapshot.ShouldHold(
        "configuration",
        from key in ConfigKeys.All
        let dot = key.Key.LastIndexOf('.')
        from choice in key
        select new Entry(dot < 0 ? "." : key.Key[..dot], key.Key[(dot + 1)..] + (choice == "" ? "" : $": {choice}")));

    [Fact]
    public void The_defaults_never_change() => Snapshot.ShouldHold(
        "defaults",
        from key in DeclaredKey.All
        where key.Default is not null
        let dot = key.Path.LastIndexOf('.')
        select new Entry($"{(dot < 0 ? "." : key.Path[..dot])} {key.Variant}".TrimEnd(), $"{key.Path[(dot + 1)..]}: {key.Default}"));

    [Fact]
    public void The_reports_columns_keep_their_places() => Snapshot.ShouldHold(
        "reports",
        [
            .. Columns("rolls", ReportColumns.Rolls(new ReportCalendar(TimeZoneInfo.Utc, []))),
            .. Columns("jobs", ReportColumns.Jobs(new ReportCalendar(TimeZoneInfo.Utc, []))),
            .. Columns("utilization", ReportColumns.Utilization(ReportPeriod.Day)),
        ]);

    /// <summary>A key that is read without a meaning, or only after a test of Exists, would be missing from manual and schema.</summary>
    [Fact]
    public void Every_key_that_is_read_is_declared() =>
        ConfigKeys.All.Select(key => key.Key).Except(DeclaredKey.All.Select(key => key.Path)).Should().BeEmpty();

    private static IEnumerable<Entry> Columns<T>(string report, ReportTable<T> table) =>
        table.Columns.Select((column, place) => new Entry(report, $"{place + 1:D2} {column.Heading}"));

    private static IEnumerable<Entry> Usage(string path, Command command) =>
    [
        .. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name).Select(name => new Entry(path, name + Kind(option)))),
        .. command.Arguments.Select((argument, place) => new Entry(path, $"<{place + 1} {argument.Name}>")),
        .. command.Subcommands.SelectMany(sub => Usage($"{path} {sub.Name}", sub).Append(new(path, sub.Name))),
    ];

    /// <summary>'=' marks an option that takes a value.</summary>
    private static string Kind(Option option) => option.Arity.MinimumNumberOfValues > 0 ? "=" : "";
}
