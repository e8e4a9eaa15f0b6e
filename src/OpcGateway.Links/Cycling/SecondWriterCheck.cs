using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Cycling;

/// <summary>
/// Reads back a link's ScanCount tags, to find another gateway that writes the same addresses. The one that came later stops writing.
/// Only the link's thread calls it, except where a member says otherwise. Times are in s.
/// </summary>
internal sealed class SecondWriterCheck(IEnumerable<TagMap> writes)
{
    /// <summary>For so many cycles a new connection only reads.</summary>
    private const int ListeningCycles = 3;

    /// <summary>A link that has written for this long is the earlier one. Another writer counts as gone after the same time.</summary>
    private const double SettlingTime = 3;

    /// <summary>How often a settled link checks, and how long a new one waits for a second change after it has seen one.</summary>
    private const double CheckPeriod = 1;

    /// <summary>While it checks often, that takes at most one part in so many of the link's time.</summary>
    private const int TimeShare = 10;

    private Count[] counts = [.. writes.Where(map => map.IsScanCount).Select(map => new Count(map))];
    private int cycles;
    private double dueAt, changedAt = double.NegativeInfinity, countedAt = double.NegativeInfinity;
    private double? writingSince;
    private bool isListening;
    private volatile bool isBlocked;

    /// <summary>The present connection's tags for reading back. They must be prepared with the others.</summary>
    public Tag[] Tags { get; private set; } = [];

    /// <summary>Whether the link has given way to another writer.</summary>
    public bool IsBlocked => isBlocked;

    public bool MayWrite => !isListening && !isBlocked;

    /// <summary>The tag that another program counts. Null while none does, and the link is not blocked.</summary>
    public TagMap? Contested { get; private set; }

    /// <summary>For the link that replaces another in a reload, and so is no newcomer unless that one was.</summary>
    public void Continue(SecondWriterCheck former)
    {
        counts = Array.ConvertAll(counts, count => Array.Find(former.counts, known => known.Map.Address == count.Map.Address) ?? count);
        writingSince = former.MayWrite ? former.writingSince : null;
    }

    public void Connect()
    {
        Tags = Array.ConvertAll(counts, count => new Tag(count.Map, isWritten: false));
        Listen();
    }

    /// <summary>Any thread may call it. A link that is blocked listens again, as a new one does.</summary>
    public void Release() => isBlocked = false;

    /// <summary>Call it once in each cycle, before the write.</summary>
    public void Check(IPlc plc, double now)
    {
        if (isBlocked || (!isListening && now < dueAt))
        {
            return;
        }

        var started = Tag.Now;
        plc.ReadBack(Tags);
        var took = Tag.Now - started;
        foreach (var (count, tag) in counts.Zip(Tags).Where(each => each.Second is { Type: not null, Fault: null, IsMissed: false }))
        {
            // A PLC that restarts, or that clears the count, changes it once. Only another writer changes it again and again.
            if (count.IsChangedByOther((float)tag.Raw))
            {
                (Contested, countedAt) = now - count.ChangedAt < SettlingTime ? (count.Map, now) : (Contested, countedAt);
                count.ChangedAt = changedAt = now;
            }
        }

        var isNewcomer = isListening || now - writingSince < SettlingTime;
        if (countedAt == now && isNewcomer)
        {
            (isBlocked, writingSince) = (true, null);
            Listen();
            return;
        }

        // A count that is still our own shows that nobody has written since the last connection.
        if (isListening
            && (Array.TrueForAll(counts, count => count.IsOwn) || (++cycles > ListeningCycles && now - changedAt > CheckPeriod)))
        {
            (isListening, Contested) = (false, null);
            writingSince = Array.TrueForAll(counts, count => count.IsOwn) ? writingSince ?? now : now;
        }

        Contested = !isListening && now - countedAt > SettlingTime ? null : Contested;
        dueAt = now + (isNewcomer || now - changedAt < SettlingTime ? Math.Min(TimeShare * took, CheckPeriod) : CheckPeriod);
    }

    /// <summary>Call it with the tags that are about to be written.</summary>
    public void Note(Tag[] written)
    {
        foreach (var tag in written.Where(tag => tag is { IsDue: true, Map.IsScanCount: true }))
        {
            Array.Find(counts, count => count.Map.Address == tag.Map.Address)!.Add((float)tag.Raw);
        }
    }

    private void Listen()
    {
        (isListening, cycles, changedAt) = (counts.Length > 0, 0, double.NegativeInfinity);
        Array.ForEach(counts, count => count.ForgetOthers());
        dueAt = counts.Length > 0 ? 0 : double.PositiveInfinity;
    }

    /// <summary>One tag. Its values are compared as float32, which may be all that the PLC keeps of them.</summary>
    private sealed class Count(TagMap map)
    {
        /// <summary>A server with a cache can answer with one of our earlier values.</summary>
        private const int Remembered = 64;

        private readonly Queue<float> own = [];
        private float? other;

        public TagMap Map => map;

        /// <summary>Whether the last reading was a value that this link has written.</summary>
        public bool IsOwn { get; private set; }

        public double ChangedAt { get; set; } = double.NegativeInfinity;

        public void Add(float written)
        {
            own.Enqueue(written);
            _ = own.Count > Remembered && own.TryDequeue(out _);
        }

        public void ForgetOthers() => (other, IsOwn, ChangedAt) = (null, false, double.NegativeInfinity);

        /// <summary>Whether this is no value of ours, and differs from the last one that was not.</summary>
        public bool IsChangedByOther(float value)
        {
            IsOwn = own.Contains(value);
            var isChanged = !IsOwn && other is { } last && !last.Equals(value);
            other = IsOwn ? other : value;
            return isChanged;
        }
    }
}
