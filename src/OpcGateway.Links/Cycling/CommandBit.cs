namespace OpcGateway.Links.Cycling;

/// <summary>
/// Delays the rising edge of a command bit until the command's values have been read again. The PLC can store a value and set the
/// bit between two requests of one read, so the values of that read may be older than the bit.
/// </summary>
internal sealed class CommandBit(Tag tag)
{
    /// <summary>In s. If the PLC has reset the bit and the values still have not come by then, the command is dropped.</summary>
    private const double LongestWait = 1;

    private bool isPostedOn;
    private double lastOnTime;

    /// <summary>The latest read that had begun when the edge was seen; null if no edge is waiting.</summary>
    public long? EdgeRead { get; private set; }

    /// <summary>Call it after each read. Returns true for a new rising edge.</summary>
    public bool DetectEdge(long latestRead)
    {
        if (tag.IsMissed || tag.ReadingFault() is not null)
        {
            return false;
        }

        if (tag.Map.FromPlc(tag.Raw) == 0)
        {
            EdgeRead = tag.Time - lastOnTime > LongestWait ? null : EdgeRead;
            return false;
        }

        lastOnTime = tag.Time;
        var isNew = !isPostedOn && EdgeRead is null;
        EdgeRead = isNew ? latestRead : EdgeRead;
        return isNew;
    }

    /// <summary>The level to give to the loop now. A waiting edge counts even if the PLC has already reset the bit.</summary>
    public double Take(double level)
    {
        (isPostedOn, EdgeRead) = (level != 0 || EdgeRead is not null, null);
        return isPostedOn ? 1 : 0;
    }

    /// <summary>For a bit that cannot be used now. If it is on later, that is handled as a new edge.</summary>
    public void Reset() => (isPostedOn, EdgeRead) = (false, null);
}
