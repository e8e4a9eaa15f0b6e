using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace OpcGateway.Commands;

internal sealed class HelpWithExamples(HelpAction standardHelp) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = standardHelp.Invoke(parseResult);
        if (parseResult.CommandResult.Command is ExampleCommand command)
        {
            var output = parseResult.InvocationConfiguration.Output;
            output.WriteLine(command.Examples.Count == 1 ? "Example:" : "Examples:");
            foreach (var example in command.Examples)
            {
                output.WriteLine($"  {Cli.ProgramName} {example}");
            }
        }

        return exitCode;
    }
}
