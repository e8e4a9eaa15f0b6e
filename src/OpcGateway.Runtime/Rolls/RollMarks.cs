using OpcGateway.Control.Alarms;
using OpcGateway.Control.Totals;

namespace OpcGateway.Runtime.Rolls;

/// <summary>The marks of the roll on a reel. Each kind has its own limit, so that a noisy load cell cannot displace a defect.</summary>
internal sealed class RollMarks
{
    public const int MaxOfKind = 100, MaxDefects = 1000;

    /// <summary>A stretch outside the band ends once the tension has been back for this long, in s.</summary>
    private const double SettlingTime = 0.5;

    private readonly GrowingList<RollMark> marks = new();
    private readonly int[] counts = new int[Enum.GetValues<MarkKind>().Length];
    private RollMark stretch;
    private double timeInBand;
    private uint openKinds;
    private uint openAlarms;

    /// <summary>Counts the marks that have been added or closed.</summary>
    public int Changes { get; private set; }

    public bool IsIncomplete { get; set; }

    public void Restore(RollProfile? saved)
    {
        marks.Clear();
        Array.Clear(counts);
        (stretch, openKinds, openAlarms, IsIncomplete) = (default, 0, 0, saved?.IsIncomplete == true);
        Changes++;
        foreach (var mark in saved?.Marks ?? [])
        {
            Add(mark);
            openKinds |= mark.IsOpen ? Bit(mark.Kind) : 0;
            openAlarms |= mark.IsOpen && Enum.TryParse<Alarm>(mark.Name, out var alarm) ? LoopAlarms.Mask(alarm) : 0;
        }
    }

    public void Add(in RollMark mark)
    {
        if (counts[(int)mark.Kind] >= (mark.Kind == MarkKind.Defect ? MaxDefects : MaxOfKind))
        {
            IsIncomplete = true;
            return;
        }

        counts[(int)mark.Kind]++;
        marks.Add(mark);
        Changes++;
    }

    /// <summary>Corrects the length of the last estimated stretch. The marks that came after it move with its end.</summary>
    public void CorrectEstimate(double change)
    {
        var all = marks.Items;
        var last = all.Length - 1;
        while (last >= 0 && all[last].Kind != MarkKind.Estimated)
        {
            last--;
        }

        for (var i = last; i >= 0 && i < all.Length; i++)
        {
            all[i].From = Math.Max(all[i].From + (i == last ? 0 : change), 0);
            all[i].To = Math.Max(all[i].To + change, 0);
        }

        (stretch.From, stretch.To, Changes) = (Math.Max(stretch.From + change, 0), Math.Max(stretch.To + change, 0), Changes + 1);
    }

    /// <summary>Opens or closes the mark of a condition that lasts.</summary>
    public void Follow(MarkKind kind, bool isOn, double position, DateTime now)
    {
        if (isOn != ((openKinds & Bit(kind)) != 0))
        {
            openKinds ^= Bit(kind);
            Switch(kind, "", isOn, position, now);
        }
    }

    public void FollowAlarms(uint active, double position, DateTime now)
    {
        for (var changed = active ^ openAlarms; changed != 0; changed &= changed - 1)
        {
            var alarm = LoopAlarms.All[(int)uint.TrailingZeroCount(changed)];
            Switch(MarkKind.Alarm, alarm.Name, alarm.IsActive(active), position, now);
        }

        openAlarms = active;
    }

    /// <param name="from">The position before this scan.</param>
    /// <param name="to">The position after it.</param>
    public void FollowTension(in TensionSample sample, double target, double from, double to, double seconds, DateTime now)
    {
        var kind = sample.Side < 0 ? MarkKind.TensionLow : MarkKind.TensionHigh;
        if (stretch.IsOpen && (sample.Side == 0 ? (timeInBand += seconds) >= SettlingTime : kind != stretch.Kind))
        {
            EndStretch();
        }

        if (sample.Side == 0)
        {
            return;
        }

        if (!stretch.IsOpen)
        {
            (stretch, timeInBand) = (new(kind, now, from, to) { IsOpen = true }, 0);
        }

        (stretch.To, stretch.Duration, timeInBand) = (to, stretch.Duration + timeInBand + seconds, 0);
        if (Math.Abs(sample.Tension - target) > Deviation(stretch))
        {
            (stretch.Tension, stretch.Target) = (sample.Tension, target);
        }
    }

    public RollMark[] Copy() => stretch is { IsOpen: true } last ? [.. marks.Copy(), last with { IsOpen = false }] : marks.Copy();

    /// <summary>The marks of a finished roll, by position. The stop at which it was finished is not one of them.</summary>
    public RollMark[] Finish(double length, bool hasMeasured, DateTime now)
    {
        // A PLC may supply the load cell a few scans after the line speed.
        const double ShortestUnmeasured = 1;
        EndStretch();
        return
        [
            .. from open in marks.Copy()
               let mark = open.IsOpen ? Closed(open, length, now) : open
               where open is not { Kind: MarkKind.Stop, IsOpen: true }
               where mark.Kind != MarkKind.NotMeasured || (hasMeasured && Math.Abs(mark.To - mark.From) >= ShortestUnmeasured)
               orderby mark.From
               select mark with { From = Math.Min(mark.From, length), To = Math.Min(mark.To, length) },
        ];
    }

    private static uint Bit(MarkKind kind) => 1u << (int)kind;

    private static double Deviation(in RollMark mark) => Math.Abs(mark.Tension - mark.Target);

    private static RollMark Closed(in RollMark mark, double position, DateTime now) => mark with
    {
        To = mark.Kind == MarkKind.Stop ? mark.From : position,
        Duration = Math.Max((now - mark.Time).TotalSeconds, 0),
        IsOpen = false,
    };

    private void Switch(MarkKind kind, string name, bool isOn, double position, DateTime now)
    {
        if (isOn)
        {
            Add(new(kind, now, position, position, name) { IsOpen = true });
            return;
        }

        foreach (ref var mark in marks.Items)
        {
            if (mark.IsOpen && mark.Kind == kind && mark.Name == name)
            {
                (mark, Changes) = (Closed(mark, position, now), Changes + 1);
            }
        }
    }

    /// <summary>When the list is full, the stretch replaces the one with the smallest deviation.</summary>
    private void EndStretch()
    {
        if (!stretch.IsOpen)
        {
            return;
        }

        stretch.IsOpen = false;
        if (counts[(int)stretch.Kind] < MaxOfKind)
        {
            Add(stretch);
            return;
        }

        ref var least = ref stretch;
        foreach (ref var mark in marks.Items)
        {
            least = ref mark.Kind == stretch.Kind && Deviation(mark) < Deviation(least) ? ref mark : ref least;
        }

        (Changes, least, IsIncomplete) = (Changes + (least == stretch ? 0 : 1), stretch, true);
    }
}
