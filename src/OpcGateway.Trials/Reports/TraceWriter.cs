using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;

namespace OpcGateway.Trials.Reports;

/// <summary>Writes scans as CSV without allocating: the time, any leading columns, and each unit's outputs and active alarms.</summary>
/// <param name="units">Those of a line. Without them it writes one loop, whose columns have no prefix.</param>
public sealed class TraceWriter(
    TextWriter writer, string[] leading, bool flushesEachRow = false, IReadOnlyList<IUnitConfig>? units = null)
{
    private const long Millionths = 1_000_000;
    private const int LongestNumber = 32;

    private readonly UnitColumns[] columns =
        units is null ? [new("", SignalSet.Loop)] : [.. units.Select(unit => new UnitColumns(Prefix(unit), unit.Signals))];

    private readonly char[] cells = new char[LongestNumber * (1 + leading.Length + SignalSet.Loop.All.Count)];

    /// <summary>What the names of a unit's columns begin with.</summary>
    public static string Prefix(IUnitConfig unit) => unit is LineConfig ? "" : $"{unit.Name}.";

    public void WriteHeader()
    {
        writer.Write(string.Join(',', ["Time", .. leading, .. columns.SelectMany(unit => unit.Names)]));
        EndRow();
    }

    public void WriteRow(double time, ReadOnlySpan<double> values, in LoopOutputs outputs)
    {
        BeginRow(time, values);
        Write(columns[0], outputs);
        EndRow();
    }

    /// <param name="images">One for each unit.</param>
    public void WriteRow(double time, ReadOnlySpan<double> values, IUnitImage[] images)
    {
        BeginRow(time, values);
        for (var i = 0; i < images.Length; i++)
        {
            Write(columns[i], images[i].Outputs);
        }

        EndRow();
    }

    private void BeginRow(double time, ReadOnlySpan<double> values)
    {
        var length = Format(time, cells);
        foreach (var value in values)
        {
            length += Format(value, cells.AsSpan(length));
        }

        writer.Write(cells, 0, length - 1);
    }

    private void Write(UnitColumns unit, in LoopOutputs outputs)
    {
        Write(unit.Outputs.AsSpan(0, unit.BeforeAlarms), outputs);
        if (unit.HasAlarms)
        {
            writer.Write(',');
            writer.Write(unit.AlarmNames(outputs.AlarmWord));
        }

        Write(unit.Outputs.AsSpan(unit.BeforeAlarms), outputs);
    }

    private void Write(ReadOnlySpan<OutputSignal> signals, in LoopOutputs outputs)
    {
        var length = 1;
        cells[0] = ',';
        foreach (var signal in signals)
        {
            length += Format(signal.Get(outputs), cells.AsSpan(length));
        }

        writer.Write(cells, 0, length - 1);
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

    private sealed class UnitColumns
    {
        private (uint Word, string Names) alarms = (0, "");

        public UnitColumns(string prefix, SignalSet signals)
        {
            Outputs = [.. signals.All.OfType<OutputSignal>().Where(signal => signal.Group != SignalGroup.Utilization)];
            string[] names = [.. Outputs.Select(signal => signal.Name)];
            HasAlarms = names.Contains(nameof(LoopOutputs.AlarmWord));
            BeforeAlarms = HasAlarms ? Array.IndexOf(names, nameof(LoopOutputs.StatusWord)) : 0;
            Names = [.. (HasAlarms ? [.. names[..BeforeAlarms], "Alarms", .. names[BeforeAlarms..]] : names).Select(name => prefix + name)];
        }

        public OutputSignal[] Outputs { get; }

        public string[] Names { get; }

        public bool HasAlarms { get; }

        /// <summary>Programs read the columns by position, so outputs that were added later than the column Alarms come after it.</summary>
        public int BeforeAlarms { get; }

        public string AlarmNames(uint word) =>
            (alarms = word == alarms.Word ? alarms : (word, string.Join('|', LoopAlarms.NamesIn(word)))).Names;
    }
}
