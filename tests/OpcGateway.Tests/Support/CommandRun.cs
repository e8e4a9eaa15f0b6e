using System.Text;
using OpcGateway.Commands;

namespace OpcGateway.Tests;

/// <summary>What a command did when it ran in this process.</summary>
internal sealed record CommandRun(int ExitCode, string Out, string Error)
{
    public static Task<CommandRun> Of(params string[] args) => WithInput("", args);

    public static async Task<CommandRun> WithInput(string standardInput, params string[] args)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(standardInput));
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var exitCode = await Cli.RunAsync(args, new Terminal(input, output, TextWriter.Synchronized(error)), patience.Token);
        return new CommandRun(exitCode, output.ToString(), error.ToString());
    }
}
