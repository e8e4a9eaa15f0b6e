using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;

namespace OpcGateway.Hosting.Logging;

/// <summary>Writes each event in one piece, so that no other output lands in the middle of a line.</summary>
internal sealed class WriterSink(TextWriter writer, ITextFormatter formatter) : ILogEventSink
{
    public void Emit(LogEvent logEvent)
    {
        using var line = new StringWriter();
        formatter.Format(logEvent, line);
        writer.Write(line.ToString());
    }
}
