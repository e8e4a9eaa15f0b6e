using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Client;

namespace OpcGateway.Fuzz;

/// <summary>All that a Modbus device answers on one connection of a link.</summary>
internal sealed class ModbusClientTarget : IFuzzTarget
{
    private const string Speeds = "03 06 42F00000 0064", Run1 = "01 01 01", Current = "10 000A 0001", Valid = "0F 0001 0001";

    public IEnumerable<byte[]> Seeds()
    {
        string[][] scripts =
        [
            [Speeds, Run1, Current, Valid, Speeds, Run1, Current, Valid],
            ["83 02", Run1, "03 04 42F00000", "03 02 0064", "90 03", "06 000A 0001", "8F 01", "05 0001 FF00",
                "03 04 42F00000", "03 02 0064", Run1, "06 000A 0001", "05 0001 FF00"],
        ];
        return scripts.Select(script => script.SelectMany(Frame).ToArray())
            .Select(seed => Cycle(seed) ? seed : throw new InvalidOperationException("A seed is not a valid exchange."));
    }

    public void Run(byte[] input) => Cycle(input);

    private static IEnumerable<byte> Frame(string message, int index)
    {
        var bytes = Hex.Bytes(message);
        return [0, (byte)(index + 1), 0, 0, 0, (byte)(bytes.Length + 1), 1, .. bytes];
    }

    private static bool Cycle(byte[] answers) => LinkCycles.Run(
        () => new ModbusPlc(new ScriptedPeer(answers), unit: 1),
        [
            LinkCycles.TagOf("Inputs.LineSpeed", ModbusAddress.Parse("holding:0"), PlcType.Float32),
            LinkCycles.TagOf("Inputs.ReelSpeed", ModbusAddress.Parse("holding:2"), PlcType.Int16),
            LinkCycles.TagOf("Inputs.Run", ModbusAddress.Parse("coil:0"), PlcType.Boolean),
            LinkCycles.TagOf("Outputs.SetCurrent", ModbusAddress.Parse("holding:10"), PlcType.UInt16),
            LinkCycles.TagOf("Outputs.Valid", ModbusAddress.Parse("coil:1"), PlcType.Boolean),
        ]);
}
