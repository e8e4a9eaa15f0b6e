using System.Text;
using OpcGateway.Files.Traces;

namespace OpcGateway.Files.Tests;

/// <summary>Made-up files in the layouts of real exports. In each, the line runs at 60, 90 and 120 m/min at 0, 0.5 and 1 s.</summary>
public sealed class TraceLayoutTests : IDisposable
{
    private const string Scope = """
        Name|Winder scope
        File|D:\scope\winder.csv
        Starttime of export|133879035090000000|Montag, 31. März 2025|14:05:09.000

        Name|Load|Name|v|n|Name|Temp
        SymbolComment||SymbolComment|||SymbolComment
        Data-Type|REAL32|Data-Type|REAL32|REAL32|Data-Type|INT16
        SampleTime[ms]|1000|SampleTime[ms]|500|500|SampleTime[ms]|250
        SymbolName|GVL.load|SymbolName|GVL.web|GVL.reel|SymbolName|GVL.temp
        BitMask|0xffffffff|BitMask|0xffffffff|0xffffffff|BitMask|0xffffffff
        Unit|(None)|Unit|m/s (Velocity)|(None)|Unit|(None)
        Unit Offset|0|Unit Offset|0|0|Unit Offset|0

        0|180|0|1|7|0|31
        1000|181|500|1.5|8|250|32
         | |1000|2|9|500|33
         | | | | |750|34
         | | | | |1000|35

        EOF
        Marker|Position
        1|250
        """;

