using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Tests;

internal static class TestLoops
{
    public static readonly TimeSpan Period = TimeSpan.FromMilliseconds(10);
    public static readonly Writer Operator = Writer.User("operator");
    private static readonly PowderDevice Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN"));

    /// <summary>The winder of Mitsubishi's constant-slip example: 180 N on a roll of 90 to 540 mm.</summary>
    public static LoopConfig Winder(string name = "Winder1", double tension = 180) => new()
    {
        Name = name,
        Kind = StationKind.Winder,
        Device = Device,
        Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
        Settings = new LoopSettings { TensionSetpoint = tension, SlipSetpoint = 30 * Si.Rpm, StallTension = 1 },
    };

    public static Signal Signal(string path) => LoopSignals.Find(path)!;

    public static SignalValue Read(this RunningLoop loop, string path) => loop.Read(Signal(path));

    public static WriteResult Write(this RunningLoop loop, string path, double value) => loop.Write(Signal(path), value, Operator);

    /// <summary>Writes what a PLC would for a roll of this diameter, in m/min and mm.</summary>
    public static void Feed(this RunningLoop loop, double lineSpeed = 120, double diameter = 200, bool run = true) =>
        loop.Exchange(lineSpeed, lineSpeed * 1000 / (Math.PI * diameter), 0, run, new WriteResult[4], out _).Should().BeTrue();

    public static AlarmCondition Alarm(this ScanEngine engine, string name) => engine.Alarms.All.First(alarm => alarm.Name == name);

    public static List<GatewayEvent> Drain(this EventQueue queue)
    {
        List<GatewayEvent> events = [];
        while (queue.Reader.TryRead(out var happening))
        {
            events.Add(happening);
        }

        return events;
    }
}
