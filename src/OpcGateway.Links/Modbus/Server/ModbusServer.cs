using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Modbus.Server;

/// <summary>The <c>modbusServer</c> section.</summary>
/// <param name="Loops">In the order of their blocks.</param>
public sealed record ModbusServerConfig(
    IPEndPoint EndPoint, IReadOnlyList<IPNetwork> Writers, ByteOrder Order, IReadOnlyList<string> Loops);

/// <summary>The Modbus TCP server's connections.</summary>
/// <param name="store">Returns once the settings are on disk.</param>
public sealed class ModbusServer(ModbusServerConfig config, ScanEngine engine, Func<Task> store, ILogger log) : IDisposable
{
    public const string LinkName = "ModbusServer";
    public const int MaxConnections = 64;
    private static readonly TimeSpan IdleTime = TimeSpan.FromMinutes(2), AcceptRetry = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// How long an answer waits for a setting to be stored. A healthy disk is faster, and a slow one must not delay the PLC's inputs.
    /// </summary>
    private static readonly TimeSpan StoreWait = TimeSpan.FromMilliseconds(20);

    private readonly LinkHealth health = engine.Links.Add(new(LinkName, "modbusServer", config.EndPoint.ToString()), hasAlarm: false);
    private readonly TcpListener listener = new(config.EndPoint);
    private readonly CancellationTokenSource stop = new();
    private readonly List<Client> clients = [];
    private volatile ModbusResponder responder = new([.. config.Loops.Select(name => engine.FindUnit(name)!)], config.Order);

    /// <summary>Returns the address with the port that it got.</summary>
    /// <exception cref="SocketException">It cannot listen there.</exception>
    public IPEndPoint Start()
    {
        listener.Start();
        var local = (IPEndPoint)listener.LocalEndpoint;
        health.Change(local, static (status, at) => status with { Endpoint = at.ToString(), State = LinkState.Listening });
        _ = AcceptAsync();
        return local;
    }

    /// <summary>
    /// Applies a reload. A PLC keeps writing the addresses that it knows, so a block never passes to another loop. The block of a removed
    /// loop stays, with Valid false. A new loop is served only if its block is free.
    /// </summary>
    /// <param name="names">The loops in the order that a restart would give them.</param>
    /// <returns>False if the blocks now differ from that.</returns>
    public bool Follow(IReadOnlyList<string> names)
    {
        List<RunningUnit> blocks =
        [
            .. responder.Loops.Select(old => (engine.FindUnit(old.Name) is { } same && same.Signals == old.Signals ? same : null)
                ?? engine.Loops.FirstOrDefault(loop => loop.Config.FormerName == old.Name) ?? old),
        ];
        blocks.AddRange(names.Skip(blocks.Count).Select(name => engine.FindUnit(name)!).TakeWhile(loop => !blocks.Contains(loop)).ToList());
        responder = new(blocks, config.Order);
        return blocks.Take(names.Count).SequenceEqual(names.Select(engine.FindUnit))
            && blocks.Skip(names.Count).All(loop => engine.FindUnit(loop.Name) is null);
    }

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                var socket = await listener.AcceptSocketAsync(stop.Token);
                var address = ((IPEndPoint)socket.RemoteEndPoint!).Address;
                var client = new Client(socket, address, config.Writers.Any(network => network.Contains(address)));
                if (Admit(client))
                {
                    _ = Task.Run(() => ServeAsync(client));
                }
            }
            catch (Exception error) when (error is SocketException or OperationCanceledException or InvalidOperationException)
            {
                // The server has stopped, or the process has no free file handles at the moment.
                await Task.Delay(AcceptRetry);
            }
        }
    }

    /// <summary>
    /// A restarted PLC leaves a dead connection behind, so the connection that has been idle longest is closed. A client that may only read
    /// never displaces one that may write.
    /// </summary>
    private bool Admit(Client client)
    {
        lock (clients)
        {
            clients.Add(client);
            var spare = clients.Count > MaxConnections ? clients.MinBy(other => (other.MayWrite, other.LastRequestTime)) : null;
            if (spare is not null)
            {
                health.CountError($"{spare.Address} was disconnected: there are {MaxConnections} connections.", engine.Now);
                Drop(spare);
            }

            health.Change(0, static (status, _) => status with { State = LinkState.Connected, Connects = status.Connects + 1 });
            return spare != client;
        }
    }

    private void Drop(Client client)
    {
        lock (clients)
        {
            client.Socket.Dispose();
            clients.Remove(client);
            var state = clients.Count > 0 ? LinkState.Connected : LinkState.Listening;
            health.Change(state, static (status, now) => status with { State = now });
        }
    }

    private async Task ServeAsync(Client client)
    {
        byte[] request = new byte[ModbusFrame.MaxLength], answer = new byte[ModbusFrame.MaxLength];
        Writer? writer = client.MayWrite ? Writer.User($"Modbus client {client.Address}") : null;
        using var timeLimit = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        try
        {
            client.Socket.NoDelay = true;
            await using var stream = new NetworkStream(client.Socket);
            for (var hasBeenRefused = false; ;)
            {
                timeLimit.CancelAfter(IdleTime);
                await stream.ReadExactlyAsync(request.AsMemory(0, ModbusFrame.HeaderLength), timeLimit.Token);
                var length = ModbusFrame.LengthOf(request);
                await stream.ReadExactlyAsync(request.AsMemory(ModbusFrame.HeaderLength..length), timeLimit.Token);
                client.LastRequestTime = Stopwatch.GetTimestamp();
                var reply = responder.Answer(request.AsSpan(0, length), answer, writer);
                if ((reply.Cause ?? reply.BadInput) is { } cause)
                {
                    health.CountError($"{client.Address}: {cause}.", engine.Now);
                    log.Log(hasBeenRefused ? LogLevel.Debug : LogLevel.Warning, "Modbus client {Client}: {Cause}", client.Address, cause);
                    hasBeenRefused = true;
                }

                if (reply.IsDenied)
                {
                    health.RefusedClient = new($"{client.Address}", engine.Now);
                }
                else if (reply.OutOfRange is var (unit, write))
                {
                    health.RefusedWrites[unit] = new(write, engine.Now);
                }

                if (reply.ChangedSetting)
                {
                    await store().WaitAsync(StoreWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }

                health.Change(
                    Stopwatch.GetElapsedTime(client.LastRequestTime),
                    static (status, took) => status with { Cycles = status.Cycles + 1, CycleTime = took });
                await stream.WriteAsync(answer.AsMemory(0, reply.Length), timeLimit.Token);
            }
        }
        catch (IOException error) when (error is not EndOfStreamException && error.InnerException is null)
        {
            health.CountError($"{client.Address}: {error.Message}", engine.Now);
        }
        catch (Exception error) when (error is IOException or SocketException or OperationCanceledException or ObjectDisposedException)
        {
            // The client has gone, has fallen silent or was displaced.
        }
        finally
        {
            Drop(client);
        }
    }

    private sealed record Client(Socket Socket, IPAddress Address, bool MayWrite)
    {
        public long LastRequestTime { get; set; } = Stopwatch.GetTimestamp();
    }
}
