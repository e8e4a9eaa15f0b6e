using System.Runtime.InteropServices;

namespace OpcGateway.Files.Traces;

/// <summary>
/// A trace whose rows are not its scans in order: a row for each tag, groups with their own times, or the newest first. It is
/// read whole and sorted. Each distinct time is then a scan, and a signal keeps its value until its next sample.
/// </summary>
internal sealed class TraceSamples(CsvTable table, TraceNames names, TraceTime time)
{
    public const int MaxSamples = 20_000_000, MaxTags = 20_000;

    /// <summary>
    /// The quality codes Uncertain and Good of OPC Classic, where a lower code is bad. In OPC UA and other tools, 0 is good.
    /// </summary>
    private const int ClassicUncertain = 64, ClassicGood = 192;

    private readonly List<Sample> samples = [];
    private int[][] signalsOf = [];
    private bool hasClassicQuality;
    private int next;

    /// <summary>Every column or tag that could be a signal.</summary>
    public List<CsvColumn> Channels { get; } = [];

    /// <summary>The channel of each signal, or null.</summary>
    public CsvColumn?[] Chosen { get; private set; } = [];

    /// <param name="timeOf">The column with a channel's times.</param>
    public TraceSamples ReadColumns(IEnumerable<CsvColumn> channels, CsvColumn?[] chosen, Func<CsvColumn, CsvColumn> timeOf)
    {
        Channels.AddRange(channels);
        var places = Array.ConvertAll(chosen, column => column is null ? -1 : Channels.IndexOf(column));
        while (table.Read())
        {
            var (timed, seconds) = ((CsvColumn?)null, 0d);
            for (var i = 0; i < chosen.Length; i++)
            {
                if (chosen[i] is { } column && names.Signals[i].Read(table, column) is { } value)
                {
                    (timed, seconds) = timeOf(column) == timed ? (timed, seconds) : (timeOf(column), time.Read(timeOf(column)));
                    Add(new(seconds, samples.Count, places[i], value, IsLow: false));
                }
            }
        }

        return Finish(chosen);
    }

    public TraceSamples ReadTags(CsvColumn tag, CsvColumn value)
    {
        var (quality, unit) = (table.Columns.Find(TraceWords.Quality), table.Columns.Find(TraceWords.Unit));
        var tags = new Dictionary<string, (int Channel, TraceSignal? Signal)>().GetAlternateLookup<ReadOnlySpan<char>>();
        while (table.Read())
        {
            if (!tags.TryGetValue(table.Text(tag), out var known))
            {
                var channel = new CsvColumn(value.Index, table.Text(tag).ToString());
                var signal = names.Signals.FirstOrDefault(signal => names.IsFor(signal, channel));
                channel.UnitSymbol =
                    unit is not null && !CellWords.IsEmpty(table.Text(unit)) ? table.Text(unit).ToString() : channel.UnitSymbol;
                names.GiveUnit(channel, signal?.Name ?? "");
                tags[table.Text(tag)] = known = (Channels.Count, signal);
                Channels.Add(Channels.Count < MaxTags ? channel : throw table.Error($"a trace has at most {MaxTags:N0} tags."));
            }

            var (isBad, isLow) = quality is null ? default : ReadQuality(quality);
            if (known.Signal is not null && (isBad ? double.NaN : known.Signal.Read(table, Channels[known.Channel])) is { } number)
            {
                Add(new(time.Read(time.Column), samples.Count, known.Channel, number, isLow));
            }
        }

        return Finish(names.SignalsIn(table, Channels, "tag"));
    }

    /// <summary>Writes the next scan's samples over the values before them. Null at the end.</summary>
    public double? Read(double?[] values)
    {
        if (next == samples.Count)
        {
            return null;
        }

        var now = samples[next].Time;
        for (; next < samples.Count && samples[next] is var sample && sample.Time == now; next++)
        {
            foreach (var signal in signalsOf[sample.Channel])
            {
                values[signal] = sample.IsLow && hasClassicQuality ? double.NaN : sample.Value;
            }
        }

        // Timestamps count from the first row, which need not be the earliest.
        return Math.Round(now - Math.Min(0, samples[0].Time), 7);
    }

    /// <summary>Whether a signal has two samples of one time.</summary>
    public bool HasRepeats()
    {
        var last = new double?[Channels.Count];
        foreach (var sample in samples)
        {
            if (last[sample.Channel] == sample.Time)
            {
                return true;
            }

            last[sample.Channel] = sample.Time;
        }

        return false;
    }

    private (bool IsBad, bool IsLow) ReadQuality(CsvColumn quality)
    {
        var text = table.Text(quality);
        var code = WrittenNumber.TryParse(text, out var number) ? number.Value : double.NaN;
        hasClassicQuality |= code == ClassicGood;
        return (text.StartsWith("bad", StringComparison.OrdinalIgnoreCase) || code >= 0x8000_0000
            || (code == 0 && quality.IsNamed("Validity")),
            code < ClassicUncertain);
    }

    private void Add(Sample sample) => samples.Add(samples.Count < MaxSamples
        ? sample
        : throw table.Error($"a trace that must be sorted has at most {MaxSamples:N0} values. Export a shorter time."));

    private TraceSamples Finish(CsvColumn?[] chosen)
    {
        Chosen = chosen;
        signalsOf = [.. Channels.Select(channel => Enumerable.Range(0, chosen.Length).Where(i => chosen[i] == channel).ToArray())];
        samples.RemoveAll(sample => signalsOf[sample.Channel].Length == 0);
        CollectionsMarshal.AsSpan(samples).Sort((a, b) => (a.Time, a.Order).CompareTo((b.Time, b.Order)));
        return this;
    }

    private readonly record struct Sample(double Time, int Order, int Channel, double Value, bool IsLow);
}
