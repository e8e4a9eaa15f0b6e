using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Simulation;
using static OpcGateway.Simulation.SensorFaults;

namespace OpcGateway.Trials.Faults;

public static class FaultCatalog
{
    /// <summary>The share of the web that is still to come when most faults strike.</summary>
    private const double Midway = 0.6;

    public static IReadOnlyList<Fault> All { get; } =
    [
        new("none", "Nothing goes wrong", d => Running(d).Strike().Shift()),
        new("roll-change", "A large roll is replaced by a small one with Run off, and no NewRoll", RollChange) { Suits = IsReel },
        new("slack", "Run comes on with 100 mm of slack", Slack) { Suits = config => IsReel(config) && config.Kind.UsesClutch() },
        new("emergency-stop", "Run falls, and the line stops in 2 s", d => Stop(Running(d), isAnnounced: false)) { Suits = Unwinds },
        new("fast-stop", "The same, with FastStop", d => Stop(Running(d), isAnnounced: true)) { Suits = Unwinds },
        new("restart", "The gateway is away for 5 s beside the running line", Restart),
        new("web-break", "The web breaks", d => { Running(d).Strike().Plant.Break(); d.For(5); })
        {
            Fit = config => config.Kind.IsFeedRoll() ? WithCell(config) : config,
        },
        Cell("cell-stuck", "sticks 5 % low, with noise", d => Stuck(0.947 * d.Target, 0.005 * d.Target)),
        Cell("cell-on-target", "sticks on target, with noise", d => Stuck(d.Target, 0.005 * d.Target)),
        Cell("cell-frozen", "freezes", _ => Frozen()),
        Cell("cell-half", "reads half", _ => Scaled(0.5)),
        Cell("cell-zero", "reads nothing", _ => Scaled(0)),
        Cell("cell-spikes", "has spikes", _ => Spiky()),
        Cell("cell-low", "steps down by 20 %", _ => Scaled(0.8)),
        Cell("cell-high", "steps up by 40 %", _ => Scaled(1.4)),
        Cell("cell-drifting", "drifts down by 0.5 % a second", _ => Slipping(0.5, 100)),
        Cell("cell-rising", "drifts up by 0.5 % a second", _ => Slipping(1.5, 100)),
        Cell("cell-noisy", "has 10 % of noise, and rare spikes", _ => Noisy(0.1)),
        Change("bearing-drag", "A bearing drags by 35 % of the tension on a brake, or 15 % on a clutch that pulls", Drag),
        Change("torque-step", "The device gives 30 % more torque", d => d.Plant.TorqueShare = 1.3),
        Change("torque-loss", "The coil has no current for 1.5 s", LoseTorque),
        WrongRoll("new-roll-small", "NewRoll gives a diameter that is 30 % too small", 0.7),
        WrongRoll("new-roll-large", "NewRoll gives a diameter that is 30 % too large", 1.3),
        FromTheStart("reel-half", "ReelSpeed has always had half the counts", Input.ReelSpeed, _ => Scaled(0.5)),
        Reel("reel-frozen", "ReelSpeed freezes", Input.ReelSpeed, Frozen),
        Reel("reel-scaled", "ReelSpeed reads 75 %", Input.ReelSpeed, () => Scaled(0.75)),
        Reel("reel-zero", "ReelSpeed drops to nothing", Input.ReelSpeed, () => Scaled(0)),
        Reel("reel-slipping", "ReelSpeed slips to 75 % over 20 s", Input.ReelSpeed, () => Slipping(0.75, 20)),
        FromTheStart("reel-late", "ReelSpeed comes 0.3 s late", Input.ReelSpeed, _ => Late(0.3)),
        FromTheStart("reel-pulses", "ReelSpeed comes from one pulse a turn", Input.ReelSpeed, d => Pulsed(PulseTimeout(d))),
        Reel("line-frozen", "LineSpeed freezes", Input.LineSpeed, Frozen),
        Reel("line-scaled", "LineSpeed reads 75 %", Input.LineSpeed, () => Scaled(0.75)),
        Reel("line-slipping", "LineSpeed slips to 75 % over 20 s", Input.LineSpeed, () => Slipping(0.75, 20)),
        FromTheStart("line-offset", "LineSpeed has an offset of 0.9 m/min", Input.LineSpeed, _ => Offset(0.9 / 60)),
        new("soft-web", "The web stretches by 1.7 % over a span of 8 m", d => Running(d.Strike()).Shift())
        {
            Rebuild = machine => machine with { Web = Soft(machine.Web) },
        },
        Sensor("false-echo", "The diameter sensor sees a full roll for 1 s", d => Glitch(d.Loop.Config.Reel.MaxDiameter, 1)),
        Sensor("sensor-scaled", "The diameter sensor reads 130 %", _ => Scaled(1.3)),
        new("wrong-thickness", "The diameter's source is a thickness that is 10 % off", WrongThickness)
        {
            Suits = config => IsReel(config) && config.Settings.Thickness > 0,
            Fit = config => config with { DiameterSource = DiameterSource.Thickness },
        },
        new("no-diameter", "There is no ReelSpeed, thickness or diameter sensor", NoDiameter)
        {
            Suits = IsReel,
            Fit = config => config with { DiameterSource = DiameterSource.SpeedRatio, Settings = config.Settings with { Thickness = 0 } },
        },
        new("coil-open", "The coil has no current, and MeasuredCurrent shows it", d => Coil(d, share: 0)),
        new("amplifier-shorted", "The coil has all of its current, and MeasuredCurrent shows it", d => Coil(d, share: 1)),
        new("dancer-frozen", "DancerPosition freezes", d => Running(d).Distort(Input.DancerPosition, Frozen()).Shift())
        {
            Suits = config => config.HasDancer,
        },
    ];

