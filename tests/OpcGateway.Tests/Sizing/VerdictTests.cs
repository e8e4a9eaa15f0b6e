using System.Text.Json.Nodes;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Files;
using static OpcGateway.Tests.Sizing.SizingRun;

namespace OpcGateway.Tests.Sizing;

/// <summary>Duties that a steady-state calculation would pass. The comments derive the expected figures.</summary>
public class VerdictTests
{
    private const string Reel = "--tension 180 --diameter 90..540 --line-speed 120";

    // J = π/32 × 1400 × 1 × (0.54⁴ − 0.09⁴) = 11.68 kg·m². In 5 s to 2 m/s that takes 17.30 N·m, or 64.08 N.
    private const string Film = "--width 1000 --density 1400";

    [Fact]
    public async Task A_winders_ramp_is_checked_and_otherwise_said_not_to_be()
    {
        var (steady, ramped) =
            (await Run($"size winder {Reel} --model ZKB-5BN"), await Json($"size winder {Reel} {Film} --ramp-time 5 --model ZKB-5BN"));

        steady.Out.Should().Contain("ramps were not checked").And.Contain("Verdict: Pass");
        ramped.Figure("rampTorque").Should().BeApproximately(48.6 + 17.30, 0.01);
        ramped.Verdict().Should().Be("Fail");
        (await Json($"size winder {Reel} {Film} --ramp-time 5")).Limit("rampTorque")["marginPercent"]!.GetValue<double>().Should()
            .BePositive();
    }

    [Theory]
    [InlineData(5, "Pass")]
    [InlineData(1, "Fail")]
    public async Task An_unwinder_has_its_stop_and_its_start_checked(double rampTime, string start)
    {
        var report = await Json($"size unwinder {Reel} {Film} --ramp-time {rampTime} --stop-time 2.5 --gear-ratio 2 --model ZKB-5XN");

        report.Figure("stopTorque").Should().BeApproximately((48.6 + (2 * 17.30)) / 2, 0.01);
        report.Figure("startTensionAdded").Should().BeApproximately(64.08 * 5 / rampTime, 0.05);
        ((string?)report.Limit("startTension")["verdict"]).Should().Be(start);
    }

    [Theory]
    [InlineData("--ramp-time 5", "--ramp-time: needs the web's width and density, or the reel's inertia.")]
    [InlineData("--ramp-time 5 --width 1000", "--density: is needed for the roll's inertia.")]
    [InlineData("--tension 1pli", "--tension: a tension for each width of web needs the width.")]
    public async Task Half_a_roll_is_refused(string flags, string message) =>
        (await Refusal($"size winder --diameter 90..540 --line-speed 120 {flags}{(flags.Contains("pli") ? "" : " --tension 180")}"))
            .Should().Equal(message);

    [Fact]
    public async Task A_long_slip_fails_by_its_peak_temperature_although_its_RMS_heat_is_allowed()
    {
        var report = await Json("size limiter --torque 20 --speed 1500 --slip-time 600 --cycle-time 86400 --model POC-5A");

        // 20 N·m × 157.08 rad/s for 1/144 of the time.
        report.Figure("heatPeak").Should().BeApproximately(3141.6, 0.1);
        report.Figure("heatMean").Should().BeApproximately(3141.6 / 144, 0.01);
        report.Figure("heatRms").Should().BeApproximately(3141.6 / 12, 0.01);
        report.Figure("peakTemperature").Should().BeApproximately(30 + 189, 0.5);
        (report.Verdict(), (string?)report.Limit("heat")["verdict"]).Should().Be(("Fail", "Pass"));
    }

    [Fact]
    public async Task A_rare_stop_shows_its_heat_and_a_huge_one_fails()
    {
        const string Stop = "size stop --speed 1000 --torque 30 --model POB-5A --frequency \"1 /h\" --inertia";
        var report = await Json(Stop, "2");

        // The heat falls in a straight line from 30 N·m × 104.72 rad/s.
        var share = report.Figure("slipTime") / 3600;
        report.Figure("heatMean").Should().BeApproximately(3141.6 * share / 2, 0.01);
        report.Figure("heatRms").Should().BeApproximately(3141.6 * Math.Sqrt(share / 3), 0.01);
        ((string?)report.Limit("temperatureRise")["verdict"]).Should().Be("Pass");
        ((string?)(await Json(Stop, "400")).Limit("temperatureRise")["verdict"]).Should().Be("Fail");
    }

    // 254.5 W or 76.3 W of 260 W. The air at 4,000 m weighs 0.74 of that at 1,000 m.
    [Theory]
    [InlineData(50, 1000, "Pass")]
    [InlineData(50, 4000, "Unverified")]
    [InlineData(15, 4000, "Pass")]
    public async Task Thin_air_takes_a_narrow_pass_away(double slip, double altitude, string verdict) =>
        (await Json($"size winder {Reel} --slip {slip} --altitude {altitude} --model ZKB-5BN")).Verdict().Should().Be(verdict);

