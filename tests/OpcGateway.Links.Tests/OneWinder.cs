using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Runtime;

namespace OpcGateway.Links.Tests;

internal static class OneWinder
{
    public static ScanEngine Engine() => new(
        [
            new LoopConfig
            {
                Name = "Winder1",
                Kind = StationKind.Winder,
                Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN")),
                Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
                Settings = new LoopSettings { TensionSetpoint = 180, SlipSetpoint = 30 * Si.Rpm, StallTension = 1 },
            },
        ],
        TimeSpan.FromMilliseconds(10),
        TimeProvider.System);
}
