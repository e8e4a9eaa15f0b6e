using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;

namespace OpcGateway.Hosting;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var command = new ExampleCommand("run", "Run the gateway until Ctrl+C or SIGTERM.", "run --config gateway.yaml") { file };
        command.SetAction((parse, stop) => GatewayHost.RunAsync(ConfigReader.Load(parse.GetRequiredValue(file)), terminal, _ => { }, stop));
        return command;
    }
}
