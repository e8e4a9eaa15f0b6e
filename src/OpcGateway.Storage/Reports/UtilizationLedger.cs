using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Reports;

/// <summary>
/// Books the growth of each loop's totals to five-minute slots, which any hour, shift or day is made of. The scan counts
/// the totals on the monotonic clock; the wall clock only picks the slot, so a step of it changes no total.
/// </summary>
internal sealed class UtilizationLedger : IStoredPart
{
    private const int MaxUnwrittenSlots = 100_000;

    // The time by which a scan is late is counted by a later scan, and may belong to a slot that the clock has left. Were that
    // slot sent already, it would be sent again under another id.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(5);

    private readonly Outbox outbox;
    private readonly UtilizationTotals[] booked;
    private readonly Dictionary<(DateTime Start, string Loop), UtilizationTotals> unwritten = [];

    public UtilizationLedger(ScanEngine engine, Outbox outbox)
    {
        this.outbox = outbox;
        booked = new UtilizationTotals[engine.Loops.Count];
        foreach (var loop in engine.Loops)
        {
            loop.ReadSnapshot(out var snapshot);
            booked[loop.Index] = UtilizationTotals.Of(in snapshot.Outputs.Utilization);
        }
    }

    public void Collect(Batch batch)
    {
        // Past the limit the growth stays in the totals, to be spread over its slots once the database works again.
        foreach (var loop in unwritten.Count < MaxUnwrittenSlots ? batch.Loops : [])
        {
            Book(loop, in batch.SnapshotOf(loop));
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        foreach (var ((start, loop), part) in unwritten)
        {
            sql.Execute(
                """
                INSERT INTO utilization VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
                ON CONFLICT (start, loop) DO UPDATE SET run_time = run_time + $3, idle_time = idle_time + $4, fault_time = fault_time + $5,
                    length = length + $6, slip_energy = slip_energy + $7, energy_saved = energy_saved + $8, rolls = rolls + $9, unsent = $10
                """,
                start, loop, part.RunTime, part.IdleTime, part.FaultTime, part.Length, part.SlipEnergy, part.EnergySaved, part.Rolls,
                outbox.IsOn);
        }

        if (batch.IsPeriodic && outbox.IsOn)
        {
            // The snapshots' own time, since the scan may not yet have booked the last moments before now.
            var scanned = batch.Loops.Min(loop => batch.SnapshotOf(loop).Time);
            SendSlots(sql, before: ReportCalendar.SlotOf(scanned - SettlingTime));
        }
    }

    public void Committed() => unwritten.Clear();

    private void Book(RunningLoop loop, in LoopSnapshot snapshot)
    {
        var totals = UtilizationTotals.Of(in snapshot.Outputs.Utilization);
        var left = totals.Plus(booked[loop.Index], share: -1);
        booked[loop.Index] = totals;
        var end = snapshot.Time;
        for (var slot = ReportCalendar.SlotOf(end); left.Seconds > 0 || left.Rolls > 0; (end, slot) = (slot, slot - ReportCalendar.Slot))
        {
            var room = (end - slot).TotalSeconds;
            var part = left.Seconds <= room + 1e-6
                ? left
                : default(UtilizationTotals).Plus(left, room / left.Seconds) with { Rolls = left.Rolls };
            left = left.Plus(part, share: -1);
            unwritten[(slot, loop.Name)] = unwritten.GetValueOrDefault((slot, loop.Name)).Plus(part);
        }
    }

    private void SendSlots(Sql sql, DateTime before)
    {
        const string Unsent =
            $"SELECT {UtilizationTotals.Columns}, start, loop FROM utilization INDEXED BY utilization_unsent WHERE unsent AND start < $1";
        var slots = sql.Rows(Unsent, before)
            .Select(row => UtilizationMessage.Of(row.GetString(8), Sql.Time(row.GetInt64(7)), UtilizationTotals.Read(row)))
            .ToList();
        foreach (var slot in slots)
        {
            outbox.Add(sql, slot.Id, slot.Type, slot.Source, slot.ToJson());
            sql.Execute("UPDATE utilization SET unsent = 0 WHERE start = $1 AND loop = $2", slot.Start, slot.Source);
        }
    }
}
