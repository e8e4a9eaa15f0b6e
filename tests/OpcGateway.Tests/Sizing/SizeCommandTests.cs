using System.Xml.Linq;
using OpcGateway.Sizing.Methods;
using static OpcGateway.Tests.Sizing.SizingRun;

namespace OpcGateway.Tests.Sizing;

public class SizeCommandTests
{
    private const string Job = "--tension 180 --diameter 90..540 --line-speed 120 --slip 15";

    private const string DutyFile = """
        application: winder
        model: ZKB-5BN
        tension: 180
        diameter: [9 cm, 540]
        lineSpeed: 2 m/s
        slip: 15
        """;

    public static TheoryData<string> HelpExamples =>
    [
        .. TensionMethods.All.Concat(OnOffMethods.All).Select(method => $"size {method.Name} {method.Example}"),
        .. CalcMethods.All.Select(method => $"calc {method.Name} {method.Example}"),
    ];

    [Theory]
    [MemberData(nameof(HelpExamples))]
    public async Task The_example_in_each_help_works(string example)
    {
        var (run, help) = (await Run(example), await Run(example, "--help"));

        (run.ExitCode, run.Error).Should().Be((0, ""));
        run.Out.Should().Contain("Figure");
        help.Out.Should().Contain($"opcgateway {example}");
    }

    [Fact]
    public async Task The_constant_slip_example_passes_and_the_fixed_speed_one_fails()
    {
        var (constant, fixedSpeed) =
            (await Run($"size winder {Job} --model zkb-5bn"), await Run($"size fixedSpeedWinder {Job} --model zkb-5bn"));

        (constant.ExitCode, fixedSpeed.ExitCode).Should().Be((0, 1));
        constant.Out.Should().MatchRegex(@"heat +76\.34 W +≤ 260 W +70\.6 % +Pass").And.Contain("Verdict: Pass");
        fixedSpeed.Out.Should().MatchRegex(@"heat +1876 W .* Fail").And.Contain("Verdict: Fail");
    }

    [Fact]
    public async Task Imperial_units_give_Electroids_figures()
    {
        var report =
            await Json("size unwinder --tension \"2 lbf\" --diameter \"8 in..2 ft\" --line-speed \"150 ft/min\" --model TS-BEC-42B");

        report.Figure("heatMax").Should().BeApproximately(6.8, 0.05);
        report.Figure("speedMin").Should().BeApproximately(23.88, 0.02);
        report.Verdict().Should().Be("Unverified");
    }

    [Theory]
    [InlineData("90..540")]
    [InlineData("90-540")]
    [InlineData("90 to 540 mm")]
    [InlineData("9 – 54 cm")]
    [InlineData("9e-2..0.54 m")]
    [InlineData("90mm - 0,54m")]
    public async Task A_range_is_read_as_people_write_it(string diameter)
    {
        var report = await Json("size winder --tension 180 --line-speed 120 --model ZKB-5BN", "--diameter", diameter);

        (report.Figure("torqueMin"), report.Figure("torqueMax")).Should().Be((8.1, 48.6));
    }

    [Fact]
    public async Task A_duty_file_gives_what_the_flags_give_and_a_flag_wins_over_it()
    {
        using var folder = new TempFolder();
        var duty = folder.Write("duty.yaml", DutyFile);

        (await Run("size --duty", duty)).Out.Should().Be((await Run($"size winder {Job} --model ZKB-5BN")).Out);
        (await Json("size winder --tension 90 --duty", duty)).Figure("torqueMax").Should().Be(24.3);
        (await Json("size --model ZKB-2.5BN --duty", duty)).Verdict().Should().Be("Fail");
    }

    [Fact]
    public async Task A_duty_files_errors_have_their_lines()
    {
        using var folder = new TempFolder();

        (await Refusal("size --duty", folder.Write("a.yaml", DutyFile.Replace("slip:", "slipp:").Replace("2 m/s", "2 kg"))))
            .Should().SatisfyRespectively(
                speed => speed.Should().Contain("line 5: lineSpeed: 'kg' is a mass"),
                slip => slip.Should().Contain("line 6: unknown key 'slipp'. Did you mean 'slip'?"));
        (await Refusal("size --duty", folder.Write("b.yaml", DutyFile.Replace("540", "50"))))
            .Should().ContainSingle().Which.Should().Contain("line 4: diameter: the minimum must not be more than the maximum");
        (await Refusal("size --duty", folder.Write("d.yaml", DutyFile.Replace("[9 cm, 540]", "[3, 24 in]"))))
            .Should().ContainSingle().Which.Should().Contain("line 4: diameter: the maximum has a unit, so give '3' one too");
        (await Refusal("size --duty", folder.Write("c.yaml", "tension: 5"))).Should().ContainSingle().Which
            .Should().Contain("application: this is required");
    }

