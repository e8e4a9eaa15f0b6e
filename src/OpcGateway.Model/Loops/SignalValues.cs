using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Ua;

namespace OpcGateway.Model.Loops;

/// <summary>A signal's value and quality as OPC UA shows them, live and in history.</summary>
internal static class SignalValues
{
    public static DataValue ToDataValue(Signal signal, in SignalValue value) => value.Quality switch
    {
        SignalQuality.Good => new(ToVariant(signal, value.Value), StatusCode.Good, value.Time),
        SignalQuality.Held => new(ToVariant(signal, value.Value), StatusCode.UncertainLastUsableValue, value.Time),
        SignalQuality.Waiting => new(default, StatusCode.BadWaitingForInitialData, value.Time),
        SignalQuality.Bad => new(default, StatusCode.BadNoCommunication, value.Time),
        _ => new(default, StatusCode.BadNoData, value.Time),
    };

    public static Variant ToVariant(Signal signal, double value) => signal.Type switch
    {
        SignalType.Boolean => (Variant)(value != 0),
        SignalType.UInt32 => (uint)value,
        SignalType.Enum => (int)value,
        _ => value,
    };
}
