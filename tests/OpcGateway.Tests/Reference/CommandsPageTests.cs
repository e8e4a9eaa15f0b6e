using System.CommandLine;
using System.Text.RegularExpressions;
using OpcGateway.Commands;

namespace OpcGateway.Tests.Reference;

public class CommandsPageTests
{
    [Fact]
    public async Task The_page_has_the_help_of_every_command()
    {
        var root = Cli.Build(new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null));
        var index = GeneratedText.Table(
            ["Command", "What it does"],
            root.Subcommands.Select(command => new[] { $"[`{command.Name}`](#{command.Name})", command.Description! }));
        var sections = await Task.WhenAll(PathsBelow(root).Select(SectionAsync));

        GeneratedText.ShouldBeSection("docs/commands.md", "commands", index + string.Concat(sections));
    }

    private static IEnumerable<string[]> PathsBelow(Command parent) => parent.Subcommands.SelectMany(command =>
        PathsBelow(command).Select(path => (string[])[command.Name, .. path]).Prepend([command.Name]));

    private static async Task<string> SectionAsync(string[] path)
    {
        var help = (await CommandRun.Of([.. path, "--help"])).Out;
        var parts = Regex.Match(help, @"(?s)^Description:\s*(.*?)\n\n(Usage:.*)");
        var usage = Regex.Replace(parts.Groups[2].Value, @"(?m)^  -\?, -h, --help .*\n| +$", "").Replace("Options:\n\n", "");
        return $"\n{new string('#', path.Length + 1)} {string.Join(' ', path)}\n\n{parts.Groups[1]}\n\n```text\n{usage.TrimEnd()}\n```\n";
    }
}
