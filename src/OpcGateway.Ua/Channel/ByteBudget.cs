namespace OpcGateway.Ua.Channel;

/// <summary>A number of bytes that many channels share.</summary>
public sealed class ByteBudget(long total)
{
    private long used;

    /// <summary>Taking nothing always succeeds, and touches nothing that is shared.</summary>
    public bool TryTake(long bytes)
    {
        if (bytes == 0 || Interlocked.Add(ref used, bytes) <= total)
        {
            return true;
        }

        Return(bytes);
        return false;
    }

    public void Return(long bytes)
    {
        if (bytes > 0)
        {
            Interlocked.Add(ref used, -bytes);
        }
    }
}
