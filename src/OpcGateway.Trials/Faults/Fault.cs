using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Faults;

/// <summary>One fault of a real line.</summary>
/// <param name="Name">For <c>--fault</c>.</param>
/// <param name="Play">From a machine at standstill with no roll on it to the end.</param>
public sealed record Fault(string Name, Action<FaultScenario> Play)
{
    /// <summary>What goes wrong. A pair of faults has no text.</summary>
    public Message Title => Message.Term("Fault", Name);

    public string Description => Title.ToString();

    /// <summary>What it does to a machine that runs in real time. Null where nothing goes wrong, and for a pair.</summary>
    public FaultEffect? Effect { get; init; }

    /// <summary>Whether it can happen to this kind of station.</summary>
    public Func<LoopConfig, bool> Suits { get; init; } = _ => true;

    /// <summary>Fits the sensor that fails, where the loop has none.</summary>
    public Func<LoopConfig, LoopConfig> Fit { get; init; } = config => config;

    public Func<Machine, Machine> Rebuild { get; init; } = machine => machine;

    public FaultScenario Run(LoopConfig config, Trial trial, Action<FaultScenario>? prepare = null)
    {
        var scenario = new FaultScenario(
            (trial with { Rebuild = machine => Rebuild(trial.Rebuild(machine)) }).Build(Fit(config), truth: config), trial.Program);
        prepare?.Invoke(scenario);
        Play(scenario);
        return scenario;
    }
}
