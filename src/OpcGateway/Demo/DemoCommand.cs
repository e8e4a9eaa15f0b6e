using System.CommandLine;
using System.Net;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Hosting;
using OpcGateway.Web;

namespace OpcGateway.Demo;

internal static class DemoCommand
{
    public static Command Create(Terminal terminal)
    {
        var port = Port("--port", "The OPC UA port; 0 lets the system pick one", new ServerConfig().Port);
        var webPort = Port("--web-port", "The dashboard's port; 0 turns it off", new WebConfig().Port);
        var command = new ExampleCommand(
            "demo", "Run the gateway on a simulated line, for this machine only and open to any client on it.", "demo", "demo --port 4841")
        {
            port,
            webPort,
        };
        command.SetAction(async (parse, stop) =>
        {
            var folder = Directory.CreateTempSubdirectory("opcgateway-demo-");
            try
            {
                var config = Configuration(folder.FullName);
                config = config with
                {
                    Server = config.Server with { Port = parse.GetValue(port) },
                    Web = config.Web with { Port = parse.GetValue(webPort) },
                };
                return await GatewayHost.RunAsync(config, terminal, AddLine, stop);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });
        return command;
    }

    /// <summary>The demo's configuration, with all that it writes kept in this folder.</summary>
    public static GatewayConfig Configuration(string folder)
    {
        // As a file, so that a reload can be tried too.
        var path = Path.Combine(folder, "demo.yaml");
        File.WriteAllText(path, EmbeddedText.Read(typeof(DemoCommand), "demo.yaml"));
        return ConfigReader.Load(path);
    }

    private static void AddLine(IServiceCollection services) => services
        .AddSingleton<DemoLine>().AddSingleton<IDemoFaults>(parts => parts.GetRequiredService<DemoLine>()).AddHostedService<DemoService>();

    private static Option<int> Port(string name, string description, int standard) => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => standard,
        CustomParser = result =>
        {
            if (!ushort.TryParse(result.Tokens[0].Value, out var number))
            {
                result.AddError($"{name}: {PlainText.Quote(result.Tokens[0].Value)} is not a port from 0 to {IPEndPoint.MaxPort}.");
            }

            return number;
        },
    };
}
