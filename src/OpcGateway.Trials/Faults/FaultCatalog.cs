using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Simulation;
using OpcGateway.Trials.RealTime;
using static OpcGateway.Simulation.SensorFaults;

namespace OpcGateway.Trials.Faults;

public static class FaultCatalog
{
    /// <summary>The share of the web that is still to come when most faults strike.</summary>
    private const double Midway = 0.6;

    /// <summary>In s.</summary>
    private const double RestartTime = 5, TorqueLossTime = 1.5, EchoTime = 1;

    /// <summary>In m.</summary>
    private const double SlackLength = 0.1;

    /// <summary>The thickness that the loop is told, as a share of the true one.</summary>
    private const double ThicknessShare = 0.9;

    public static IReadOnlyList<Fault> All { get; } =
    [
        new("none", d => Running(d).Strike().Shift()),
        new("roll-change", RollChange)
        {
            Suits = IsReel,
            Effect = new(station => station.OrderRoll(SmallRoll(station.Config), declared: null)) { Suits = IsReel, NeedsWeb = true },
        },
        new("slack", Slack)
        {
            Suits = config => IsReel(config) && config.Kind.UsesClutch(),
            Effect = new(station => station.AtStandstill(() => station.Plant.Slacken(SlackLength))) { NeedsWeb = true },
        },
        Stop("emergency-stop", LineStop.Emergency),
        Stop("fast-stop", LineStop.Fast),
        new("restart", Restart) { Effect = FaultEffect.GatewayAway with { Duration = RestartTime } },
        new("web-break", d => { Running(d).Strike().Plant.Break(); d.For(5); })
        {
            Fit = config => config.Kind.IsFeedRoll() ? WithCell(config) : config,
            Effect = new(station => station.Break())
            {
                Part = nameof(Plant.IsBroken),
                Clear = station => station.Thread(),
                NeedsWeb = true,
            },
        },
        Cell("cell-stuck", d => Stuck(0.947 * d.Target, 0.005 * d.Target)),
        Cell("cell-on-target", d => Stuck(d.Target, 0.005 * d.Target)),
        Cell("cell-frozen", _ => Frozen()),
        Cell("cell-half", _ => Scaled(0.5)),
        Cell("cell-zero", _ => Scaled(0)),
        Cell("cell-spikes", _ => Spiky()),
        Cell("cell-low", _ => Scaled(0.8)),
        Cell("cell-high", _ => Scaled(1.4)),
        Cell("cell-drifting", _ => Slipping(0.5, 100)),
        Cell("cell-rising", _ => Slipping(1.5, 100)),
        Cell("cell-noisy", _ => Noisy(0.1)),
        Change("bearing-drag", Drag) with
        {
            Effect = new(Drag) { Part = nameof(Plant.Drag), Clear = station => station.Plant.Drag = 0 },
        },
        Change("torque-step", StepTorque) with
        {
            Effect = new(StepTorque) { Part = nameof(Plant.TorqueShare), Clear = station => station.Plant.TorqueShare = 1 },
        },
        Change("torque-loss", LoseTorque) with { Effect = FaultEffect.OnCoil(0, isMeasured: false) with { Duration = TorqueLossTime } },
        WrongRoll("new-roll-small", 0.7),
        WrongRoll("new-roll-large", 1.3),
        FromTheStart("reel-half", Input.ReelSpeed, _ => Scaled(0.5)),
        Reel("reel-frozen", Input.ReelSpeed, _ => Frozen()),
        Reel("reel-scaled", Input.ReelSpeed, _ => Scaled(0.75)),
        Reel("reel-zero", Input.ReelSpeed, _ => Scaled(0)),
        Reel("reel-slipping", Input.ReelSpeed, _ => Slipping(0.75, 20)),
        FromTheStart("reel-late", Input.ReelSpeed, _ => Late(0.3)),
        FromTheStart("reel-pulses", Input.ReelSpeed, d => Pulsed(PulseTimeout(d))),
        Reel("line-frozen", Input.LineSpeed, _ => Frozen()),
        Reel("line-scaled", Input.LineSpeed, _ => Scaled(0.75)),
        Reel("line-slipping", Input.LineSpeed, _ => Slipping(0.75, 20)),
        FromTheStart("line-offset", Input.LineSpeed, _ => Offset(0.9 / 60)),
        new("soft-web", d => Running(d.Strike()).Shift())
        {
            Rebuild = machine => machine with { Web = Soft(machine.Web) },
            Effect = FaultEffect.OnWeb(Soft),
        },
        Sensor("false-echo", d => Glitch(d.Config.Reel.MaxDiameter, EchoTime), EchoTime),
        Sensor("sensor-scaled", _ => Scaled(1.3)),
        new("wrong-thickness", WrongThickness)
        {
            Suits = config => IsReel(config) && config.Settings.Thickness > 0,
            Fit = config => config with { DiameterSource = DiameterSource.Thickness },
            Effect = FaultEffect.OnWeb(web => web with { Thickness = web.Thickness / ThicknessShare }) with { Suits = IsReel },
        },
        new("no-diameter", NoDiameter)
        {
            Suits = IsReel,
            Fit = config => config with { DiameterSource = DiameterSource.SpeedRatio, Settings = config.Settings with { Thickness = 0 } },
            Effect = FaultEffect.OnSensor(Input.ReelSpeed, _ => Scaled(double.NaN)) with { Suits = IsReel },
        },
        Coil("coil-open", share: 0),
        Coil("amplifier-shorted", share: 1),
        OnSensor("dancer-frozen", Input.DancerPosition, _ => Frozen()) with { Suits = config => config.HasDancer },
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

    /// <summary>The diameter at which this share of the web is still to come.</summary>
    internal static double RollWith(LoopConfig config, double share)
    {
        var (core, full) = (config.Reel.CoreDiameter, config.Reel.MaxDiameter);
        return Math.Sqrt(double.Lerp(core * core, full * full, config.Kind.Growth() > 0 ? 1 - share : share));
    }

    private static bool IsReel(LoopConfig config) => !config.Kind.IsFeedRoll();

    private static bool Unwinds(LoopConfig config) => config.Kind.Growth() < 0;

    private static LoopConfig WithCell(LoopConfig config) => config with { Tension = config.Tension with { Feedback = true } };

    private static Web Soft(Web web) =>
        web with { Stiffness = web.Stiffness * 2 * web.EnteringStrain / 0.017, EnteringStrain = 0.017 / 2, SpanLength = 8 };

    private static Fault OnSensor(
        string name, Input input, Func<IFaultSite, Distortion> fault, double duration = double.PositiveInfinity) =>
        new(name, d => Running(d).Distort(input, fault(d)).Shift())
        {
            Effect = FaultEffect.OnSensor(input, fault) with { Duration = duration },
        };

    private static Fault Cell(string name, Func<IFaultSite, Distortion> fault) =>
        OnSensor(name, Input.MeasuredTension, fault) with { Suits = config => !config.HasDancer, Fit = WithCell };

    private static Fault Reel(string name, Input input, Func<IFaultSite, Distortion> fault) =>
        OnSensor(name, input, fault) with { Suits = IsReel };

    private static Fault FromTheStart(string name, Input input, Func<IFaultSite, Distortion> fault) =>
        Reel(name, input, fault) with { Play = d => Running(d.Distort(input, fault(d))).Shift() };

    private static Fault Sensor(string name, Func<IFaultSite, Distortion> fault, double duration = double.PositiveInfinity) =>
        OnSensor(name, Input.MeasuredDiameter, fault, duration) with
        {
            Suits = IsReel,
            Fit = config => config with { DiameterSource = DiameterSource.Sensor },
        };

    /// <summary>A real change in the machine, which a sound load cell shows.</summary>
    private static Fault Change(string name, Action<FaultScenario> change) =>
        new(name, d => { change(Running(d).Strike()); d.For(10).Shift(); }) { Suits = config => !config.HasDancer, Fit = WithCell };

    private static Fault Pair(string name, Action<FaultScenario> first, Action<FaultScenario> second) =>
        Change(name, d => { first(d); second(d.For(10)); d.Strike(); }) with { Suits = config => IsReel(config) && !config.HasDancer };

    private static Fault WrongRoll(string name, double share)
    {
        double Diameter(IFaultSite site) => RollWith(site.Config, Midway) / Math.Max(share, 1);

        return new(name, d =>
            d.Load(Diameter(d), isAnnounced: false).Announce(share * Diameter(d)).Release(1).Strike().Tension().Speed(1, 45).Shift())
        {
            Suits = IsReel,
            Effect = new(station => station.OrderRoll(Diameter(station), share * Diameter(station))) { Suits = IsReel, NeedsWeb = true },
        };
    }

    private static Fault Stop(string name, LineStop kind) => new(name, d => Stop(Running(d), isAnnounced: kind == LineStop.Fast))
    {
        Suits = Unwinds,
        Effect = new(station => station.Line.Stop = kind)
        {
            Part = nameof(LiveLine.Stop),
            IsOfLine = true,
            Clear = station => station.Line.Stop = LineStop.None,
        },
    };

    private static Fault Coil(string name, double share) =>
        new(name, d => Coil(d, share)) { Effect = FaultEffect.OnCoil(share, isMeasured: true) };

    /// <summary>A PLC's counter waits for at least 5 s, and for as long as a full roll takes to turn at a third of the speed.</summary>
    private static double PulseTimeout(IFaultSite site) => Math.Max(5, 3 * Math.PI * site.Config.Reel.MaxDiameter / site.Program.Speed);

    private static void Drag(IFaultSite site) =>
        site.Plant.Drag = (site.Config.Kind.Pulls() ? 0.15 : 0.35) * site.Target * site.Plant.Diameter / 2;

    private static void StepTorque(IFaultSite site) => site.Plant.TorqueShare = 1.3;

    private static void LoseTorque(FaultScenario scenario)
    {
        scenario.Plant.ForcedCurrent = 0;
        scenario.For(TorqueLossTime).Plant.ForcedCurrent = null;
    }

    private static double SmallRoll(LoopConfig config) => config.Kind.Growth() > 0 ? config.Reel.CoreDiameter : RollWith(config, 0.15);

    private static void RollChange(FaultScenario scenario)
    {
        var winds = scenario.Config.Kind.Growth() > 0;
        scenario.Load(scenario.RollWith(winds ? 0.25 : 0.95), isAnnounced: false).Release(1).Tension().Speed(1, 5).Speed(0, 1).Release(5);
        scenario.Load(SmallRoll(scenario.Config), isAnnounced: false).Release(5).Strike().Tension().Speed(1, 3);
    }

    private static void Slack(FaultScenario scenario)
    {
        Running(scenario).Speed(0, 1).Release(8).Plant.Slacken(SlackLength);
        scenario.Strike().Tension().Speed(1, 5);
    }

    private static void Stop(FaultScenario scenario, bool isAnnounced)
    {
        scenario.Strike().Line.Run = false;
        scenario.Loop.Inputs[Input.FastStop] = isAnnounced ? 1 : 0;
        scenario.Line.Rig.Line.RampTo(0, LiveLine.EmergencyStopTime, rounding: 0.05);
        scenario.For(8);
    }

    private static void Restart(FaultScenario scenario)
    {
        var loop = Running(scenario).Strike().Loop;
        var stored = RetainedState.Save(loop.State);
        for (var end = loop.Line.Rig.Time + RestartTime; loop.Line.Rig.Time < end;)
        {
            loop.Sense();
        }

        loop.State = RetainedState.Restore(loop.Config, stored, TimeSpan.FromSeconds(RestartTime));
        scenario.Shift();
    }

    private static void WrongThickness(FaultScenario scenario)
    {
        scenario.Loop.Settings.Thickness *= ThicknessShare;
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
