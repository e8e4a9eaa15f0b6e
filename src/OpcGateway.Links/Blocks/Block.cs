using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.Blocks;

/// <summary>The cells that a tag takes in a PLC's numbered memory: registers, bytes or bits, as the area has them.</summary>
/// <param name="Area">Tags can share a request only within one. The protocol gives the number its meaning.</param>
/// <param name="Most">The cells of that area that one request can hold.</param>
internal readonly record struct Extent(int Area, int Start, int Count, int Most)
{
    public int End => Start + Count;
}

/// <summary>Neighbouring tags that one request reads or writes. A value is never split between two.</summary>
/// <param name="members">In the order of their cells.</param>
internal sealed class Block((Tag Tag, Extent Extent)[] members)
{
    public (Tag Tag, Extent Extent)[] Members => members;

    public int Area { get; } = members[0].Extent.Area;

    public int Start { get; } = members[0].Extent.Start;

    public int Count { get; } = members.Max(member => member.Extent.End) - members[0].Extent.Start;

    public IEnumerable<Tag> Tags => members.Select(member => member.Tag);

    /// <summary>It includes cells that no tag takes.</summary>
    public bool HasGaps =>
        members.SelectMany(member => Enumerable.Range(member.Extent.Start, member.Extent.Count)).Distinct().Count() < Count;

    /// <summary>The device has sent values for it on this connection.</summary>
    public bool WasRead { get; set; }

    /// <summary>Why the PLC did not take the last request; null if it did.</summary>
    public string? Fault { get; set; }

    /// <summary>The fault says nothing against the request, only that this was not the moment.</summary>
    public bool IsPutOff { get; set; }

    /// <summary>The device last took it in the protocol's form for a single cell.</summary>
    public bool WritesSingly { get; set; }
}
