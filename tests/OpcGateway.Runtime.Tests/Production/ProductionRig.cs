using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Runtime.Tests.Storing;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Runtime.Tests.Production;

/// <summary>An unwinder and a winder at 114 N, with no threads. The web runs at 2 m/s, and only the winder has a load cell.</summary>
internal sealed class ProductionRig : IDisposable
{
    public const double Setpoint = 114;
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20);

    private readonly StoreOptions options =
        new() { Directory = Directory.CreateTempSubdirectory("opcgateway-test-").FullName, FillOutbox = true };

    private readonly Rig.SteppedClock clock = new();

    private readonly bool hasFeedback;

    public ProductionRig(bool hasFeedback = false)
    {
        this.hasFeedback = hasFeedback;
        Restart();
        Run(seconds: 10, speed: 0);
    }

    public ScanEngine Engine { get; private set; } = null!;

    public Store Store { get; private set; } = null!;

    /// <summary>What the scans of <see cref="Run"/> have allocated.</summary>
    public long ScanBytes { get; private set; }

    public RunningLine Line => Engine.Lines[0];

    public RunningLoop Unwinder => Engine.Loops[0];

    public RunningLoop Winder => Engine.Loops[1];

    /// <summary>Drops all that is not committed, as a crash does, and starts again.</summary>
    public void Restart(double secondsAway = 0)
    {
        Store?.Dispose();
        clock.Advance(TimeSpan.FromSeconds(secondsAway));
        LoopConfig[] loops = [Reel("U", StationKind.Unwinder), Reel("W", StationKind.Winder)];
        Engine = new(loops, Step, clock, [new LineConfig { Name = "Line", Loops = loops }]);
        Store = Store.Open(options, Engine, new Rig.Warnings());
    }

    public void Write(string path, double value) => Line.Write(Line.Signals.Find(path)!, value, TestLoops.Operator);

    /// <param name="tension">NaN for a load cell that has failed.</param>
    public void Run(double seconds, double tension = Setpoint, double speed = 120)
    {
        for (var scan = 0; scan < Math.Round(seconds / Step.TotalSeconds); scan++)
        {
            Write("Inputs.LineSpeed", speed);
            Write("Inputs.Run", 1);
            if (double.IsNaN(tension))
            {
                Winder.MarkBad(Input.MeasuredTension);
            }
            else
            {
                Winder.Write("Inputs.MeasuredTension", tension);
            }

            clock.Advance(Step);
            ScanBytes -= GC.GetAllocatedBytesForCurrentThread();
            Engine.Step(Step);
            ScanBytes += GC.GetAllocatedBytesForCurrentThread();
        }
    }

    public void Commit(CommitTrigger trigger = CommitTrigger.Full) => Store.Commits.Commit(trigger).Should().BeTrue();

    /// <summary>Makes scans of no length, and commits, until the call is answered.</summary>
    public ActionResult Do(LoopAction action, RunningUnit unit, params object[] arguments)
    {
        var answer = new CommandService(Engine.Events, new OperatorStore(Store)).RunAsync(action, unit, TestLoops.Operator, arguments);
        do
        {
            Engine.Step(TimeSpan.Zero);
            Commit(CommitTrigger.Flush);
        }
        while (!answer.Wait(1));
        return answer.Result;
    }

    /// <summary>Finishes the loop's roll, and gives what is stored of it.</summary>
    public (RollRecord Roll, RollProfile Profile) NewRoll(RunningLoop loop, string nextId = "")
    {
        Do(LoopActions.NewRoll, loop, 0.0, nextId).Should().Be(ActionResult.Done);
        var finished = Rolls(new(loop.Name))[^1];
        return (finished.Roll, Store.History.ProfileOf(finished)!);
    }

    public List<RollEvent> Rolls(RecordFilter filter) => Read<RollEvent>(Store.History.ReadRolls, filter);

    public List<JobRecord> Jobs() => Read<JobEvent>(Store.History.ReadJobs, new(Source: null)).ConvertAll(finished => finished.Job);

    public void Dispose()
    {
        Store.Dispose();
        Directory.Delete(options.Directory, recursive: true);
    }

    private LoopConfig Reel(string name, StationKind kind)
    {
        var loop = TestLoops.Winder(name, Setpoint);
        var tension = loop.Tension with { Feedback = hasFeedback && kind == StationKind.Winder };
        return loop with { Kind = kind, Tension = tension, Settings = loop.Settings with { Thickness = 20e-6 } };
    }

    private List<T> Read<T>(Func<RecordFilter, HistoryPosition, DateTime, ReadDirection, int, List<StoredEvent>> read, RecordFilter filter)
    {
        Commit();
        var start = HistoryPosition.At(DateTime.UnixEpoch, ReadDirection.Forward);
        return [.. read(filter, start, DateTime.MaxValue, ReadDirection.Forward, 100).Select(stored => stored.Event).Cast<T>()];
    }
}
