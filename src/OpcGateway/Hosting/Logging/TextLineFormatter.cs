using System.Globalization;
using OpcGateway.Files;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Display;

namespace OpcGateway.Hosting.Logging;

/// <summary>
/// One line an event, in UTC. Only an exception's indented trace follows on further lines, so no text can forge an entry.
/// </summary>
internal sealed class TextLineFormatter : ITextFormatter
{
    private readonly MessageTemplateTextFormatter template = new("{Level:u3} {Message:l}", CultureInfo.InvariantCulture);

    public void Format(LogEvent logEvent, TextWriter output)
    {
        using var message = new StringWriter();
        template.Format(logEvent, message);
        output.WriteLine($"{logEvent.Timestamp.UtcDateTime:yyyy-MM-dd HH:mm:ss.fff}Z {PlainText.Escape(message.ToString())}");
        foreach (var line in logEvent.Exception?.ToString().Split('\n') ?? [])
        {
            output.WriteLine($"    {PlainText.Escape(line.TrimEnd())}");
        }
    }
}
