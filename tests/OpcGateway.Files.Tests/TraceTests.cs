using System.Text;
using OpcGateway.Files.Traces;

namespace OpcGateway.Files.Tests;

/// <summary>The same three scans, as different tools export them.</summary>
public sealed class TraceTests : IDisposable
{
    private static readonly (double, double?, double?)[] Expected = [(0, 60, 0), (0.5, 90, 1), (1, 120, 1)];

    private readonly TempFolder folder = new();
    private readonly List<string> notes = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Time_ms,LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("Time in ms,LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("Time/ms,LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("TimeMs,LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("Time {msec},LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("時間（ミリ秒）,LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("t [ms],LineSpeed,Run\n0,60,0\n500,90,1\n1000,120,1\n", "")]
    [InlineData("Time,LineSpeed_m_s,Run\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("Time,\"LineSpeed, m/s\",Run\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("Time,LineSpeed (REAL) [m/s],Run\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("Time,Line speed m per s,Run\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("stamp,v_mps,Run\n0,1,0\n500,1.5,1\n1000,2,1\n", "Time=stamp [ms]|LineSpeed=v_mps")]
    [InlineData("Time (s),LineSpeed (furlongs),Run\n0,60,0\n500,90,1\n1000,120,1\n", "Time=[ms]|LineSpeed=LineSpeed [m/min]")]
    [InlineData("Time,Web.Speed[2],Line.Run\n0,60,0\n0.5,90,1\n1,120,1\n", "LineSpeed=Web.Speed[2]")]
    // TIA Portal
    [InlineData(
        "Sample,X(ms) [31.03.2025 14:05:09 000 UTC],\"\"\"DB\"\".v[%DB1.DBD0]\",\"on[%M2.0]\"\n0,0,60,0\n1,500,90,1\n"
        + "2,1000,120,1\n",
        "LineSpeed=DB.v|Run=on")]
    public void A_unit_is_read_however_the_heading_or_the_map_spells_it(string text, string map) =>
        Read(Encoding.UTF8.GetBytes(text), map).Should().Equal(Expected);

    [Theory]
    [InlineData("Time,Line,Run\n,speed,\ns,m/s,\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData(",LineSpeed,Run\nTime,m/s,-\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("Time,\"LineSpeed\n(m/s)\",Run\n0,1,0\n0.5,1.5,1\n1,2,1\n", "")]
    [InlineData("Date,Time,Operator\n2025-03-31,14:05:09,Ann\n\nTime,13:59\nTime,LineSpeed,Run\n0,60,0\n0.5,90,1\n1,120,1\n", "")]
    [InlineData("Time;[0:0];[0.1]\ntime;LineSpeed;Run\nsec;m/s;\n0;1;0\n0.5;1.5;1\n1;2;1\n", "")]
    // MELSEC
    [InlineData(
        "[LOGGING],RCPU_1,3,4,5,6,2\nDATETIME[YYYY/MM/DD hh:mm:ss],INTERVAL,FLOAT[DEC.2],BIT[1;0]\nTIME,INTERVAL[us],D100,M10\n"
        + ",,Speed,Run\n2025/03/31 14:05:09,500000,60,0\n2025/03/31 14:05:09,500000,90,1\n2025/03/31 14:05:10,500000,120,1\n",
        "LineSpeed=D100")]
    // TwinCAT
    [InlineData(
        "Name\tscope\n\nName\tv\tName\tRun\nData-Type\tREAL32\tData-Type\tBIT\nSampleTime[ms]\t500\tSampleTime[ms]\t250\n"
        + "Unit\tm/s\tUnit\t(None)\n\n0\t1\t0\t0\n500\t1,5\t500\t1\n1000\t2\nEOF\n",
        "LineSpeed=v")]
    [InlineData("Name;LineSpeed;Run\nSampleTime[ms];500;500\n0;60;0\n500;90;1\n1000;120;1\n", "")]
    public void A_header_may_have_several_rows(string text, string map) =>
        Read(Encoding.UTF8.GetBytes(text), map).Should().Equal(Expected);

    [Theory]
    // WinCC
    [InlineData(
        "VarName;TimeString;VarValue;Validity;Time_ms\nLineSpeed;31.03.2025 00:00:00;60;1;45747000000\n"
        + "Run;31.03.2025 00:00:00;0;1;45747000000\nLineSpeed;31.03.2025 00:00:00;90;1;45747000005,787\n"
        + "Run;31.03.2025 00:00:00;-1;1;45747000005,787\nLineSpeed;31.03.2025 00:00:01;120;1;45747000011,574\n\"$RT_COUNT$\";6\n",
        "")]
    // Historians, sorted by tag
    [InlineData(
        "path,value,quality,t_stamp\n[default]L1/Run,false,Good,1743429909000\n[default]L1/Run,true,Good,1743429909500\n"
        + "Order,A-7,Good,1743429909500\nv,60,Good,1743429909000\nv,90,Good,1743429909500\nv,120,Good,1743429910000\n",
        "LineSpeed=v")]
    [InlineData(
        ";Date,Time,Millitm,Tagname,Value\n03/31/2025,14:05:09,0,Run,0\n03/31/2025,14:05:09,0,LineSpeed,60\n"
        + "03/31/2025,14:05:09,500,Run,1\n03/31/2025,14:05:09,500,LineSpeed,90\n03/31/2025,14:05:10,0,LineSpeed,120\n",
        "")]
    [InlineData(
        "v Time;v ValueY;Run Time;Run ValueY\n2025-03-31 14:05:09.0;60;2025-03-31 14:05:09.0;0\n"
        + "2025-03-31 14:05:09.5;90;2025-03-31 14:05:09.5;1\n2025-03-31 14:05:10.0;120;2025-03-31 14:05:10.0;1\n",
        "LineSpeed=v")]
    [InlineData("Time,What,Reading\n0,v,60\n0,Run,0\n0.5,v,90\n0.5,Run,1\n1,v,120\n", "LineSpeed=v")]
    // The newest first
    [InlineData("Time,LineSpeed,Run\n2025-03-31 14:05:10.0,120,1\n2025-03-31 14:05:09.5,90,1\n2025-03-31 14:05:09.0,60,0\n", "")]
    public void Samples_are_put_into_scans_by_their_times(string text, string map) =>
        Read(Encoding.UTF8.GetBytes(text), map).Should().Equal(Expected);

    [Theory]
    [InlineData("Date,Time,LineSpeed,Run\n31.03.2025,23:59:59.5,60,0\n01.04.2025,00:00:00,90,1\n01.04.2025,00:00:00.5,120,1\n", "")]
    [InlineData(
        "Year,Month,Day,Hour,Minute,Second,ms,LineSpeed,Run\n2025,3,31,14,5,9,0,60,0\n2025,3,31,14,5,9,500,90,1\n"
        + "2025,3,31,14,5,10,0,120,1\n",
        "")]
    [InlineData(
        "Header:,Date,Time,LineSpeed,Run\nData,03/31/2025,14:05:09;000,60,0\nData,03/31/2025,14:05:09;500,90,1\n"
        + "Data,03/31/2025,14:05:10;000,120,1\n",
        "")]
    [InlineData("Time,LineSpeed,Run\n1743429909000,60,0\n1743429909500,90,1\n1743429910000,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n133879035090000000,60,0\n133879035095000000,90,1\n133879035100000000,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n45747.5000000000,60,0\n45747.5000057870,90,1\n45747.5000115741,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\nT#0ms,60,0\nT#500ms,90,1\nT#1s,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n20250331140509000,60,0\n20250331140509500,90,1\n20250331140510000,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n14.05.09.0,60,0\n14.05.09.5,90,1\n14.05.10.0,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n0 days 00:00:00,60,0\n0 days 00:00:00.5,90,1\n0 days 00:00:01,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n2025年3月31日 午後2:05:09,60,0\n2025年3月31日 午後2:05:09.5,90,1\n2025年3月31日 午後2:05:10,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n31. März 2025 14:05:09,60,0\n31. März 2025 14:05:09.5,90,1\n31. März 2025 14:05:10,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n01:59:59.5 CET,60,0\n03:00:00 CEST,90,1\n03:00:00.5 CEST,120,1\n", "")]
    public void A_time_may_have_any_usual_form_and_several_columns(string text, string map) =>
        Read(Encoding.UTF8.GetBytes(text), map).Should().Equal(Expected);

    [Theory]
    [InlineData("Time,LineSpeed,Run\n0,60,0\n0.5,90,1\n1,120,1\n//END\n", "")]
    [InlineData("Time,LineSpeed,Run\n0,60,0\n0.5,90,1\n1,120,1\n\nMin,60,0\nMax,120,1\n", "")]
    [InlineData("Time,LineSpeed,Run\n0,60,0\n0.5,90,1\n1,120,1\n3 rows selected\n", "")]
    [InlineData("Time,LineSpeed,Run\n0,60,FAUX\n0.5,90,VRAI\n1,120,VRAI\n", "")]
    [InlineData("Time,LineSpeed,Run\n0,60,ЛОЖЬ\n0.5,90,ИСТИНА\n1,120,ИСТИНА\n", "")]
    [InlineData("Time,LineSpeed,Run\n0,60,Aus\n0.5,90,Ein\n1,120,Ein\n", "")]
    [InlineData("Time,LineSpeed,Run,Comment\n0,60,16#00\n0.5,90,16#01,start\n1,120,16#01\n", "")]
    public void Trailers_are_left_out_and_Booleans_have_many_spellings(string text, string map) =>
        Read(Encoding.UTF8.GetBytes(text), map).Should().Equal(Expected);

    [Theory]
    [InlineData(932, "時刻", "ライン速度", "運転")]
    [InlineData(936, "时间", "线速度", "运行")]
    [InlineData(950, "時間", "線速度", "運轉")]
    [InlineData(949, "시간", "속도", "운전")]
    [InlineData(1251, "Время", "Скорость", "Работа")]
    [InlineData(1252, "Zeit", "Vitesse réelle", "Läuft")]
    public void A_code_page_is_told_by_the_names_that_are_wanted(int page, string time, string speed, string run) =>
        Read(CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes($"{time},{speed},{run}\n0,60,0\n0.5,90,1\n1,120,1\n"),
            $"LineSpeed={speed}|Run={run}").Should().Equal(Expected);

    [Theory]
    [InlineData("Time,LineSpeed\n0,1\n250,1\n", "*read as seconds, 250 apart*[ms]*")]
    [InlineData("Time,LineSpeed\n14:05,1\n14:05,1\n14:06,1\n", "*line 3: the times repeat*")]
    [InlineData("Time,Tag,Value\n14:05,LineSpeed,1\n14:05,LineSpeed,2\n", "*the times repeat*")]
    [InlineData("Time,LineSpeed\n1743429909000,1\n", "*milliseconds since 1970*")]
    [InlineData("Time,LineSpeed_fpm\n0,1\n", "*'LineSpeed_fpm' is read in 'fpm'*")]
    [InlineData("Time;LineSpeed\n0;1.500\n", "*line 2*read as 1.5, and not as 1500*")]
    [InlineData("Time,LineSpeed\n0,1\nMean,1\n", "*line 3: left out as a trailer*")]
    [InlineData("Time,LineSpeed\nl,1\n2,1\n", "*line 2: taken as describing*")]
    public void What_is_inferred_or_left_out_is_said(string text, string note)
    {
        Read(Encoding.UTF8.GetBytes(text), "");
        notes.Should().ContainSingle().Which.Should().Match(note);
    }

    [Theory]
    [InlineData("Quality", "192", "24")]
    [InlineData("Quality", "Good", "Bad_NotConnected")]
    [InlineData("StatusCode", "0", "2147483648")]
    [InlineData("Validity", "1", "0")]
    public void A_sample_of_bad_quality_is_no_value(string heading, string good, string bad) =>
        Read(Encoding.UTF8.GetBytes($"Time,Tag,Value,{heading}\n0,LineSpeed,60,{good}\n1,LineSpeed,0,{bad}\n"), "")
            .Should().Equal((0, 60, null), (1, double.NaN, null));

    private List<(double, double?, double?)> Read(byte[] bytes, string map)
    {
        var path = folder.Write("trace.csv", "");
        File.WriteAllBytes(path, bytes);
        var columns = map.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(entry => entry.Split('='))
            .ToDictionary(entry => entry[0], entry => entry[1]);
        using var trace = Trace.Open(path, Stream.Null, [new("LineSpeed", Unit.MetrePerMinute), new("Run", null)], columns, notes.Add);
        List<(double, double?, double?)> scans = [];
        while (trace.Read())
        {
            scans.Add((Math.Round(trace.Time, 6), trace[0] is { } speed ? Math.Round(speed, 6) : null, trace[1]));
        }

        return scans;
    }
}
