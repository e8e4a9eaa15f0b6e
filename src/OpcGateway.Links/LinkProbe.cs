using System.Diagnostics;
using OpcGateway.Control;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links;

/// <param name="Raw">What the PLC holds, if it could be read.</param>
/// <param name="Value">What a loop would get from it, in the signal's unit.</param>
public sealed record TagProbe(TagMap Map, bool IsWritten, PlcType? Type, double? Raw, double? Value, string? Fault);

/// <param name="Warning">Set if a cycle would come near a loop's inputTimeout.</param>
public sealed record ProbeResult(List<TagProbe> Tags, string? Warning);

/// <summary>Tries a link's addresses. It only reads, since the PLC may be running a machine.</summary>
public static class LinkProbe
{
    /// <exception cref="IOException">The PLC cannot be reached, or refuses us.</exception>
    public static ProbeResult Run(LinkConfig config, IEnumerable<IUnitConfig> units, IPeerTrust trust, CancellationToken abort)
    {
        var versions = new VersionCheck(config.Versions);
        Tag[] reads = [.. versions.Tags, .. config.Reads.Select(map => new Tag(map, isWritten: false))];
        Tag[] writes = [.. config.Writes.Select(map => new Tag(map, isWritten: true))];
        Tag[] tags = [.. reads, .. writes];
        try
        {
            using var plc = config.Endpoint.Connect(config.Timeout, trust, abort);
            plc.Prepare(tags);
            plc.Read(tags);
            versions.FindFault();
            var results = tags.Select(ResultOf).ToList();
            var limit = CycleLimit.Of(config, name => units.FirstOrDefault(unit => unit.Name == name));
            return new(results, limit is null ? null : CheckCycle(plc, reads, writes, limit));
        }
        catch (Exception error) when (IPlc.IsLoss(error))
        {
            throw new IOException(error.Message, error);
        }
    }

    private static TagProbe ResultOf(Tag tag)
    {
        double? raw = tag.Fault is null && tag.Time > 0 ? tag.Raw : null;
        var value = tag.IsWritten || tag.Map.Counter is not null || raw is null ? (double?)null : tag.Map.FromPlc(tag.Raw);
        return new(tag.Map, tag.IsWritten, tag.Type, raw, value, tag.IsWritten ? tag.Fault : tag.ReadingFault());
    }

    /// <summary>Times the good tags' requests, with a read in place of each write. One late answer is no reason for a warning.</summary>
    private static string? CheckCycle(IPlc plc, Tag[] reads, Tag[] writes, CycleLimit limit)
    {
        static Tag[] Good(Tag[] tags) => Array.FindAll(tags, tag => tag is { Type: not null, Fault: null });
        List<Tag[]> requests = [Good(reads), .. plc.GroupAsWritten(Good(writes))];
        TimeSpan Measure()
        {
            var started = Stopwatch.GetTimestamp();
            requests.ForEach(plc.Read);
            return Stopwatch.GetElapsedTime(started);
        }

        return limit.IsNear(Measure()) && Measure() is var cycle && limit.IsNear(cycle) ? limit.Warning(cycle) : null;
    }
}
