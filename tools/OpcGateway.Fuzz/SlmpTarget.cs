using OpcGateway.Links.Mapping;
using OpcGateway.Links.Slmp;

namespace OpcGateway.Fuzz;

/// <summary>All that a Mitsubishi PLC answers on one connection of a link.</summary>
internal sealed class SlmpTarget : IFuzzTarget
{
    private const string Done = "0000", Words = "0000 0000F042 0004", Bit = "0000 10";
    private const string Random = "0000 0004 0080 0000F042", Unknown = "59C0 00FFFF0300 0304 0000";
    private const string Model = "0000 51303355 44564350 55202020 20202020 6603", Refused = "56C0 00FFFF0300 0104 0000";

    public IEnumerable<byte[]> Seeds()
    {
        string[] halves = ["0000 0000F042", "0000 0004"];
        string[][] scripts =
        [
            [Model, Random, Done, Done, Random, Done, Done],
            [Unknown, Unknown, Refused, Bit, .. halves, "5500 00FFFF0300 0114 0000", Done, .. halves, Bit, Done, Done],
            [Model, Refused, Words, Bit, Done, Done, Random, Done, Done],
        ];
        return scripts.Select(script => script.Select(Hex.Bytes).SelectMany(Frame).ToArray())
            .Select(seed => Cycle(seed) ? seed : throw new InvalidOperationException("A seed is not a valid exchange."));
    }

    public void Run(byte[] input) => Cycle(input);

    private static byte[] Frame(byte[] body) => [0xD0, 0, 0, 0xFF, 0xFF, 3, 0, (byte)body.Length, 0, .. body];

    private static bool Cycle(byte[] answers) => LinkCycles.Run(
        () => new SlmpPlc(new ScriptedPeer(answers)),
        [
            LinkCycles.TagOf("Inputs.LineSpeed", SlmpAddress.Parse("D0", isOctal: false), PlcType.Float32),
            LinkCycles.TagOf("Inputs.Run", SlmpAddress.Parse("D2.A", isOctal: false), PlcType.Boolean),
            LinkCycles.TagOf("Inputs.ThermalSwitch", SlmpAddress.Parse("X1F", isOctal: false), PlcType.Boolean),
            LinkCycles.TagOf("Outputs.SetCurrent", SlmpAddress.Parse("D10", isOctal: false), PlcType.UInt16),
            LinkCycles.TagOf("Outputs.Valid", SlmpAddress.Parse("M10", isOctal: false), PlcType.Boolean),
        ]);
}
