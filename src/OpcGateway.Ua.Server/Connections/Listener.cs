using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Channel;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>Accepts connections, limits their number and enforces their deadlines.</summary>
internal sealed class Listener(UaServer server, ServiceDispatcher dispatcher) : IDisposable
{
    private readonly Socket socket = new(server.Options.EndPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
    private readonly List<Connection> connections = [];
    private volatile bool closed;

    public IPEndPoint EndPoint { get; private set; } = server.Options.EndPoint;

    public int Count => connections.Count;

    public ByteBudget ReceiveBudget { get; } = new(ServerLimits.BufferBytes);

    public ByteBudget SendBudget { get; } = new(ServerLimits.BufferBytes);

    public SemaphoreSlim Handshakes { get; } = new(ServerLimits.ConcurrentHandshakes);

    public void Start()
    {
        if (EndPoint.Address.Equals(IPAddress.IPv6Any))
        {
            socket.DualMode = true;
        }

        socket.Bind(EndPoint);
        socket.Listen(512);
        EndPoint = (IPEndPoint)socket.LocalEndPoint!;
        new Thread(Accept) { Name = "OPC UA listener", IsBackground = true }.Start();
    }

    public void Expire(double now)
    {
        foreach (var connection in connections)
        {
            connection.CheckDeadlines(now);
        }
    }

    public void Remove(Connection connection)
    {
        lock (server.Gate)
        {
            connections.Remove(connection);
            server.Sessions.Detach(connection);
        }
    }

    public void Dispose()
    {
        closed = true;
        socket.Dispose();
        Connection[] open;
        lock (server.Gate)
        {
            open = [.. connections];
        }

        SpinWait.SpinUntil(() => open.All(connection => connection.HasSentAll), millisecondsTimeout: 500);
        Array.ForEach(open, connection => connection.Close(null));
    }

    private void Accept()
    {
        while (!closed)
        {
            try
            {
                Admit(socket.Accept());
            }
            catch (Exception error) when (error is SocketException or IOException or ObjectDisposedException)
            {
                if (!closed)
                {
                    // Errors such as running out of file handles last a while, so wait before the next try.
                    server.Log.LogWarning("A connection could not be accepted: {Cause}", error.Message);
                    Thread.Sleep(50);
                }
            }
        }
    }

    private void Admit(Socket accepted)
    {
        var connection = new Connection(server, this, dispatcher, accepted);
        lock (server.Gate)
        {
            if (connections.Count >= ServerLimits.Connections)
            {
                // Close a connection of the address that has the most idle ones. So a flood cannot displace a PLC that is still logging in.
                var victim = connections.Where(other => other.ActiveSessions == 0).GroupBy(other => other.Remote.Address)
                    .MaxBy(Enumerable.Count)!.First();
                connections.Remove(victim);
                victim.Close($"it had no session, and {ServerLimits.Connections} connections are open");
            }

            connections.Add(connection);
        }

        connection.Start();
        if (closed)
        {
            connection.Close(null);
        }
    }
}
