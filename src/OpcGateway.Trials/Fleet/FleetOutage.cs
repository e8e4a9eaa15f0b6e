using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Simulation.Fleet;

namespace OpcGateway.Trials.Fleet;

/// <summary>
/// Kills the gateway of a drawn machine for 60 s, in which the line slows to half speed, and compares that with the same run without the
/// outage. Meanwhile the PLC follows the fallback law, with the times of the function block TensionStation in deploy/plc.
/// </summary>
/// <param name="Case">The machine.</param>
/// <param name="During">The largest difference of the true tension in the outage, as a share of the setpoint.</param>
/// <param name="After">The same from the gateway's return on.</param>
/// <param name="Held">The same as <paramref name="During"/> for a PLC that only holds the setpoints.</param>
/// <param name="Worse">By how much the worst error against the setpoint is larger than without the outage.</param>
/// <param name="DiameterError">As a share, when Valid comes back.</param>
/// <param name="LengthError">The error of the roll's length, as a share of the length that was missed.</param>
/// <param name="Alarms">Those after the return that the run without the outage does not have.</param>
public sealed record FleetOutage(
    FleetCase Case, double During, double After, double Held, double Worse, double DiameterError, double LengthError, uint Alarms)
{
    public const double Margin = 0.1;

    /// <summary>In s. The gateway sees one ramp before it is killed, as it has on any line that runs.</summary>
    private const double Cruise = 30, OutageTime = 60, BeforeSlowing = 15, AfterReturn = 15;

    /// <summary>In s, as in the function block: its watchdog, its blend, and each of the two filters on the line speed.</summary>
    private const double Watchdog = 0.5, BlendTime = 2, FilterTime = 0.1;

    private const double Dt = FleetCase.ScanPeriod;

    private enum Plc
    {
        NoOutage,
        RidesThrough,
        Holds,
    }

    public bool IsWithinMargin => Math.Max(During, After) <= Margin;

    /// <summary>Leaves out dancers and rolls that end within the run, since the function block asks for a stop there.</summary>
    public static FleetOutage[] Run(int firstSeed, int machines) =>
    [
        .. Enumerable.Range(firstSeed, machines).AsParallel().AsOrdered()
            .Select(seed => FleetCase.Draw(seed, hasData: seed % 2 == 1))
            .Where(@case => @case.Drawn.TensionSensor != TensionSensor.Dancer)
            .Select(Of).OfType<FleetOutage>(),
    ];

    private static FleetOutage? Of(FleetCase @case)
    {
        if (Play(@case, Plc.NoOutage) is not { } sound || Play(@case, Plc.RidesThrough) is not { } ridden)
        {
            return null;
        }

        var count = (int)(OutageTime / Dt);
        double[] Differences(Played run) => [.. run.Tensions.Zip(sound.Tensions, (a, b) => Math.Abs(a - b) / @case.Drawn.Tension)];
        double Worst(Played run) => run.Tensions.Max(tension => Math.Abs((tension / @case.Drawn.Tension) - 1));
        var differences = Differences(ridden);
        var held = Play(@case, Plc.Holds) is { } run ? Differences(run)[..count].Max() : double.NaN;
        return new(
            @case, differences[..count].Max(), differences[count..].Max(), held, Worst(ridden) - Worst(sound), ridden.DiameterError,
            (ridden.Length - sound.Length) / sound.Missed, ridden.Alarms & ~sound.Alarms);
    }

    private static Played? Play(FleetCase @case, Plc plc)
    {
        var (drawn, loop) = (@case.Drawn, FleetRun.Start(@case));
        var (rig, played) = (loop.Line.Rig, new Played());
        FleetRun.Load(drawn, rig);
        while (!loop.Outputs.StatusWord.HasFlag(LoopStatus.Ready) && rig.Time < FleetRun.LongestWait)
        {
            loop.Step();
        }

        rig.Line.RampTo(drawn.Program.Speed, drawn.Program.RampTime);
        for (var end = rig.Time + drawn.Program.RampTime + Cruise; rig.Time < end;)
        {
            loop.Step();
        }

        var (last, stored) = (loop.Outputs, RetainedState.Save(loop.State));
        var (web, once, twice, blended) = (0.0, drawn.Program.Speed, drawn.Program.Speed, 0.0);
        var (own, offset) = ((Current: last.SetCurrent, Motor: last.InverterSpeed), (Current: 0.0, Motor: 0.0));
        for (var scan = 0; scan < (OutageTime + AfterReturn) / Dt; scan++)
        {
            if (scan == (int)(BeforeSlowing / Dt))
            {
                rig.Line.RampTo(drawn.Program.Speed / 2, drawn.Program.RampTime / 2);
            }

            if (scan == (int)(OutageTime / Dt) && plc != Plc.NoOutage)
            {
                loop.State = RetainedState.Restore(loop.Config, stored, TimeSpan.FromSeconds(OutageTime));
            }

            loop.Sense();
            var speed = loop.Inputs[Input.LineSpeed];
            (web, once) = (web + (speed * Dt), once + ((speed - once) * Dt / (FilterTime + Dt)));
            twice += (once - twice) * Dt / (FilterTime + Dt);
            var isUp = plc == Plc.NoOutage || scan >= (int)(OutageTime / Dt);
            played.Missed = scan < OutageTime / Dt ? web : played.Missed;
            if (isUp)
            {
                loop.Scan();
                played.Alarms |= loop.Outputs.AlarmWord;
            }

            if (plc != Plc.NoOutage && isUp && loop.Outputs.Valid)
            {
                if (blended == 0)
                {
                    offset = (own.Current - loop.Outputs.SetCurrent, own.Motor - loop.Outputs.InverterSpeed);
                    played.DiameterError = (loop.Outputs.Diameter / rig.Plant.Diameter) - 1;
                }

                var share = Math.Max(1 - ((blended += Dt) / BlendTime), 0);
                own = (loop.Outputs.SetCurrent + (share * offset.Current), loop.Outputs.InverterSpeed + (share * offset.Motor));
            }
            else if (plc == Plc.RidesThrough && scan * Dt >= Watchdog)
            {
                var acceleration = drawn.SuppliesAcceleration ? loop.Inputs[Input.LineAcceleration] : (once - twice) / FilterTime;
                own = Follow(last, web, speed, acceleration);
            }

            if (plc != Plc.NoOutage)
            {
                loop.Outputs.SetCurrent = Math.Clamp(own.Current, 0, loop.Config.Device.RatedCurrent);
                loop.Outputs.InverterSpeed = own.Motor;
            }

            played.Tensions.Add(rig.Plant.Tension);
        }

        played.Length = loop.Outputs.Length;
        return loop.Config.Kind.IsFeedRoll() || rig.Progress < 0.998 || plc == Plc.Holds ? played : null;
    }

    private static (double Current, double Motor) Follow(in LoopOutputs last, double web, double speed, double acceleration)
    {
        var law = last.Fallback;
        var diameter = Math.Sqrt(Math.Max((last.Diameter * last.Diameter) + (law.Growth * web), 1e-4));
        return (law.Current + (law.CurrentSlope * (diameter - last.Diameter)) + (law.Inertia * acceleration),
            (law.SpeedFactor * Math.Max(speed, 0) / diameter) + law.Slip);
    }

    private sealed class Played
    {
        public double Missed, Length, DiameterError;
        public uint Alarms;

        public List<double> Tensions { get; } = [];
    }
}
