using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Trials.Fleet;

/// <summary>One fault of the catalogue on one drawn machine, beside the same machine without it.</summary>
/// <param name="Case">The machine.</param>
/// <param name="Fault">Its name; for two at a time, both names joined by +.</param>
/// <param name="Played">The run.</param>
/// <param name="SoundPeak">The peak of the run without a fault.</param>
public sealed record FleetFault(FleetCase Case, string Fault, FaultScenario Played, double SoundPeak)
{
    /// <summary>The alarms that do not depend on how well the drawn machine is cooled or geared.</summary>
    private static readonly Alarm[] FaultAlarms =
    [
        Alarm.SensorFault, Alarm.WebBreak, Alarm.FeedbackLimit, Alarm.ModelMismatch, Alarm.TensionDeviation, Alarm.TensionLimit,
        Alarm.DiameterUnknown, Alarm.CoilFault, Alarm.DancerLimit,
    ];

    public IEnumerable<Alarm> Alarms => FaultAlarms.Where(Played.Raised.ContainsKey);

    /// <summary>Whether the fault took the tension over the limit on a machine that stays under it otherwise.</summary>
    public bool PassesLimit => Played.Peak > Case.Config.Tension.Limit && SoundPeak <= Case.Config.Tension.Limit;

    /// <summary>Plays each fault on the machines that it suits. They alternate between the two kinds of configuration.</summary>
    public static FleetFault[] Run(int firstSeed, int machines, IReadOnlyList<Fault> faults) =>
    [
        .. Enumerable.Range(firstSeed, machines).AsParallel().AsOrdered().SelectMany(seed =>
        {
            var @case = FleetCase.Draw(seed, hasData: seed % 2 == 1);
            var start = new Lazy<double>(() => Play(@case, new Fault("", d => FaultCatalog.Running(d.Strike()))).Peak);
            var running = new Lazy<double>(() => Play(@case, FaultCatalog.Named("none")).Peak);
            return from fault in faults
                   where fault.Suits(@case.Config) && HasWebFor(@case)
                   let played = Play(@case, fault)
                   select new FleetFault(@case, fault.Name, played, Math.Max(running.Value, played.IncludesStart ? start.Value : 0));
        }),
    ];

    public static FaultScenario Play(FleetCase @case, Fault fault, Action<FaultScenario>? prepare = null) =>
        fault.Run(@case.Config, @case.Trial, prepare);

    /// <summary>A fault is played for about 100 s and three ramps, on 60 % of a roll.</summary>
    private static bool HasWebFor(FleetCase @case)
    {
        var (machine, program) = (@case.Drawn.Machine, @case.Drawn.Program);
        var length = Math.PI / 4 * (Math.Pow(machine.FullDiameter, 2) - Math.Pow(machine.CoreDiameter, 2)) / machine.Web.Thickness;
        return machine.Position is Position.Infeed or Position.Outfeed || 0.3 * length > program.Speed * (100 + (3 * program.RampTime));
    }
}
