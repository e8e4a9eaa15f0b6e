using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;
using OpcGateway.Simulation.Fleet;
using OpcGateway.Trials.Fleet;

namespace OpcGateway.Trials.Lines;

/// <summary>One station of a drawn line. Errors are shares of the setpoint, and are taken as <see cref="FleetRun"/> takes them.</summary>
/// <param name="Alone">The same station with the same program, between two ideal nips.</param>
public sealed record LineStation(FleetCase Case, double SteadyError, double RampError, uint AlarmWord, FleetRun Alone)
{
    public bool IsAsGoodAsAlone => SteadyError <= (1.25 * Alone.SteadyError) + 0.05;
}

/// <summary>
/// A line of machines from the fleet: an unwinder, perhaps an in-feed, perhaps an out-feed, and one winder or two on one drive. Each is
/// the next drawn machine of its kind that suits the speed and the tension of those before it.
/// </summary>
public static class FleetLine
{
    private const double LongestWait = 20, RampTail = 5;

    private static readonly (double Speed, double Time)[] Legs = [(1, 30), (0.5, 12), (1, 15), (0, 5), (1, 20)];

    public static LineStation[] Run(int seed, bool hasData)
    {
        var (cases, isDuplex) = Draw(seed, hasData);
        LoopConfig[] loops = [.. cases.Select((@case, i) => @case.Config with { Name = $"Station{i}" })];
        var config =
            new LineConfig { Name = "Line", Loops = loops, Drives = isDuplex ? [new() { Name = "Drive", Loops = loops[^2..] }] : [] };
        var first = cases[0].Drawn;
        var plc = new LinePlc(new TensionLine(config), [.. cases.Select(@case => @case.Drawn.Machine)], first.Program, first.Sensors)
        {
            SuppliesAcceleration = first.SuppliesAcceleration,
        };
        var trial = new LineTrial(plc, FleetCase.ScanPeriod);
        foreach (var (i, (drawn, _, _)) in cases.Index())
        {
            trial.LoadRoll(i, drawn.Diameter, drawn.AnnouncesRoll);
            trial.Rig.Plants[i].PlaceDancer(drawn.DancerPosition);
        }

        var (steady, ramps, alarms) = (new double[loops.Length], new double[loops.Length], new uint[loops.Length]);
        Start(trial, first.Program);
        foreach (var (leg, (share, time)) in Legs.Index())
        {
            var rampTime = Math.Abs(share - (trial.Rig.Line.Speed / first.Program.Speed)) * first.Program.RampTime;
            trial.Rig.Line.RampTo(share * first.Program.Speed, rampTime);
            for (var start = trial.Rig.Time; trial.Rig.Time < start + rampTime + time && plc.LengthLeft > 1;)
            {
                trial.Step();
                var worst = trial.Rig.Line.Speed <= 0 ? null : trial.Rig.Time - start - rampTime >= (leg == 0 ? 15 : RampTail) ? steady
                    : leg > 0 ? ramps : null;
                for (var i = 0; i < loops.Length; i++)
                {
                    alarms[i] |= trial.Loop(i).Outputs.AlarmWord;
                    worst?[i] = Math.Max(worst[i], Math.Abs((trial.Rig.Plants[i].Tension / cases[i].Drawn.Tension) - 1));
                }
            }
        }

        return [.. cases.Select((@case, i) => new LineStation(@case, steady[i], ramps[i], alarms[i], FleetRun.OfGateway(@case)))];
    }

    /// <summary>Switches Run on, waits for Ready, and begins the ramp to full speed.</summary>
    internal static void Start(LineTrial trial, LineProgram program)
    {
        trial.Rig.Line.RampTo(0, 1);
        trial.Plc.Run = false;
        trial.Step();
        trial.Plc.Run = true;
        while (!trial.Line.Image.Outputs.StatusWord.HasFlag(LoopStatus.Ready) && trial.Rig.Time < LongestWait)
        {
            trial.Step();
        }

        trial.Rig.Line.RampTo(program.Speed, program.RampTime);
    }

    private static (List<FleetCase> Cases, bool IsDuplex) Draw(int seed, bool hasData)
    {
        var random = new Random((int)(((ulong)seed * 0x9FB21C651E98DF25) >> 33));
        var (hasInfeed, hasOutfeed, shafts) = (random.Next(2) == 0, random.Next(3) == 0, random.Pick(1, 1, 2));
        List<FleetCase> cases;
        FleetCase? Next(Func<DrawnMachine, bool> suits) => Enumerable.Range(0, 400).Select(_ => FleetCase.Draw(random.Next(), hasData))
            .FirstOrDefault(@case => suits(@case.Drawn)
                && (cases is [] || Ratio(@case.Drawn.Program.Speed, cases[0].Drawn.Program.Speed, 3)));
        static bool Ratio(double a, double b, double most) => a < most * b && b < most * a;
        bool Add(Position position, Func<DrawnMachine, bool> suits)
        {
            var found = Next(drawn => drawn.Machine.Position == position && suits(drawn));
            cases.AddRange(found is null ? [] : [found]);
            return found is not null;
        }

        // A reel beyond a feed roll must have about the tension that the feed roll was sized for.
        do
        {
            cases = [];
        }
        while (!((!hasInfeed || Add(Position.Infeed, _ => true))
            && Add(Position.Unwinder, drawn => !hasInfeed || Ratio(drawn.Tension, cases[0].Drawn.Machine.AdjacentTension, 1.15))
            && (!hasOutfeed || Add(Position.Outfeed, drawn => Ratio(drawn.Tension, cases[0].Drawn.Tension, 2)))
            && Add(Position.Winder, drawn => hasOutfeed ? Ratio(shafts * drawn.Tension, cases[^1].Drawn.Machine.AdjacentTension, 1.15)
                : Ratio(shafts * drawn.Tension, cases[0].Drawn.Tension, 2))));

        cases.Reverse(0, hasInfeed ? 2 : 0);
        cases.AddRange(shafts == 2 ? [cases[^1]] : []);
        var program = new LineProgram(cases.Min(@case => @case.Drawn.Program.Speed), cases.Max(@case => @case.Drawn.Program.RampTime));
        var first = cases[0].Drawn;
        return ([.. cases.Select((@case, i) => Join(@case, @case.Config.Kind == StationKind.Infeed ? first.Tension
            : @case.Config.Kind == StationKind.Outfeed ? shafts * cases[^1].Drawn.Tension : 0))], shafts == 2);

        FleetCase Join(FleetCase @case, double adjacent) => @case with
        {
            Config = @case.Config with { Tension = @case.Config.Tension with { Adjacent = adjacent } },
            Drawn = @case.Drawn with
            {
                Machine = @case.Drawn.Machine with { AdjacentTension = adjacent },
                Program = program,
                Sensors = first.Sensors with { Resolution = first.Sensors.Resolution with { Tension = 0 } },
                SuppliesAcceleration = first.SuppliesAcceleration,
            },
        };
    }
}
