namespace OpcGateway.Ua;

/// <summary>A failure that has a status code. The message is for the log; a peer may be told less.</summary>
public class UaException(StatusCode status, string? message = null) : Exception(message ?? status.ToString())
{
    public StatusCode Status { get; } = status;
}

public static class StatusCodes
{
    /// <summary>The info bits that mark a queue overflow next to this value (Part 4, 7.38.1).</summary>
    public const StatusCode Overflow = (StatusCode)0x0480;

    public static bool IsGood(this StatusCode status) => (uint)status >> 30 == 0;

    public static bool IsBad(this StatusCode status) => (uint)status >> 31 == 1;
}
