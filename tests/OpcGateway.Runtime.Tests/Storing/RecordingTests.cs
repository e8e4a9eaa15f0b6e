using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;
using OpcGateway.Storage;
using OpcGateway.Storage.Recordings;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class RecordingTests
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(10);

    [Fact]
    public void A_severe_alarm_stores_every_scan_of_the_30_s_before_and_the_5_s_after()
    {
        using var rig = new Rig();
        var (noise, fed) = (new Random(1), new Dictionary<DateTime, float>());
        void Plc(RunningLoop loop)
        {
            // At a scan period of 100 ms, the ring buffer wraps around several times during this.
            loop.Feed(fed[rig.Clock.Now.AddMilliseconds(100)] = 100 + noise.NextSingle());
            rig.Store.Recorder.Tick();
        }

        rig.Run(600, Plc);
        rig.Loop.Write("Inputs.ThermalSwitch", 1);
        rig.Run(10, Plc);
        rig.Commit();
        var raised = rig.Loop.Alarms.Single(alarm => alarm.Name == "SurfaceTemperatureExceeded").State.Time;
        rig.Restart();

        var recording = rig.Store.Recordings.Find(rig.Loop.Name, raised)!;
        var place = Array.FindIndex(recording.Channels, channel => channel.Name == "Inputs.LineSpeed");
        recording.Header.Cause.Should().Be("SurfaceTemperatureExceeded");
        var first = recording.Scans().First().Time;
        first.Should().BeOnOrBefore(raised.AddSeconds(-30)).And.BeOnOrAfter(raised.AddSeconds(-35), "it starts at a kept state");
        recording.Scans().Select(scan => (scan.Time, (float)recording.Channels[place].ValueOf(scan.Codes[place])!)).Should().Equal(
            fed.Where(pair => pair.Key >= first && pair.Key <= raised.AddSeconds(5))
                .Select(pair => (pair.Key, pair.Value)));
    }

    [Fact]
    public void Each_channel_has_the_value_of_its_signal()
    {
        using var rig = new Rig();
        var (noise, reader) = (new Random(1), rig.Loop.RingBuffer.NewReader());
        for (var second = 0; second < 60; second++)
        {
            rig.Run(1, loop =>
            {
                loop.Feed(100 + (20 * noise.NextDouble()));
                foreach (var input in LoopSignals.Inputs.Skip(1).Where(input => input.Type == SignalType.Double && input.Index < second))
                {
                    loop.Write(input.Path, Math.Min(input.Max, 200) * (0.8 + (0.01 * noise.NextDouble())));
                }
            });
            while (rig.Loop.RingBuffer.Advance(reader))
            {
            }

            rig.Loop.ReadSnapshot(out var snapshot);
            foreach (var (place, channel) in RecordedChannel.All.Index().Where(each => each.Item.Signal is not null))
            {
                var expected = snapshot.Get(channel.Signal!).Value;
                (channel.ValueOf(reader.Codes[place]) ?? 0).Should().BeApproximately(expected, 2e-5 * Math.Abs(expected), channel.Name);
            }
        }
    }

    [Fact]
    public void Trends_keep_every_spike_between_two_samples()
    {
        using var rig = new Rig();
        var scan = 0;
        rig.Run(42, loop =>
        {
            loop.Feed();
            loop.Write("Inputs.MeasuredTension", (scan % 40) switch { >= 22 and < 25 => 300 + (scan / 40), 36 => 20.3, _ => 180 });
            scan++;
        });
        rig.Commit();

        var samples = rig.Samples("Inputs.MeasuredTension");
        samples.Where(sample => sample.Value > 200).Select(sample => (sample.Time, sample.Value))
            .Should().Equal(Enumerable.Range(0, 10).Select(i => (Rig.Start.AddMilliseconds(2300 + (4000 * i)), 300.0 + i)));
        samples.Select(sample => sample.Value).Take(5).Should().Equal(180, 300, 180, 20.3, 180);
    }

    [Fact]
    public void An_alarm_on_each_of_a_thousand_loops_keeps_to_the_budgets()
    {
        const int Loops = 1000, Fed = 3;
        var (clock, noise) = (new Rig.SteppedClock(), new Random(1));
        using var rig = new Rig();
        using var engine = new ScanEngine(Enumerable.Range(0, Loops).Select(i => TestLoops.Winder($"L{i}")), Period, clock);
        using var store =
            Store.Open(
                new() { Directory = Path.Combine(rig.Options.Directory, "many"), MaxBytes = 20_000_000 }, engine, new Rig.Warnings());

        // Only a few loops are scanned for long, each with its share of the memory. Scanning all of them would make the test slow.
        var all = engine.Loops;
        foreach (var loop in all)
        {
            loop.Feed();
            loop.Write("Inputs.ThermalSwitch", loop.Name is "L0" ? 0 : 1);
        }

        for (var scan = 0; scan < 20; scan++)
        {
            clock.Advance(TimeSpan.FromSeconds(0.1));
            engine.Step(TimeSpan.FromSeconds(0.1));
        }

        store.Recorder.Tick();
        engine.Use([.. all.Take(Fed)]);
        store.Recorder.Tick();
        store.Commits.Commit(Storage.Writing.CommitTrigger.Full).Should().BeTrue();
        all.Count(loop => store.Recordings.Find(loop.Name, null) is not null).Should().BeInRange(300, 2_000_000 / 4096);

        for (var scan = 0; scan < 5000; scan++)
        {
            all[0].Feed(120 + noise.NextDouble());
            all[0].Write("Inputs.MeasuredTension", 180 + (5 * noise.NextDouble()));
            all[0].Write("Inputs.ThermalSwitch", scan >= 4000 ? 1 : 0);
            clock.Advance(Period);
            engine.Step(Period);
            store.Recorder.Tick();
        }

        var recording = store.Recordings.Find("L0", null)!;
        recording.Scans().Count().Should().BeGreaterThanOrEqualTo(3500);
        recording.Frames.Length.Should().BeLessThan(ScanRingBuffer.BudgetBytes / Loops);
    }

    [Fact]
    public void A_loop_keeps_its_newest_hundred_so_that_it_cannot_push_out_the_others()
    {
        using var rig = new Rig();
        for (var i = 0; i < RecordingStore.MaxPerLoop + 3; i++)
        {
            rig.Engine.Events.Audit(rig.Loop.Name, "SaveRecording", $"user{i}", Message.Empty);
            rig.Store.Recorder.Tick();
            rig.Run(2);
        }

        rig.Store.Recorder.Tick(isLast: true);
        rig.Commit();

        var causes = rig.Store.Recordings.List(rig.Loop.Name).ConvertAll(each => $"{each.Cause}");
        (causes.Count, causes[0], causes[^1]).Should().Be((100, "Asked for by user102", "Asked for by user3"));
    }
}
