using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server.Attributes;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>
/// One client's socket and secure channel. One thread reads a request, serves it and writes the response. That gives the shortest round
/// trip, and a block or a failure affects only this client.
/// </summary>
internal sealed class Connection : IDisposable
{
    private const string NotReading = "it does not read its responses";
    private readonly UaServer server;
    private readonly Listener listener;
    private readonly ServiceDispatcher dispatcher;
    private readonly Socket socket;
    private readonly ChunkStream chunks;
    private readonly ChannelOpener opener;
    private readonly SendStallDetector sends;
    private readonly double accepted;
    private double sessionlessSince, wholeAt;
    private long messages, messagesAtCheck;
    private int slowRequests, responseBytes;
    private volatile bool closed;

    public Connection(UaServer server, Listener listener, ServiceDispatcher dispatcher, Socket socket)
    {
        (this.server, this.listener, this.dispatcher, this.socket) = (server, listener, dispatcher, socket);
        (socket.NoDelay, sends) = (true, new(socket));
        Remote = (IPEndPoint)socket.RemoteEndPoint!;
        chunks = new(new NetworkStream(socket));
        opener = new(server, Remote, listener.Handshakes);
        Channel = new(chunks, server.Clock.Provider, opener.Accept, listener.ReceiveBudget)
        {
            ReceiveLimit = ServerLimits.SessionlessMessageSize,
        };
        (Responses, Reads, Writes) = (new(this, listener.SendBudget), new(server), new(server));
        accepted = sessionlessSince = wholeAt = server.Clock.Now;
    }

    public IPEndPoint Remote { get; }

    public SecureChannel Channel { get; }

    public SendQueue Responses { get; }

    /// <summary>These two services reuse their buffers, so only this connection's thread may call them.</summary>
    public ReadService Reads { get; }

    public WriteService Writes { get; }

    /// <summary>When its last request released the server's lock, and how long it had held it.</summary>
    public (long Ended, TimeSpan Held) LastTurn { get; set; }

    /// <summary>The URL that the client dialled, from its Hello.</summary>
    public string? Url { get; private set; }

    /// <summary>Guarded by the server's lock.</summary>
    public int ActiveSessions { get; set; }

    public bool IsClosed => closed;

    public bool HasSentAll => closed || Responses.IsEmpty;

    /// <summary>
    /// True if the client has closed the connection, or has sent a close message. Only the connection's own thread may ask, while it is not
    /// reading.
    /// </summary>
    public bool IsAbandoned
    {
        get
        {
            Span<byte> unread = stackalloc byte[1024];
            return closed || (socket.Poll(0, SelectMode.SelectRead)
                && socket.Receive(unread, SocketFlags.Peek, out _) is var length
                && (length == 0 || unread[..length].IndexOf("CLOF"u8) >= 0));
        }
    }

    public void Start() => new Thread(Run, maxStackSize: 512 << 10) { Name = "OPC UA client", IsBackground = true }.Start();

    /// <summary>Counts a request that may have to wait, and reserves the bytes that it holds meanwhile.</summary>
    public bool TryBeginSlowRequest(int bytes)
    {
        if (Volatile.Read(ref slowRequests) >= ServerLimits.SlowRequests || !listener.ReceiveBudget.TryTake(BorrowedBy(bytes)))
        {
            return false;
        }

        Interlocked.Increment(ref slowRequests);
        return true;
    }

    public void EndSlowRequest(int bytes)
    {
        listener.ReceiveBudget.Return(BorrowedBy(bytes));
        Interlocked.Decrement(ref slowRequests);
    }

    /// <summary>Reserves the bytes of the response that the connection's thread is about to send, until it has been sent.</summary>
    public bool TryHoldResponse(int bytes)
    {
        var borrowed = Math.Max(0, bytes - ServerLimits.OwnResponseBytes);
        var isGranted = listener.SendBudget.TryTake(borrowed);
        responseBytes = isGranted ? borrowed : 0;
        return isGranted;
    }

