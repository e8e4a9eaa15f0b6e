using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Tests.Simulating;

internal static class Machines
{
    public static string Path { get; } = Repository.PathOf("tests/OpcGateway.Tests/Simulating/machines.yaml");

    private static GatewayConfig All { get; } = ConfigReader.Load(Path);

    public static LoopConfig Named(string name, bool feedback = false) =>
        All.Loop(name) with { Tension = All.Loop(name).Tension with { Feedback = feedback } };

    public static FaultScenario FaultScenario(LoopConfig config, Trial trial, LoopConfig? truth = null) =>
        new(trial.Build(config, truth: truth), trial.Program);

    /// <summary>At a speed in m/min, with 0.3 % noise and 20 ms of delay on the signals.</summary>
    public static Trial Trial(double speed, double rampTime) =>
        new(new LineProgram(speed / 60, rampTime), new Sensors { SpeedNoise = 0.003 });
}
