using OpcGateway.Configuration.Changes;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Actions;

/// <summary>Passes a loop's settings and actions from the pages to the <see cref="CommandService"/>.</summary>
internal sealed class LoopForms(ScanEngine engine, Store store, RunningConfig config)
{
    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));
    private readonly RecipeForms recipes = new(engine, store, config);

    public async Task<FormResult> SetAsync(FormRequest request)
    {
        if (engine.Find(request["loop"]) is not { } loop || LoopSignals.Find($"Settings.{request["name"]}") is not SettingSignal setting)
        {
            return FormResult.Refused(Message.Of("Answer.NoSetting"), StatusCodes.Status404NotFound);
        }

        var text = request["value"];
        if ((Read(loop, setting, text, request.Formatter, out var value) ?? Check(loop, setting, value)) is { } error)
        {
            var message = Message.Of("Setting.Refused", request.Who.Name, setting.Title(), PlainText.Quote(text), error);
            engine.Events.Audit(loop.Name, "Write", request.Who.Name, message, succeeded: false);
            return FormResult.Refused(error);
        }

        if (setting.Name == "RecipeNumber" && value != 0 && request.Who.UserRole >= UserRole.Operator)
        {
            return await recipes.LoadByNumberAsync(request, loop, setting, (uint)value);
        }

        var done = Done(loop, setting, value, request.Who);
        return request.Unconfirmed(new Confirmations(loop, config.Value).OfSetting(setting, value), UserRole.Operator)
            ?? FormResult.Of(await commandService.SetAsync(loop, request.Who, new SignalWrite(setting, value)), done);
    }

    public async Task<FormResult> RunAsync(FormRequest request)
    {
        if (engine.Find(request["loop"]) is not { } loop
            || LoopActions.All.Append(LoopActions.ResetCalibration).FirstOrDefault(each => each.Name == request["name"]) is not { } action)
        {
            return FormResult.Refused(Message.Of("Answer.NoAction"), StatusCodes.Status404NotFound);
        }

        if (action == LoopActions.LoadRecipe || action == LoopActions.SaveRecipe)
        {
            return await (action == LoopActions.LoadRecipe ? recipes.LoadAsync(request, loop) : recipes.SaveAsync(request, loop));
        }

        List<object> arguments = [];
        foreach (var parameter in action.Parameters)
        {
            var text = request[$"p.{parameter.Name}"].Trim();
            if (parameter.Unit is null || text == "")
            {
                arguments.Add(parameter.IsText ? text : 0.0);
                continue;
            }

            var field = new NumberField(request.Formatter, parameter.Unit);
            if (field.Read(text, out var number) is { } error)
            {
                return FormResult.Refused(Message.Of("Field.Named", parameter.Title, error));
            }

            var (least, most) = action == LoopActions.NewRoll ? Diameters(loop) : (0, LoopSignals.Of(Control.Input.MeasuredTension).Max);
            arguments.Add(field.WithinLimits(number, least, most));
        }

        return request.Unconfirmed(QuestionOf(loop, action, arguments), action.Needs) ?? FormResult.Of(
            await commandService.RunAsync(action, loop, request.Who, arguments), action.Done(request.Who.Name, loop.Name, arguments));
    }

    private static bool CanHold(RunningLoop loop, double millimetres) =>
        millimetres == 0 || loop.Config.Rolls(loop.Settings).Holds(SignalUnit.Millimetre.ToSi(millimetres));

    /// <summary>Those that the reel can hold, in mm.</summary>
    private static (double Least, double Most) Diameters(RunningLoop loop) => loop.Config.Rolls(loop.Settings) is var rolls
        ? (SignalUnit.Millimetre.FromSi(rolls.Core), SignalUnit.Millimetre.FromSi(rolls.Max))
        : default;

    private static (double Least, double Most) Limits(RunningLoop loop, SettingSignal setting) =>
        setting.Name == "TensionSetpoint" && loop.Config.Tension.SetpointRange is var (least, most)
            ? (least, most)
            : (setting.Min, setting.Max);

    private static Message? Read(RunningLoop loop, SettingSignal setting, string text, MessageFormatter formatter, out double value)
    {
        value = setting.EnumNames.ToList().IndexOf(text);
        if (value >= 0)
        {
            return null;
        }

        var field = new NumberField(formatter, setting.Unit.Symbol);
        var error = field.Read(text, out value);
        var (least, most) = setting.Name == "NewRollDiameter" ? Diameters(loop) : Limits(loop, setting);
        value = field.WithinLimits(field.OrPresent(value, loop.Read(setting).Value), least, most);
        return error;
    }

    private static Message? Check(RunningLoop loop, SettingSignal setting, double value)
    {
        var (least, most) = Limits(loop, setting);
        var (core, largest) = Diameters(loop);
        return setting.Name == "NewRollDiameter" && !CanHold(loop, value)
            ? Message.Of("Refusal.Diameter", setting.Shown(core), setting.Shown(largest))
            : loop.Config.Accepts(setting, value) ? null
            : value < least || value > most ? Message.Of("Refusal.Range", setting.Title(), setting.Shown(least), setting.Shown(most))
            : !setting.Accepts(value) ? Message.Of("Refusal.WholeNumber", setting.Title())
            : setting.Name == "CoreDiameter" ? Message.Of("Refusal.Core", setting.Shown(largest))
            : Message.Of("Refusal.Configuration", new SourceName(loop.Name), setting.Shown(value));
    }

    /// <summary>Arguments that will be refused need no question.</summary>
    private Question? QuestionOf(RunningLoop loop, LoopAction action, List<object> arguments) => arguments switch
    {
        [double diameter, string id] when action == LoopActions.NewRoll =>
            CanHold(loop, diameter) && id.Length <= RunningLoop.MaxRollIdLength
                ? new Confirmations(loop, config.Value).OfNewRoll(diameter, id)
                : null,
        [double weight] when weight <= 0 || !LoopSignals.Of(Control.Input.MeasuredTension).Accepts(weight) => null,
        _ => new Confirmations(loop, config.Value).OfAction(action),
    };

    /// <summary>The answer to a setting. It also says if the setting has no effect now, or may not last.</summary>
    private Message Done(RunningLoop loop, SettingSignal setting, double value, Writer who)
    {
        var (source, settings) = (new SourceName(loop.Name), loop.Settings);
        var done = value == loop.Read(setting).Value ? Message.Of("Answer.Unchanged", setting.Title(), source, setting.Shown(value))
            : setting.Name == "Manual" ? setting.Changed(loop.Name, 1 - value, value, who.Name)
            : Message.Of("Answer.Set", setting.Title(), source, setting.Shown(value));
        var remark = setting.Name switch
        {
            "TensionSetpoint" or "TaperAmount" when settings.Manual => Message.Of("Answer.InManual"),
            "TaperAmount" when settings.TaperProfile is Clutches.TaperProfile.None or Clutches.TaperProfile.Table =>
                Message.Of("Answer.NoTaper", Message.Term(nameof(Clutches.TaperProfile), settings.TaperProfile)),
            _ => Message.Empty,
        };
        return Message.Sentences(done, remark, LinkedSettings.Note(config.Value, loop.Name, setting) ?? Message.Empty);
    }
}
