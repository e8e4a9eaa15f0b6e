using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Simulation.Fleet;

namespace OpcGateway.Trials.Fleet;

/// <summary>
/// Kills the gateway of a drawn machine for 60 s, in which the line slows to half speed, and compares that with the same run without the
/// outage. Meanwhile the PLC's <see cref="StationBlock"/> rides through.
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

    /// <summary>Shows each cycle of the PLC in one outage: the loop with the gateway's outputs, and the block's setpoints.</summary>
    public static void Trace(FleetCase @case, Action<ClosedLoop, double, double> afterCycle) => Play(@case, Plc.RidesThrough, afterCycle);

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
            @case, differences[..count].Max(), differences[count..].Max(), held, Worst(ridden) - Worst(sound),
            ridden.DiameterError ?? double.NaN, (ridden.Length - sound.Length) / sound.Missed, ridden.Alarms & ~sound.Alarms);
    }

    private static Played? Play(FleetCase @case, Plc plc, Action<ClosedLoop, double, double>? afterCycle = null)
    {
        var (drawn, loop, block) = (@case.Drawn, FleetRun.Start(@case), new StationBlock(hasLaw: plc == Plc.RidesThrough));
        var (rig, played, gateway) = (loop.Line.Rig, new Played(), loop.Outputs);
        void Cycle(bool isUp)
        {
            loop.Sense();
            loop.Outputs = gateway;
            if (isUp)
            {
                loop.Scan();
                gateway = loop.Outputs;
            }

            block.Call(gateway, loop.Inputs[Input.LineSpeed], drawn.SuppliesAcceleration ? loop.Inputs[Input.LineAcceleration] : null);
            afterCycle?.Invoke(loop, block.CoilCurrent, block.MotorSpeed);
            (loop.Outputs.SetCurrent, loop.Outputs.InverterSpeed) = (block.CoilCurrent, block.MotorSpeed);
        }

        FleetRun.Load(drawn, rig);
        while (!gateway.StatusWord.HasFlag(LoopStatus.Ready) && rig.Time < FleetRun.LongestWait)
        {
            Cycle(isUp: true);
        }

        rig.Line.RampTo(drawn.Program.Speed, drawn.Program.RampTime);
        for (var end = rig.Time + drawn.Program.RampTime + Cruise; rig.Time < end;)
        {
            Cycle(isUp: true);
        }

        var (stored, back) = (RetainedState.Save(loop.State), (int)(OutageTime / Dt));
        for (var scan = 0; scan < (OutageTime + AfterReturn) / Dt; scan++)
        {
            if (scan == (int)(BeforeSlowing / Dt))
            {
                rig.Line.RampTo(drawn.Program.Speed / 2, drawn.Program.RampTime / 2);
            }

            if (scan == back && plc != Plc.NoOutage)
            {
                loop.State = RetainedState.Restore(loop.Config, stored, TimeSpan.FromSeconds(OutageTime));
            }

            Cycle(isUp: plc == Plc.NoOutage || scan >= back);
            played.Missed += scan < back ? loop.Inputs[Input.LineSpeed] * Dt : 0;
            played.Alarms |= plc == Plc.NoOutage || scan >= back ? gateway.AlarmWord : 0;
            played.DiameterError ??= scan >= back && gateway.Valid ? (gateway.Diameter / rig.Plant.Diameter) - 1 : null;
            played.Tensions.Add(rig.Plant.Tension);
        }

        played.Length = gateway.Length;
        return loop.Config.Kind.IsFeedRoll() || rig.Progress < 0.998 || plc == Plc.Holds ? played : null;
    }

    private sealed class Played
    {
        public double Missed, Length;
        public double? DiameterError;
        public uint Alarms;

        public List<double> Tensions { get; } = [];
    }
}
