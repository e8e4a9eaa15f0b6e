using static OpcGateway.Tests.Sizing.SizingRun;

namespace OpcGateway.Tests.Sizing;

/// <summary>Tests the reports that a user can save and pass on.</summary>
public class ResultTests
{
    private const string Duty = "size unwinder --tension \"0.5..1 pli\" --width \"20 in\" --diameter \"3..24 in\" --line-speed \"150 fpm\"";

    [Fact]
    public async Task The_table_states_the_duty_in_words_and_its_notes_follow_the_units()
    {
        var run = await Run($"{Duty} --ambient-temperature 45 --altitude 2000 --model ZKB-5XN --units imperial");

        run.Out.Should().MatchRegex("Tension +10 to 20 lbf").And.MatchRegex("Ambient temperature +113 °F")
            .And.MatchRegex("Greatest torque +20 +lbf·ft").And.Contain("made for an ambient of 32 to 104 °F").And.Contain("up to 3281 ft")
            .And.NotMatchRegex(@"[0-9] (N·m|mm|m|N|°C)\b|torqueMax|allowableDissipation");
    }

    [Fact]
    public async Task The_report_is_a_page_that_stands_alone_and_users_text_stays_text()
    {
        using var folder = new TempFolder();
        var catalog = folder.Write(
            "own.yaml", "models: [{ name: <b>PB, type: powderBrake, source: <script>, ratedTorque: 40, allowableDissipation: 500 }]");
        var path = folder.Write("report.html", "");

        await Run($"{Duty} --model <b>PB --units imperial --catalog", catalog, "--report", path);

        (await File.ReadAllTextAsync(path)).Should()
            .ContainAll("<td>10 to 20 lbf</td>", "<svg viewBox", "Torque (lbf·ft)", "<td>Slip heat</td>", "Supplied: &lt;script&gt;",
                "Assumptions")
            .And.NotContainAny("<script", "<b>", "src=", "href=");
    }

    [Theory]
    [InlineData("size motor --torque 10.7 --input-speed 113.6..1622", "Motor power")]
    [InlineData("size stop --speed 900 --inertia 0.0636 --total-time 0.5", "Miki Pulley catalogue")]
    [InlineData("size outfeed --upstream-tension 80 --downstream-tension 50..100 --diameter 110 --line-speed 120", "Brake, first choice")]
    public async Task Duties_with_no_plot_have_a_report_too(string line, string text)
    {
        using var folder = new TempFolder();
        var path = folder.Write("report.html", "");

        await Run(line, "--report", path);

        (await File.ReadAllTextAsync(path)).Should().Contain(text);
    }
}
