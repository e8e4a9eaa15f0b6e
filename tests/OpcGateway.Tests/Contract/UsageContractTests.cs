using System.CommandLine;
using System.Text.RegularExpressions;
using OpcGateway.Commands;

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
    public void The_manual_names_every_configuration_key()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/configuration.md"));
        var named = Regex.Matches(page, @"^(?:\| [^|]*|#+ .*)", RegexOptions.Multiline)
            .SelectMany(cell => Regex.Matches(cell.Value, "`([^`]+)`")).Select(name => name.Groups[1].Value).ToList();
        var paths = ConfigKeys.All.Select(key => key.Key.Replace("[]", "").Replace(".write.", ".read.")).ToList();
        bool IsSection(string path) => paths.Any(other => other.StartsWith($"{path}.", StringComparison.Ordinal));

        // A table leaves out the section that it is about, but a key of a top-level section such as 'web' has its full name.
        bool IsNamed(string path) => path.Split('.') is [not ("loops" or "links" or "modbusServer"), ..]
            ? named.Contains(path)
            : named.Any(name => path.EndsWith($".{name}", StringComparison.Ordinal));

        string.Join(", ", paths.Where(path => !IsSection(path) && !IsNamed(path))).Should().BeEmpty();
    }

    private static IEnumerable<Entry> Usage(string path, Command command) =>
    [
        .. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name).Select(name => new Entry(path, name + Kind(option)))),
        .. command.Arguments.Select((argument, place) => new Entry(path, $"<{place + 1} {argument.Name}>")),
        .. command.Subcommands.SelectMany(sub => Usage($"{path} {sub.Name}", sub).Append(new(path, sub.Name))),
    ];

    /// <summary>'=' marks an option that takes a value.</summary>
    private static string Kind(Option option) => option.Arity.MinimumNumberOfValues > 0 ? "=" : "";
}
