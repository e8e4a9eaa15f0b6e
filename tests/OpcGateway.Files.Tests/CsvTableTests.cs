using System.Text;
using OpcGateway.Files.Traces;

namespace OpcGateway.Files.Tests;

public class CsvTableTests
{
    [Theory]
    [InlineData("Time,LineSpeed\n0,1.5\n0.25,1200\n")]
    [InlineData("\ufefftime;LINE SPEED\r\n0;1,500\r\n0,25;1.200\r\n")]
    [InlineData("Time\tline_speed\r0\t1,5\r\r0,25\t1 200")]
    [InlineData("sep=;\nTime trace, line 3;\n;\nTime [ms];LineSpeed (m/s);\n0;0,025;\n;;\n250;20;\n")]
    [InlineData("Time,LineSpeed\nms,m/s\n0,0.025\n# paused\nTime,LineSpeed\n250,20\n")]
    [InlineData("Note,\"Time\",LineSpeed\n\"a, \"\"b\"\"\nc\",0, \"1.5\"\n,0.25,\"1,200\"\n")]
    [InlineData("Time,LineSpeed\n,-\n0,1.5\n0.25,1200\n")]
    [InlineData("Time   LineSpeed\n  0     1.5\n  0.25  1200\n")]
    [InlineData("Time,LineSpeed\n2025-03-30T01:59:59.9+01:00,1.5\n2025-03-30T03:00:00.15+02:00,1200\n")]
    [InlineData("Time;LineSpeed\n01.02.2025 23:59:59,900;1,5\n02.02.2025 00:00:00,150;1200\n")]
    [InlineData("Time,LineSpeed\n1/2/2025 11:59:59.9 PM,1.5\n1/3/2025 12:00:00.15 AM,1200\n")]
    [InlineData("Time,LineSpeed\n31-Dec-2024 23:59:59.9,1.5\n01-Jan-2025 00:00:00.15,1200\n")]
    [InlineData("Time,LineSpeed\nDT#2025-01-02-10:00:00.000,1.5\nDT#2025-01-02-10:00:00.250,1200\n")]
    [InlineData("Time,LineSpeed\n23:59:59.9,1.5\n00:00:00.15,1200\n")]
    [InlineData("Time,ＬｉｎｅSpeed\n０,１．５\n0.25,1200\n")]
    [InlineData("Time,LineSpeed\n04:59.9,1.5\n05:00.15,1200\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            Rows(encoding.GetBytes(text)).Should().Equal((0, 1.5), (0.25, 1200));
        }
    }

    [Theory]
    [InlineData("", "*empty*")]
    [InlineData("a,b\n1,2\n", "*no header with a column 'Time'*")]
    [InlineData("Time,LineSpeed\n0,fast\n", "*line 2: LineSpeed: 'fast' is not a number*")]
    [InlineData("Time,LineSpeed\n0,\"1,500\"\n", "*line 2*ambiguous*")]
    [InlineData("Time;LineSpeed\n0,5;1.500\n", "*line 2*ambiguous*")]
    [InlineData("Time;LineSpeed\n0;1.500\n1;2,5\n", "*line 3*decimal mark*")]
    [InlineData("Time;LineSpeed\n0;995\n1;1.000\n", "*line 3*ambiguous*")]
    [InlineData("Time;LineSpeed\n0;995\n1;1,000\n", "*line 3*ambiguous*")]
    [InlineData("Time;LineSpeed\n0;1.005\n1;995\n", "*line 3*ambiguous*")]
    [InlineData("Time,LineSpeed\n0,1\noops,1\n2,1\n", "*line 3*not a row of data*")]
    [InlineData("Time,LineSpeed\n46085.5833101852,1\n46085.5833130787,1\n", "*line 3*day numbers*")]
    [InlineData("Time,ms,LineSpeed\n10:00:00,0,1\n10:00:01,1000,1\n", "*line 3*not the milliseconds*")]
    [InlineData("Time,LineSpeed\n0,1,5\n", "*line 2*3 cells*decimal comma*")]
    [InlineData("Time,LineSpeed\n#VALUE!,1\n", "*line 2*not a number*")]
    [InlineData("Time,LineSpeed\n0\n", "*line 2*1 cells*")]
    [InlineData("Time,LineSpeed (N)\n0,1\n", "*'N' is a force*")]
    [InlineData("Time,LineSpeed,linespeed\n", "*columns 2 and 3*")]
    [InlineData("Time,LineSpeed\n0,\"1\n1,2\n", "*line 2*never closed*")]
    [InlineData("Time,LineSpeed\n01/02/2025 10:00,1\n04/05/2025 10:00,1\n", "*line 3*day and the month*")]
    [InlineData("Time,LineSpeed\n2025-02-30 10:00,1\n", "*line 2*not a timestamp*")]
    [InlineData("PK\u0003\u0004", "*workbook*")]
    public void What_cannot_be_read_with_certainty_is_refused_with_its_line(string text, string cause) =>
        FluentActions.Invoking(() => Rows(Encoding.UTF8.GetBytes(text))).Should().Throw<InputException>().WithMessage(cause);

    [Fact]
    public void An_endless_line_is_refused() =>
        FluentActions.Invoking(() => Rows(Encoding.UTF8.GetBytes(new string('x', 1 << 20))))
            .Should().Throw<InputException>().WithMessage("*longer than the limit*");

    [Fact]
    public void A_row_is_given_before_the_next_is_asked_for()
    {
        using var pipe = new Pipe();
        pipe.Waiting.Enqueue("Time,Run\r\n");
        pipe.Waiting.Enqueue("0,TRUE\r");
        using var trace = Trace.Open("-", pipe, [new("Run", null)], new Dictionary<string, string>(), _ => { });

        (trace.Read(), trace[0]).Should().Be((true, 1));
        pipe.Waiting.Enqueue("\n1,0\n");
        (trace.Read(), trace[0]).Should().Be((true, 0));
    }

    private static List<(double, double?)> Rows(byte[] bytes)
    {
        using var trace = Trace.Open(
            "-", new MemoryStream(bytes), [new("LineSpeed", Unit.MetrePerMinute)], new Dictionary<string, string>(), _ => { });
        List<(double, double?)> rows = [];
        while (trace.Read())
        {
            rows.Add((Math.Round(trace.Time, 9), Math.Round(trace[0]!.Value, 9)));
        }

        return rows;
    }

    // Throws where a real pipe would block.
    private sealed class Pipe : MemoryStream
    {
        public Queue<string> Waiting { get; } = [];

        public override int Read(Span<byte> buffer) => Encoding.UTF8.GetBytes(Waiting.Dequeue(), buffer);
    }
}
