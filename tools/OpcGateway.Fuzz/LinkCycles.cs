using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Fuzz;

/// <summary>
/// Runs a link's cycles on a connection. The PLC's answers may end it or make tags bad, but must never give a wrong value as good.
/// </summary>
internal static class LinkCycles
{
    public const int Count = 2;

    public static Tag TagOf(string path, PlcAddress address, PlcType? type = null) =>
        new(new("A", LoopSignals.Find(path)!, address) { Type = type }, isWritten: path.StartsWith("Outputs", StringComparison.Ordinal));

    /// <summary>True if every cycle was made, and left no tag bad.</summary>
    public static bool Run(Func<IPlc> connect, Tag[] tags)
    {
        Tag[] reads = [.. tags.Where(tag => !tag.IsWritten)], writes = [.. tags.Where(tag => tag.IsWritten)];
        try
        {
            using var plc = connect();
            for (var cycle = 0; cycle < Count; cycle++)
            {
                plc.Prepare(tags);
                plc.Read(reads);
                if (reads.Any(tag => tag.ReadingFault() is null && (tag.Time == 0 || !tag.Map.Signal.Accepts(tag.Map.FromPlc(tag.Raw)))))
                {
                    throw new InvalidOperationException("A tag is good that was never read, or that holds no value of its signal.");
                }

                Array.ForEach(writes, tag => (tag.IsDue, tag.Raw) = (tag.Type is not null, 1));
                plc.Write(writes);
            }

            return tags.All(tag => tag.Fault is null);
        }
        catch (Exception error) when (IPlc.IsLoss(error))
        {
            return false;
        }
    }
}
