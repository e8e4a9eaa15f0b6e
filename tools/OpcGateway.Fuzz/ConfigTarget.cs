using System.Text;
using System.Text.RegularExpressions;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Runtime;

namespace OpcGateway.Fuzz;

/// <summary>A configuration file: it is refused with its errors, or its loops and lines can be scanned. No link is opened.</summary>
internal sealed partial class ConfigTarget : IFuzzTarget
{
    private const string Blocks = """
        loops:
          - &a { name: A, kind: winder, device: { model: ZKB-5BN }, reel: { coreDiameter: 90, maxDiameter: 540 }, tension: { setpoint: 9 } }
          - { <<: *a, name: B }
        lines: [{ name: L, loops: [A, B], turrets: [{ name: T, reels: [A, B] }] }]
        links:
          - { name: P, protocol: slmp, endpoint: "127.0.0.1:5000", blocks: { L: D0, T: D200, A: D400, B: D600 } }
        modbusServer: { port: 5020 }
        """;

    public int TestRuns => 1500;

    public IEnumerable<byte[]> Seeds() => Samples.Examples
        .Select(name => Comment().Replace(Encoding.UTF8.GetString(Samples.Bytes(name)), ""))
        .Append(Blocks)
        .Select(text => Read(text) is null ? throw new InvalidOperationException($"A seed is refused: {text}") : text)
        .Select(Encoding.UTF8.GetBytes);

    public void Run(byte[] input)
    {
        if (Read(Encoding.UTF8.GetString(input)) is { } config)
        {
            using var engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System, config.Lines);
            engine.Step(config.ScanPeriod);
        }
    }

    private static GatewayConfig? Read(string text)
    {
        try
        {
            return ConfigReader.Read(YamlFile.Parse(text, "gateway.yaml"));
        }
        catch (InputException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"(^|\s)#.*")]
    private static partial Regex Comment();
}
