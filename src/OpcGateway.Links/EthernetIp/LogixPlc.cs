using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.EthernetIp;

/// <summary>Reads and writes a Logix controller's tags by their names.</summary>
internal sealed class LogixPlc(CipConnection connection) : IPlc
{
    /// <summary>In s.</summary>
    private const double RecheckInterval = 1;

    private readonly Dictionary<Tag, ResolvedLogixAddress> places = [];
    private double checkedAt = double.NegativeInfinity;

    /// <summary>Once a second, it also looks again at the bad tags: an online edit may have added or retyped them.</summary>
    public void Prepare(Tag[] tags)
    {
        if (Tag.Now - checkedAt < RecheckInterval)
        {
            return;
        }

        var unresolved = tags.Where(tag => tag.Type is null || tag.Fault is not null)
            .Select(tag => (Tag: tag, Probes: ResolvedLogixAddress.Probes((LogixAddress)tag.Map.Address))).ToList();
        ReadOnlySpan<CipReply> replies = [.. connection.AskAll(unresolved.SelectMany(each => each.Probes))];
        foreach (var (tag, probes) in unresolved)
        {
            Resolve(tag, replies[..probes.Length]);
            replies = replies[probes.Length..];
        }

        connection.KeepAlive();
        checkedAt = Tag.Now;
    }

    public void Read(Tag[] tags)
    {
        var usable = Array.FindAll(tags, tag => tag.Type is not null);
        var asked = Tag.Now;
        foreach (var (tag, reply) in usable.Zip(connection.AskAll(usable.Select(tag => places[tag].Read))))
        {
            var value = reply.Status == 0 ? places[tag].ValueOf(reply) : null;
            (tag.Raw, tag.Time) = (value ?? double.NaN, (asked + Tag.Now) / 2);
            tag.Answer(value is null ? reply.Fault ?? "it has changed its type" : null);
        }
    }

    public void Write(Tag[] tags)
    {
        var due = Array.FindAll(tags, tag => tag.IsDue);
        foreach (var (tag, reply) in due.Zip(connection.AskAll(due.Select(tag => places[tag].Write(tag.Raw)))))
        {
            tag.Answer(reply.Fault);
        }
    }

    public void Dispose() => connection.Dispose();

    private void Resolve(Tag tag, ReadOnlySpan<CipReply> replies)
    {
        var fault = ResolvedLogixAddress.Find((LogixAddress)tag.Map.Address, replies, out var place)
            ?? (tag.Map.Type is { } stated && stated != place!.Type ? $"it is {place.Type.Name()}, not {stated.Name()}" : null)
            ?? tag.Map.Mismatch(place!.Type);

        // A successful read does not clear the fault of a refused write.
        tag.Fault = fault ?? (tag.Type is null ? null : tag.Fault);
        tag.Type = fault is null ? (places[tag] = place!).Type : null;
    }
}
