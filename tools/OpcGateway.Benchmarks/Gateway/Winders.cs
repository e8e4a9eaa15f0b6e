using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Benchmarks.Gateway;

internal static class Winders
{
    public static ScanEngine Engine(int loops)
    {
        var winder = new LoopConfig
        {
            Name = "",
            Kind = StationKind.Winder,
            Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN")),
            Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
            Settings = new LoopSettings { TensionSetpoint = 180, SlipSetpoint = 30 * Si.Rpm, StallTension = 1 },
        };
        return new ScanEngine(
            Enumerable.Range(1, loops).Select(n => winder with { Name = $"Winder{n}" }), TimeSpan.FromMilliseconds(10),
            TimeProvider.System);
    }

    /// <summary>Inputs that differ a little with each tick, for a roll of 200 mm at about 120 m/min.</summary>
    public static double Feed(RunningLoop loop, long tick)
    {
        var speed = 120 + (0.01 * (tick % 7));
        loop.Exchange(speed, speed / (Math.PI * 0.2), 0, run: true, stackalloc WriteResult[4], out var outputs);
        return outputs.SetCurrent;
    }
}
