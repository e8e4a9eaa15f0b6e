using System.Text.Json;
using OpcGateway.Messages;
using OpcGateway.Storage.Publishing;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class OutboxTests : IDisposable
{
    private readonly Rig rig = new(options => options with { FillOutbox = true, OutboxCapacity = 10 });

    public void Dispose() => rig.Dispose();

    [Fact]
    public async Task Records_stay_in_order_and_under_their_ids_until_they_are_removed()
    {
        var waiting = Read();
        Flap(times: 2);
        var first = await waiting;

        rig.Restart();
        (await Read()).Should().Equal(first).And.HaveCount(4);

        rig.Store.Outbox.Remove(first[2]);
        (await Read()).Should().Equal(first[3]);
        rig.Commit();
        rig.Restart();
        (await Read()).Should().Equal(first[3]);
    }

    [Fact]
    public async Task A_full_outbox_drops_its_oldest_and_counts_them()
    {
        Flap(times: 8);

        (await Read()).Select(record => record.Sequence).Should().Equal(Enumerable.Range(7, 10).Select(n => (long)n));
        rig.Store.Statistics.Should().BeEquivalentTo(new { OutboxLength = 10, DroppedOutboxRecords = 6 });
    }

    [Fact]
    public async Task Alarms_rolls_and_finished_slots_are_published_with_their_documented_fields()
    {
        rig.Run(290);
        _ = rig.Loop.NewRollAsync(200, "next");
        rig.Run(20);
        Flap(times: 1);
        rig.Commit();

        var records = (await Read()).ToLookup(record => record.Kind, record => JsonDocument.Parse(record.Json).RootElement);

        string Fields(JsonElement json) => string.Join(' ', json.EnumerateObject().Select(field => field.Name));
        Fields(records["alarm"].Last())
            .Should().Be("type id time source severity message code name change active acknowledged raisedAt comment user arguments");
        records["alarm"].Last().GetProperty("change").GetString().Should().Be("cleared");
        Fields(records["roll"].Single().GetProperty("roll")).Should().Be(
            "id number start end runTime length startDiameter endDiameter tensionMin tensionMax tensionMean tensionDeviation "
            + "peakHeat peakTemperature slipEnergy alarms job estimatedLength tensionSource sources");
        var slot = records["utilization"].Single();
        Fields(slot).Should().Be("type id source start end runTime idleTime faultTime length slipEnergy energySaved rolls");
        slot.GetProperty("start").GetString().Should().Be("2025-03-10T08:00:00Z");
        slot.GetProperty("runTime").GetDouble().Should().BeApproximately(300, 1);
    }

    [Fact]
    public async Task A_slot_is_sent_once_and_whole_although_the_scan_at_its_end_was_late()
    {
        rig.Run(299);
        rig.Commit();
        rig.Clock.Advance(TimeSpan.FromSeconds(1.5));
        rig.Engine.Step(TimeSpan.FromSeconds(0.1));
        rig.Commit();
        rig.Clock.Advance(TimeSpan.FromSeconds(0.1));
        rig.Engine.Step(TimeSpan.FromSeconds(1.5));
        rig.Run(10);
        rig.Commit();

        var slot = JsonDocument.Parse((await Read()).Single(record => record.Kind == "utilization").Json).RootElement;
        ((string[])["runTime", "idleTime", "faultTime"]).Sum(name => slot.GetProperty(name).GetDouble()).Should().BeApproximately(300, 0.2);
    }

    [Fact]
    public void An_absent_broker_does_not_push_the_totals_out_of_a_small_database()
    {
        using var small = new Rig(options => options with { FillOutbox = true, MaxBytes = 1_000_000 });
        small.Run(60);
        var alarm = small.Engine.Alarms.Add("Test", 500, "");
        for (var i = 1; i <= 2000; i++)
        {
            alarm.Raise(Message.Plain("up"));
            alarm.Clear();
            _ = i % 200 == 0 && small.Commit();
        }

        small.Store.Statistics.OutboxLength.Should().Be(500);
        small.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().RunTime.Should().BeCloseTo(60, 1);
    }

    [Fact]
    public void Without_a_reader_the_outbox_stays_empty()
    {
        using var rig = new Rig();
        rig.Engine.Alarms.Add("Test", 500, "").Raise(Message.Plain("up"));
        rig.Run(310);
        rig.Commit();

        rig.Store.Statistics.OutboxLength.Should().Be(0);
    }

    [Fact]
    public async Task While_the_database_fails_alarms_come_from_memory_in_order_and_are_stored_but_not_sent_again()
    {
        Flap(times: 1);
        rig.Store.Writer.BeforeWrite = _ => throw new IOException("The disk is full.");
        rig.Commit().Should().BeFalse();

        rig.Store.Outbox.Remove((await Read()).Should().HaveCount(2).And.Subject.Last());
        var fault = (await Read()).Single();
        fault.Json.Should().Contain("StorageFault");
        rig.Store.Outbox.Remove(fault);

        rig.Store.Writer.BeforeWrite = null;
        rig.Commit().Should().BeTrue();
        rig.Store.Outbox.Length.Should().Be(0);
        rig.Events().Should().Contain(happening => happening.Id == fault.Id);
    }

    private Task<IReadOnlyList<OutboxRecord>> Read() => rig.Store.Outbox.ReadAsync(100, default).WaitAsync(TimeSpan.FromSeconds(30));

    private void Flap(int times)
    {
        var alarm = rig.Engine.Alarms.Add("Test", 500, "");
        for (var i = 0; i < times; i++)
        {
            alarm.Raise(Message.Plain($"up {i}"));
            alarm.Clear();
        }

        rig.Commit();
    }
}
