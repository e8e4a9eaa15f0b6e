using System.Text.Json;
using OpcGateway.Files;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

/// <summary>A stretch of a roll, in m. It starts at the end that is nearer to the core.</summary>
public record RollStretch(double StartFromCore, double EndFromCore, double StartFromOutside, double EndFromOutside);

/// <summary>The tension over one step of length, in N.</summary>
public sealed record CertificateStep : RollStretch
{
    internal CertificateStep(RollStretch place, TensionStep step)
        : base(place) => (Min, Mean, Max, Target) = (Rounded(step.Min), Rounded(step.Mean), Rounded(step.Max), Rounded(step.Target));

    public double Min { get; init; }

    public double Mean { get; init; }

    public double Max { get; init; }

    public double Target { get; init; }

    private static double Rounded(double tension) => Math.Round(tension, 3);
}

public sealed record CertificateMark : RollStretch
{
    internal CertificateMark(RollStretch place, RollMark mark)
        : base(place)
    {
        (Kind, Name, Time, Duration) = (mark.Kind, mark.Name, mark.Time, Math.Round(mark.Duration, 3));
        if (Kind is MarkKind.TensionLow or MarkKind.TensionHigh)
        {
            (Tension, Target) = (Math.Round(mark.Tension, 3), Math.Round(mark.Target, 3));
        }
    }

    public MarkKind Kind { get; init; }

    /// <summary>The name of an alarm, or for a splice the id of the new roll.</summary>
    public string Name { get; init; }

    public DateTime Time { get; init; }

    public double Duration { get; init; }

    /// <summary>For a stretch outside the band: the tension that was farthest from its target.</summary>
    public double? Tension { get; init; }

    public double? Target { get; init; }
}

/// <summary>A finished roll with its tension and its marks, in order from the core. Its JSON and CSV names are permanent.</summary>
public sealed class RollCertificate
{
    /// <param name="profile">Null if none is stored. The certificate then has no steps and no marks.</param>
    public RollCertificate(RollRow roll, RollProfile? profile)
    {
        (Roll, Band, StepLength) = (roll, profile is null ? null : Math.Round(100 * profile.Band, 6), profile?.StepLength);
        if (profile is null)
        {
            return;
        }

        RollStretch Place(double from, double to)
        {
            var (low, high) = (Math.Clamp(Math.Min(from, to), 0, roll.Length), Math.Clamp(Math.Max(from, to), 0, roll.Length));
            (low, high) = profile.IsWound ? (low, high) : (roll.Length - high, roll.Length - low);
            return new(Math.Round(low, 2), Math.Round(high, 2), Math.Round(roll.Length - low, 2), Math.Round(roll.Length - high, 2));
        }

        (IsIncomplete, var each) = (profile.IsIncomplete, profile.StepLength);
        Steps =
        [
            .. profile.Steps.Index().Where(step => step.Item.Time > 0)
                .Select(step => new CertificateStep(Place(step.Index * each, (step.Index + 1) * each), step.Item))
                .OrderBy(step => step.StartFromCore),
        ];
        Marks = [.. profile.Marks.Select(mark => new CertificateMark(Place(mark.From, mark.To), mark)).OrderBy(mark => mark.StartFromCore)];
    }

    public RollRow Roll { get; init; }

    /// <summary>In % of the target.</summary>
    public double? Band { get; init; }

    public double? StepLength { get; init; }

    /// <summary>Whether there were more marks or sources than are kept.</summary>
    public bool IsIncomplete { get; init; }

    public IReadOnlyList<CertificateMark> Marks { get; init; } = [];

    /// <summary>A step in which no tension was recorded is left out.</summary>
    public IReadOnlyList<CertificateStep> Steps { get; init; } = [];

    /// <summary>One row for the whole roll, and then one for each source, mark and step.</summary>
    public void WriteCsv(TextWriter output, ReportCalendar calendar)
    {
        RollStretch Wound(double from, double to) => new(from, to, Roll.Length - from, Roll.Length - to);
        CsvRow[] rows =
        [
            new("roll", Wound(0, Roll.Length), Word(Roll.TensionSource), Roll.Start, Roll.RunTime)
            {
                Min = Roll.TensionMin, Mean = Roll.TensionMean, Max = Roll.TensionMax,
            },
            .. Roll.Sources.Select(source => new CsvRow("source", Wound(source.From, source.To), source.Id)),
            .. Marks.Select(mark => new CsvRow(Word(mark.Kind), mark, mark.Name, mark.Time, mark.Duration)
            {
                Min = mark.Kind == MarkKind.TensionLow ? mark.Tension : null,
                Max = mark.Kind == MarkKind.TensionHigh ? mark.Tension : null,
                Target = mark.Target,
            }),
            .. Steps.Select(step => new CsvRow("step", step) { Min = step.Min, Mean = step.Mean, Max = step.Max, Target = step.Target }),
        ];
        new ReportTable<CsvRow>(
        [
            new("Loop", null, _ => Roll.Loop),
            new("Id", null, _ => PlainText.Escape(Roll.Id)) { IsUsersText = true },
            new("Kind", null, row => row.Kind),
            new("StartFromCore", "m", row => $"{row.Place.StartFromCore:F2}"),
            new("EndFromCore", "m", row => $"{row.Place.EndFromCore:F2}"),
            new("StartFromOutside", "m", row => $"{row.Place.StartFromOutside:F2}"),
            new("EndFromOutside", "m", row => $"{row.Place.EndFromOutside:F2}"),
            new("TensionMin", "N", row => $"{row.Min:F2}"),
            new("TensionMean", "N", row => $"{row.Mean:F2}"),
            new("TensionMax", "N", row => $"{row.Max:F2}"),
            new("Target", "N", row => $"{row.Target:F2}"),
            new("Time", null, row => row.Time is { } time ? ReportColumns.Time(calendar.Local(time)) : ""),
            new("Duration", "s", row => $"{row.Duration:F2}"),
            new("Name", null, row => PlainText.Escape(row.Name)) { IsUsersText = true },
        ]).WriteCsv(output, rows);
    }

    private static string Word(Enum? value) => JsonNamingPolicy.CamelCase.ConvertName($"{value}");

    private sealed record CsvRow(string Kind, RollStretch Place, string Name = "", DateTime? Time = null, double? Duration = null)
    {
        public double? Min { get; init; }

        public double? Mean { get; init; }

        public double? Max { get; init; }

        public double? Target { get; init; }
    }
}
