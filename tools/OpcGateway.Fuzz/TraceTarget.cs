using System.Text;
using OpcGateway.Files;
using OpcGateway.Files.Traces;

namespace OpcGateway.Fuzz;

/// <summary>A trace, from a file and from a pipe: it is refused, or each of its scans has a finite time.</summary>
internal sealed class TraceTarget : IFuzzTarget, IDisposable
{
    private static readonly TraceSignal[] Signals = [new("LineSpeed", Unit.MetrePerMinute), new("Run", null)];

    private static readonly string[] Layouts =
    [
        "Time,LineSpeed (m/s),Run\n0,1,1\n0.5,1.5,true\n1,2,0\n",
        "Time;LineSpeed;Run\n31.03.2025 14:05:10,000;1.060,5;1\n31.03.2025 14:05:09,500;90;1\n",
        "Timestamp,Tag,Value\n2025-03-31T14:05:09Z,Plc.LineSpeed,60\n2025-03-31T14:05:09.5+02:00,Plc.Run,1\n",
        "Name\tScope\n\nName\ta\tName\tLineSpeed\nSampleTime[ms]\t10\tSampleTime[ms]\t500\n\n0\t1\t0\t60\n10\t1\t500\t90\n\t\t1000\t120\n",
        "Name;a;Name;LineSpeed\n133879035090000000;1;133879035090000000;60\n;;133879035095000000;90\n",
        "[key]; [value]\nFlags; 36\n0.Variable; LineSpeed\n0.Data; \n; 0; 60\n; 500000; 90,0\n1.Variable; Run\n1.Data; \n; 0; 1\n",
        "Tag: Run\nTime,Value\n0,1\n\nTag: LineSpeed\nUnit: m/s\nTime (ms),Value\n0,1\n500,1.5\nEnd of report\n",
        "[LOGGING],RCPU_1,3,4,5,6,2\nLOG\nDATETIME[YYYY/MM/DD hh:mm:ss.sss],INTERVAL,SHORT[DEC.0]\nTIME (UTC-05:00),INTERVAL[us],D7\n"
            + ",,LineSpeed\n2025/03/31 14:05:09.000,0,60\n2025/03/31 14:05:09.500,500000,90\n",
        "Trend Name:,\"Web\"\nHeader:,Date,Time,\"LineSpeed\"\nData,03/31/2025,14:05:09;000,60\nData,03/31/2025,14:05:09;500,90\n",
        "Date Time LineSpeed\n3/31/2025 11:59:59 PM 60\n4/1/2025 12:00:00 AM 90\n",
        "Time;LineSpeed\nSun Mar 30 2025 01:59:59 GMT+0100 (CET);60\nSonntag, 30. März 2025 03:00:00 MESZ;90\n",
        "Time:LineSpeed\n23:59:59:60\n00:00:00.5:90\n",
    ];

    private readonly string file = Path.GetTempFileName();

    public int TestRuns => 500;

    public IEnumerable<byte[]> Seeds() => Layouts.Select(Encoding.UTF8.GetBytes)
        .Append([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Layouts[0])])
        .Select(seed => Read("-", seed) ? seed : throw new InvalidOperationException("A seed is refused."));

    public void Run(byte[] input)
    {
        // Overwriting a file would wait for the disk.
        File.Delete(file);
        File.WriteAllBytes(file, input);
        Read(file, []);
        Read("-", input);
    }

    public void Dispose() => File.Delete(file);

    private static bool Read(string path, byte[] piped)
    {
        try
        {
            using var trace = Trace.Open(path, new MemoryStream(piped), Signals, new Dictionary<string, string>(), _ => { });
            while (trace.Read())
            {
                _ = double.IsFinite(trace.Time) ? 0 : throw new InvalidOperationException("A scan has no finite time.");
            }

            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
