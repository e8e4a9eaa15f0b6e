using System.CommandLine;

namespace OpcGateway.Commands;

/// <summary>A command whose <c>--help</c> ends with examples, each given without the program's name.</summary>
internal sealed class ExampleCommand(string name, string description, string example, params string[] moreExamples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = [example, .. moreExamples];
}
