using OpcGateway.Links.Mapping;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Cycling;

/// <summary>Fills a connection's write tags from one scan of one unit.</summary>
/// <param name="takesOver">True after a reload, when the PLC still holds the values that the replaced link has just written.</param>
/// <param name="others">All the write tags of the connection, by unit.</param>
internal sealed class LoopDelivery(RunningUnit loop, Tag[] tags, bool takesOver = false, ILookup<RunningUnit, Tag>? others = null)
{
    /// <summary>In s. After two drops of Valid within this time, the PLC sees it false until there has been none for as long.</summary>
    private const double SettlingTime = 2;

    private readonly Tag? valid = tags.FirstOrDefault(tag => IsValid(tag.Map));
    private readonly Tag[] setpoints = [.. tags.Where(tag => tag.Map.Signal.IsSetpoint)];
    private bool leavesValid = takesOver;
    private uint drops = loop.ValidDrops;
    private double lastDropAt = double.NegativeInfinity, unsteadyUntil = double.NegativeInfinity;

    public string Loop => loop.Name;

    /// <summary>After a write: true if the PLC has accepted all the setpoints.</summary>
    public bool IsDelivered => Array.TrueForAll(setpoints, tag => tag.Fault is null);

    /// <summary>
    /// Valid tells the PLC that the setpoints it holds are good. So it is true only if the PLC accepted their last write.
    /// </summary>
    private bool AreTaken => Array.TrueForAll(setpoints, IsTaken) && (valid is null || others is null || loop switch
    {
        RunningLine line => line.Loops.Where(member => member.Settings.Enabled).All(member => HasTaken(member) && HasTaken(member.Drive)),
        _ => HasTaken((loop as RunningLoop)?.Drive),
    });

    /// <summary>Fills all the tags of a connection. What the PLC has accepted is checked first, because filling changes it.</summary>
    public static void Fill(List<LoopDelivery> deliveries, double now)
    {
        foreach (var (delivery, areTaken) in deliveries.ConvertAll(delivery => (delivery, delivery.AreTaken)))
        {
            delivery.Fill(now, areTaken);
        }
    }

    /// <param name="now">In seconds of a monotonic clock.</param>
    public void Fill(double now) => Fill(now, AreTaken);

    private void Fill(double now, bool areTaken)
    {
        loop.ReadSnapshot(out var snapshot);
        var mayBeValid = IsSteady(now) && areTaken;
        foreach (var tag in tags)
        {
            var value = snapshot.Get(tag.Map.Signal);
            tag.IsDue = tag.Type is not null && !(tag == valid && leavesValid && value.Value != 0)
                && value.Quality != SignalQuality.Waiting && double.IsFinite(value.Value);
            if (tag.IsDue)
            {
                tag.Raw = tag.Map.ToPlc(tag == valid && !mayBeValid ? 0 : value.Value, tag.Type!.Value);
            }
        }

        leavesValid = false;
    }

    /// <param name="successor">The link that replaces this one in a reload, or null. A Valid that it writes too is not cleared.</param>
    public static bool IsClearedAtShutdown(TagMap map, LinkConfig? successor) => IsValid(map) && successor?.Writes.Contains(map) != true;

    /// <summary>Prepares the last write of a link that stops. It clears Valid and writes nothing else.</summary>
    public static void FillShutdownWrite(Tag[] writes, LinkConfig? successor)
    {
        foreach (var tag in writes)
        {
            tag.IsDue = tag.Type is not null && IsClearedAtShutdown(tag.Map, successor);
            tag.Raw = tag.IsDue ? tag.Map.ToPlc(0, tag.Type!.Value) : 0;
        }
    }

    private static bool IsTaken(Tag tag) => tag is { IsDue: true, Fault: null };

    private bool HasTaken(RunningUnit? unit) => unit is null || others![unit].All(tag => !tag.Map.Signal.IsSetpoint || IsTaken(tag));

    private static bool IsValid(TagMap map) => map.Signal.Path == "Outputs.Valid";

    /// <summary>
    /// A link writes just after it has supplied the inputs, when the loop is always valid. If the link is too slow, the loop loses its
    /// inputs in between, and only the count of drops shows that.
    /// </summary>
    private bool IsSteady(double now)
    {
        var count = loop.ValidDrops;
        if (count == drops)
        {
            return now >= unsteadyUntil;
        }

        unsteadyUntil = count - drops > 1 || now - lastDropAt < SettlingTime ? now + SettlingTime : now;
        (drops, lastDropAt) = (count, now);
        return false;
    }
}
