using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Web.Actions;

/// <summary>The question to ask before a typing mistake can tear a web or lose data. It is null where none is needed.</summary>
internal sealed class Confirmations(RunningLoop loop, RecipeBook recipes)
{
    /// <summary>Of the present tension, and of the whole range of a percentage.</summary>
    private const double Large = 0.2;

    private readonly SourceName source = new(loop.Name);

    public Message? Of(SettingSignal setting, double value) =>
        !IsLarge(setting, value) ? null
        : setting.Name != "Manual" ? Message.Of("Question.Change", Change(setting, value), source)
        : value == 0 ? Message.Of("Question.ManualOff", source)
        : Message.Of("Question.ManualOn", source);

    public Message? Of(LoopAction action, IReadOnlyList<object> arguments)
    {
        if (action == LoopActions.LoadRecipe)
        {
            var recipe = recipes.Find((string)arguments[0]);
            var changes = LoopSignals.Settings
                .Where(setting => recipe?.TryGetValue(setting.Name, out var value) == true
                    && setting.Accepts(value) && IsLarge(setting, value))
                .Select(setting => Change(setting, recipe![setting.Name])).ToList();
            return changes is [] ? null : Message.Of("Question.LoadRecipe", (string)arguments[0], source, Message.List(changes));
        }

        if (action == LoopActions.SaveRecipe)
        {
            return recipes.Find((string)arguments[0]) is null ? null : Message.Of("Question.ReplaceRecipe", (string)arguments[0]);
        }

        loop.ReadSnapshot(out var snapshot);
        var mayHaveTension = snapshot.Outputs.State is StationState.Running or StationState.Stall or StationState.Holding;
        return action == LoopActions.NewRoll ? mayHaveTension ? Message.Of("Question.NewRoll", source) : null
            : action == LoopActions.SaveRecording || action == LoopActions.StopRunningIn ? null
            : Message.Of("Question.Action", action.Title, source, action.Help);
    }

    private bool IsLarge(SettingSignal setting, double value)
    {
        var present = loop.Read(setting).Value;
        return setting.Name switch
        {
            "TensionSetpoint" => Math.Abs(value - present) > Large * present,
            _ when setting.Type != SignalType.Double => value != present,
            _ => setting.Unit == SignalUnit.Percent && Math.Abs(value - present) > 100 * Large,
        };
    }

    private Message Change(SettingSignal setting, double value) =>
        Message.Of("Question.FromTo", setting.Title(), setting.Shown(loop.Read(setting).Value), setting.Shown(value));
}
