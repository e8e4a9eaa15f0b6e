using OpcGateway.Control;
using OpcGateway.Demo;
using OpcGateway.Live;
using OpcGateway.Live.Demo;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Trials.RealTime;

namespace OpcGateway.Tests.Demo;

/// <summary>The demo's gateway and machine, scanned in turn with no clock.</summary>
internal sealed class SteppedDemo : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly EventQueue events;

    /// <param name="file">Null for the built-in configuration.</param>
    public SteppedDemo(string? file = null)
    {
        var config = new DemoConfig(file, folder.Path).Value;
        Engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
        (events, Machine) = (Engine.Events.Subscribe(10_000), DemoCommand.MachineOf(config));
        Plant = new DemoPlant(Machine, Engine, overloadsWinder: file is null);
    }

    public ScanEngine Engine { get; }

    public LiveMachine Machine { get; }

    public DemoPlant Plant { get; }

    public LiveLine Line => Machine.Lines[0];

    public IEnumerable<string> ActiveAlarms =>
        Engine.Alarms.All.Select(condition => condition.State).Where(state => state.Active).Select(state => $"{state.Source}.{state.Name}");

    public static SteppedDemo Of(string example) => new(Repository.PathOf($"deploy/examples/{example}"));

    public static IEnumerable<string> Raised(List<GatewayEvent> events) =>
        events.OfType<AlarmEvent>().Where(alarm => alarm.Change == AlarmChange.Raised).Select(alarm => $"{alarm.Source}.{alarm.Name}");

    public LoopOutputs OutputsOf(string unit)
    {
        Engine.FindUnit(unit)!.ReadSnapshot(out var snapshot);
        return snapshot.Outputs;
    }

    /// <returns>The events of that time.</returns>
    public List<GatewayEvent> Run(double seconds)
    {
        for (var time = TimeSpan.Zero; time.TotalSeconds < seconds; time += Engine.Period)
        {
            Engine.Step(Engine.Period);
            Plant.Step(Engine.Period.TotalSeconds);
        }

        List<GatewayEvent> all = [];
        while (events.Reader.TryRead(out var happening))
        {
            all.Add(happening);
        }

        return all;
    }

    /// <summary>The line runs at the speed that was asked for, and each web that is threaded has its target tension.</summary>
    public void ShouldRun(double tolerance, string because = "")
    {
        Line.Speed.Should().Be(Line.SpeedRequest, because);
        foreach (var station in Line.Stations.Where(station => !station.IsSpare && station.Settings.Enabled))
        {
            (station.Plant.Tension / OutputsOf(station.Config.Name).TargetTension)
                .Should().BeApproximately(1, tolerance, $"{station.Config.Name} holds its tension {because}");
        }
    }

    public void Dispose()
    {
        Engine.Dispose();
        folder.Dispose();
    }
}
