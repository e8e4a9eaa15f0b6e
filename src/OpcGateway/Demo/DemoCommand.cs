using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Configuring;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Hosting;
using OpcGateway.Live;
using OpcGateway.Live.Demo;
using OpcGateway.Runtime;
using OpcGateway.Simulation;
using OpcGateway.Trials;

namespace OpcGateway.Demo;

internal static class DemoCommand
{
    /// <summary>In m/min.</summary>
    private const double UsualSpeed = 120;

    /// <summary>In s.</summary>
    private const double UsualRamp = 5, LongestRamp = 120;

    public static Command Create(Terminal terminal)
    {
        var file = new Option<string>("--config")
        {
            Description = "Run this configuration, with its links and its broker off and its data untouched",
            HelpName = "FILE",
        };
        var port = CommonOptions.Port("--port", $"The OPC UA port: the file's, or {new ServerConfig().Port}. 0 lets the system pick one");
        var webPort = CommonOptions.Port("--web-port", $"The dashboard's port: the file's, or {new WebConfig().Port}. 0 turns it off");
        var command = new ExampleCommand(
            "demo", "Run the gateway on a simulated line, for this machine only and open to any client on it.",
            "demo", "demo --port 4841", "demo --config gateway.yaml")
        {
            file,
            port,
            webPort,
        };
        command.SetAction(async (parse, stop) =>
        {
            var folder = Directory.CreateTempSubdirectory("opcgateway-demo-");
            try
            {
                var config = new DemoConfig(parse.GetValue(file), folder.FullName, parse.GetValue(port), parse.GetValue(webPort));
                var machine = MachineOf(config.Value);
                void AddMachine(IServiceCollection services) => services
                    .AddSingleton<IConfigFilter>(config).AddSingleton(machine).AddHostedService<DemoService>()
                    .AddSingleton(parts => new DemoPlant(machine, parts.GetRequiredService<ScanEngine>(), parse.GetValue(file) is null));

                return await GatewayHost.RunAsync(config.Value, terminal, AddMachine, stop);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });
        return command;
    }

    public static LiveMachine MachineOf(GatewayConfig config) =>
        new(config, line => new Trial(ProgramOf(line), new Sensors()), hasBuiltInPlc: true);

    /// <summary>The usual speed and ramp, or what the line's devices can take over a whole roll, with a reserve.</summary>
    private static LineProgram ProgramOf(LineConfig line)
    {
        var top = SignalUnit.MetrePerMinute.FromSi(line.Loops.Min(SpeedCheck.TopSpeed));
        var speed = SignalUnit.MetrePerMinute.ToSi(Math.Clamp(Math.Floor(0.9 * top), 1, UsualSpeed));
        var stopTimes = line.Loops.Where(loop => loop.Kind.Growth() < 0)
            .Select(loop => speed / (0.7 * RollOutlook.Deceleration(loop, loop.Settings, loop.Reel.MaxDiameter)));
        return new(speed, stopTimes.Where(time => time is > 0 and < LongestRamp).Append(UsualRamp).Max());
    }
}
