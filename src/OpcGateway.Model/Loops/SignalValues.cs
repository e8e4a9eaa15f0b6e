using System.Runtime.CompilerServices;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Ua;

namespace OpcGateway.Model.Loops;

/// <summary>A signal's value and quality as OPC UA shows them, live and in history.</summary>
internal static class SignalValues
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DataValue ToDataValue(Signal signal, in SignalValue value) => new(
        value.Quality is SignalQuality.Good or SignalQuality.Held ? ToVariant(signal, value.Value) : default,
        StatusOf(value.Quality),
        value.Time);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Variant ToVariant(Signal signal, double value) => signal.Type switch
    {
        SignalType.Boolean => (Variant)(value != 0),
        SignalType.UInt32 => (uint)value,
        SignalType.Enum => (int)value,
        _ => value,
    };

    private static StatusCode StatusOf(SignalQuality quality) => quality switch
    {
        SignalQuality.Good => StatusCode.Good,
        SignalQuality.Held => StatusCode.UncertainLastUsableValue,
        SignalQuality.Waiting => StatusCode.BadWaitingForInitialData,
        SignalQuality.Bad => StatusCode.BadNoCommunication,
        _ => StatusCode.BadNoData,
    };
}
