using Microsoft.Extensions.Time.Testing;
using OpcGateway.Control;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Scanning;

public sealed class RunningLoopTests : IDisposable
{
    private readonly FakeTimeProvider time = new();
    private readonly ScanEngine engine;
    private readonly RunningLoop loop;

    public RunningLoopTests()
    {
        engine = new ScanEngine([Winder()], Period, time);
        loop = engine.Loops[0];
    }

    public void Dispose() => engine.Dispose();

    [Fact]
    public void A_write_reads_back_at_once_with_its_time()
    {
        loop.Read("Inputs.LineSpeed").Quality.Should().Be(SignalQuality.Waiting);
        time.Advance(TimeSpan.FromSeconds(5));

        loop.Write("Inputs.LineSpeed", 123.4).Should().Be(WriteResult.Good);

        loop.Read("Inputs.LineSpeed").Should().Be(new SignalValue(123.4, SignalQuality.Good, engine.Now));
    }

    [Fact]
    public void Recent_scans_are_kept_from_when_they_are_asked_for_until_they_are_overwritten()
    {
        engine.Step(Period);
        var recent = loop.Recent;
        uint[] Kept() => [.. Enumerable.Range(1, 40).Select(scan => recent.TryRead(scan, out var result) ? result.Outputs.ScanCount : 0)
            .Where(count => count > 0)];

        engine.Step(Period);
        engine.Step(Period);
        Kept().Should().Equal(2, 3);

        Enumerable.Range(4, 37).ToList().ForEach(_ => engine.Step(Period));
        Kept().Should().Equal(Enumerable.Range(9, 32).Select(scan => (uint)scan));
    }

    [Theory]
    [InlineData("Inputs.LineSpeed", double.NaN, WriteResult.OutOfRange)]
    [InlineData("Inputs.Run", 0.5, WriteResult.OutOfRange)]
    [InlineData("Settings.TensionSetpoint", -1, WriteResult.OutOfRange)]
    [InlineData("Outputs.SetCurrent", 1, WriteResult.NotWritable)]
    public void A_refused_write_changes_nothing(string path, double value, WriteResult result)
    {
        var before = loop.Read(path);

        loop.Write(path, value).Should().Be(result);

        loop.Read(path).Should().Be(before);
    }

    [Fact]
    public void A_batch_applies_its_good_writes_or_on_request_none()
    {
        SignalWrite[] writes = [new(Signal("Settings.TensionSetpoint"), 90), new(Signal("Settings.TaperAmount"), 101)];
        var results = new WriteResult[2];

        loop.WriteAll(writes, results, Operator).Should().BeFalse();
        loop.Settings.TensionSetpoint.Should().Be(180);

        loop.Write(writes, results, Operator);
        results.Should().Equal(WriteResult.Good, WriteResult.OutOfRange);
        loop.Settings.TensionSetpoint.Should().Be(90);
    }

