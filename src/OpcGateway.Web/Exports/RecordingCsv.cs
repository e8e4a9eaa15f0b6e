using System.Globalization;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Recording;
using OpcGateway.Storage.Recordings;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Exports;

/// <summary>A recording as a trace for <c>replay</c>: a row for each scan, in the signals' own units.</summary>
internal static class RecordingCsv
{
    public static string Name(Recording recording, ReportCalendar calendar) =>
        CsvDownload.Name($"{recording.Loop}-recording", calendar, recording.Time);

    public static IEnumerable<string> Lines(Recording recording, ReportCalendar calendar)
    {
        var channels = recording.Channels;
        var isUsed = Array.ConvertAll(channels, channel => channel.Name is "Inputs.LineSpeed" or "Inputs.Run");
        foreach (var (_, codes) in recording.Scans())
        {
            for (var place = 0; place < channels.Length; place++)
            {
                isUsed[place] |= channels[place].ValueOf(codes[place]) is not null;
            }
        }

        var places = Enumerable.Range(0, channels.Length).Where(place => isUsed[place] && channels[place].Signal is not null)
            .OrderBy(place => channels[place].Signal!.Index).ToList();
        yield return $"Time,{string.Join(',', places.Select(place => channels[place].Signal!.Name))},Clock,SignOfLife,RetainedState,"
            + "Commands,IndirectInputs,WholeState";

        var (life, start, lastLife) = (Array.IndexOf(channels, new(RecordedChannel.Life)), (DateTime?)null, (long?)null);
        var (stepsAt, scan, lastIndirect) = ((recording.Header.Steps ?? []).ToLookup(step => step.Scan), recording.FirstScan, "");
        var indirectPlaces = Enumerable.Range(0, channels.Length).Where(place => isUsed[place] && channels[place].IsIndirect).ToList();
        foreach (var (time, codes) in recording.Scans())
        {
            var cells = string.Join(',', places.Select(place => Cell(channels[place], codes[place])));
            var seconds = (time - (start ??= time)).TotalSeconds.ToString("0.######", CultureInfo.InvariantCulture);
            var lives = life < 0 || codes[life] != lastLife;
            var steps = stepsAt[scan++];
            var retained = lastLife is null ? recording.Header.State : steps.LastOrDefault(step => step.Retained is not null)?.Retained;
            var state = string.Join(' ', retained?.Select(field => $"{field.Key}={field.Value:R}") ?? []);
            var commands = string.Join(' ', steps.Select(step => step.Command).OfType<string>());
            var indirect = string.Join(' ', indirectPlaces.Select(
                place => $"{channels[place].Name}={channels[place].Text(channels[place].ValueOf(codes[place]) ?? 0)}"));
            yield return $"{seconds},{cells},{CsvDownload.Time(time, calendar)},{(lives ? 1 : 0)},{state},{commands},"
                + $"{(indirect == lastIndirect ? "" : indirect)},{steps.LastOrDefault(step => step.Whole is not null)?.Whole}";
            (lastLife, lastIndirect) = (life < 0 ? 0 : codes[life], indirect);
        }
    }

    private static string Cell(RecordedChannel channel, long code) => (channel.ValueOf(code), channel.Signal!) switch
    {
        (null, _) or (double.NaN, { Type: SignalType.Boolean }) => "",
        ({ } value, { Type: SignalType.Enum } signal) => signal.EnumNames.ElementAtOrDefault((int)value) ?? "",
        ({ } value, _) => channel.Text(value),
    };
}