    /// <summary>Some of those faults, two at a time: the first strikes a running line, and the second 10 s later.</summary>
    public static IReadOnlyList<Fault> Pairs { get; } =
    [
        Pair("cell-zero+reel-scaled", d => d.Distort(Input.MeasuredTension, Scaled(0)), d => d.Distort(Input.ReelSpeed, Scaled(0.75))),
        Pair("reel-zero+cell-drifting", d => d.Distort(Input.ReelSpeed, Scaled(0)), d =>
            d.Distort(Input.MeasuredTension, Slipping(0.5, 100))),
        Pair("bearing-drag+cell-frozen", Drag, d => d.Distort(Input.MeasuredTension, Frozen())),
        Pair("line-scaled+cell-noisy", d => d.Distort(Input.LineSpeed, Scaled(0.75)), d => d.Distort(Input.MeasuredTension, Noisy(0.1))),
        Pair("cell-stuck+web-break", d => d.Distort(Input.MeasuredTension, Stuck(0.947 * d.Target, 0.005 * d.Target)), d =>
            d.Plant.Break()),
    ];

    public static Fault Named(string name) => All.Concat(Pairs).Single(fault => fault.Name == name);

    /// <summary>Threads an announced roll, starts the line, and lets it settle.</summary>
    public static FaultScenario Running(FaultScenario scenario) =>
        scenario.Load(scenario.RollWith(Midway), isAnnounced: true).Release(1).Tension().Speed(1, 20);

    private static bool IsReel(LoopConfig config) => !config.Kind.IsFeedRoll();

    private static bool Unwinds(LoopConfig config) => config.Kind.Growth() < 0;

    private static LoopConfig WithCell(LoopConfig config) => config with { Tension = config.Tension with { Feedback = true } };

    private static Web Soft(Web web) =>
        web with { Stiffness = web.Stiffness * 2 * web.EnteringStrain / 0.017, EnteringStrain = 0.017 / 2, SpanLength = 8 };

    private static Fault Cell(string name, string what, Func<FaultScenario, Distortion> fault) =>
        new(name, $"The load cell {what}", d => Running(d).Distort(Input.MeasuredTension, fault(d)).Shift())
        {
            Suits = config => !config.HasDancer,
            Fit = WithCell,
        };

    /// <summary>A real change in the machine, which a sound load cell shows.</summary>
    private static Fault Change(string name, string description, Action<FaultScenario> change) =>
        new(name, description, d => { change(Running(d).Strike()); d.For(10).Shift(); }) { Suits = config =>
            !config.HasDancer, Fit = WithCell };

    private static Fault Pair(string name, Action<FaultScenario> first, Action<FaultScenario> second) =>
        Change(name, "Two faults at a time", d => { first(d); second(d.For(10)); d.Strike(); }) with
        {
            Suits = config => IsReel(config) && !config.HasDancer,
        };

