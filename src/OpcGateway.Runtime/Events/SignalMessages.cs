using OpcGateway.Control.Signals;
using OpcGateway.Messages;

namespace OpcGateway.Runtime.Events;

/// <summary>A signal's name and values as parts of a message.</summary>
public static class SignalMessages
{
    public static Message Title(this Signal signal) => Message.Term("Signal", signal.Name);

    /// <param name="value">In the signal's unit.</param>
    public static MessageArgument Shown(this Signal signal, double value) => signal.Type switch
    {
        SignalType.Boolean when value is 0 or 1 => value == 1 ? Message.Of("Value.On") : Message.Of("Value.Off"),
        SignalType.Enum when signal.Accepts(value) => Message.Term(signal.EnumType!.Name, signal.EnumNames[(int)value]),
        _ => Quantity.Exact(value, signal.Unit.Symbol),
    };

    public static Message Changed(this Signal setting, string loop, double from, double to, string user) => (setting.Name, to) switch
    {
        ("Manual", 1) => Message.Of("Setting.ManualOn", new SourceName(loop), user),
        ("Manual", 0) => Message.Of("Setting.ManualOff", new SourceName(loop), user),
        _ => Message.Of("Setting.Changed", setting.Title(), setting.Shown(from), setting.Shown(to), user),
    };
}
