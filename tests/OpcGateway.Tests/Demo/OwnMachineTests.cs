using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Live.Demo;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Trials.Faults;
using static OpcGateway.Tests.Demo.SteppedDemo;

namespace OpcGateway.Tests.Demo;

/// <summary><c>demo --config</c>.</summary>
public sealed class OwnMachineTests : IDisposable
{
    /// <summary>Between them, these two stations have every sensor.</summary>
    private const string EverySensor = """
        lines: [{ name: Line, loops: [Unwind, Rewind] }]
        loops:
          - name: Unwind
            kind: unwinder
            device: { model: ZKB-5XN, cooling: forcedAir }
            reel: { coreDiameter: 90, maxDiameter: 400 }
            material: &film { thickness: 30, width: 500, density: 900 }
            tension: { setpoint: 150 }
            dancer: { storage: 600 }
          - name: Rewind
            kind: winder
            device: { model: ZKB-5BN }
            drive: { slip: 30, motorRatio: 3 }
            reel: { coreDiameter: 90, maxDiameter: 400 }
            diameter: { source: sensor }
            material: *film
            tension: { setpoint: 150, feedback: true }
        """;

    /// <summary>After 27 s without a fault. A run repeats exactly.</summary>
    private static readonly Lazy<Dictionary<string, double>> SoundCurrents = new(() =>
    {
        using var files = new TempFolder();
        using var sound = new SteppedDemo(files.Write("own.yaml", EverySensor));
        sound.Run(27);
        return sound.Engine.Loops.ToDictionary(loop => loop.Name, loop => sound.OutputsOf(loop.Name).SetCurrent);
    });

    private readonly TempFolder folder = new();

    public static TheoryData<string> Examples =>
        [.. new DirectoryInfo(Repository.PathOf("deploy/examples")).GetFiles().Select(file => file.Name)];

    public static TheoryData<string> Faults => [.. FaultCatalog.All.Skip(1).Select(fault => fault.Name)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_runs_up_holds_its_tension_and_changes_its_rolls(string example)
    {
        using var demo = Of(example);

        Raised(demo.Run(30)).Should().BeEmpty();
        demo.ShouldRun(tolerance: 0.1);

        var reels = demo.Line.Stations.Where(station => double.IsFinite(station.Plant.LengthLeft) && !station.IsSpare).ToList();
        reels.ForEach(reel => reel.ChangeRoll());
        var events = demo.Run(40);

        events.OfType<RollEvent>().Select(roll => roll.Source).Should().BeEquivalentTo(reels.Select(reel => reel.Config.Name));
        Raised(events).Should().BeEmpty();
        demo.ShouldRun(tolerance: 0.1);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Every_fault_of_the_catalogue_changes_the_run_and_the_line_recovers_once_it_is_cleared(string name)
    {
        var fault = FaultCatalog.Named(name);
        using var demo = new SteppedDemo(Write(EverySensor));
        var station = demo.Line.Stations.Last(each => demo.Machine.FaultsFor(each).Contains(fault));
        demo.Run(15);

        demo.Line.Play(station, fault);
        demo.Run(12);

        demo.OutputsOf(station.Config.Name).SetCurrent.Should().NotBe(SoundCurrents.Value[station.Config.Name]);
        demo.Line.Clear(_ => true);
        demo.Run(30);
        demo.ShouldRun(tolerance: 0.1);
    }

    [Fact]
    public void The_line_stops_at_a_web_break_and_waits_until_the_instructor_clears_it()
    {
        using var demo = Of("laminator-slitter.yaml");
        demo.Run(20);

        demo.Line.Play(demo.Machine.FindStation("Upper")!, FaultCatalog.Named("web-break"));

        Raised(demo.Run(30)).Should().Contain("Upper.WebBreak");
        demo.Line.Speed.Should().Be(0);
        demo.Line.Clear(_ => true);
        demo.Run(30);
        demo.ShouldRun(tolerance: 0.1);
        demo.ActiveAlarms.Should().BeEmpty();
    }

    [Fact]
    public void The_next_roll_is_of_the_product_that_is_set_and_an_unused_shaft_has_no_web()
    {
        using var demo = Of("laminator-slitter.yaml");
        var (upper, who) = (demo.Machine.FindStation("Upper")!, Writer.User("ann"));
        demo.Engine.Find("Upper")!.Write(SignalSet.Loop.Find("Settings.Thickness")!, 100, who);
        demo.Engine.Find("Upper")!.Write(SignalSet.Loop.Find("Settings.CoreDiameter")!, 160, who);
        demo.Engine.Find("Lower")!.Write(SignalSet.Loop.Find("Settings.Enabled")!, 0, who);

        upper.ChangeRoll();
        demo.Run(40);

        demo.ShouldRun(tolerance: 0.1);
        (upper.DeclaredDiameter, upper.Plant.Machine.Web.Thickness).Should().Match<(double Core, double Thickness)>(
            roll => Math.Abs(roll.Core - 0.16) < 1e-9 && Math.Abs(roll.Thickness - 100e-6) < 5e-6);
        demo.Machine.FindStation("Lower")!.Plant.Tension.Should().Be(0);
    }

    [Fact]
    public void A_turret_runs_roll_after_roll_without_a_stop()
    {
        using var demo = new SteppedDemo(Write(Simulating.SimulatedLines.Example("turret").Replace("450 mm", "180 mm")));

        // A roll is π·(0.18² − 0.11²) m² / (4 · 0.1 mm) = 159 m, or 80 s at 120 m/min.
        demo.Run(200).OfType<RollEvent>().Select(roll => roll.Source).Should().Equal("A", "B");

        demo.ShouldRun(tolerance: 0.1);
    }

    [Fact]
    public void An_unwinder_turret_changes_its_roll_at_speed()
    {
        using var demo = new SteppedDemo(Write(Simulating.TurretTests.Unwinders));
        demo.Run(25);

        demo.Line.Stations[0].ChangeRoll();

        Raised(demo.Run(25)).Should().BeEmpty();
        demo.Line.Stations[0].IsSpare.Should().BeTrue();
        demo.ShouldRun(tolerance: 0.1);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void No_link_broker_address_or_folder_of_the_file_is_used_at_the_start_or_after_a_reload(string example)
    {
        var file = Repository.PathOf($"deploy/examples/{example}");
        var demo = new DemoConfig(file, folder.Path);

        foreach (var config in new[] { demo.Value, demo.Apply(ConfigReader.Load(file)) })
        {
            (config.Links.Count, config.Mqtt, config.ModbusServer).Should().Be((0, null, null));
            (config.Server.Host, config.Web.Host).Should().Be(("127.0.0.1", "127.0.0.1"));
            new[] { config.DataDirectory, config.CertificateDirectory, config.Log.Directory! }
                .Should().OnlyContain(path => path.StartsWith(folder.Path, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_reload_cannot_give_the_machine_another_station()
    {
        var demo = new DemoConfig(Write(EverySensor), folder.Path);

        demo.Invoking(it => it.Apply(ConfigReader.Load(Write(EverySensor.Replace("Rewind", "Winder")))))
            .Should().Throw<InputException>().WithMessage("*Restart the demo*");
    }

    private string Write(string yaml) => folder.Write("own.yaml", yaml);
}