    private static Fault WrongRoll(string name, string description, double share) =>
        new(name, description, d =>
        {
            var diameter = d.RollWith(Midway) / Math.Max(share, 1);
            d.Load(diameter, isAnnounced: false).Announce(share * diameter).Release(1).Strike().Tension().Speed(1, 45).Shift();
        })
        { Suits = IsReel };

    private static Fault Reel(string name, string description, Input input, Func<Distortion> fault) =>
        new(name, description, d => Running(d).Distort(input, fault()).Shift()) { Suits = IsReel };

    private static Fault FromTheStart(string name, string description, Input input, Func<FaultScenario, Distortion> fault) =>
        new(name, description, d => Running(d.Distort(input, fault(d))).Shift()) { Suits = IsReel };

    private static Fault Sensor(string name, string description, Func<FaultScenario, Distortion> fault) =>
        new(name, description, d => Running(d).Distort(Input.MeasuredDiameter, fault(d)).Shift())
        {
            Suits = IsReel,
            Fit = config => config with { DiameterSource = DiameterSource.Sensor },
        };

    /// <summary>A PLC's counter waits for at least 5 s, and for as long as a full roll takes to turn at a third of the speed.</summary>
    private static double PulseTimeout(FaultScenario scenario) =>
        Math.Max(5, 3 * Math.PI * scenario.Loop.Config.Reel.MaxDiameter / scenario.Program.Speed);

    private static void Drag(FaultScenario scenario) =>
        scenario.Plant.Drag = (scenario.Loop.Config.Kind.Pulls() ? 0.15 : 0.35) * scenario.Target * scenario.Plant.Diameter / 2;

    private static void LoseTorque(FaultScenario scenario)
    {
        scenario.Plant.ForcedCurrent = 0;
        scenario.For(1.5).Plant.ForcedCurrent = null;
    }

    private static void RollChange(FaultScenario scenario)
    {
        var (reel, winds) = (scenario.Loop.Config.Reel, scenario.Loop.Config.Kind.Growth() > 0);
        scenario.Load(scenario.RollWith(winds ? 0.25 : 0.95), isAnnounced: false).Release(1).Tension().Speed(1, 5).Speed(0, 1).Release(5);
        scenario.Load(winds ? reel.CoreDiameter : scenario.RollWith(0.15), isAnnounced: false).Release(5).Strike().Tension().Speed(1, 3);
    }

    private static void Slack(FaultScenario scenario)
    {
        Running(scenario).Speed(0, 1).Release(8).Plant.Slacken(0.1);
        scenario.Strike().Tension().Speed(1, 5);
    }

    private static void Stop(FaultScenario scenario, bool isAnnounced)
    {
        scenario.Strike().Line.Run = false;
        scenario.Loop.Inputs[Input.FastStop] = isAnnounced ? 1 : 0;
        scenario.Line.Rig.Line.RampTo(0, 2, rounding: 0.05);
        scenario.For(8);
    }

    private static void Restart(FaultScenario scenario)
    {
        var loop = Running(scenario).Strike().Loop;
        var stored = RetainedState.Save(loop.State);
        for (var end = loop.Line.Rig.Time + 5; loop.Line.Rig.Time < end;)
        {
            loop.Sense();
        }

        loop.State = RetainedState.Restore(loop.Config, stored, TimeSpan.FromSeconds(5));
        scenario.Shift();
    }

    private static void WrongThickness(FaultScenario scenario)
    {
        scenario.Loop.Settings.Thickness *= 0.9;
        Running(scenario).Strike().Shift();
    }

    private static void NoDiameter(FaultScenario scenario)
    {
        scenario.Line.Wired.Remove(Input.ReelSpeed);
        scenario.Load(scenario.RollWith(Midway), isAnnounced: true).Release(1).Tension().Strike().Speed(1, 30);
    }

    private static void Coil(FaultScenario scenario, double share)
    {
        scenario.Line.Wired.Add(Input.MeasuredCurrent);
        Running(scenario).Strike().Plant.ForcedCurrent = share * scenario.Loop.Config.Device.RatedCurrent;
        scenario.For(3);
    }
}
