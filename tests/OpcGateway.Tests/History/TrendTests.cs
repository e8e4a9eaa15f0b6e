using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OpcGateway.Tests.History;

public class TrendTests
{
    private const string Page = "/loops/Winder1", Measured = "rgb(127,154,181)", Main = "rgb(39,73,109)";

    [Fact]
    public async Task A_trend_that_is_being_watched_shows_a_spike_between_two_updates()
    {
        await using var rig = await HistoryRig.StartAsync();
        for (var second = 0; second < 6; second++)
        {
            rig.Run(0.4, Plc(rig));
            rig.Run(0.1, Plc(rig, second == 3 ? 900 : 180));
            rig.Run(0.5, Plc(rig));
            var top = Labels(await ChartAsync(rig, Page)).Where(label => !label.Contains(':'))
                .Max(label => double.Parse(label, CultureInfo.InvariantCulture));

            (top >= 800).Should().Be(second >= 3, $"the axis ends at {top} N after {second + 1} s");
        }
    }

    [Fact]
    public async Task After_a_restart_with_the_PLC_off_the_measured_tension_is_still_drawn()
    {
        await using var rig = await HistoryRig.StartAsync();
        rig.Run(20, Plc(rig));
        await rig.RestartAsync();
        rig.Run(2);

        Strokes(await ChartAsync(rig, Page), Measured).Should().Be(1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_silent_PLC_leaves_a_gap_in_the_chart_and_in_the_CSV(bool isWatched)
    {
        await using var rig = await HistoryRig.StartAsync();
        foreach (var plc in new[] { Plc(rig), null, Plc(rig) })
        {
            for (var i = 0; i < 5; i++)
            {
                rig.Run(2, plc);
                _ = isWatched ? await ChartAsync(rig, Page) : null;
            }
        }

        var (now, hours) = (await ChartAsync(rig, Page), await ChartAsync(rig, Page + "?period=1h"));
        (Strokes(now, Measured), Strokes(now, Main)).Should().Be((2, 2));
        Strokes(hours, Measured).Should().NotBe(1, "a gap that is shorter than a step of the chart also breaks the line");
        var rows = HistoryRig.Rows(await rig.Http.GetStringAsync(Page + "/trends.csv"))
            .ConvertAll(row => (Time: row["Time"][11..19], Quality: row["Quality"], Tension: row["MeasuredTension (N)"]));
        rows.Where((row, i) => i == 0 || row.Quality != rows[i - 1].Quality).Should().Equal(
            ("08:55:30", "NoData", ""), ("09:00:01", "Good", "180"), ("09:00:11", "Held", ""), ("09:00:21", "Good", "180"));
    }

    [Fact]
    public async Task Manual_mode_with_a_failed_line_speed_keeps_its_trend()
    {
        await using var rig = await HistoryRig.StartAsync();
        rig.Run(5, Plc(rig));
        rig.Write("Winder1.Settings.Manual", 1);
        rig.Engine.Loops[0].MarkBad([Control.Input.LineSpeed]);
        rig.Run(10, () => rig.Write("Winder1.Inputs.MeasuredTension", 150));

        var last = HistoryRig.Rows(await rig.Http.GetStringAsync(Page + "/trends.csv"))[^1];
        (last["MeasuredTension (N)"], last["LineSpeed (m/min)"], last["Quality"]).Should().Be(("150", "", "Held"));
    }

    // In Berlin, 03:00 +02:00 became 02:00 +01:00 on 26 October 2025, and 02:00 +01:00 became 03:00 +02:00 on 30 March.
    [Theory]
    [InlineData("2025-10-26T00:57:30Z", "02:58 +02", "02:59 +02", "02:00 +01", "02:01 +01", "02:02 +01")]
    [InlineData("2025-03-30T00:57:30Z", "01:58 +01", "01:59 +01", "03:00 +02", "03:01 +02", "03:02 +02")]
    public async Task The_time_axis_follows_a_clock_change(string start, params string[] labels)
    {
        await using var rig = await HistoryRig.StartAsync(start: start, milliseconds: 250);
        rig.Run(300, Plc(rig));

        Labels(await ChartAsync(rig, Page)).Where(label => label.Contains(':')).Should().Equal(labels);
    }

    [Fact]
    public async Task Each_of_the_repeated_hours_can_be_chosen_and_told_apart()
    {
        await using var rig = await HistoryRig.StartAsync(start: "2025-10-26T00:29:50Z");
        foreach (var tension in new[] { 111, 222 })
        {
            rig.Run(20, Plc(rig, tension));
            rig.Engine.Events.Audit("Winder1", "SaveRecipe", $"user{tension}", Messages.Message.Empty);
            rig.Clock.Advance(TimeSpan.FromSeconds(3580));
        }

        rig.Run(1);
        rig.Commit();

        var choices = Regex.Matches(await TextAsync(rig, Page + "?at=2025-10-26T02:30"), """<a href="([^"#]*)[^>]*>(02:30 \+0.:00)<""");
        choices.Select(choice => choice.Groups[2].Value).Should().Equal("02:30 +02:00", "02:30 +01:00");
        foreach (var (choice, tension) in choices.Zip(["111", "222"]))
        {
            var (address, offset) = (choice.Groups[1].Value, choice.Groups[2].Value[^6..]);
            (await TextAsync(rig, address)).Should().Contain($"Until 2025-10-26 02:32:30 {offset}");
            HistoryRig.Rows(await rig.Http.GetStringAsync(address.Replace("?", "/trends.csv?")))[^1]["MeasuredTension (N)"]
                .Should().Be(tension);
        }

        (await TextAsync(rig, "/alarms")).Should().Contain("02:30:10 +02:00").And.Contain("02:30:10 +01:00");
        (await TextAsync(rig, "/alarms?to=2025-10-26T02:30")).Should().Contain(">02:30 +01:00<").And.NotContain("02:30:10 +01:00");
        (await TextAsync(rig, "/events.csv?from=2025-10-26T02:30+01:00")).Should().Contain("user222").And.NotContain("user111");
    }

    [Theory]
    [InlineData("from=2025-03-10&to=2025-03-10", "a", "b")]
    [InlineData("from=2025-03-10T23:59&to=2025-03-10T23:59", "a", "b")]
    [InlineData("to=2025-03-10T23:59:10", "a")]
    [InlineData("from=2025-03-11", "c")]
    public async Task The_events_end_with_the_day_the_minute_or_the_second_that_is_named(string range, params string[] users)
    {
        await using var rig = await HistoryRig.StartAsync(start: "2025-03-10T22:59:10.5Z");
        foreach (var user in "abc")
        {
            rig.Engine.Events.Audit("Winder1", "SaveRecipe", $"{user}", Messages.Message.Empty);
            rig.Run(30);
        }

        rig.Commit();

        HistoryRig.Rows(await rig.Http.GetStringAsync($"/events.csv?{range}")).Select(row => row["User"]).Should().Equal(users);
    }

    [Fact]
    public async Task A_bad_range_is_explained_on_the_page_and_a_download_has_its_time_in_its_name()
    {
        await using var rig = await HistoryRig.StartAsync();
        rig.Engine.Events.Audit("Winder1", "SaveRecording", "test", Messages.Message.Empty);
        rig.Run(6, Plc(rig));
        rig.Commit();
        const string Backwards = "?from=2025-03-09&to=2025-03-02", Day = "?from=2025-03-09&to=2025-03-09";
        (await rig.Http.GetAsync("/events.csv" + Backwards)).StatusCode.Should().Be(HttpStatusCode.BadRequest);

        rig.Http.DefaultRequestHeaders.Accept.ParseAdd("text/html");
        foreach (var (address, explanation) in new[]
        {
            (Page + "?at=soon", "is not a date"), (Page + "?until=soon", "is not a date"), (Page + "/trends.csv?at=soon", "is not a date"),
            (Page + "?period=2h", "is not one of 5min, 1h, 8h, 24h"), (Page + "?at=2025-03-11T09:00", "is in the future"),
            ("/alarms" + Backwards, "From must be before To"), ("/events.csv" + Backwards, "From must be before To"),
            ("/rolls.csv" + Backwards, "From must be before To"), ("/utilization.csv" + Backwards, "From must be before To"),
        })
        {
            Regex.IsMatch(await TextAsync(rig, address), $"(?s)<html.*{explanation}").Should().BeTrue(address);
        }

        foreach (var (address, name) in new[]
        {
            (Page + "/trends.csv", "Winder1-trends-20250310-085506-20250310-090006.csv"),
            (Page + "/recordings/latest.csv", "Winder1-recording-20250310-090000.csv"),
            ("/events.csv" + Day, "events-20250309-000000-20250310-000000.csv"),
            ("/rolls.csv" + Day, "rolls-20250309-000000-20250310-000000.csv"),
            ("/utilization.csv" + Day, "utilization-20250309-000000-20250310-000000.csv"),
        })
        {
            (await rig.Http.GetAsync(address)).Content.Headers.ContentDisposition!.FileName.Should().Be(name);
        }
    }

    private static Action Plc(HistoryRig rig, double tension = 180) => () =>
    {
        rig.Write("Winder1.Inputs.Run", 1);
        rig.Write("Winder1.Inputs.LineSpeed", 60);
        rig.Write("Winder1.Inputs.MeasuredTension", tension);
    };

    private static async Task<string> TextAsync(HistoryRig rig, string address) =>
        WebUtility.HtmlDecode(await rig.Http.GetStringAsync(address));

    /// <summary>The first of the trends, which is that of the tension.</summary>
    private static async Task<XElement> ChartAsync(HistoryRig rig, string address) => XElement.Parse(
        Regex.Match(await rig.Http.GetStringAsync(address), "id=\"trends\".*?(<svg.*?</svg>)", RegexOptions.Singleline).Groups[1].Value);

    private static IEnumerable<string> Labels(XElement chart) =>
        chart.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);

    private static int Strokes(XElement chart, string colour) =>
        chart.Descendants().Count(element => element.Name.LocalName == "polyline" && element.Attribute("stroke")?.Value == colour);
}
