using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Faults;

/// <summary>Drives a closed loop step by step, as an operator would, and keeps what the web feels once a fault has struck.</summary>
public sealed class FaultScenario(ClosedLoop loop, LineProgram program) : IFaultSite
{
    /// <summary>For how long a line that has just started is left out of the least tension, in s. The roll may not be known yet.</summary>
    private const double Starting = 3;

    private readonly Dictionary<Alarm, double> raised = [];
    private double? struckAt;
    private double movingTime;
    private bool hasRamped;

    public ClosedLoop Loop => loop;

    public LoopConfig Config => loop.Config;

    public SimulatedLine Line => loop.Line;

    public Plant Plant => Line.Rig.Plant;

    public LineProgram Program => program;

    /// <summary>The tension that the web should have on the roll that is really there.</summary>
    public double Target => RollOutlook.Tension(loop.Config, loop.Settings, Plant.Diameter);

    /// <summary>As a share of the target.</summary>
    public double Peak { get; private set; }

    /// <summary>As a share of the target, while the line runs with Run on.</summary>
    public double? Least { get; private set; }

    /// <summary>The worst error from 10 s after the fault until the line's speed next changes, as a share of the target.</summary>
    public double SettledError { get; private set; }

    /// <summary>Whether the fault struck before the line was started.</summary>
    public bool IncludesStart { get; private set; }

    /// <summary>The most loose web, in m.</summary>
    public double Slack { get; private set; }

    /// <summary>Each alarm but RollEnd, with the seconds from the fault to its first raising.</summary>
    public IReadOnlyDictionary<Alarm, double> Raised => raised;

    /// <summary>Is called after each scan.</summary>
    public Action? AfterScan { get; set; }

    /// <summary>The diameter at which this share of the web is still to come.</summary>
    public double RollWith(double share) => FaultCatalog.RollWith(Config, share);

    public FaultScenario Load(double diameter, bool isAnnounced)
    {
        Plant.LoadRoll(diameter);
        return isAnnounced ? Announce(diameter) : this;
    }

    public FaultScenario Announce(double diameter)
    {
        LoopCommands.NewRoll(loop.Config, ref loop.State, loop.Settings, diameter);
        return this;
    }

    /// <summary>Counts from now on.</summary>
    public FaultScenario Strike()
    {
        (struckAt, Peak, Least, Slack, SettledError, hasRamped) = (Line.Rig.Time, 0, null, 0, 0, false);
        IncludesStart = Line.Rig.Line.Speed == 0;
        raised.Clear();
        return this;
    }

    public FaultScenario Distort(Input input, Distortion fault)
    {
        Line.Faults[input] = fault;
        return Strike();
    }

    /// <summary>Turns Run on, and waits for Ready.</summary>
    public FaultScenario Tension()
    {
        Line.Run = true;
        Line.Rig.Line.RampTo(0, 1);
        For(0.1);
        for (var i = 0; i < 600 && !loop.Outputs.StatusWord.HasFlag(LoopStatus.Ready); i++)
        {
            For(0.1);
        }

        return For(1);
    }

    public FaultScenario Release(double seconds)
    {
        Line.Run = false;
        Line.Rig.Line.RampTo(0, 1);
        return For(seconds);
    }

    /// <summary>Takes the line to this share of its speed, at the program's rate, and runs on for a time.</summary>
    public FaultScenario Speed(double share, double thenFor)
    {
        var time = Math.Abs(share - (Line.Rig.Line.Speed / program.Speed)) * program.RampTime;
        Line.Rig.Line.RampTo(share * program.Speed, time);
        return For(time + thenFor);
    }

    /// <summary>Runs on, slows down, speeds up, stops and starts again.</summary>
    public FaultScenario Shift() => For(8).Speed(0.5, 5).Speed(1, 5).Speed(0, 3).Speed(1, 8);

    public FaultScenario For(double seconds)
    {
        for (var end = Line.Rig.Time + seconds - 1e-6; Line.Rig.Time < end;)
        {
            var before = Line.Rig.Time;
            loop.Step();
            movingTime = Line.Rig.Line.Speed > 0 ? movingTime + Line.Rig.Time - before : 0;
            Keep();
            AfterScan?.Invoke();
        }

        return this;
    }

    private void Keep()
    {
        if (struckAt is not { } since)
        {
            return;
        }

        var share = Plant.Tension / Target;
        (Peak, Slack) = (Math.Max(Peak, share), Math.Max(Slack, Plant.Slack));
        hasRamped |= Line.Rig.Line.Acceleration != 0;
        SettledError = hasRamped || Line.Rig.Time < since + 10 ? SettledError : Math.Max(SettledError, Math.Abs(share - 1));
        Least = movingTime > Starting && Line.Run ? Math.Min(Least ?? share, share) : Least;
        foreach (var alarm in loop.Outputs.AlarmWord == 0 ? [] : LoopAlarms.All)
        {
            if (alarm.IsActive(loop.Outputs.AlarmWord) && alarm.Id != Alarm.RollEnd)
            {
                raised.TryAdd(alarm.Id, Line.Rig.Time - since);
            }
        }
    }
}
