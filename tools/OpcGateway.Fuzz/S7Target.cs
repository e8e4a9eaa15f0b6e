using OpcGateway.Links.Mapping;
using OpcGateway.Links.S7;

namespace OpcGateway.Fuzz;

/// <summary>All that a Siemens PLC answers on one connection of a link.</summary>
internal sealed class S7Target : IFuzzTarget
{
    private const string Confirm = "03000016 11D0 0001 0001 00 C0010A C1020100 C2020301";

    public IEnumerable<byte[]> Seeds()
    {
        (string, string) setUp = ("F000 0001 0001 00F0", ""), written = ("0502", "FFFF");
        (string, string) read = ("0402", "FF04 0008 01 00 FF04 0030 42F00000 0064");
        (string, string) halves = ("0402", "FF04 0020 42F00000 FF09 0002 0064");
        (string, string) thirds = ("0403", "FF04 0008 01 00 FF04 0020 42F00000 FF04 0010 0064");
        (string Parameters, string Data)[][] scripts =
        [
            [setUp, read, written, read, written],
            [setUp, ("0402", "FF04 0008 01 00 0500 0000"), halves, ("0502", "FF0A"), thirds, written],
        ];
        return scripts.Select(script => (byte[])[.. Hex.Bytes(Confirm), .. script.SelectMany(Packet)])
            .Select(seed => Cycle(seed) ? seed : throw new InvalidOperationException("A seed is not a valid exchange."));
    }

    public void Run(byte[] input) => Cycle(input);

    private static IEnumerable<byte> Packet((string Parameters, string Data) answer, int index)
    {
        byte[] parameters = Hex.Bytes(answer.Parameters), data = Hex.Bytes(answer.Data);
        return
        [
            3, 0, 0, (byte)(19 + parameters.Length + data.Length), 2, 0xF0, 0x80,
            0x32, 3, 0, 0, 0, (byte)(index + 1), 0, (byte)parameters.Length, 0, (byte)data.Length, 0, 0, .. parameters, .. data,
        ];
    }

    private static bool Cycle(byte[] answers) => LinkCycles.Run(
        () => new S7Plc(new ScriptedPeer(answers), Tsaps.Of(rack: 0, slot: 1)),
        [
            LinkCycles.TagOf("Inputs.Run", S7Address.Parse("M2.0"), PlcType.Boolean),
            LinkCycles.TagOf("Inputs.LineSpeed", S7Address.Parse("DB7.DBD0"), PlcType.Float32),
            LinkCycles.TagOf("Inputs.ReelSpeed", S7Address.Parse("DB7.DBW4"), PlcType.Int16),
            LinkCycles.TagOf("Outputs.SetCurrent", S7Address.Parse("DB7.DBW10"), PlcType.UInt16),
            LinkCycles.TagOf("Outputs.Valid", S7Address.Parse("DB7.DBX12.0"), PlcType.Boolean),
        ]);
}
