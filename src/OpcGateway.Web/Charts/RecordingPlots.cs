using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Recordings;

namespace OpcGateway.Web.Charts;

/// <summary>A recording's charts, against the seconds from its cause.</summary>
internal static class RecordingPlots
{
    private const double Interval = 0.1;

    private static readonly (string Path, string? Beside)[] Charts =
    [
        ("Outputs.TargetTension", "Inputs.MeasuredTension"), ("Inputs.LineSpeed", null), ("Inputs.ReelSpeed", null),
        ("Outputs.Diameter", "Inputs.MeasuredDiameter"), ("Outputs.SetTorque", null), ("Outputs.SetCurrent", "Inputs.MeasuredCurrent"),
        ("Outputs.InverterSpeed", null), ("Diagnostics.FeedbackTrim", null), ("Diagnostics.InertiaTorque", null),
        ("Diagnostics.TorqueDiameter", null),
    ];

    /// <summary>Those above, and one for each other input that had a value.</summary>
    public static IEnumerable<Plot> Of(Recording recording)
    {
        var lines = Thin(recording, out var from, out var until);
        var others = LoopSignals.Inputs
            .Where(input => input.Type != SignalType.UInt32 && !Charts.Any(c => input.Path == c.Path || input.Path == c.Beside))
            .Select(input => (input.Path, Beside: (string?)null));
        foreach (var (path, beside) in Charts.Concat(others).Where(chart => lines.ContainsKey(chart.Path)))
        {
            Trace[] measured = lines.GetValueOrDefault(beside ?? "") is { } line
                ? [new(Message.Of("Label.Measured"), TraceStyle.Second, line.Points(from, until))]
                : [];
            Trace main = new(null, TraceStyle.Value, lines[path].Points(from, until));
            var signal = LoopSignals.Find(path)!;
            yield return new(signal.Title(), signal.Unit.Symbol, [main, .. measured])
            {
                XTitle = Message.Of("Chart.TimeFromCause"),
                XUnit = "s",
                Span = (from, until),
            };
        }
    }

    private static Dictionary<string, TrendLine> Thin(Recording recording, out double from, out double until)
    {
        Dictionary<string, TrendLine> lines = [];
        var state = Array.IndexOf(recording.Channels, new("Outputs.State"));
        var speed = Array.IndexOf(recording.Channels, new("Inputs.LineSpeed"));
        double? ValueAt(long[] codes, int place) => place < 0 ? null : recording.Channels[place].ValueOf(codes[place]);
        (from, until) = (double.MaxValue, 0);
        foreach (var (time, codes) in recording.Scans())
        {
            until = (time - recording.Time).TotalSeconds;
            from = Math.Min(from, until);

            // The inputs of a silent PLC only repeat their last values.
            var isSilent = ValueAt(codes, state) == (int)Control.StationState.Holding && ValueAt(codes, speed) is not double.NaN;
            foreach (var (place, channel) in recording.Channels.Index())
            {
                var value = channel.ValueOf(codes[place]);
                if (value is not null && !lines.ContainsKey(channel.Name))
                {
                    lines[channel.Name] = new(Interval);
                }

                value = isSilent && channel.Signal is InputSignal ? null : value;
                lines.GetValueOrDefault(channel.Name)?.Add(until, value ?? double.NaN, SignalQuality.Good);
            }
        }

        return lines;
    }
}