    [Theory]
    [InlineData(
        "size winder --tension 200..100 --diameter 90..540 --line-speed 120", "--tension: the minimum must not be more than the maximum.")]
    [InlineData("size winder --tension 0 --diameter 90..540 --line-speed 120", "--tension: must be more than zero.")]
    [InlineData("size winder --tension 180 --diameter 90..540 --line-speed -1", "--line-speed: must be more than zero.")]
    [InlineData("size winder --tension 180 --line-speed 120", "--diameter: this is required.")]
    [InlineData("size winder --tension 180 --diameter 90.. --line-speed 120", "--diameter: '90..' needs both ends, as in 150..300.")]
    [InlineData(
        "size winder --tension 5mm --diameter 90..540 --line-speed 120", "--tension: 'mm' is a length, but a force, such as N, is needed.")]
    [InlineData($"size winder {Job} --model ZKB-5B", "--model: 'ZKB-5B' is not in the catalogue; the nearest is ZKB-5BN.")]
    [InlineData($"size winder {Job} --model POC-10 --cooling forcedAir", "--cooling: POC-10 has no forcedAir cooling; it has natural.")]
    [InlineData($"size winder {Job} --count 1.5", "--count: must be a whole number.")]
    [InlineData($"size winder {Job} --split", "--model: is missing.")]
    [InlineData($"size winder {Job} --plot duty.yaml", "--plot: the file's name must end in .svg.")]
    [InlineData($"size --json winder {Job}", "--json: put it after 'winder'.")]
    [InlineData("size motor --torque 1e300 --input-speed 100", "--torque: is too large.")]
    [InlineData("calc cylinder --diameter 100 --bore 120 --mass 1", "--bore: must be less than the diameter.")]
    [InlineData("calc coil --temperature 20", "--rated-current: give this or a model.")]
    public async Task Bad_input_names_the_argument(string line, string message) => (await Refusal(line)).Should().Equal(message);

    [Fact]
    public async Task Without_a_model_it_ranks_those_that_fit()
    {
        var report = await Json($"size winder {Job} --gear-ratio 1");

        ((string?)report["results"]![0]!["model"], report.Verdict()).Should().Be(("ZKB-5BN", "Pass"));
    }

    [Fact]
    public async Task When_nothing_fits_it_says_what_would_help()
    {
        var run = await Run("size fixed-speed-winder --tension 180 --diameter 90..540 --line-speed 200");

        run.ExitCode.Should().Be(1);
        run.Out.Should().MatchRegex("Nothing fits.*heat").And.Contain("With constant slip:");
    }

    [Fact]
    public async Task A_duty_past_an_estimate_is_unverified_and_still_exits_with_1()
    {
        var run = await Run("size unwinder --tension 180 --diameter 90..540 --line-speed 120 --model ZKB-10XN");

        run.ExitCode.Should().Be(1);
        run.Out.Should().Contain("Verdict: Unverified, and past an estimated limit");
    }

    [Fact]
    public async Task A_split_gives_both_gear_ratios()
    {
        var report = await Json("size unwinder --tension 130..520 --diameter 100..900 --line-speed 100 --model ZKB-10HBN --split");

        (report.Figure("gearRatio"), report.Figure("tensionMax"), report.Figure("gearRatio", 1)).Should().Be((1.17, 260, 2.34));
    }

    [Fact]
    public async Task An_out_feed_checks_both_of_its_units()
    {
        var report = await Json(
            "size outfeed --upstream-tension 80 --downstream-tension 50..100 --diameter 110 --line-speed 120 --input-speed 400 "
            + "--clutch ZKB-0.6AN --brake ZKB-0.6YN");

        (report.Verdict(), report.Figure("torqueMax"), report.Figure("heatMax", 1)).Should().Be(("Pass", 3.3, 60));
    }

    [Fact]
    public async Task A_load_that_can_never_be_accelerated_fails_and_says_so()
    {
        var run = await Run("size start --speed 1800 --inertia 1.25 --load-torque 60 --model ZKB-5BN");

        run.ExitCode.Should().Be(1);
        run.Out.Should().Contain("50 N·m can never accelerate a load of 60 N·m").And.NotContain("slipTime");
    }

    [Theory]
    [InlineData("size start --speed 1800 --inertia 1.25 --load-torque 4.8 --time 10 --frequency \"5 /h\" --model ZKB-5BN", "energyRate",
        27000 * 5 / 3600.0)]
    [InlineData("size motor --torque 10.7 --input-speed 113.6..1622", "motorPower", 3.7)]
    [InlineData("calc motor-torque --motor-power \"1 hp\" --speed 1000", "torque", 7.121)]
    [InlineData("calc motor-torque --motor-power \"1 PS\" --speed 1000", "torque", 7.024)]
    [InlineData("calc cylinder --diameter 352 --length 25", "inertia", 0.2958)]
    [InlineData("calc varistor --model ZKB-5BN --inductance \"3500 mH\"", "varistorEnergy", 8.1)]
    [InlineData("calc coil --model ZKG-10YN --temperature \"68 °F\" --voltage 12", "resistance", 46.9)]
    [InlineData("calc excitation --model ZKB-2.5XN --torque 25", "current", 0.96)]
    public async Task Figures_come_in_the_users_units(string line, string figure, double expected) =>
        (await Json(line)).Figure(figure).Should().BeApproximately(expected, expected * 0.01);

    [Fact]
    public async Task The_plot_is_an_svg_with_the_curves_and_their_limits()
    {
        using var folder = new TempFolder();
        var path = folder.Write("roll.svg", "");

        (await Run($"size winder {Job} --model ZKB-5BN --plot", path)).ExitCode.Should().Be(0);

        var svg = XDocument.Load(path).Root!;
        svg.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)
            .Should().Contain(["Torque (N·m)", "Heat (W)", "Diameter (mm)", "Control range", "Allowance"]);
        svg.Descendants().Count(
            element => element.Name.LocalName == "polyline" && element.Attribute("points")!.Value.Count(' '.Equals) > 100).Should().Be(5);
    }
}
