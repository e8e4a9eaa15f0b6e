using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;

namespace OpcGateway.Hosting.Logging;

/// <summary>
/// Keeps a repeating fault from flooding the log. Lines are grouped by their message template, and then by its first value, such as a loop,
/// a link or a client. A separate line gives the number of suppressed lines, and of those that were dropped because the console or the disk
/// was blocked.
/// </summary>
internal sealed class RepeatLimiter(ILogEventSink next, Func<long> droppedLines) : ILogEventSink, IDisposable
{
    public const int LinesPerSubject = 20;
    public const int LinesPerKind = 200;
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);
    private static readonly MessageTemplate Summary = new MessageTemplateParser().Parse("Left out {Count} more lines like: {Last}");
    private static readonly MessageTemplate Loss = new MessageTemplateParser()
        .Parse("The console or the disk stalled, and {Count} lines were lost");

    private readonly Dictionary<string, Kind> kinds = [];
    private DateTimeOffset windowStart;
    private long dropped;

    public void Emit(LogEvent logEvent)
    {
        var first = logEvent.MessageTemplate.Tokens.OfType<PropertyToken>().FirstOrDefault();
        var subject = first is null ? "" : logEvent.Properties.GetValueOrDefault(first.PropertyName)?.ToString() ?? "";
        lock (kinds)
        {
            if ((logEvent.Timestamp - windowStart).Duration() >= Window)
            {
                Summarize();
                windowStart = logEvent.Timestamp;
            }

            if (!kinds.TryGetValue(logEvent.MessageTemplate.Text, out var kind))
            {
                kinds[logEvent.MessageTemplate.Text] = kind = new Kind();
            }

            var written = kind.WrittenBySubject.GetValueOrDefault(subject);
            if (written >= LinesPerSubject || kind.Written >= LinesPerKind)
            {
                (kind.LeftOut, kind.LastLeftOut) = (kind.LeftOut + 1, logEvent);
                return;
            }

            (kind.Written, kind.WrittenBySubject[subject]) = (kind.Written + 1, written + 1);
            next.Emit(logEvent);
        }
    }

    public void Dispose()
    {
        lock (kinds)
        {
            Summarize();
        }

        (next as IDisposable)?.Dispose();
    }

    private void Summarize()
    {
        foreach (var kind in kinds.Values)
        {
            if (kind.LastLeftOut is { } last)
            {
                var text = last.RenderMessage(System.Globalization.CultureInfo.InvariantCulture);
                next.Emit(new LogEvent(
                    last.Timestamp, last.Level, null, Summary,
                    [new("Count", new ScalarValue(kind.LeftOut)), new("Last", new ScalarValue(text))]));
            }
        }

        kinds.Clear();
        if (droppedLines() - dropped is > 0 and var lost)
        {
            dropped += lost;
            next.Emit(new LogEvent(DateTimeOffset.UtcNow, LogEventLevel.Warning, null, Loss, [new("Count", new ScalarValue(lost))]));
        }
    }

    private sealed class Kind
    {
        public Dictionary<string, int> WrittenBySubject { get; } = [];

        public int Written { get; set; }

        public long LeftOut { get; set; }

        public LogEvent? LastLeftOut { get; set; }
    }
}
