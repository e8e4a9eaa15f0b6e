using OpcGateway.Configuration;
using OpcGateway.Hosting;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Reloading;

/// <summary>Reloads when the command or SIGHUP asks for it. One that comes while the gateway starts waits until it has.</summary>
internal sealed class ReloadService(GatewayConfig config, Reloader reloader, ILogger<ReloadService> log, PosixSignals? signals = null)
    : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(250);

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        DataDirectoryNote.Write(config);
        return base.StartAsync(cancellationToken);
    }

    public override Task StopAsync(CancellationToken cancellationToken)
    {
        reloader.Close();
        DataDirectoryNote.Delete(config);
        return base.StopAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var requests = new ReloadRequests(config.DataDirectory);
        using var timer = new PeriodicTimer(Period);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (signals?.TakeHangUp() == true)
            {
                reloader.Reload(Writer.User("SIGHUP", UserRole.Engineer));
            }

            try
            {
                requests.Serve(() => reloader.Reload(Writer.User("the reload command", UserRole.Engineer)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                // A file-size limit gives ArgumentOutOfRangeException. The store raises the alarm if the directory cannot be written.
                log.LogDebug("The command reload cannot be answered: {Cause}", error.Message);
            }
        }
    }
}
