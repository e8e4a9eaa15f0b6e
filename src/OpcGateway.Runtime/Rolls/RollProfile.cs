using System.Text.Json.Serialization;

namespace OpcGateway.Runtime.Rolls;

/// <summary>
/// What a roll's certificate shows beside its record. It is stored as JSON, so the names are permanent. A position is the roll's length
/// at that moment, in m.
/// </summary>
/// <param name="RollStart">Tells which of a loop's rolls it belongs to.</param>
/// <param name="IsWound">Whether the positions count from the core. On an unwinder they count from the outside.</param>
/// <param name="Band">The share of the target by which the tension may be off.</param>
/// <param name="IsIncomplete">Whether a list has reached its limit.</param>
public sealed record RollProfile(
    DateTime RollStart,
    bool IsWound,
    double Band,
    double StepLength,
    double Length,
    double EstimatedLength,
    bool HasMeasured,
    bool IsIncomplete,
    JobShare LastJob,
    JobShare MainJob,
    IReadOnlyList<RollMark> Marks,
    IReadOnlyList<RollSource> Sources)
{
    /// <summary>From position 0 on. They are stored apart from the JSON.</summary>
    [JsonIgnore]
    public TensionStep[] Steps { get; init; } = [];

    [JsonIgnore]
    public TensionSource TensionSource => !HasMeasured ? TensionSource.Commanded
        : Marks.Any(mark => mark.Kind == MarkKind.NotMeasured) ? TensionSource.PartlyMeasured
        : TensionSource.Measured;
}

public enum TensionSource
{
    Measured,
    PartlyMeasured,
    Commanded,
}

public enum MarkKind
{
    TensionLow,
    TensionHigh,
    Defect,
    Splice,
    Stop,
    Alarm,

    /// <summary>The load cell was bad or rejected, so the tension is the commanded one.</summary>
    NotMeasured,

    /// <summary>The web passed while the gateway was down or had no inputs.</summary>
    Estimated,

    /// <summary>The length was counted, but its tension was not stored.</summary>
    NotRecorded,
}

/// <summary>A point or a stretch of a roll at which something happened.</summary>
/// <param name="Name">The name of an alarm, or for a splice the id of the new roll.</param>
public record struct RollMark(MarkKind Kind, DateTime Time, double From, double To, string Name = "")
{
    /// <summary>In s.</summary>
    public double Duration { get; set; }

    /// <summary>For a stretch outside the band: the tension that was farthest from its target, in N.</summary>
    public double Tension { get; set; }

    public double Target { get; set; }

    /// <summary>Whether it has not ended yet.</summary>
    public bool IsOpen { get; set; }
}

/// <summary>An unwound roll that has given web to a wound one. All four lengths are in m.</summary>
/// <param name="Start">When the unwound roll was started.</param>
/// <param name="From">On the wound roll, from its core.</param>
/// <param name="SourceFrom">On the unwound roll, from its outside.</param>
public record struct RollSource(string Loop, string Id, DateTime Start, double From, double To, double SourceFrom, double SourceTo);

/// <summary>The length that a roll has taken or given in one job.</summary>
public record struct JobShare(string? Id, DateTime Start, double Length);

/// <summary>The tension over one step of length, in N. Its fields are stored in this order.</summary>
/// <param name="Time">The seconds that the means cover; 0 for a step with no tension recorded.</param>
public record struct TensionStep(float Min, float Max, float Mean, float Target, float Time)
{
    internal readonly TensionStep With(in TensionStep other)
    {
        if (Time == 0 || other.Time == 0)
        {
            return Time == 0 ? other : this;
        }

        var share = other.Time / (Time + other.Time);
        return new(
            Math.Min(Min, other.Min), Math.Max(Max, other.Max), Mean + (share * (other.Mean - Mean)),
            Target + (share * (other.Target - Target)), Time + other.Time);
    }
}