    [Fact]
    public async Task The_writes_of_one_batch_reach_a_scan_together()
    {
        var (first, second) = (Signal("Inputs.MeasuredTension"), Signal("Inputs.AdjacentTension"));
        var writers = Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() =>
        {
            for (var n = 0; n < 50_000; n++)
            {
                loop.Write([new(first, n), new(second, n)], new WriteResult[2], Operator);
            }
        })));

        var split = 0;
        while (!writers.IsCompleted)
        {
            engine.Step(Period);
            loop.ReadSnapshot(out var snapshot);
            split += snapshot.Get(first).Value == snapshot.Get(second).Value ? 0 : 1;
        }

        await writers;
        split.Should().Be(0);
    }

    [Fact]
    public void A_claimed_input_takes_only_its_link_which_can_mark_it_bad()
    {
        var speed = Signal("Inputs.LineSpeed");
        loop.Claim(Input.LineSpeed, "Plc1").Should().BeTrue();

        loop.Claim(Input.LineSpeed, "Plc2").Should().BeFalse();
        loop.Write(speed, 1, Writer.User("Plc1")).Should().Be(WriteResult.Claimed);
        loop.Exchange(1, 1, 0, true, new WriteResult[4], out _).Should().BeFalse();
        loop.Write(speed, 2, Writer.Link("Plc1")).Should().Be(WriteResult.Good);
        loop.MarkBad(Input.LineSpeed);
        loop.Read(speed).Should().BeEquivalentTo(new { Value = 2, Quality = SignalQuality.Bad });
    }

    [Fact]
    public void Exchange_answers_at_once_with_what_the_next_scan_gives()
    {
        // 120 m/min on the 90 mm core is 424.4 r/min, and the clutch's input runs 30 r/min ahead.
        var answer = default(LoopOutputs);
        for (var scan = 0; scan < 1000; scan++)
        {
            loop.Exchange(120, 424.413, double.NaN, run: true, new WriteResult[4], out answer).Should().BeTrue();
            engine.Step(Period);
            loop.ReadSnapshot(out var next);
            (answer.SetCurrent, answer.InverterSpeed, answer.Valid)
                .Should().Be((next.Outputs.SetCurrent, next.Outputs.InverterSpeed, true));
        }

        (answer.InverterSpeed * 60 / Math.Tau).Should().BeApproximately(454.4, 0.5);
        loop.Read("Inputs.MeasuredTension").Quality.Should().Be(SignalQuality.Waiting, "feedback is off");
    }

    [Fact]
    public void Exchange_with_a_bad_argument_names_it_and_writes_nothing()
    {
        var results = new WriteResult[4];

        loop.Exchange(120, double.PositiveInfinity, 0, true, results, out _).Should().BeFalse();

        results.Should().Equal(WriteResult.Good, WriteResult.OutOfRange, WriteResult.Good, WriteResult.Good);
        loop.Read("Inputs.LineSpeed").Quality.Should().Be(SignalQuality.Waiting);
    }

    [Fact]
    public void The_steady_path_allocates_nothing()
    {
        var results = new WriteResult[4];
        long Run()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var scan = 0; scan < 1000; scan++)
            {
                loop.Exchange(120, 424.413, 0, true, results, out _);
                engine.Step(Period);
                loop.ReadSnapshot(out _);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Run();
        Run().Should().Be(0);
    }

    [Fact]
    public async Task A_new_roll_finishes_the_one_before_under_its_id()
    {
        using var events = engine.Events.Subscribe(100);
        var first = loop.NewRollAsync(200, "A-1");
        for (var scan = 0; scan < 3000; scan++)
        {
            loop.Feed();
            engine.Step(Period);
        }

        var second = loop.NewRollAsync(0, "A-2");
        second.IsCompleted.Should().BeFalse("no scan shows it yet");
        engine.Step(Period);

        (await Task.WhenAll(first, second)).Should().AllBeEquivalentTo(CommandResult.Done);
        var roll = events.Drain().OfType<RollEvent>().Should().ContainSingle().Which.Roll;
        (roll.Id, roll.Number).Should().Be(("A-1", 1));
        roll.Length.Should().BeApproximately(60, 0.5, "that is 30 s at 120 m/min");
        loop.ReadSnapshot(out var now);
        now.RollId.Should().Be("A-2");
    }

    [Fact]
    public async Task A_new_roll_may_have_the_very_diameter_of_the_core()
    {
        // As the configuration reads 86 mm, which is a hair above 0.086.
        var reel = new ReelConfig { CoreDiameter = 86 * 1e-3, MaxDiameter = 0.54 };
        using var small = new ScanEngine([TestLoops.Winder() with { Reel = reel }], Period, time);

        var newRoll = small.Loops[0].NewRollAsync(86, "");
        small.Step(Period);

        (await newRoll).Should().Be(CommandResult.Done);
    }

    [Fact]
    public async Task A_command_that_cannot_be_carried_out_says_why()
    {
        var (status, reason) = await loop.NewRollAsync(600, "");
        (status, $"{reason}").Should().Be((CommandStatus.BadDiameter, "The diameter must be 0, or from 90 mm to 540 mm."));
        (await loop.NewRollAsync(0, new string('x', 129))).Status.Should().Be(CommandStatus.BadRollId);

        loop.Feed();
        engine.Step(Period);
        var runningIn = loop.StartRunningInAsync();
        engine.Step(Period);
        (await runningIn).Status.Should().Be(CommandStatus.Refused);

        engine.Dispose();
        (await loop.PowderChangedAsync()).Status.Should().Be(CommandStatus.Unavailable);
    }

    [Fact]
    public void The_scan_thread_wakes_its_listeners_and_counts_its_scans()
    {
        using var listener = engine.Listen();
        engine.IsScanning.Should().BeFalse();

        engine.Start();
        while (engine.Statistics.Scans < 5)
        {
            listener.Wait().Should().BeTrue();
        }

        engine.Dispose();
        var timing = engine.Statistics;
        loop.Read("Outputs.ScanCount").Value.Should().Be(timing.Scans + 1, "the first scan is not timed");
        engine.IsScanning.Should().BeFalse();
    }
}