    [Fact]
    public async Task A_small_duty_gets_a_small_direct_brake_and_the_verified_choice_beside_it()
    {
        const string Duty = "size unwinder --tension 20 --diameter 76..300 --line-speed 50";
        var report = await Json(Duty);

        ((string?)report["results"]![0]!["cooling"], report.Figure("gearRatio")).Should().Be(("natural", 1));
        ((double)report.Limit("torqueMax")["allowed"]!).Should().Be(6);
        ((string?)report["verified"]![0]!["verdict"]).Should().Be("Pass");
        (await Run(Duty)).Out.Should().Contain($"Best fully verified choice: {report["verified"]![0]!["model"]} ");
    }

    [Theory]
    [InlineData("PB-54")]
    [InlineData("Magpowr C-10")]
    [InlineData("FAT 350")]
    public async Task Another_makers_model_is_pointed_to_the_users_own_catalogue(string model) =>
        (await Refusal($"size winder {Reel} --model", model))[0].Should().Contain("--catalog").And.NotContain("nearest");

    [Fact]
    public async Task At_constant_torque_an_unwinder_is_hottest_at_the_core()
    {
        var report = await Json("size unwinder --tension 20 --diameter 100..300 --line-speed 60 --constant-torque --model ZKB-0.6YN");

        (report.Figure("torqueMin"), report.Figure("torqueMax"), report.Figure("coreTension"), report.Figure("heatMax"))
            .Should().Be((3, 3, 60, 60));
    }

    [Fact]
    public async Task Water_cooling_takes_the_users_own_allowance()
    {
        using var folder = new TempFolder();
        var catalog = folder.Write("own.yaml", "models: [{ name: ZKB-5XN, allowableDissipation: { water: 1800 } }]");

        var report = await Json($"size unwinder {Reel} --cooling water --altitude 4000 --catalog", catalog);

        (report.Verdict(), (double)report.Limit("heat")["allowed"]!).Should().Be(("Pass", 1800));
    }

    [Theory]
    [InlineData("size start --speed 900 --inertia 0.5 --model CS-10-33", 0.025)]
    [InlineData("size start --speed 900 --inertia 0.5 --model CS-10-33 --over-excitation", 0.010)]
    [InlineData("size stop --speed 900 --inertia 0.5 --model BSZ-08-12 --over-excitation", 0.005)]
    public async Task Miki_Pulleys_pull_in_times_count(string line, double pullIn)
    {
        var report = await Json(line);

        (report.Figure("totalTime") - report.Figure("slipTime")).Should().BeApproximately(pullIn, 1e-9);
    }

    [Theory]
    [InlineData("--model ZKB-5BN --inductance 3.5", "Z10D121")]
    [InlineData("--rated-current 0.9", "Z5D121")]
    [InlineData("--rated-current 1 --inductance 8", "Z7D121")]
    [InlineData("--rated-current 5", "no varistor")]
    public async Task The_varistor_comes_from_Mitsubishis_table(string flags, string varistor) =>
        (await Run($"calc varistor {flags}")).Out.Should().Contain(varistor);

    [Theory]
    [InlineData("kind: unwinder, device: { model: ZKB-5XN }, tension: { setpoint: 1000 }", "asks 270 N·m of the ZKB-5XN")]
    [InlineData("kind: unwinder, device: { model: ZKB-5XN }, tension: { setpoint: 20 }", "controls no less than 2.5 N·m")]
    [InlineData("kind: unwinder, device: { model: ZKB-5XN }, tension: { setpoint: 180 }", null)]
    public async Task Validate_warns_of_a_setpoint_beyond_the_device(string keys, string? warning)
    {
        using var folder = new TempFolder();
        var path = folder.Write("gateway.yaml", $"loops: [{{ name: W, reel: {{ coreDiameter: 76, maxDiameter: 540 }}, {keys} }}]");

        var run = await CommandRun.Of("validate", "--config", path);

        (run.ExitCode, run.Error.Contains(warning ?? "its setpoint", StringComparison.Ordinal)).Should().Be((0, warning is not null));
    }

    [Theory]
    [InlineData("force: 44 }, drive: { maxSpeed: 3600 }", null)]
    [InlineData("force: 120 }, drive: { maxSpeed: 3600 }", "biasTorqueMax (Fail): 6.6 N·m")]
    [InlineData("force: 44 }, drive: { maxSpeed: 300 }", "biasMotorReach (Fail)")]
    public void A_loops_selection_counts_its_bias_unit_and_its_motor(string keys, string? finding)
    {
        var loop = ConfigReader.Read(YamlFile.Parse(
            "loops: [{ name: F, kind: infeed, device: { model: ZKB-2.5XN }, reel: { coreDiameter: 110 }, "
            + $"tension: {{ setpoint: 120, adjacent: 100 }}, bias: {{ device: {{ model: ZKB-0.6AN }}, {keys} }}]", "feed.yaml")).Loops[0];

        var failures = SteadyState.CheckSelection(loop, loop.Settings, 120, 120, 2, 2).Assessment.Findings
            .Where(line => line.Contains("(Fail)", StringComparison.Ordinal));

        failures.LastOrDefault("none").Should().StartWith(finding ?? "none");
    }
}

file static class Limits
{
    public static JsonNode Limit(this JsonNode report, string name) =>
        report["results"]![0]!["limits"]!.AsArray().Single(limit => (string?)limit!["name"] == name)!;
}