    public void CheckDeadlines(double now)
    {
        sessionlessSince = ActiveSessions > 0 ? now : sessionlessSince;
        (wholeAt, messagesAtCheck) = (Channel.IsMidMessage && messages == messagesAtCheck ? wholeAt : now, messages);
        var overdue = Channel.Id == 0 && now - accepted > ServerLimits.HandshakeTime ? "it opened no secure channel in time"
            : now - wholeAt > ServerLimits.MessageTime ? "it left a message unfinished"
            : now - sessionlessSince > ServerLimits.SessionlessTime ? "it has no session"
            : sends.IsStalled(chunks.IsWriting, now) ? NotReading
            : Channel.IsExpired ? "it did not renew its security token"
            : null;
        if (overdue is not null)
        {
            Close(overdue);
        }
    }

    /// <summary>From any thread; it does not block. The connection's own thread then cleans up.</summary>
    public void Close(string? reason)
    {
        if (Interlocked.Exchange(ref closed, true))
        {
            return;
        }

        if (reason is not null)
        {
            server.Log.LogWarning("Closed the connection from {Address}: {Reason}", Remote.Address, reason);
        }

        Responses.Stop();
        try
        {
            socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // The peer has already gone.
        }
    }

    /// <summary>A send times out only where <see cref="SendStallDetector"/> cannot watch it.</summary>
    public void CloseAfter(Exception error) =>
        Close(error.InnerException is SocketException { SocketErrorCode: SocketError.TimedOut } ? NotReading : null);

    public void Dispose()
    {
        Close(null);
        listener.Remove(this);
        socket.Dispose();
        opener.EndHandshake();
        ReleaseResponse();
        Channel.Dispose();
    }

    private static int BorrowedBy(int requestBytes) => Math.Max(0, requestBytes - ServerLimits.OwnSlowRequestBytes);

    private void ReleaseResponse()
    {
        listener.SendBudget.Return(responseBytes);
        responseBytes = 0;
    }

    private void Run()
    {
        try
        {
            Url = chunks.AcceptHello();
            Serve();
        }
        catch (Exception error) when (closed || error is IOException or PeerException)
        {
            server.Log.LogDebug("The connection from {Remote} ended: {Cause}", Remote, error.Message);
            CloseAfter(error);
        }
        catch (UaException error)
        {
            Fail(error.Status, error.Message);
        }
        catch (Exception error)
        {
            server.Log.LogError(error, "Serving {Remote} failed.", Remote);
            Fail(StatusCode.BadTcpInternalError, "an internal error");
        }
        finally
        {
            Dispose();
        }
    }

    private void Serve()
    {
        // Only a client that has logged in gets a reader that remembers node ids.
        var (caching, plain, response) = (new UaReader { IsThrottled = true }, new UaReader(default), new UaWriter());
        while (!closed && Channel.Receive() is { Type: not MessageType.Close } message)
        {
            messages++;
            var reader = (ActiveSessions > 0 ? caching : plain).Reset(message.Body);
            if (message.Type == MessageType.Open)
            {
                opener.Open(Channel, message.RequestId, reader);
            }
            else if (message.Aborted is null)
            {
                Answer(message.RequestId, reader, response);
            }

            // An idle connection must not keep the buffers of a large message.
            reader.Reset(default);
            response.Clear();
            Responses.WaitWhileFull();
        }
    }

    private void Answer(uint requestId, UaReader request, UaWriter response)
    {
        if (dispatcher.Serve(this, requestId, request, response))
        {
            Channel.Send(MessageType.Message, requestId, response.Written);
            ReleaseResponse();
        }
    }

    private void Fail(StatusCode status, string cause)
    {
        opener.EndHandshake();
        try
        {
            // Only our log says which security check failed. The client is not told.
            Channel.SendError(status, status == StatusCode.BadSecurityChecksFailed ? status.ToString() : cause);

            // Closing with unread data resets the connection, and the peer might never see the error.
            socket.Shutdown(SocketShutdown.Send);
            socket.ReceiveTimeout = 200;
            var discarded = new byte[16 << 10];
            var reads = 0;
            while (reads < 16 && socket.Receive(discarded) > 0)
            {
                reads++;
            }
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            // The peer is not listening any more.
        }

        Close(cause);
    }
}
