using OpcGateway.Links.Cycling;

namespace OpcGateway.Links;

/// <summary>A PLC that listens on a TCP port, with no security.</summary>
public abstract record TcpEndpoint(string Host, int Port) : PlcEndpoint
{
    public override string Text => Host.Contains(':') ? $"[{Host}]:{Port}" : $"{Host}:{Port}";

    /// <param name="open">Starts the protocol on the stream. Its result owns the stream.</param>
    private protected T Dial<T>(TimeSpan timeout, Func<Stream, T> open, CancellationToken abort)
    {
        var stream = PlcStream.Connect(Host, Port, timeout, abort);
        try
        {
            return open(stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }
}
