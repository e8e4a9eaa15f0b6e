using System.Runtime.CompilerServices;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.State;

/// <summary>The scale and offset of the tag from which a loop reads MeasuredTension.</summary>
public sealed record TagScaling(double Scale, double Offset);

/// <summary>
/// A load cell's zero and span correct the reading that its tag gave when they were set. So the tag's scaling is stored with them,
/// and another scaling resets them. A loop that has no such tag for a while keeps all of these as they are.
/// </summary>
internal sealed class CellCalibration
{
    private const string Zero = "cellZero", Span = "cellSpan", Scale = "cellTagScale", Offset = "cellTagOffset";

    private readonly ConditionalWeakTable<RunningLoop, TagScaling> scalings = [];

    /// <summary>Whether these retained values hold a zero or a span that somebody has set.</summary>
    public static bool IsIn(Dictionary<string, double> values) =>
        values.GetValueOrDefault(Zero) != 0 || values.GetValueOrDefault(Span, 1) != 1;

    /// <summary>Removes a zero and a span that were set with another scaling from these retained values.</summary>
    /// <returns>What to tell the user, or null if nothing was removed.</returns>
    public static string? ResetIfRescaled(string loop, Dictionary<string, double> values, TagScaling? present)
    {
        if (present is null || ScalingIn(values) is not { } before || before == present || !IsIn(values))
        {
            return null;
        }

        var (zero, span) = (values.GetValueOrDefault(Zero), values.GetValueOrDefault(Span, 1));
        (values[Zero], values[Span]) = (0, 1);
        return $"{loop}: the load cell's zero ({zero:G4} N) and span ({span:G4}) are reset, because the scale or offset of its tag "
            + "has changed. Check the reading, and set the zero and the span again.";
    }

    public static TagScaling? ScalingIn(Dictionary<string, double> values) =>
        values.TryGetValue(Scale, out var scale) ? new(scale, values.GetValueOrDefault(Offset)) : null;

    public TagScaling? ScalingOf(RunningLoop loop) => scalings.TryGetValue(loop, out var scaling) ? scaling : null;

    public void SetScaling(RunningLoop loop, TagScaling? scaling)
    {
        if (scaling is not null)
        {
            scalings.AddOrUpdate(loop, scaling);
        }
    }

    /// <summary>Adds the loop's scaling to its retained values, and returns them.</summary>
    public Dictionary<string, double> AddScaling(RunningLoop loop, Dictionary<string, double> values)
    {
        if (ScalingOf(loop) is { } scaling)
        {
            (values[Scale], values[Offset]) = scaling;
        }

        return values;
    }
}