    private readonly TempFolder folder = new();
    private readonly List<string> notes = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("\t", "v")]
    [InlineData(";", "GVL.web")]
    [InlineData(",", "v")]
    [InlineData(":", "v")]
    [InlineData(":", "GVL.web")]
    [InlineData(" ", "v")]
    [InlineData(" ", "GVL.web")]
    public void Each_group_of_channels_has_its_own_times(string delimiter, string name) =>
        ShouldGiveTheSpeeds(Scope.Replace("|", delimiter, StringComparison.Ordinal), name);

    [Theory]
    [InlineData("Time,a,b,Time,v\n0,1,1,0,60\n0.1,1,1,0.5,90\n0.2,1,1,1,120\n0.3,1,1\n")]
    [InlineData("Time1 [s],a,Time2 [ms],b,v\n0,1,0,1,60\n,,500,1,90\n,,1000,1,120\n")]
    [InlineData("Sample,X(ms),a,X(ms),v\n0,0,1,0,60\n1,10,1,500,90\n2,20,1,1000,120\n")]
    [InlineData("a,,v,\nTime,Value,Time,Value\n0,1,0,60\n9,1,0.5,90\n,,1,120\n")]
    [InlineData("Time,Value,Time,Value\na,,v,\n0,1,0,60\n9,1,0.5,90\n,,1,120\n")]
    [InlineData("Time a Time v\n0 1 0 60\n  0.5 90\n  1 120\n")]
    [InlineData("Name web load n_1 Name v\n0 1 1 0 60\n10 1 1 500 90\n20 1 1 1000 120\n")]
    [InlineData("Name;Scope\n\nName;Speed\nSymbolName;v\n\n0;60\n500;90\n1000;120\n")]
    [InlineData("Name;a;Name;v\n133879035090000000;1;133879035090000000;60\n;;133879035095000000;90\n;;133879035100000000;120\n")]
    public void Groups_have_many_forms(string text) => ShouldGiveTheSpeeds(text);

    [Theory]
    // CODESYS, with its times in milliseconds and in microseconds
    [InlineData("[key]; [value]\nName; App.T\nTrigger.Flags; 32\nFlags; 16\n0.Variable; a\n0.Data; \n; 5; x; y\n1.Variable; v\n1.Size; 4\n"
        + "1.Data; \n; 0; 60\n; 500; 90\n; 1000; 120\n")]
    [InlineData("[key]; [value]\nFlags; 36\n0.Variable; v\n0.Data; \n; 0; 60\n; 500000; 90,0\n; 1000000; 120\n1.Variable; a\n1.Data; \n")]
    [InlineData("Tag: a\nTime,Value\n0,1\n\nTag: v\nUnit: m/s\nTime (ms),Value\n0,1\n500,1.5\n1000,2\nEnd of report\n")]
    [InlineData("Name\tv\nTime\tValue (m/s)\tQuality\n14:05:09\t1\tGood\n14:05:09.5\t1.5\tGood\n14:05:10\t2\tGood\n")]
    [InlineData("[v]\n0;60\n0,5;90\n1;120\n")]
    public void Each_variable_may_have_its_own_section(string text) => ShouldGiveTheSpeeds(text);

    [Fact]
    public void In_a_file_each_section_may_have_only_a_header() =>
        Read("Time,v (m/s)\n0,1\n0.5,1.5\n1,2\n\nTime,a\n0,1\n", "v", isPipe: false).Should().Equal((0, 60), (0.5, 90), (1, 120));

    [Theory]
    // MELSEC
    [InlineData("[LOGGING],RCPU_1,3,4,5,6,2\nLOG\nDATETIME[YYYY/MM/DD hh:mm:ss.sss],INTERVAL,SHORT[DEC.0]\n"
        + "TIME (UTC-05:00),INTERVAL[us],D7\n,,v\n"
        + "2025/03/31 14:05:09.000,0,60\n2025/03/31 14:05:09.500,500000,90\n2025/03/31 14:05:10.000,500000,120\n")]
    [InlineData("\"Date Time, GMT+01:00\",v\n14:05:09,60\n14:05:09.5,90\n14:05:10,120\n")]
    // Studio 5000
    [InlineData("Trend Name:,\"Web\"\nStart Time:,03/31/2025,14:05:09;000\nHeader:,Date,Time,\"v\"\nData,03/31/2025,14:05:09;000,60\n"
        + "Data,03/31/2025,14:05:09;500,90\nData,03/31/2025,14:05:10;000,120\nStop Time:,03/31/2025,14:05:10;000\n")]
    [InlineData("Time,v\nChannel 1,7\nStarted 2025-03-31 14:05:09,\n,0.1\nRate: 2 Hz,\n0,60\n0.5,90\n1,120\n")]
    [InlineData("Time,v\n0,60\n0.5,90\n1,120\n,270\n3 rows,\nSaved at 14:05:10,\nMarker 1,90\n")]
    [InlineData("Sample,Time,v\nMin,0,0\n0,0,60\n1,0.5,90\n2,1,120\nMax,2,500\n")]
    [InlineData("Time,Ch1,Ch2\n,Run,v\ns,,m/s\n0,1,1\n0.5,1,1.5\n1,1,2\n")]
    [InlineData("Trace of Time and v\nTime,v\n0,60\n0.5,90\n1,120\n")]
    public void Rows_of_information_are_not_data(string text) => ShouldGiveTheSpeeds(text);

    [Theory]
    [InlineData("Time:v\n0:60\n0,5:90\n1:120\n")]
    [InlineData("Time:v\n14:05:09:60\n14:05:09.5:90\n14:05:10:120\n")]
    [InlineData("Trace: Web\nD:\\web.project\nTimestamp(ms) a v \n0 1 60 \n500 1 90 \n1000 1 120 \n")]
    [InlineData("Time (ms) v (m/s)\n0 1\n500 1.5\n1000 2\n")]
    [InlineData("Time v\n(ms) (m/s)\n0 1\n500 1.5\n1000 2\n")]
    [InlineData("Date Time v\n2025-03-31 14:05:09 60\n2025-03-31 14:05:09.5 90\n2025-03-31 14:05:10 120\n")]
    [InlineData("Time Program:Main.v\n3/31/2025 2:05:09 PM 60\n3/31/2025 2:05:09.5 PM 90\n3/31/2025 2:05:10 PM 120\n")]
    public void A_space_or_a_colon_may_separate_the_cells(string text) => ShouldGiveTheSpeeds(text);

    [Theory]
    [InlineData("Wed Dec 31 23:59:59.500 CET 2025", "Thu Jan 01 00:00:00.500 CET 2026")]
    [InlineData("Wed Dec 31 23:59:59 2025", "Thu Jan  1 00:00:00 2026")]
    [InlineData("Mon, 31 Mar 2025 23:59:59 GMT", "Tue, 01 Apr 2025 02:00:00 +0200")]
    [InlineData("Sun Mar 30 2025 01:59:59 GMT+0100 (Central European Time)", "Sun Mar 30 2025 03:00:00 GMT+0200 (CEST)")]
    [InlineData("Monday, March 31st, 2025 at 11:59:59 PM EDT", "Tuesday, April 1st, 2025 at 12:00:00 AM EDT")]
    [InlineData("Sonntag, 30. März 2025 01:59:59 MEZ", "Sonntag, 30. März 2025 03:00:00 MESZ")]
    [InlineData("Mittwoch, 31. Dezember 2025 um 23:59:59 Uhr", "Donnerstag, 1. Januar 2026 um 00:00:00 Uhr")]
    [InlineData("lun. 31 mars 2025 23:59:59", "mar. 1 avr. 2025 00:00:00")]
    [InlineData("lunes, 31 de marzo de 2025 11:59:59 p. m.", "martes, 1 de abril de 2025 12:00:00 a. m.")]
    [InlineData("Mo 31.03.2025 23:59:59", "Di 01.04.2025 00:00:00")]
    [InlineData("31-Mar-25 23:59:59", "01-Apr-25 00:00:00")]
    [InlineData("31/Mar/2025:23:59:59 +0000", "01/Apr/2025:00:00:00 +0000")]
    [InlineData("23:59:59 31.03.2025", "00:00:00 01.04.2025")]
    [InlineData("2025-03-30T01:59:59+01:00[Europe/Berlin]", "2025-03-30T03:00:00+02:00[Europe/Berlin]")]
    [InlineData("2025-03-30 01:59:59 +0100 CET", "2025-03-30 03:00:00 +0200 CEST")]
    [InlineData("2025-03-09 01:59:59 Eastern Standard Time", "2025-03-09 03:00:00 Eastern Daylight Time")]
    [InlineData("2025年3月31日(月) 23:59:59", "2025年4月1日(火) 0:00:00")]
    public void A_date_may_have_names_of_days_months_and_zones(string first, string aSecondLater) =>
        Read($"Time;v\n{first};60\n{aSecondLater};90\n", "v", isPipe: false).Should().Equal((0, 60), (1, 90));

    [Theory]
    [InlineData("ips", "m/min", 1.524)]
    [InlineData("IPM", "m/min", 0.0254)]
    [InlineData("in/sec", "m/min", 1.524)]
    [InlineData("feet per minute", "m/min", 0.3048)]
    [InlineData("yd/min", "m/min", 0.9144)]
    [InlineData("m·s⁻¹", "m/min", 60)]
    [InlineData("rev/s", "r/min", 60)]
    [InlineData("U/s", "r/min", 60)]
    [InlineData("revolutions per second", "r/min", 60)]
    [InlineData("deg/sec", "r/min", 1 / 6.0)]
    public void A_speed_may_be_any_length_or_angle_in_any_time(string written, string wanted, double expected)
    {
        UnitConversion.TryFind(written, Unit.Find(wanted)!, out var convert, out var error).Should().BeTrue(error);
        convert!(1).Should().BeApproximately(expected, 1e-9);
    }

    [Theory]
    [InlineData("0.Variable; v\n; 0; 60\n; x; 1\n; 1; 60\n", "*line 3*not a row of data*")]
    [InlineData("0.Variable; v\n0.Data; \n; 0; fast\n", "*line 3*'fast' is not a number*")]
    [InlineData("0.Variable; a\n; 0; 60\n", "*no tag 'v'*")]
    [InlineData("Name a b c Name v\n0 1 2 0 60\n", "*line 1: the header has 6 words, but the data has 5 columns*")]
    [InlineData("Time a b Time v\n0 1 1 0 60\n    0.5 90\n", "*line 3*which columns are empty*")]
    [InlineData("Time a v\nms m/s\n0 1 1\n", "*line 2*which unit belongs to which column*")]
    [InlineData("Time v\n14:05:09 120 5\n", "*line 2*3 cells*")]
    [InlineData("Time,v\n0,60\n,90\n1,120\n", "*line 3*not a row of data*")]
    [InlineData("Time;v\n31 Feb 2025 14:05:09;60\n1 Mar 2025 14:05:09;60\n", "*not a timestamp*")]
    public void What_could_be_read_in_two_ways_is_refused(string text, string cause) =>
        FluentActions.Invoking(() => Read(text, "v", isPipe: false)).Should().Throw<InputException>().WithMessage(cause);

    [Theory]
    [InlineData(",a")]
    [InlineData(" a")]
    [InlineData(";Application.Line.Winder.Speed")]
    public void Too_many_columns_are_refused_for_that_reason(string column) =>
        FluentActions.Invoking(() => Read($"Title\nTime{string.Concat(Enumerable.Repeat(column, 20_000))}\n", "v", isPipe: false))
            .Should().Throw<InputException>().WithMessage("*line 2: the file has more than 20,000 columns*");

    private void ShouldGiveTheSpeeds(string text, string name = "v")
    {
        Read(text, name, isPipe: false).Should().Equal((0, 60), (0.5, 90), (1, 120));
        Read(text, name, isPipe: true).Should().Equal((0, 60), (0.5, 90), (1, 120));
    }

    private List<(double, double)> Read(string text, string name, bool isPipe)
    {
        using var pipe = new MemoryStream(Encoding.UTF8.GetBytes(text));
        using var trace = Trace.Open(
            isPipe ? "-" : folder.Write("trace.csv", text), pipe, [new("LineSpeed", Unit.MetrePerMinute), new("Run", null)],
            new Dictionary<string, string> { ["LineSpeed"] = name }, notes.Add);
        List<(double, double)> scans = [];
        while (trace.Read())
        {
            scans.Add((Math.Round(trace.Time, 4), Math.Round(trace[0]!.Value, 6)));
        }

        return scans;
    }
}
