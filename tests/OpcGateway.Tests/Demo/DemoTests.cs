using OpcGateway.Demo;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Tests.Demo;

public sealed class DemoTests : IDisposable
{
    private readonly ScanEngine engine;
    private readonly DemoLine line;
    private readonly EventQueue events;

    public DemoTests()
    {
        var config = DemoCommand.Configuration(Path.GetTempPath());
        engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
        events = engine.Events.Subscribe(1000);
        line = new DemoLine(engine);
    }

    public void Dispose() => engine.Dispose();

    [Fact]
    public void It_runs_roll_after_roll_and_overloads_the_winder_within_twenty_seconds_and_again_later()
    {
        Raised(Run(20)).Should().Contain("Winder1.DissipationExceeded");

        var later = Run(480);

        Raised(later).Should().Contain("Winder1.DissipationExceeded")
            .And.BeSubsetOf(["Winder1.DissipationExceeded", "Winder1.OverheatPredicted", "Winder1.RollEnd", "Unwinder1.RollEnd"]);
        var rolls = later.OfType<RollEvent>().Select(finished => finished.Roll).ToList();
        rolls.Select(roll => roll.Id).Should().Equal("U-0001", "W-0001", "U-0002", "W-0002");
        // π·(0.4² − 0.09²) m² / (4 · 0.3 mm)
        rolls.Should().AllSatisfy(roll => roll.Length.Should().BeApproximately(398, 15));
    }

    [Theory]
    [InlineData("WebBreak")]
    [InlineData("InputLost")]
    [InlineData("DissipationExceeded")]
    public void A_caused_mishap_raises_its_alarm_and_passes(string alarm)
    {
        Run(60);

        Action cause = alarm switch { "WebBreak" => line.BreakWeb, "InputLost" => line.LosePlc, _ => line.FixInputSpeed };
        cause();

        Raised(Run(5)).Should().Contain($"Winder1.{alarm}");
        Run(60);
        engine.Alarms.All.Where(condition => condition.State.Active).Select(condition => condition.State.Message).Should().BeEmpty();
    }

    [Fact]
    public async Task Ctrl_C_stops_the_demo_and_removes_its_data()
    {
        await using var demo = GatewayProcess.Launch("demo", "--port", "0", "--web-port", "0");
        var data = (await demo.WaitForLogAsync("data is in (.*)")).Groups[1].Value;
        Directory.Exists(data).Should().BeTrue();

        (await demo.StopAsync(GatewayProcess.Interrupt)).Should().Be(0, demo.Log);

        Directory.Exists(data).Should().BeFalse();
    }

    private static IEnumerable<string> Raised(List<GatewayEvent> events) =>
        events.OfType<AlarmEvent>().Where(alarm => alarm.Change == AlarmChange.Raised).Select(alarm => $"{alarm.Source}.{alarm.Name}");

    private List<GatewayEvent> Run(int seconds)
    {
        for (var time = TimeSpan.Zero; time.TotalSeconds < seconds; time += engine.Period)
        {
            engine.Step(engine.Period);
            line.Step(engine.Period.TotalSeconds);
        }

        List<GatewayEvent> events = [];
        while (this.events.Reader.TryRead(out var happening))
        {
            events.Add(happening);
        }

        return events;
    }
}
