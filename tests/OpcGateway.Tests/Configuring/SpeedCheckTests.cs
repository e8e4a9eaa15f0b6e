using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Tests.Deployment;
using static OpcGateway.Tests.Sizing.SizingRun;

namespace OpcGateway.Tests.Configuring;

public sealed class SpeedCheckTests : IDisposable
{
    private const string Duplex = """
        lines: [{ name: Slitter, loops: [Upper, Lower], drives: [{ name: Rewind, loops: [Upper, Lower] }] }]
        loops:
          - { name: Upper, kind: winder, device: &d { model: ZKB-5BN }, tension: &t { setpoint: 180 },
              reel: { coreDiameter: 90, maxDiameter: 540 } }
          - { name: Lower, kind: winder, device: *d, tension: *t, reel: { coreDiameter: 75, maxDiameter: 540 } }
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    // The full roll has 11.68 kg·m², or 160.2 kg at the web. The brake gives 185.2 N there, so 35.2 N is left for 0.2196 m/s².
    [Theory]
    [InlineData(2, "", "within its fastStopTime of 2 s from more than 26.3 m/min")]
    [InlineData(2, "--speed=100", "From 100 m/min it needs 7.6 s.")]
    [InlineData(2, "--speed=25", null)]
    [InlineData(8, "--speed=100", null)]
    public async Task Validate_warns_of_a_brake_that_cannot_make_the_fast_stop(double time, string option, string? warning)
    {
        var notes = await Validate(
            $$"""
            loops:
              - name: Unwind
                kind: unwinder
                device: { model: ZKB-5XN, cooling: forcedAir }
                reel: { coreDiameter: 90, maxDiameter: 540 }
                material: { width: 1000, density: 1400 }
                tension: { setpoint: 150, fastStopTime: {{time}} }
            """,
            option);

        notes.Contains(warning ?? "Warning", StringComparison.Ordinal).Should().Be(warning is not null, notes);
    }

    [Fact]
    public async Task Validate_gives_the_speed_at_which_the_worst_pair_overheats()
    {
        (await Validate(Duplex)).Should().Contain("Upper shares its drive with Lower. With a roll of 540 mm beside an empty core");
        (await Validate(Duplex, "--speed=2")).Should().NotContain("Warning");
    }

    [Fact]
    public async Task Validate_warns_of_a_dancer_on_a_shared_drive() =>
        (await Validate(Duplex.Replace("device: *d,", "device: *d, dancer: { storage: 1 m },"))).Should()
            .Contain("Lower has a dancer and a shared drive").And.NotContain("Upper has a dancer");

    [Fact]
    public async Task No_example_has_a_warning_but_that_of_its_shared_drive()
    {
        foreach (var path in Examples.Paths)
        {
            (await CommandRun.Of("validate", "--config", path)).Error.Split('\n')
                .Should().NotContain(note => note.Contains("Warning") && !note.Contains("shares its drive"), path);
        }
    }

    // 48.6 N·m × (30 r/min + 2 m/s × (2 / core − 2 / 0.54 m))
    [Fact]
    public async Task The_sizing_takes_the_heat_of_a_full_roll_beside_an_empty_core()
    {
        var report = await Json("size winder --tension 180 --diameter 90..540 --line-speed 120 --model ZKB-5BN --shared-drive");
        var loops = ConfigReader.Load(folder.Write("gateway.yaml", Duplex)).Loops;
        var others = DriveDemand.Highest([(loops[1], loops[1].Settings)]);

        report.Figure("heatMax").Should().BeApproximately(1952.7, 0.5);
        report.Verdict().Should().Be("Fail");
        SteadyState.CheckSelection(loops[0], loops[0].Settings, 180, 180, 2, 2, others).HeatMax.Should().BeApproximately(2384.7, 0.5);
    }

    [Theory]
    [InlineData("[Upper]", "", "a turret has 2 reels, not 1")]
    [InlineData("[Upper, Upper]", "", "listed twice")]
    [InlineData("[Upper, Lowr]", "", "Did you mean 'Lower'?")]
    [InlineData("[Upper, Lower]", "drives: [{ name: D, loops: [Upper, Lower] }],", "needs a motor of its own")]
    [InlineData("[Upper, Lower], predrive: 90 %", "", "from 100 to 110")]
    [InlineData("[Upper, Lower] }, { name: Second, reels: [Lower, Upper]", "", "is on the turret on line 1 too")]
    public async Task A_bad_turret_is_refused_with_its_line(string reels, string drives, string cause)
    {
        var yaml = $"lines: [{{ name: L, loops: [Upper, Lower], {drives} turrets: [{{ name: T, reels: {reels} }}] }}]"
            + Duplex[Duplex.IndexOf('\n')..];

        var run = await CommandRun.Of("validate", "--config", folder.Write("gateway.yaml", yaml));

        run.ExitCode.Should().Be(2);
        run.Error.Should().Contain("line 1: ").And.Contain(cause);
    }

    private async Task<string> Validate(string yaml, string option = "")
    {
        var run = await CommandRun.Of(
            ["validate", "--config", folder.Write("gateway.yaml", yaml), .. option == "" ? [] : new[] { option }]);
        run.ExitCode.Should().Be(0, run.Error);
        return run.Error;
    }
}
