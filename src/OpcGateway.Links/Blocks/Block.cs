using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.Blocks;

/// <summary>The range that a tag takes in a PLC's numbered memory. A cell is a register, a byte or a bit, depending on the area.</summary>
/// <param name="Area">The memory area, as the protocol numbers it. Only tags of the same area can share a request.</param>
/// <param name="Most">The largest number of this area's cells that one request can hold.</param>
internal readonly record struct Extent(int Area, int Start, int Count, int Most)
{
    public int End => Start + Count;
}

/// <summary>Neighbouring tags that one request reads or writes. A value is never split between two.</summary>
/// <param name="members">The tags, sorted by address.</param>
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

    /// <summary>The device was busy. The request itself is not wrong, and may succeed later.</summary>
    public bool IsBusy { get; set; }

    /// <summary>The device last accepted this block with the protocol's function for writing a single cell.</summary>
    public bool WritesSingly { get; set; }
}
