using System.Net.Sockets;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Control.Signals;
using OpcGateway.Links;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Runtime;
using OpcGateway.Security;
using OpcGateway.Storage;

namespace OpcGateway.Hosting;

/// <summary>The links to PLCs, and the Modbus server.</summary>
internal sealed class LinkService(
    GatewayConfig config, ScanEngine engine, Store store, Credentials credentials, CommandArguments arguments, ILogger<LinkService> log)
    : IHostedService, IDisposable
{
    private readonly List<PlcLink> links = [.. config.Links.Select(link => new PlcLink(link, engine, arguments, credentials.Store, log))];
    private readonly List<PlcLink> ended = [];
    private readonly ModbusServer? modbus = config.ModbusServer is { } server ? new(server, engine, store.FlushAsync, log) : null;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (modbus?.Start() is { } address)
            {
                var writers = config.ModbusServer!.Writers is { Count: > 0 } listed ? string.Join(", ", listed) : "none";
                log.LogInformation("Modbus TCP is served at {Address}; writers: {Writers}", address, writers);
            }
        }
        catch (SocketException error)
        {
            throw new FailureException($"Cannot listen for Modbus TCP on {config.ModbusServer!.EndPoint}: {error.Message}.");
        }

        links.ForEach(link => link.Start());
        return Task.CompletedTask;
    }

    /// <summary>The first step of a reload, before the loops change. It stops the links that end or restart.</summary>
    public void End(ConfigChange change)
    {
        ended.AddRange(links.Where(link => change.EndingLinks.Contains(link.Config.Name)));
        links.RemoveAll(ended.Contains);

        // Links that a new link continues are stopped last. Stopping a dead link can take a second, and their loops would get no inputs
        // during that time.
        foreach (var together in ended.GroupBy(link => change.ContinuedLinks.Contains(link.Config.Name)).OrderBy(group => group.Key))
        {
            foreach (var link in together)
            {
                link.Stop(together.Key ? change.StartingLinks.Find(next => next.Name == link.Config.Name) : null);
            }

            together.ToList().ForEach(link => link.Dispose());
        }
    }

    /// <summary>The last step of a reload, after the loops have changed. It starts the new links.</summary>
    public void Begin(ConfigChange change)
    {
        var sources = change.StartingLinks.SelectMany(link => link.Reads.Select(map => (map.Path, link.Name))).ToDictionary();
        foreach (var map in change.EndingReads.Where(map => map.Signal is InputSignal))
        {
            // The name may have passed to another kind of unit.
            if (engine.FindUnit(map.Loop) is { } unit && unit.Signals.Find(map.Signal.Path) == map.Signal)
            {
                unit.HandOver(((InputSignal)map.Signal).Id, sources.GetValueOrDefault(map.Path));
            }
        }

        foreach (var gone in change.EndingLinks.Except(change.StartingLinks.Select(link => link.Name)))
        {
            engine.Links.Remove(gone);
        }

        links.ForEach(link => link.Release());
        foreach (var next in change.StartingLinks)
        {
            links.Add(new PlcLink(next, engine, arguments, credentials.Store, log));
            links[^1].Start(ended.Find(link => link.Config.Name == next.Name && change.ContinuedLinks.Contains(next.Name)));
        }

        ended.Clear();
    }

    /// <returns>False if the Modbus server's blocks now differ from what a restart would give.</returns>
    public bool FollowBlocks(ModbusServerConfig? edited) => modbus?.Follow(edited?.Loops ?? []) != false || edited is null;

    public Task StopAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        modbus?.Dispose();
        links.ForEach(link => link.Stop());
        links.ForEach(link => link.Dispose());
    }
}
