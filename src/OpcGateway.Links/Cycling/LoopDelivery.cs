using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Cycling;

/// <summary>Fills a connection's write tags from one scan of one loop.</summary>
internal sealed class LoopDelivery(RunningLoop loop, Tag[] tags)
{
    private readonly Tag? valid = tags.FirstOrDefault(tag => tag.Map.Signal.Path == "Outputs.Valid");
    private readonly Tag[] setpoints = [.. tags.Where(tag => tag.Map.Signal.IsSetpoint)];

    public void Fill()
    {
        // Valid speaks for the setpoints that the PLC holds, so it follows them: it needs their last write to have been taken.
        var areTaken = Array.TrueForAll(setpoints, tag => tag is { IsDue: true, Fault: null });
        loop.ReadSnapshot(out var snapshot);
        foreach (var tag in tags)
        {
            var value = snapshot.Get(tag.Map.Signal);
            tag.IsDue = tag.Type is not null && value.Quality != SignalQuality.Waiting && double.IsFinite(value.Value);
            if (tag.IsDue)
            {
                tag.Raw = tag.Map.ToPlc(tag == valid && !areTaken ? 0 : value.Value, tag.Type!.Value);
            }
        }
    }

    /// <summary>For a gateway that stops: Valid falls, and all else stays as it is.</summary>
    public void FillFarewell()
    {
        foreach (var tag in tags)
        {
            tag.IsDue = tag == valid && tag.Type is not null;
            tag.Raw = tag.IsDue ? tag.Map.ToPlc(0, tag.Type!.Value) : 0;
        }
    }
}
