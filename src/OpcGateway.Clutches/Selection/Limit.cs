using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Selection;

/// <summary>One limit, and the duty's value that is compared with it. Both are in SI.</summary>
/// <param name="Value">Null for a limit that is not a figure.</param>
/// <param name="Allowed">Null if nobody has stated it.</param>
public sealed record Limit(string Key, Verdict Verdict, double? Value, double? Allowed, Measure Unit)
{
    private const double ConfirmedMargin = 0.02, EstimateMargin = 0.2;

    public bool IsMinimum { get; init; }

    /// <summary>Why it is unverified, or what to do about it.</summary>
    public string Note { get; init; } = "";

    /// <summary>The unused fraction of the limit. It is negative if the limit is exceeded.</summary>
    public double? Margin => (Value, Allowed) switch
    {
        // It is rounded with the same tolerance as the verdict. Adding zero turns -0 into 0.
        ({ } value, { } allowed and > 0) => Math.Round((IsMinimum ? value - allowed : allowed - value) / allowed, 9) + 0.0,
        _ => null,
    };

    /// <summary>Whether the duty exceeds the limit, which may be confirmed or estimated.</summary>
    internal bool IsExceeded => Verdict == Verdict.Fail || Margin < 0;

    /// <summary>
    /// Whether the margin is large enough to recommend the model. An estimated limit needs more margin than a confirmed one.
    /// </summary>
    internal bool HasEnoughMargin => Verdict == Verdict.Pass ? IsMinimum || !(Margin < ConfirmedMargin) : !(Margin < EstimateMargin);

    /// <summary>The key and its figures; for a limit that has none, the note.</summary>
    internal string Figures => $"{Words.Label(Key).ToLowerInvariant()} {(Value is null ? $"({Note})" : Comparison)}";

    private string Comparison => (Value, Allowed, IsMinimum, Margin < 0) switch
    {
        (null, _, _, _) => "",
        ({ } value, null, _, _) => Unit.Format(value),
        ({ } value, { } least, true, var broken) =>
            $"{Unit.Format(value)} {(broken ? "under" : "against")} a minimum of {Unit.Format(least)}",
        ({ } value, { } most, false, var broken) => $"{Unit.Format(value)} {(broken ? "over" : "against")} a limit of {Unit.Format(most)}",
    };

    public override string ToString() => $"{Key} ({Verdict}): {string.Join("; ", new[] { Comparison, Note }.Where(part => part != ""))}";

    /// <summary>Checks against a limit that is certain, because it is the user's own or a rule of the method.</summary>
    internal static Limit AtMost(string key, double value, double allowed, Measure unit) =>
        new(key, Tolerance.AtMost(value, allowed) ? Verdict.Pass : Verdict.Fail, value, allowed, unit);

    internal static Limit AtLeast(string key, double value, double least, Measure unit) =>
        new(key, Tolerance.AtMost(least, value) ? Verdict.Pass : Verdict.Fail, value, least, unit) { IsMinimum = true };

    internal static Limit AtMost(string key, double value, Rating rating) =>
        AtMost(key, value, rating.SiValue ?? 0, rating.Property.Unit).BasedOn(rating);

    internal static Limit AtLeast(string key, double value, Rating rating) =>
        AtLeast(key, value, rating.SiValue ?? 0, rating.Property.Unit).BasedOn(rating);

    /// <summary>A failure that has no figure.</summary>
    internal static Limit Broken(string key, string why) => new(key, Verdict.Fail, null, null, Measure.None) { Note = why };

    /// <summary>A check that needs a rating which is absent.</summary>
    internal static Limit Unknown(string key, double? value, Measure unit, Rating absent) =>
        new(key, Verdict.Unverified, value, null, unit) { Note = $"no {absent.Key} is published: supply it from the datasheet" };

    /// <summary>
    /// Marks this check as based on these ratings. If one of them is absent or an estimate, the result becomes unverified.
    /// </summary>
    internal Limit BasedOn(params Rating[] ratings) =>
        Array.Find(ratings, rating => rating.IsAbsent) is { } absent ? Unknown(Key, Value, Unit, absent) with { IsMinimum = IsMinimum }
        : Array.Find(ratings, rating => !rating.IsConfirmed) is { } estimate
            ? AsUnverified($"{estimate.Key} is an estimate ({estimate.Source})")
        : this;

    internal Limit AsUnverified(string why)
    {
        var isFarBeyond = Allowed is { } allowed && (IsMinimum ? Value * Rating.WorstError < allowed : Value > allowed * Rating.WorstError);
        return (this with { Verdict = isFarBeyond ? Verdict.Fail : Verdict.Unverified }).WithNote(why);
    }

    /// <summary>
    /// The makers give no derating for altitude. So a check passes only if it would also pass with cooling in proportion to the air's
    /// density.
    /// </summary>
    internal Limit AtAltitude(Surroundings surroundings, Cooling cooling) =>
        Verdict == Verdict.Pass && cooling != Cooling.Water && surroundings.RelativeAirDensity is < 1 and var density
        && Value > Allowed * density
            ? (this with { Verdict = Verdict.Unverified })
                .WithNote($"the air at this altitude may cool up to {1 - density:P0} less, which is more than the margin")
            : this;

    internal Limit WithNote(string note) => this with { Note = Note == "" ? note : $"{Note}; {note}" };

    internal Limit WithNoteIfExceeded(string note) => Margin < 0 ? WithNote(note) : this;
}
