using System.Diagnostics;
using OpcGateway.Configuration;
using OpcGateway.Control.Lines;
using OpcGateway.Files;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Live;

/// <summary>All the machines of one configuration, for <c>demo</c> and <c>simulate --live</c>.</summary>
public sealed class LiveMachine
{
    public const int MaxLoops = 250;

    /// <summary>After the process was paused for longer than this, in s, the machine carries on from where it was.</summary>
    public const double LongestStep = 0.5;

    /// <summary>The share of one processor core that the physics may take. The rest is for the PLC's requests and the page.</summary>
    private const double MaxLoad = 0.5;

    /// <param name="trialOf">Gives each line's conditions.</param>
    /// <param name="hasBuiltInPlc">Whether the program plays the PLC too.</param>
    /// <exception cref="InputException">It is too large to run in real time.</exception>
    public LiveMachine(GatewayConfig config, Func<LineConfig, Trial> trialOf, bool hasBuiltInPlc)
    {
        if (config.Loops.Count > MaxLoops)
        {
            throw new InputException($"{config.File} has {config.Loops.Count} loops, and at most {MaxLoops} are simulated in real time. "
                + "Put one machine in a file of its own.");
        }

        LineConfig[] lines =
        [
            .. config.Lines.Select(line => line with { Loops = [.. line.Loops.Select(config.WithAdjacentTension)] }),
            .. config.Loops.Where(loop => config.LineOf(loop.Name) is null)
                .Select(loop => new LineConfig { Name = loop.Name, Title = loop.Title, Loops = [loop] }),
        ];
        LiveLine[] Build() => [.. lines.Select(line => new LiveLine(line, trialOf(line)))];

        if (MeasureLoad(Build()) is > MaxLoad and var load)
        {
            throw new InputException($"This computer cannot simulate {config.File} in real time: it would take {100 * load:0} % of a "
                + $"processor core, and the limit is {100 * MaxLoad:0} %. Put one machine in a file of its own.");
        }

        (Lines, HasBuiltInPlc) = (Build(), hasBuiltInPlc);
    }

    /// <summary>The configured lines, and then each loop that is in no line.</summary>
    public IReadOnlyList<LiveLine> Lines { get; }

    public bool HasBuiltInPlc { get; }

    /// <summary>Hold it to step or to change a line. A page reads single values without it.</summary>
    public Lock Gate { get; } = new();

    public LiveLine? FindLine(string name) =>
        Lines.FirstOrDefault(line => line.Config.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public LiveStation? FindStation(string name) => Lines.SelectMany(line => line.Stations)
        .FirstOrDefault(station => station.Config.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The faults of the catalogue that can be played on this station.</summary>
    public IEnumerable<Fault> FaultsFor(LiveStation station) => FaultCatalog.All
        .Where(fault => fault.Effect is { } effect && effect.Suits(station.Config) && (HasBuiltInPlc || !effect.NeedsBuiltInPlc));

    /// <summary>The quickest of several steps counts, so that neither the compiler nor another program causes a refusal.</summary>
    private static double MeasureLoad(LiveLine[] lines)
    {
        const double Step = 0.01;
        return Enumerable.Range(0, 20).Min(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            Array.ForEach(lines, line => line.Step(Step));
            return Stopwatch.GetElapsedTime(start).TotalSeconds / Step;
        });
    }
}
