using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.DataBlocks;

/// <summary>Where a standard data block has its version, and which it must be.</summary>
public sealed record VersionTag(TagMap Map, int Expected);

/// <summary>
/// Reads the versions of a link's standard data blocks. Memory that holds anything else must be neither used nor written.
/// </summary>
internal sealed class VersionCheck(IReadOnlyList<VersionTag> versions)
{
    public Tag[] Tags { get; } = [.. versions.Select(version => new Tag(version.Map, isWritten: false))];

    /// <summary>Call it after a read. It gives a fault to each tag that holds another version.</summary>
    /// <returns>The first fault as a sentence, or null if there is none.</returns>
    public string? FindFault()
    {
        string? first = null;
        for (var i = 0; i < Tags.Length; i++)
        {
            var (tag, expected) = (Tags[i], versions[i].Expected);
            tag.Fault ??= tag.IsMissed || tag.Raw == expected ? null
                : $"it holds {tag.Raw:G10}, and must hold {expected}. Check the block's address, its type and the byte order";
            first ??= tag.Fault is null ? null : $"The Version of {tag.Map.Loop}'s block at {tag.Map.Address}: {tag.Fault}.";
        }

        return first;
    }
}
