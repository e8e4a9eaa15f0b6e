using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;

namespace OpcGateway.Replaying;

/// <summary>Writes scans as CSV without allocating: the time, any leading columns, the outputs, and the active alarms' names.</summary>
internal sealed class TraceWriter(TextWriter writer, string[] leading, bool flushesEachRow = false)
{
    private const long Millionths = 1_000_000;

    private static readonly OutputSignal[] Outputs = [.. LoopSignals.Outputs, .. LoopSignals.Diagnostics];

    /// <summary>Programs read the columns by position, so outputs that were added later than the column Alarms come after it.</summary>
    private static readonly int BeforeAlarms = Array.FindIndex(Outputs, signal => signal.Name == nameof(LoopOutputs.StatusWord));

    private readonly char[] row = new char[32 * (1 + leading.Length + Outputs.Length)];
    private uint alarmWord;
    private string alarmNames = "";

    public void WriteHeader()
    {
        string[] names = [.. Outputs.Select(signal => signal.Name)];
        writer.Write(string.Join(',', [TraceColumns.Time, .. leading, .. names[..BeforeAlarms], "Alarms", .. names[BeforeAlarms..]]));
        EndRow();
    }

    public void WriteRow(double time, ReadOnlySpan<double> values, in LoopOutputs outputs)
    {
        var length = Format(time, row);
        foreach (var value in values)
        {
            length += Format(value, row.AsSpan(length));
        }

        foreach (var signal in Outputs.AsSpan(0, BeforeAlarms))
        {
            length += Format(signal.Get(outputs), row.AsSpan(length));
        }

        if (outputs.AlarmWord != alarmWord)
        {
            alarmWord = outputs.AlarmWord;
            alarmNames = string.Join('|', LoopAlarms.NamesIn(alarmWord));
        }

        writer.Write(row, 0, length);
        writer.Write(alarmNames);
        (row[0], length) = (',', 1);
        foreach (var signal in Outputs.AsSpan(BeforeAlarms))
        {
            length += Format(signal.Get(outputs), row.AsSpan(length));
        }

        writer.Write(row, 0, length - 1);
        EndRow();
    }

    private void EndRow()
    {
        writer.Write('\n');
        if (flushesEachRow)
        {
            writer.Flush();
        }
    }

    /// <summary>Up to six decimals and a comma. Two integers format several times faster than one double.</summary>
    private static int Format(double value, Span<char> text)
    {
        int length;
        if (Math.Abs(value) < 1e12)
        {
            var scaled = (long)Math.Round(Math.Abs(value) * Millionths);
            var sign = value < 0 && scaled > 0 ? 1 : 0;
            text[0] = '-';
            (scaled / Millionths).TryFormat(text[sign..], out length, provider: CultureInfo.InvariantCulture);
            length += sign;

            // The leading 1 preserves the fraction's leading zeros, and is then overwritten by the decimal point.
            (Millionths + (scaled % Millionths)).TryFormat(text[length..], out var digits, provider: CultureInfo.InvariantCulture);
            text[length] = '.';
            length += text.Slice(length, digits).TrimEnd('0').TrimEnd('.').Length;
        }
        else
        {
            value.TryFormat(text, out length, provider: CultureInfo.InvariantCulture);
        }

        text[length] = ',';
        return length + 1;
    }
}
