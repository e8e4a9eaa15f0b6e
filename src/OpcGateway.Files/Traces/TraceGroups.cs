using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>A table whose channels are in groups. Each group starts with its own column of times, and has its own sample rate.</summary>
internal static partial class TraceGroups
{
    /// <summary>The columns of times, or none if the table is not of this kind.</summary>
    /// <param name="key">The column that would be the time of a plain table, if there is one.</param>
    public static List<CsvColumn> TimesIn(IReadOnlyList<CsvColumn> columns, CsvColumn? key)
    {
        var used = columns.Reverse().SkipWhile(column => column.Heading == "").Reverse().ToList();
        var first = key ?? used.Take(1).FirstOrDefault(column => TraceWords.Time.Has(Kind(column)));
        var times = first is null ? [] : used.FindAll(column => Kind(column) == Kind(first));
        if (times.Count > 1 && times[^1] != used[^1] && times.Zip(times.Skip(1)).All(pair => pair.Second.Index > pair.First.Index + 1))
        {
            return times;
        }

        // WinCC writes a signal's name into both headings, as in "Speed Time" and "Speed ValueY".
        var pairs = used.Chunk(2).ToList();
        return pairs.TrueForAll(pair => pair is [var time, var value] && Stem(time) is not "" and var stem
            && value.Name.Contains(stem, StringComparison.Ordinal))
            ? pairs.ConvertAll(pair => pair[0])
            : [];
    }

    /// <summary>The column of times of each channel. A group with one channel may have that channel's name in its time column.</summary>
    public static Dictionary<CsvColumn, CsvColumn> Channels(IReadOnlyList<CsvColumn> columns, List<CsvColumn> times)
    {
        Dictionary<CsvColumn, CsvColumn> channels = [];
        foreach (var (time, end) in times.Zip([.. times.Skip(1).Select(next => next.Index), columns.Count]))
        {
            var members = Enumerable.Range(time.Index + 1, end - time.Index - 1).Select(index => columns[index]).ToList();
            members.ForEach(member => channels[member] = time);
            if (Stem(time) is not "" and var stem && members[0].Name.Contains(stem, StringComparison.Ordinal))
            {
                members[0].AddLabel(stem);
            }
            else if (TraceWords.Value.Has(members[0].Name))
            {
                time.Labels.ToList().ForEach(members[0].AddLabel);
            }
        }

        return channels;
    }

    private static string Kind(CsvColumn time) => time.Name.TrimEnd("0123456789 ._".ToCharArray());

    private static string Stem(CsvColumn time) => TimeOf().Match(time.Name).Groups["stem"].Value;

    [GeneratedRegex("^(?<stem>.+?)[ _.](time|timestamp|zeit)$|^(time|timestamp|zeit)[ _.](?<stem>.+)$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeOf();
}
