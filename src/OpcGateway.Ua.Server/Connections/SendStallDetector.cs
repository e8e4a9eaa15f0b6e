using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>
/// Distinguishes a client that has stopped reading from one that reads slowly. On Linux a send timeout cannot do that, because a sender is
/// woken only when a third of its buffer is free, which may be a megabyte. So this asks TCP how many bytes the client has acknowledged.
/// </summary>
internal sealed class SendStallDetector
{
    // IPPROTO_TCP, TCP_INFO, and the place of tcpi_bytes_acked in it.
    private const int Tcp = 6, Info = 11, AcknowledgedAt = 120;
    private readonly Socket socket;
    private (long? Bytes, double Since) taken;

    public SendStallDetector(Socket socket)
    {
        this.socket = socket;
        socket.SendTimeout = Acknowledged() is null ? ServerLimits.SendTime : 0;
    }

    /// <summary>True if a send has made no progress for too long. On systems without TCP_INFO, the send times out instead.</summary>
    public bool IsStalled(bool isSending, double now)
    {
        var bytes = isSending ? Acknowledged() : null;
        taken = bytes is not null && bytes == taken.Bytes ? taken : (bytes, now);
        return now - taken.Since > ServerLimits.SendTime;
    }

    private long? Acknowledged()
    {
        Span<byte> info = stackalloc byte[AcknowledgedAt + sizeof(long)];
        try
        {
            return OperatingSystem.IsLinux() && socket.GetRawSocketOption(Tcp, Info, info) == info.Length
                ? MemoryMarshal.Read<long>(info[AcknowledgedAt..])
                : null;
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            return null;
        }
    }
}
