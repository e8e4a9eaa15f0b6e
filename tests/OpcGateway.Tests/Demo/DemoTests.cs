using OpcGateway.Runtime.Events;
using static OpcGateway.Tests.Demo.SteppedDemo;

namespace OpcGateway.Tests.Demo;

public sealed class DemoTests : IDisposable
{
    private readonly SteppedDemo demo = new();

    public void Dispose() => demo.Dispose();

    [Fact]
    public void It_runs_roll_after_roll_and_overloads_the_winder_within_twenty_seconds_and_again_later()
    {
        Raised(demo.Run(20)).Should().Contain("Winder1.DissipationExceeded");
        demo.Line.Speed.Should().Be(120 / 60.0);

        var later = demo.Run(480);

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
    public void A_caused_fault_raises_its_alarm_and_passes(string alarm)
    {
        demo.Run(60);

        Action cause =
            alarm switch { "WebBreak" => demo.Plant.BreakWeb, "InputLost" => demo.Plant.LosePlc, _ => demo.Plant.FixInputSpeed };
        cause();

        Raised(demo.Run(5)).Should().Contain($"Winder1.{alarm}");
        demo.Run(60);
        demo.ActiveAlarms.Should().BeEmpty();
        demo.ShouldRun(tolerance: 0.1);
    }

    [Fact]
    public async Task Ctrl_C_stops_the_demo_and_removes_its_data()
    {
        await using var process = GatewayProcess.Launch("demo", "--port", "0", "--web-port", "0");
        var data = (await process.WaitForLogAsync("data is in (.*)")).Groups[1].Value;
        Directory.Exists(data).Should().BeTrue();

        (await process.StopAsync(GatewayProcess.Interrupt)).Should().Be(0, process.Log);

        Directory.Exists(data).Should().BeFalse();
    }
}
