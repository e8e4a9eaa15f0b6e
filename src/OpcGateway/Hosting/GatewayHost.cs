using System.ServiceProcess;
using Microsoft.Extensions.Hosting.Systemd;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Hosting.Logging;
using OpcGateway.Runtime;
using OpcGateway.Storage;

namespace OpcGateway.Hosting;

/// <summary>Runs a gateway until a signal, the service manager or the token stops it.</summary>
internal static class GatewayHost
{
    public static async Task<int> RunAsync(
        GatewayConfig config, Terminal terminal, Action<IServiceCollection> addParts, CancellationToken stop)
    {
        using var logs = GatewayLog.Create(config.Log, terminal.Error);
        var log = logs.CreateLogger(nameof(OpcGateway));
        using var signals = new PosixSignals(log);
        using var engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
        await using var eventLog = new EventLogger(engine.Events, log);
        using var store = Store.Open(config.Storage, engine, log);

        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        AddServiceManager(builder.Services);
        builder.Services.AddSingleton(logs).AddSingleton(config).AddSingleton(engine).AddSingleton(store).AddSingleton(TimeProvider.System);
        GatewayParts.AddTo(builder.Services.AddSingleton(signals));
        addParts(builder.Services);
        using var host = builder.Build();
        var lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        lifetime.ApplicationStarted.Register(() => lifetime.ApplicationStopping.Register(
            () => TellWindows(host, FailureOf(host) is null ? ExitCode.Done : ExitCode.Failed)));
        try
        {
            await host.StartAsync(stop);
        }
        catch (OperationCanceledException)
        {
            // Stopped while it was starting.
        }
        catch (FailureException)
        {
            // Stop the parts that have started. Otherwise they would be logged as failures when the host is disposed.
            lifetime.StopApplication();
            TellWindows(host, ExitCode.Failed);
            throw;
        }

        await host.WaitForShutdownAsync(stop);
        // The host stops when a part fails, but would leave with 0, and a service manager would then not restart it.
        var failure = FailureOf(host);
        log.Log(failure is null ? LogLevel.Information : LogLevel.Critical, failure, "The gateway has stopped");
        return failure is null ? ExitCode.Done : ExitCode.Failed;
    }

    private static Exception? FailureOf(IHost host) => host.Services.GetServices<IHostedService>().OfType<BackgroundService>()
        .Select(part => part.ExecuteTask?.Exception?.InnerException)
        .FirstOrDefault(error => error is not null);

    /// <summary>Windows restarts a service by the code that it reports as it stops, and never sees that of the process.</summary>
    private static void TellWindows(IHost host, int exitCode)
    {
        if (OperatingSystem.IsWindows() && host.Services.GetRequiredService<IHostLifetime>() is ServiceBase service)
        {
            service.ExitCode = exitCode;
        }
    }

    private static void AddServiceManager(IServiceCollection services)
    {
        if (OperatingSystem.IsWindows())
        {
            services.AddWindowsService(service => service.ServiceName = nameof(OpcGateway));
        }
        else if (Environment.GetEnvironmentVariable("NOTIFY_SOCKET") is { Length: > 0 })
        {
            // AddSystemd would look for systemd as the parent process, and so miss it behind a wrapper or a container.
            services.AddSingleton<ISystemdNotifier, SystemdNotifier>().AddSingleton<IHostLifetime, SystemdLifetime>();
        }
    }
}
