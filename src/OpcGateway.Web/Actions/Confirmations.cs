using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Web.Actions;

/// <summary>
/// The question to ask before a loop's torque or speed changes much, its mode changes, or something is overwritten. It is null where
/// none is needed. The input must have been checked.
/// </summary>
internal sealed class Confirmations
{
    /// <summary>A roll without an id, so soon after one with an id, is more likely a second tap than a second roll.</summary>
    private static readonly TimeSpan ShortestRoll = TimeSpan.FromSeconds(10);

    private readonly RunningLoop loop;
    private readonly GatewayConfig config;
    private readonly LoopSnapshot now;

    public Confirmations(RunningLoop loop, GatewayConfig config)
    {
        (this.loop, this.config) = (loop, config);
        loop.ReadSnapshot(out now);
    }

    private SourceName Source => new(loop.Name);

    public Question? OfSetting(SettingSignal setting, double value)
    {
        if (value == loop.Read(setting).Value)
        {
            return null;
        }

        var effects = Effects([new(setting, value)]);
        return setting.Name == "Manual"
            ? new(value == 0 ? Message.Of("Question.ManualOff", Source) : Message.Of("Question.ManualOn", Source), effects)
            : effects is [] && !IsMode(setting) ? null
            : new(Message.Of("Question.Change", Change(new(setting, value)), Source), effects);
    }

    /// <param name="savedFrom">The kind of station that it was saved from, if that is known.</param>
    public Question? OfRecipe(string name, IReadOnlyDictionary<string, double> recipe, StationKind? savedFrom)
    {
        var changes = ChangesOf(recipe);
        List<Message> effects = [.. Effects(changes), .. LinkNotes(changes)];
        if (savedFrom is { } kind && kind != loop.Config.Kind)
        {
            effects.Insert(0, Message.Of("Question.OtherKind", Message.Term(nameof(StationKind), kind)));
        }

        return changes is [] || (effects is [] && !changes.Exists(change => IsMode(change.Signal))) ? null
            : new(Message.Of("Question.LoadRecipe", name, Source, Message.List(changes.Select(Change))), effects);
    }

    /// <param name="diameter">In mm; 0 for the usual one.</param>
    public Question? OfNewRoll(double diameter, string rollId)
    {
        var metres = diameter == 0 ? loop.Config.StartDiameter(loop.Settings) : SignalUnit.Millimetre.ToSi(diameter);
        var isNamed = now.RollId is { Length: > 0 } id && id != RunningLoop.DefaultRollId(loop.Name, now.State.Totals.RollCount + 1);
        var isRepeated = rollId == "" && isNamed && now.Time - now.RollStart < ShortestRoll;
        var repeated = isRepeated ? Message.Of("Question.JustStarted", now.RollId) : Message.Empty;
        var asked = Message.Of("Question.NewRoll", Source, Labels.Diameter(metres));
        var torque = new ChangeEffect(loop.Config, now).OfDiameter(loop.Settings, metres);
        return now.Outputs.State is StationState.Running or StationState.Stall or StationState.Holding
            ? new(asked, repeated, Message.Of("Question.UnderTension"), torque)
            : isRepeated ? new(asked, repeated) : null;
    }

    public Question? OfAction(LoopAction action) => action == LoopActions.SaveRecording || action == LoopActions.StopRunningIn
        ? null
        : new(Message.Of("Question.Action", action.Title, Source, action.Help));

    /// <summary>This loop's part of the question about a product.</summary>
    public Message Describe(List<SignalWrite> changes) => Message.Sentences(
        [Message.Of("Question.ChangesOf", Source, Message.List(changes.Select(Change))), .. Effects(changes), .. LinkNotes(changes)]);

    private static bool IsMode(Signal setting) => setting.Name is "ControlMode" or "Enabled";

    /// <summary>The writes by which a recipe differs from the present settings.</summary>
    private List<SignalWrite> ChangesOf(IReadOnlyDictionary<string, double> values) =>
    [
        .. from setting in LoopSignals.Settings
           where setting.IsInRecipes && values.ContainsKey(setting.Name)
           let value = values[setting.Name]
           where Math.Abs(value - loop.Read(setting).Value) > 1e-9 * Math.Abs(value)
           select new SignalWrite(setting, value),
    ];

    private List<Message> Effects(List<SignalWrite> changes)
    {
        var before = loop.Settings;
        var after = before;
        foreach (var (setting, value) in changes)
        {
            ((SettingSignal)setting).Set(ref after, value);
        }

        return new ChangeEffect(loop.Config, now).Of(before, after);
    }

    private IEnumerable<Message> LinkNotes(List<SignalWrite> changes) =>
        changes.Select(change => LinkedSettings.Note(config, loop.Name, change.Signal)).OfType<Message>();

    private Message Change(SignalWrite write) => Message.Of(
        "Question.FromTo", write.Signal.Title(), write.Signal.Shown(loop.Read(write.Signal).Value), write.Signal.Shown(write.Value));
}
