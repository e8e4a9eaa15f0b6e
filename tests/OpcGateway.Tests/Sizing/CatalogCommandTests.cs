using OpcGateway.Configuration;
using static OpcGateway.Tests.Sizing.SizingRun;

namespace OpcGateway.Tests.Sizing;

public class CatalogCommandTests
{
    private const string OwnModels = """
        models:
          - name: zkb-10xn
            source: General catalogue, page 12
            ratedCurrent: 2400 mA
            allowableDissipation:
              natural: [[0, 300], [100, 400]]
              forcedAir: 1.1 kW
          - name: Acme [B]<1>
            type: powderBrake
            ratedTorque: 40 lbf·ft
            ratedCurrent: 1.5
            allowableDissipation: 500
        """;

    private const string Loop = """
        catalog: models.yaml
        loops:
          - name: Unwinder1
            kind: unwinder
            device: { model: "acme b1" }
            reel: { coreDiameter: 90, maxDiameter: 540 }
            tension: { setpoint: 180 }
        """;

    [Fact]
    public async Task Filters_combine()
    {
        var models = await Json("catalog --maker sinf --type brake --series pob --rated-torque 50..100");

        models.AsArray().Select(model => (string?)model!["name"]).Should().Equal("POB-5A", "POB-10");
    }

    [Fact]
    public async Task The_list_marks_estimates() =>
        (await Run("catalog --series ZKB-BN --cooling forced-air")).Out.Should().MatchRegex(@"ZKB-5BN .* 2\.15 A")
            .And.MatchRegex(@"ZKB-10BN .* ~2\.52 A");

    [Fact]
    public async Task A_model_shows_what_is_published_estimated_and_absent() => (await Run("catalog ZA-5Y₁")).Out.Should()
        .MatchRegex(@"allowableDissipation\.natural +published \[\d+\] +290 W at 82 r/min")
        .And.MatchRegex(@"ratedCurrent +estimated").And.MatchRegex("hysteresis +absent").And.Contain("Mitsubishi technical document, §6");

    [Theory]
    [InlineData("catalog ZA-5Y2", "the nearest is ZA-5Y1")]
    [InlineData("catalog ZKB", "use --series ZKB")]
    [InlineData("catalog --maker Warner", "--maker: matches none of Mitsubishi, Sinfonia, Miki Pulley, Electroid")]
    [InlineData("catalog --catalog nowhere.yaml", "nowhere.yaml")]
    public async Task An_unknown_name_is_bad_input(string line, string message) =>
        (await Refusal(line)).Should().ContainSingle().Which.Should().Contain(message);

    [Fact]
    public async Task The_users_values_replace_the_estimates_and_verify_a_check()
    {
        using var folder = new TempFolder();
        var file = folder.Write("models.yaml", OwnModels);

        var ratings = (await Json("catalog ZKB-10XN --catalog", file))["ratings"]!;

        ((double)ratings["ratedCurrent"]!["value"]!, (string?)ratings["ratedCurrent"]!["provenance"], (
            string?)ratings["ratedCurrent"]!["source"])
            .Should().Be((2.4, "supplied", "General catalogue, page 12"));
        ((double)ratings["allowableDissipation.forcedAir"]!["points"]![0]![1]!).Should().Be(1100);
        (await Json("size unwinder --tension 180 --diameter 90..540 --line-speed 120 --model ZKB-10XN --catalog", file)).Verdict()
            .Should().Be("Pass");
    }

    [Fact]
    public async Task A_new_models_name_stays_text_in_tables_and_plots()
    {
        using var folder = new TempFolder();
        var (file, plot) = (folder.Write("models.yaml", OwnModels), folder.Write("roll.svg", ""));

        (await Run("catalog --maker own --catalog", file)).Out.Should().MatchRegex(@"Acme \[B\]<1> .* \*54\.23 N·m");
        await Run("size unwinder --tension 180 --diameter 90..540 --line-speed 120 --model acmeb1 --catalog", file, "--plot", plot);
        System.Xml.Linq.XDocument.Load(plot).Root!.Value.Should().Contain("Acme [B]<1>");
    }

    [Fact]
    public async Task Every_error_in_the_users_file_has_its_line()
    {
        using var folder = new TempFolder();
        var file = folder.Write("models.yaml", """
            models:
              - name: ZKB-5B
              - name: ZKB-5BN
                ratedTorque: -1
                torqueCurve: [[0, 5], [1, 4]]
                maxSpeeed: 900
              - name: zkb5bn
              - { name: Mine, type: frictionBrake }
            """);

        var errors = await Refusal("catalog --catalog", file);

        string[] expected =
        [
            "line 2: models[0].type: 'ZKB-5B' is a new model (the nearest built in is ZKB-5BN)",
            "line 4: models[1].ratedTorque: must be more than zero",
            "line 5: models[1].torqueCurve: must not lose torque",
            "Did you mean 'maxSpeed'?",
            "line 7: models[2].name: 'zkb5bn' is in this file twice",
            "line 8: models[3].ratedTorque: this is required",
        ];
        errors.Should().Equal(expected, (error, part) => error.Contains(part, StringComparison.Ordinal));
    }

    [Fact]
    public void A_loop_runs_on_a_model_from_the_configurations_catalog_file()
    {
        using var folder = new TempFolder();
        folder.Write("models.yaml", OwnModels);

        var config = ConfigReader.Load(folder.Write("gateway.yaml", Loop));

        config.Loops[0].Device.Allowance(10).Should().Be(500);
        config.Catalog.Find("Acme B1").Should().NotBeNull();
    }

    [Fact]
    public async Task A_model_without_a_usable_estimate_names_the_key_to_supply()
    {
        using var folder = new TempFolder();
        folder.Write("models.yaml", OwnModels.Replace("ratedCurrent: 1.5", ""));

        (await Refusal("validate --config", folder.Write("gateway.yaml", Loop))).Should().ContainSingle().Which
            .Should().Contain("device.ratedCurrent: must be supplied");
    }
}
