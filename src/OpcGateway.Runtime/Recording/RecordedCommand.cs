using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;

namespace OpcGateway.Runtime.Recording;

/// <summary>Recordings store these names, so they are permanent.</summary>
public enum CommandKind
{
    NewRoll,
    RecordPowderChange,
    ResetLearning,
    ZeroTension,
    SpanTension,
    ResetCalibration,
    StartRunningIn,
    StopRunningIn,

    /// <summary>The recipe of a RecipeNumber was loaded. Its settings are recorded like any others.</summary>
    RecipeLoaded,
    RecipeRefused,

    // What these three do is not decided by the loop alone, so the state after them is recorded too.
    Cut,
    Reload,
    Restore,
}

/// <summary>A change to a loop's state between two scans. The gateway and a replay both make it through this type.</summary>
/// <param name="Value">A new roll's diameter in mm, or the tension of a span in N.</param>
public readonly record struct RecordedCommand(CommandKind Kind, double Value = 0)
{
    /// <summary>Reads what <see cref="ToString"/> gives. Null if the text is no command.</summary>
    public static RecordedCommand? Parse(string text)
    {
        var (parts, value) = (text.Split('=', 2), 0.0);
        return Enum.GetNames<CommandKind>().Contains(parts[0])
            && (parts.Length == 1 || (double.TryParse(parts[1], CultureInfo.InvariantCulture, out value) && double.IsFinite(value)))
                ? new(Enum.Parse<CommandKind>(parts[0]), value)
                : null;
    }

    /// <returns>Why it is refused, or null when it is done.</returns>
    public Message? Apply(LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings)
    {
        switch (Kind)
        {
            case CommandKind.NewRoll:
                // The core may have been changed since the diameter was checked.
                var (rolls, metres) = (config.Rolls(settings), SignalUnit.Millimetre.ToSi(Value));
                LoopCommands.NewRoll(config, ref state, settings, metres == 0 ? 0 : Math.Clamp(metres, rolls.Core, rolls.Max));
                return null;
            case CommandKind.RecordPowderChange:
                LoopCommands.PowderChanged(config, ref state, settings);
                return null;
            case CommandKind.ResetLearning:
                LoopCommands.ResetLearning(config, ref state, settings);
                return null;
            case CommandKind.ZeroTension:
                return LoopCommands.ZeroTension(ref state, inputs);
            case CommandKind.SpanTension:
                return LoopCommands.SpanTension(ref state, inputs, Value);
            case CommandKind.ResetCalibration:
                return LoopCommands.ResetCalibration(ref state, inputs);
            case CommandKind.StartRunningIn:
                return LoopCommands.StartRunningIn(ref state);
            case CommandKind.StopRunningIn:
                LoopCommands.StopRunningIn(ref state);
                return null;
            case CommandKind.RecipeLoaded or CommandKind.RecipeRefused:
                LoopCommands.Answer(ref state, isRefused: Kind == CommandKind.RecipeRefused);
                return null;
            default:
                return null;
        }
    }

    public override string ToString() => Kind is CommandKind.NewRoll or CommandKind.SpanTension
        ? string.Create(CultureInfo.InvariantCulture, $"{Kind}={Value:R}")
        : $"{Kind}";
}
