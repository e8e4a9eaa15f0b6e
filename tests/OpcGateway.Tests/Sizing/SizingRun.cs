using System.CommandLine.Parsing;
using System.Text.Json.Nodes;

namespace OpcGateway.Tests.Sizing;

internal static class SizingRun
{
    /// <summary>Runs a command line as a shell would split it, with these arguments after it.</summary>
    public static Task<CommandRun> Run(string line, params string[] more) =>
        CommandRun.Of([.. CommandLineParser.SplitCommandLine(line), .. more]);

    public static async Task<JsonNode> Json(string line, params string[] more)
    {
        var run = await Run(line, [.. more, "--json"]);
        run.ExitCode.Should().BeLessThan(2, run.Error);
        return JsonNode.Parse(run.Out)!;
    }

    public static double Figure(this JsonNode report, string key, int result = 0) =>
        (double)report["results"]![result]!["figures"]![key]!["value"]!;

    public static string? Verdict(this JsonNode report) => (string?)report["verdict"];

    /// <summary>The messages of a run that must end as bad input, with nothing on standard output.</summary>
    public static async Task<string[]> Refusal(string line, params string[] more)
    {
        var run = await Run(line, more);
        (run.ExitCode, run.Out).Should().Be((2, ""));
        return run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
