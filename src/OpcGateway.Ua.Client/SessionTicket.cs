namespace OpcGateway.Ua.Client;

/// <summary>
/// The data for activating a session again on a new channel (Part 4, 6.7). A PLC may have no room for a second session until the first has
/// timed out. Not thread-safe.
/// </summary>
public sealed class SessionTicket
{
    /// <summary>Limits the attempts, because some servers close the connection instead of refusing the activation.</summary>
    private const int MaxAttempts = 3;
    private (NodeId Token, byte[]? Nonce, string? Own, int Attempts)? held;

    /// <summary>The thumbprint of our certificate that created the session. Only that certificate can activate it again.</summary>
    public string? OwnThumbprint => held?.Own;

    internal void Keep(NodeId token, byte[]? nonce, ClientChannel channel) => held = (token, nonce, channel.Security.Own?.Thumbprint, 0);

    internal void Drop() => held = null;

    /// <summary>Returns null if there is no session that this channel could activate.</summary>
    internal (NodeId Token, byte[]? Nonce)? Attempt(ClientChannel channel)
    {
        if (held is not { Attempts: < MaxAttempts } session || session.Own != channel.Security.Own?.Thumbprint)
        {
            return null;
        }

        held = session with { Attempts = session.Attempts + 1 };
        return (session.Token, session.Nonce);
    }
}
