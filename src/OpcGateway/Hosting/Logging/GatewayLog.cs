using OpcGateway.Configuration;
using Serilog;
using Serilog.Events;
using Serilog.Extensions.Logging;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Sinks.Async;

namespace OpcGateway.Hosting.Logging;

/// <summary>The log: standard error and rolling files. Each has its own queue and thread, so a stalled one makes nobody wait.</summary>
internal static class GatewayLog
{
    private const int QueuedLines = 10_000;
    private const long FileBytes = 10_000_000;
    private const int FilesKept = 10;

    public static ILoggerFactory Create(LogConfig config, TextWriter standardError)
    {
        ITextFormatter formatter = config.Format == LogFormat.Json ? new RenderedCompactJsonFormatter() : new TextLineFormatter();
        var queues = new QueueMonitor();
        var sinks = new LoggerConfiguration().MinimumLevel.Verbose()
            .WriteTo.Async(to => to.Sink(new WriterSink(standardError, formatter)), QueuedLines, monitor: queues);
        if (config.Directory is { } directory)
        {
            sinks.WriteTo.Async(
                to => to.File(
                    formatter,
                    Path.Combine(directory, "opcgateway-.log"),
                    fileSizeLimitBytes: FileBytes,
                    rollingInterval: RollingInterval.Day,
                    rollOnFileSizeLimit: true,
                    retainedFileCountLimit: FilesKept),
                QueuedLines,
                monitor: queues);
        }

        var logger = new LoggerConfiguration()
            .MinimumLevel.Is(config.Level switch
            {
                LogDetail.Debug => LogEventLevel.Debug,
                LogDetail.Warning => LogEventLevel.Warning,
                _ => LogEventLevel.Information,
            })
            .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
            // The host would log a failed start with its stack trace; the command reports it as a message.
            .MinimumLevel.Override("Microsoft.Extensions.Hosting.Internal.Host", LogEventLevel.Fatal)
            .WriteTo.Sink(new RepeatLimiter(sinks.CreateLogger(), queues.Dropped))
            .CreateLogger();
        return new SerilogLoggerFactory(logger, dispose: true);
    }

    private sealed class QueueMonitor : IAsyncLogEventSinkMonitor
    {
        private readonly List<IAsyncLogEventSinkInspector> queues = [];

        public long Dropped() => queues.Sum(queue => queue.DroppedMessagesCount);

        public void StartMonitoring(IAsyncLogEventSinkInspector inspector) => queues.Add(inspector);

        public void StopMonitoring(IAsyncLogEventSinkInspector inspector)
        {
        }
    }
}
