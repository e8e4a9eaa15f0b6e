using System.Net;
using System.Net.Sockets;

namespace OpcGateway.Load;

/// <summary>The simplest possible server, as the baseline for round-trip times.</summary>
internal static class Echo
{
    public static void Serve()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Console.Error.WriteLine($"Clients can connect to {listener.LocalEndpoint}");
        using var socket = listener.AcceptSocket();
        socket.NoDelay = true;
        var buffer = new byte[1024];
        while (socket.Receive(buffer) is > 0 and var length)
        {
            socket.Send(buffer.AsSpan(0, length));
        }
    }
}
