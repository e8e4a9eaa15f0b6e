using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Commissioning;

/// <param name="Current">As a percentage of the rated one.</param>
/// <param name="Tension">In N, after the cell's zero and span.</param>
internal readonly record struct StepSample(double Time, double Current, double Tension);

/// <summary>
/// Shows that a coil and a load cell belong together. In manual mode it lowers the current twice and raises it again. The current is
/// never above the one that it started from, so the test cannot tear the web. The loop is then switched back to automatic mode.
/// </summary>
internal sealed class StepTest
{
    /// <summary>In s. There are five steps: high, low, high, low and high. Each is shorter than the delay of TensionDeviation.</summary>
    public const double StepTime = 2.4, Duration = 5 * StepTime;

    /// <summary>The low step's share of the torque.</summary>
    private const double LowTorque = 0.6;

    /// <summary>The fastest that the line may run, in m/s.</summary>
    private const double Crawl = 20.0 / 60;

    /// <summary>Hysteresis and friction hide part of a step. So this share of the expected change counts as a response.</summary>
    private const double LeastResponse = 0.15;

    private static readonly Signal Manual = LoopSignals.Find("Settings.Manual")!;
    private static readonly Signal ManualCurrent = LoopSignals.Find("Settings.ManualCurrent")!;

    private readonly RunningLoop loop;
    private readonly Writer who;
    private readonly double high, low, expected;
    private readonly StationState state;
    private readonly uint alarms;
    private readonly List<StepSample> samples = [];
    private double? written;

    public StepTest(RunningLoop loop, Writer who)
    {
        (this.loop, this.who) = (loop, who);
        loop.ReadSnapshot(out var now);
        var device = loop.Config.Device;
        var lowCurrent = device.Excite(LowTorque * device.TorqueAt(now.Outputs.SetCurrent)).Current;
        high = Math.Floor(1000 * now.Outputs.SetCurrentPercent) / 10;
        low = Math.Min(Math.Round(100 * lowCurrent / device.RatedCurrent, 1), high);
        var torque = device.TorqueAt(high / 100 * device.RatedCurrent) - device.TorqueAt(low / 100 * device.RatedCurrent);
        expected = torque * loop.Config.GearRatio * loop.Config.Count * 2 / now.Outputs.Diameter;
        (state, alarms) = (now.Outputs.State, now.Outputs.AlarmWord);
        Refusal = !now.Inputs.IsGood(Input.MeasuredTension) ? Message.Of("Refusal.NoLoadCell")
            : loop.Config.HasDancer ? Message.Of("Check.TestDancer")
            : loop.Settings.Manual ? Message.Of("Check.TestManual")
            : !now.Outputs.Valid || Math.Abs(now.Inputs[Input.LineSpeed]) > Crawl
                || !(state == StationState.Running || (state == StationState.Stall && loop.Config.Kind.UsesClutch()))
                ? loop.Config.Kind.UsesClutch() ? Message.Of("Check.TestAtStall") : Message.Of("Check.TestAtCrawl")
            : high - low < 1 ? Message.Of("Check.TestTooLow")
            : null;
    }

    /// <summary>Why the test cannot start now, or null.</summary>
    public Message? Refusal { get; }

    /// <summary>Null until it has ended. It is open if the test was cut short.</summary>
    public Check? Result { get; private set; }

    public Message Question =>
        Message.Of("Check.TestQuestion", Quantity.Exact(high, "%"), Quantity.Exact(low, "%"), Quantity.Exact(Duration, "s"));

    public StepSample[] Samples
    {
        get
        {
            lock (samples)
            {
                return [.. samples];
            }
        }
    }

    public static List<object> BasisOf(LoopWiring wiring) => wiring.Basis([.. OutputChecks.CurrentSignals, nameof(Input.MeasuredTension)]);

    /// <summary>Takes a sample and sets the current. Call it several times a second until there is a result.</summary>
    /// <param name="time">Since the start, in s.</param>
    public void Advance(double time)
    {
        loop.ReadSnapshot(out var now);
        var hasNewAlarm = Control.Alarms.LoopAlarms.All
            .Any(alarm => alarm.Severity >= 800 && alarm.IsActive(now.Outputs.AlarmWord & ~alarms));
        if (written is not null && !IsInCharge())
        {
            Result = Stopped(Message.Of("Check.TestTakenOver"));
        }
        else if (now.Outputs.State != state || Math.Abs(now.Inputs[Input.LineSpeed]) > Crawl || !now.Outputs.Valid || hasNewAlarm
            || !now.Inputs.IsGood(Input.MeasuredTension))
        {
            End(Stopped(Message.Of("Check.TestDisturbed")));
        }
        else if (time >= Duration)
        {
            End(Evaluate());
        }
        else
        {
            lock (samples)
            {
                samples.Add(new(time, 100 * now.Outputs.SetCurrentPercent, now.Outputs.Diagnostics.Tension));
            }

            Set((int)(time / StepTime) % 2 == 0 ? high : low);
        }
    }

    public void Cancel() => End(Stopped(Message.Empty));

    private static Check Stopped(Message why) => Check.Open(Message.Sentences(Message.Of("Check.TestStopped"), why), Message.Empty);

    private bool IsInCharge() => loop.Settings.Manual && Math.Abs(loop.Read(ManualCurrent).Value - written ?? 0) < 0.11;

    private void Set(double current)
    {
        if (current != written)
        {
            loop.WriteAll([new(Manual, 1), new(ManualCurrent, current)], new WriteResult[2], who);
            written = current;
        }
    }

    private void End(Check result)
    {
        if (Result is null && written is not null && IsInCharge())
        {
            loop.Write(Manual, 0, who);
        }

        Result ??= result;
    }

    /// <summary>All four changes must go the right way. A cell on another web may drift, but does not follow that pattern.</summary>
    private Check Evaluate()
    {
        // The last third of each step counts, when the torque has settled.
        var steps = Enumerable.Range(0, 5)
            .Select(step => samples.FindAll(sample => sample.Time / StepTime - step is >= 2.0 / 3 and < 1)).ToList();
        if (steps.Exists(step => step.Count == 0))
        {
            return Stopped(Message.Of("Check.TestDisturbed"));
        }

        var means = steps.ConvertAll(step => step.Average(sample => sample.Tension));
        var noise = Math.Sqrt(steps.Select((step, i) => step.Average(sample => Math.Pow(sample.Tension - means[i], 2))).Average());
        double[] changes = [means[0] - means[1], means[2] - means[1], means[2] - means[3], means[4] - means[3]];
        var least = Math.Max(LeastResponse * expected, 2 * noise);
        var finding = Message.Of("Check.TestFound", new Quantity(changes.Average(), "N"), new Quantity(expected, "N"));
        return changes.All(change => change > least) ? Check.Passed(Message.Sentences(finding, Message.Of("Check.TestPassed")))
            : changes.All(change => change < -least) ? Check.Failed(finding, Message.Of("Check.TestReversed"))
            : Check.Failed(finding, Message.Of("Check.TestNoResponse"));
    }
}
