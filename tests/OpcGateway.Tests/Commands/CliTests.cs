using System.CommandLine;
using OpcGateway.Commands;

namespace OpcGateway.Tests.Commands;

public class CliTests
{
    private static readonly Command Root = Cli.Build(new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null));

    [Fact]
    public async Task Every_help_shows_examples_that_parse()
    {
        foreach (var (path, command) in Walk([], Root))
        {
            var help = await CommandRun.Of([.. path, "--help"]);

            help.ExitCode.Should().Be(0);
            foreach (var example in command.Should().BeOfType<ExampleCommand>().Which.Examples)
            {
                help.Out.Should().Contain($"opcgateway {example}");
                Root.Parse(example.Split(" > ")[0]).Errors.Should().BeEmpty(example);
            }
        }
    }

    [Fact]
    public async Task The_version_is_printed() => (await CommandRun.Of("--version")).Out.Should().MatchRegex(@"^\d+\.\d+\.\d+");

    [Theory]
    [InlineData("valdate", "*Did you mean 'validate'?*")]
    [InlineData("validate", "*--config*required*opcgateway validate --help*")]
    [InlineData("validate --config missing.yaml", "missing.yaml: there is no such file.\n")]
    public async Task Bad_usage_or_input_exits_with_2_and_says_why(string commandLine, string message)
    {
        var run = await CommandRun.Of(commandLine.Split(' '));

        (run.ExitCode, run.Out).Should().Be((2, ""));
        run.Error.Should().Match(message);
    }

    [Fact]
    public void Text_in_a_table_stays_text()
    {
        using var output = new StringWriter();

        new Terminal(Stream.Null, output, TextWriter.Null).WriteTable(["Roll", ">Length"], [["[red]a\u001b[2J", "5"]]);

        output.ToString().Should().Contain(@"[red]a\u001b[2J");
    }

    private static IEnumerable<(string[] Path, Command Command)> Walk(string[] path, Command command) =>
        command.Subcommands.SelectMany(sub => Walk([.. path, sub.Name], sub)).Prepend((path, command));
}
