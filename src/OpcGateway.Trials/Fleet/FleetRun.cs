using OpcGateway.Control;
using OpcGateway.Simulation;
using OpcGateway.Simulation.Fleet;

namespace OpcGateway.Trials.Fleet;

/// <summary>
/// Runs a controller on a drawn machine from its very first start: stall until Ready, full speed, half speed, full speed, a stop, and
/// full speed again. The run ends early if the roll does. All figures are the plant's true tension, as a share of the setpoint.
/// </summary>
public sealed class FleetRun
{
    /// <summary>In s: the longest wait for Ready, and the time after a ramp that still counts as part of it.</summary>
    internal const double LongestWait = 20, RampTail = 5;

    /// <summary>The tension has been reached once it has stayed within this share for a second.</summary>
    private const double Band = 0.1;

    private static readonly (double Speed, double Time)[] Legs = [(1, 30), (0.5, 12), (1, 15), (0, 5), (1, 20)];

    private readonly DrawnMachine drawn;
    private readonly Rig rig;
    private readonly Action step;
    private double withinBand;
    private double? reachedAt;

    private FleetRun(DrawnMachine drawn, Rig rig, Action step) => (this.drawn, this.rig, this.step) = (drawn, rig, step);

    /// <summary>The worst error at steady speed, from 15 s after the first ramp.</summary>
    public double SteadyError { get; private set; }

    /// <summary>The worst error in the ramps after the first.</summary>
    public double RampError { get; private set; }

    /// <summary>From Run on, in s; the whole run if the tension is never reached.</summary>
    public double TimeToTension => reachedAt ?? rig.Time;

    public double Peak { get; private set; }

    public uint AlarmWord { get; private set; }

    private bool HasWebLeft => drawn.Machine.Position is not (Position.Winder or Position.Unwinder) || rig.Progress < 0.998;

    public static FleetRun OfGateway(FleetCase @case, Action<ClosedLoop>? afterScan = null)
    {
        var (loop, alarms) = (Start(@case), 0u);
        var run = new FleetRun(@case.Drawn, loop.Line.Rig, () =>
        {
            loop.Step();
            alarms |= loop.Outputs.AlarmWord;
            afterScan?.Invoke(loop);
        });
        run.Play(() => loop.Outputs.StatusWord.HasFlag(LoopStatus.Ready));
        run.AlarmWord = alarms;
        return run;
    }

    public static FleetRun OfBaseline(FleetCase @case)
    {
        var (drawn, baseline) = (@case.Drawn, @case.Baseline());
        var (rig, reading, actuation) = (new Rig(drawn.Machine, drawn.Program, drawn.Sensors), default(Reading), default(Actuation));
        var run = new FleetRun(drawn, rig, () =>
        {
            reading = rig.Advance(actuation, FleetCase.ScanPeriod) ?? reading;
            actuation = baseline.Step(reading, FleetCase.ScanPeriod);
        });
        run.Play(() => baseline.IsReady);
        return run;
    }

    internal static ClosedLoop Start(FleetCase @case)
    {
        var loop = @case.Trial.Build(@case.Config);
        if (@case.Drawn.AnnouncesRoll)
        {
            LoopCommands.NewRoll(loop.Config, ref loop.State, loop.Settings, @case.Drawn.Diameter);
        }

        // The gateway is up before Run comes on, as it is on a real line.
        loop.Line.Run = false;
        loop.Step();
        loop.Line.Run = true;
        return loop;
    }

    internal static void Load(DrawnMachine drawn, Rig rig)
    {
        rig.Plant.LoadRoll(drawn.Diameter);
        rig.Plant.PlaceDancer(drawn.DancerPosition);
        rig.Line.RampTo(0, 1);
    }

    private void Play(Func<bool> isReady)
    {
        Load(drawn, rig);
        while (!isReady() && rig.Time < LongestWait)
        {
            Step();
        }

        foreach (var (index, (share, time)) in Legs.Index())
        {
            var rampTime = Math.Abs(share - (rig.Line.Speed / drawn.Program.Speed)) * drawn.Program.RampTime;
            rig.Line.RampTo(share * drawn.Program.Speed, rampTime);
            for (var start = rig.Time; rig.Time < start + rampTime + time && HasWebLeft;)
            {
                var error = Step();
                var cruiseTime = rig.Time - start - rampTime;
                if (rig.Line.Speed > 0 && cruiseTime >= (index == 0 ? 15 : RampTail))
                {
                    SteadyError = Math.Max(SteadyError, error);
                }
                else if (rig.Line.Speed > 0 && index > 0)
                {
                    RampError = Math.Max(RampError, error);
                }
            }
        }
    }

    private double Step()
    {
        step();
        var share = rig.Plant.Tension / drawn.Tension;
        Peak = Math.Max(Peak, share);
        withinBand = Math.Abs(share - 1) <= Band ? withinBand + FleetCase.ScanPeriod : 0;
        reachedAt ??= withinBand >= 1 ? rig.Time - withinBand : null;
        return Math.Abs(share - 1);
    }
}
