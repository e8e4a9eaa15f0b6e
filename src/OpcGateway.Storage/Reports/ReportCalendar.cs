namespace OpcGateway.Storage.Reports;

public enum ReportPeriod
{
    Hour,
    Shift,
    Day,
}

/// <summary>A shift lasts until the next one starts.</summary>
public sealed record Shift(string Name, TimeOnly Start);

/// <summary>A period of a report, in the plant's local time.</summary>
public sealed record PeriodSpan(DateTimeOffset Start, DateTimeOffset End, string? Shift);

/// <summary>
/// The plant's hours, shifts and days in local time. The day on which daylight saving time starts or ends has 23 or 25 hours.
/// </summary>
public sealed record ReportCalendar(TimeZoneInfo Zone, IReadOnlyList<Shift> Shifts)
{
    /// <summary>Utilization is stored in slots of this length, so a shift can start only at a multiple of it.</summary>
    public static readonly TimeSpan Slot = TimeSpan.FromMinutes(5);

    public DateTimeOffset Local(DateTime utc) => TimeZoneInfo.ConvertTime(new DateTimeOffset(utc, TimeSpan.Zero), Zone);

    /// <summary>The first moment at which the plant's clocks show this time, or have jumped past it.</summary>
    public DateTime Utc(DateTime local)
    {
        local = DateTime.SpecifyKind(local, DateTimeKind.Unspecified);
        while (Zone.IsInvalidTime(local))
        {
            local = SlotOf(local) + Slot;
        }

        var offset = Zone.IsAmbiguousTime(local) ? Zone.GetAmbiguousTimeOffsets(local).Max() : Zone.GetUtcOffset(local);
        return DateTime.SpecifyKind(local - offset, DateTimeKind.Utc);
    }

    /// <summary>The whole periods that overlap the range.</summary>
    public IEnumerable<PeriodSpan> Periods(ReportPeriod period, DateTime from, DateTime until)
    {
        var starts = Starts(period, Local(from).Date.AddDays(-1));
        return starts.Zip(starts.Skip(1), (start, end) => (start.Time, start.Shift, End: end.Time))
            .TakeWhile(span => span.Time < until)
            .Where(span => span.End > from && span.End > span.Time)
            .Select(span => new PeriodSpan(Local(span.Time), Local(span.End), span.Shift));
    }

    internal static DateTime SlotOf(DateTime time) => time.AddTicks(-(time.Ticks % Slot.Ticks));

    private IEnumerable<(DateTime Time, string? Shift)> Starts(ReportPeriod period, DateTime firstDay)
    {
        if (period == ReportPeriod.Shift && Shifts.Count == 0)
        {
            yield break;
        }

        for (var day = firstDay; ; day = day.AddDays(1))
        {
            var (start, end) = (Utc(day), Utc(day.AddDays(1)));
            IEnumerable<(DateTime, string?)> starts = period switch
            {
                ReportPeriod.Day => [(start, null)],
                ReportPeriod.Shift =>
                    Shifts.OrderBy(shift => shift.Start).Select(shift => (Utc(day + shift.Start.ToTimeSpan()), (string?)shift.Name)),
                _ => Enumerable.Range(0, (int)Math.Ceiling((end - start).TotalHours)).Select(hour => (start.AddHours(hour), (string?)null)),
            };
            foreach (var next in starts)
            {
                yield return next;
            }
        }
    }
}
