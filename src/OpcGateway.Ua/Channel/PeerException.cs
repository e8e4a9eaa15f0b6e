namespace OpcGateway.Ua.Channel;

/// <summary>The peer reported an error, by an Error message or an abort chunk.</summary>
public sealed class PeerException(StatusCode status, string? reason) : UaException(status, Describe(status, reason))
{
    private const int MaxReasonLength = 500;

    private static string? Describe(StatusCode status, string? reason) =>
        string.IsNullOrEmpty(reason) || reason == status.ToString()
            ? null
            : $"{status}: {reason[..Math.Min(reason.Length, MaxReasonLength)]}";
}
