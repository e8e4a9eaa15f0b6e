using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.State;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Reports;

/// <summary>
/// Adds the increase of each loop's totals to five-minute slots, from which hours, shifts and days are summed. The scan counts the totals
/// on the monotonic clock. The wall clock only selects the slot, so setting it changes no total.
/// </summary>
internal sealed class UtilizationWriter : IStoredPart
{
    /// <summary>Ends an INSERT of a slot that may be there already.</summary>
    public const string AddToSlot = """
        ON CONFLICT (start, loop) DO UPDATE SET
            run_time = run_time + excluded.run_time, idle_time = idle_time + excluded.idle_time,
            fault_time = fault_time + excluded.fault_time, length = length + excluded.length,
            slip_energy = slip_energy + excluded.slip_energy, energy_saved = energy_saved + excluded.energy_saved,
            rolls = rolls + excluded.rolls
        """;

    private const int MaxUnwrittenSlots = 100_000;

    // A slot is sent only this long after its end, because a late scan may still add time to it. A slot that changed after it was sent
    // would be sent again with another id.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(5);

    private readonly Outbox outbox;
    private readonly Dictionary<RunningUnit, (UtilizationTotals Totals, int Replacements)> counted = [];
    private readonly Dictionary<string, Dictionary<DateTime, UtilizationTotals>> unwritten;
    private DateTime settled;
    private bool isFull;

    public UtilizationWriter(ScanEngine engine, Outbox outbox, IEnumerable<StoredLoop> stored)
    {
        this.outbox = outbox;
        unwritten = stored.ToDictionary(loop => loop.Name, loop => loop.RecentTotals);
        foreach (var loop in engine.Units)
        {
            unwritten.TryAdd(loop.Name, []);
            loop.ReadSnapshot(out var snapshot);
            counted[loop] = (UtilizationTotals.Of(in snapshot.Outputs.Utilization), snapshot.Replacements);
        }
    }

    public string RecentOf(string loop) => RecentSlots.Pack(unwritten.GetValueOrDefault(loop) ?? []);

    public void Collect(Batch batch)
    {
        // At the limit nothing more is added. The increase stays in the totals, and is spread over its slots when the database works again.
        foreach (var loop in unwritten.Values.Sum(slots => slots.Count) < MaxUnwrittenSlots ? batch.Refreshed : [])
        {
            Accumulate(loop, batch.ScanOf(loop));
        }

        foreach (var gone in counted.Count > batch.All.Count ? counted.Keys.Except(batch.All).ToList() : [])
        {
            counted.Remove(gone);
        }

        if (batch.Trigger != CommitTrigger.Flush)
        {
            // This uses the snapshots' time and not the present time, because the scan may not have counted the last moments yet.
            var before = settled;
            settled = ReportCalendar.SlotOf(batch.Refreshed.Min(loop => batch.ScanOf(loop).Time) - SettlingTime);
            batch.Require(settled != before ? CommitLevel.Full : CommitLevel.None);
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        isFull = batch.IsFull;
        foreach (var (loop, slots) in isFull ? unwritten : [])
        {
            foreach (var (start, part) in slots)
            {
                sql.Execute(
                    $"INSERT INTO utilization VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) {AddToSlot}",
                    start, loop, part.RunTime, part.IdleTime, part.FaultTime, part.Length, part.SlipEnergy, part.EnergySaved, part.Rolls,
                    outbox.IsOn);

                // The flag is written only if it changes, because its index is another page to write.
                sql.Execute("UPDATE utilization SET unsent = $3 WHERE start = $1 AND loop = $2 AND unsent != $3", start, loop, outbox.IsOn);
            }
        }

        if (isFull && outbox.IsOn)
        {
            SendSlots(sql, before: settled);
        }
    }

    public void Committed()
    {
        if (isFull)
        {
            unwritten.Clear();
        }
    }

    private void Accumulate(RunningUnit loop, HeldScan scan)
    {
        var totals = UtilizationTotals.Of(scan.Totals);

        // When a loop's state is replaced, the step in its totals is not production.
        var before = counted.TryGetValue(loop, out var last) && last.Replacements == scan.Replacements ? last.Totals : totals;
        var left = totals.Plus(before, share: -1);
        counted[loop] = (totals, scan.Replacements);
        unwritten.TryAdd(loop.Name, []);
        var end = scan.Time;
        for (var slot = ReportCalendar.SlotOf(end); left.Seconds > 0 || left.Rolls > 0; (end, slot) = (slot, slot - ReportCalendar.Slot))
        {
            var room = (end - slot).TotalSeconds;
            var part = left.Seconds <= room + 1e-6
                ? left
                : default(UtilizationTotals).Plus(left, room / left.Seconds) with { Rolls = left.Rolls };
            left = left.Plus(part, share: -1);
            unwritten[loop.Name][slot] = unwritten[loop.Name].GetValueOrDefault(slot).Plus(part);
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
