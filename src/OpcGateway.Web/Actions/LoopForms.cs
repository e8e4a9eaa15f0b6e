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
internal sealed class LoopForms(ScanEngine engine, Store store)
{
    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));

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

        var question = request.Who.UserRole < UserRole.Operator ? null : new Confirmations(loop, store.Recipes).Of(setting, value);
        var done = setting.Name == "Manual"
            ? setting.Changed(loop.Name, 1 - value, value, request.Who.Name)
            : Message.Of("Answer.Set", setting.Title(), new SourceName(loop.Name), setting.Shown(value));
        return request.Unconfirmed(question)
            ?? FormResult.Of(await commandService.SetAsync(loop, request.Who, new SignalWrite(setting, value)), done);
    }

    public async Task<FormResult> RunAsync(FormRequest request)
    {
        if (engine.Find(request["loop"]) is not { } loop
            || LoopActions.All.FirstOrDefault(each => each.Name == request["name"]) is not { } action)
        {
            return FormResult.Refused(Message.Of("Answer.NoAction"), StatusCodes.Status404NotFound);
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

        var question = request.Who.UserRole < action.Needs ? null : new Confirmations(loop, store.Recipes).Of(action, arguments);
        return request.Unconfirmed(question) ?? FormResult.Of(
            await commandService.RunAsync(action, loop, request.Who, arguments), action.Done(request.Who.Name, loop.Name, arguments));
    }

    public async Task<FormResult> DeleteRecipeAsync(FormRequest request)
    {
        var name = request["p.Name"];
        return request.Unconfirmed(request.Who.UserRole < UserRole.Operator ? null : Message.Of("Question.DeleteRecipe", name))
            ?? FormResult.Of(
                await commandService.DeleteRecipeAsync(name, request.Who), Message.Of("Recipe.Deleted", request.Who.Name, name));
    }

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
        return loop.Config.Accepts(setting, value) ? null
            : value < least || value > most ? Message.Of("Refusal.Range", setting.Title(), setting.Shown(least), setting.Shown(most))
            : !setting.Accepts(value) ? Message.Of("Refusal.WholeNumber", setting.Title())
            : setting.Name == "CoreDiameter" ? Message.Of("Refusal.Core", setting.Shown(Diameters(loop).Most))
            : Message.Of("Refusal.Configuration", new SourceName(loop.Name), setting.Shown(value));
    }
}
