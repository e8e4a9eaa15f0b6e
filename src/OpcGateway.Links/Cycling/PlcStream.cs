using System.Diagnostics;
using System.Net.Sockets;

namespace OpcGateway.Links.Cycling;

/// <summary>A request got no answer at all.</summary>
internal sealed class SilenceException(string message) : IOException(message);

/// <summary>A blocking TCP connection whose read timeout counts from the last write, so that it bounds a whole answer.</summary>
internal sealed class PlcStream : NetworkStream
{
    private static readonly TimeSpan ConnectTime = TimeSpan.FromSeconds(3), AbortCheck = TimeSpan.FromMilliseconds(100);
    private readonly CancellationToken abort;
    private long askedAt;

    private PlcStream(Socket socket, CancellationToken abort)
        : base(socket, ownsSocket: true) => this.abort = abort;

    public override int ReadTimeout { get; set; }

    public static PlcStream Connect(string host, int port, TimeSpan timeout, CancellationToken abort)
    {
        var milliseconds = (int)timeout.TotalMilliseconds;
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true, SendTimeout = milliseconds };
        using var timeLimit = CancellationTokenSource.CreateLinkedTokenSource(abort);
        timeLimit.CancelAfter(timeout > ConnectTime ? timeout : ConnectTime);
        try
        {
            socket.ConnectAsync(host, port, timeLimit.Token).AsTask().GetAwaiter().GetResult();
            return new(socket, abort) { ReadTimeout = milliseconds };
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException or IOException)
        {
            socket.Dispose();
            var cause = error is OperationCanceledException ? "no answer" : error.Message;
            throw new IOException($"Cannot connect to {host}, port {port}: {cause}.");
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        askedAt = Stopwatch.GetTimestamp();
        base.Write(buffer);
    }

    public override int Read(Span<byte> buffer)
    {
        while (true)
        {
            abort.ThrowIfCancellationRequested();
            var left = TimeSpan.FromMilliseconds(ReadTimeout) - Stopwatch.GetElapsedTime(askedAt);
            if (Socket.Poll(TimeSpan.FromTicks(Math.Clamp(left.Ticks, 0, AbortCheck.Ticks)), SelectMode.SelectRead))
            {
                return base.Read(buffer) is > 0 and var count ? count : throw new IOException("The PLC closed the connection.");
            }

            if (left <= TimeSpan.Zero)
            {
                throw new SilenceException($"The PLC did not answer within {ReadTimeout} ms.");
            }
        }
    }
}
