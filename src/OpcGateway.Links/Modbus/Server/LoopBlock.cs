using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Modbus.Server;

/// <summary>
/// The addresses of a unit's signals within its block. Each group has a fixed start and spare room. Signals are in the order of their
/// declaration, so adding one moves no other. Each signal has two registers, and a Boolean also has a bit.
/// </summary>
public static class LoopBlock
{
    public const int Length = 200, MaxLoops = ModbusFrame.Addresses / Length;

    /// <summary>The 32 bits of AlarmWord start here.</summary>
    public const int FirstAlarmBit = 120;

    private static readonly int[] GroupStarts = [0, 40, 80, 160];

    private static readonly Dictionary<(SignalSet, int), Signal> ByRegister = Places(signal => RegisterOf(signal)), ByBit = Places(BitOf);

    public static int RegisterOf(Signal signal) => GroupStarts[(int)signal.Group] + (2 * Before(signal).Count());

    public static int? BitOf(Signal signal) => signal.Type == SignalType.Boolean
        ? GroupStarts[(int)signal.Group] + Before(signal).Count(other => other.Type == SignalType.Boolean)
        : null;

    /// <summary>A 16-bit value lies in the first of its two registers, whatever the byte order, and the second is 0.</summary>
    public static PlcType TypeOf(Signal signal) => signal.Type switch
    {
        SignalType.Double => PlcType.Float32,
        SignalType.UInt32 => PlcType.UInt32,
        _ => PlcType.UInt16,
    };

    /// <summary>The signal whose first register this is.</summary>
    internal static Signal? AtRegister(SignalSet set, int offset) => ByRegister.GetValueOrDefault((set, offset));

    internal static Signal? AtBit(SignalSet set, int offset) => ByBit.GetValueOrDefault((set, offset));

    private static Dictionary<(SignalSet, int), Signal> Places(Func<Signal, int?> placeOf) =>
        (from set in SignalSet.Kinds
         from signal in set.Process
         let place = placeOf(signal)
         where place is not null
         select ((set, place.Value), signal)).ToDictionary();

    private static IEnumerable<Signal> Before(Signal signal) =>
        SignalSet.Kinds.First(set => set.Find(signal.Path) == signal).Process.Take(signal.Index)
            .Where(other => other.Group == signal.Group);
}
