using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links;

/// <param name="Raw">What the PLC holds, if it could be read.</param>
/// <param name="Value">What a loop would get from it, in the signal's unit.</param>
public sealed record TagProbe(TagMap Map, bool IsWritten, PlcType? Type, double? Raw, double? Value, string? Fault);

/// <summary>Tries a link's addresses. It only reads, since the PLC may be running a machine.</summary>
public static class LinkProbe
{
    /// <exception cref="IOException">The PLC cannot be reached, or refuses us.</exception>
    public static List<TagProbe> Run(LinkConfig config, IPeerTrust trust, CancellationToken abort)
    {
        Tag[] tags =
            [.. config.Reads.Select(map => new Tag(map, isWritten: false)), .. config.Writes.Select(map => new Tag(map, isWritten: true))];
        try
        {
            using var plc = config.Endpoint.Connect(config.Timeout, trust, abort);
            plc.Prepare(tags);
            plc.Read(tags);
        }
        catch (Exception error) when (IPlc.IsLoss(error))
        {
            throw new IOException(error.Message, error);
        }

        return [.. tags.Select(tag =>
        {
            double? raw = tag.Fault is null ? tag.Raw : null;
            var value = tag.IsWritten || tag.Map.Counter is not null || raw is null ? (double?)null : tag.Map.FromPlc(tag.Raw);
            return new TagProbe(tag.Map, tag.IsWritten, tag.Type, raw, value, tag.IsWritten ? tag.Fault : tag.ReadingFault());
        })];
    }
}
