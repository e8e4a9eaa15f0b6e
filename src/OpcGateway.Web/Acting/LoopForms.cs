using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Acting;

/// <summary>Takes a loop's settings and actions from the pages to the desk.</summary>
internal sealed class LoopForms(ScanEngine engine, Store store, GatewayConfig config)
{
    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));
    private readonly UnitSystem units = new(config.Web.IsImperial);

    /// <summary>The unit that a number's description begins with.</summary>
    public static string UnitOf(ActionParameter parameter) =>
        parameter.IsText ? "" : Unit.Find(parameter.Description.Split(';', ',')[0])?.Symbol ?? "";

    public async Task<Answer> SetAsync(Request request)
    {
        if (engine.Find(request["loop"]) is not { } loop || LoopSignals.Find($"Settings.{request["name"]}") is not SettingSignal setting)
        {
            return Answer.Refused("There is no such loop or setting.", StatusCodes.Status404NotFound);
        }

        var (name, text) = (Labels.Spaced(setting.Name), request["value"]);
        var error = Read(setting, text, out var value)
            ?? (!setting.Accepts(value) ? $"{name} takes {Range(setting)}."
                : !loop.Config.Accepts(setting, value)
                    ? $"The configuration of {loop.Name} does not allow {units.Describe(setting, value)}."
                : null);
        if (error is not null)
        {
            var message = $"{request.Who.Name} could not set {setting.Name} to {PlainText.Quote(text)}: {error}";
            engine.Events.Audit(loop.Name, "Write", request.Who.Name, message, succeeded: false);
            return Answer.Refused(error);
        }

        var question = request.Who.Rank < Rank.Operator ? null : new Cautions(loop, store.Recipes, units).Of(setting, value);
        return request.Unconfirmed(question) ?? Answer.Of(
            await commandService.SetAsync(loop, request.Who, new SignalWrite(setting, value)),
            $"{name} of {loop.Name} is now {units.Describe(setting, value)}.");
    }

    public async Task<Answer> RunAsync(Request request)
    {
        if (engine.Find(request["loop"]) is not { } loop
            || LoopActions.All.FirstOrDefault(each => each.Name == request["name"]) is not { } action)
        {
            return Answer.Refused("There is no such loop or action.", StatusCodes.Status404NotFound);
        }

        List<object> arguments = [];
        foreach (var parameter in action.Parameters)
        {
            var (text, number) = (request[$"p.{parameter.Name}"].Trim(), 0.0);
            if (!parameter.IsText && text != "" && units.Read(text, UnitOf(parameter), out number) is { } error)
            {
                return Answer.Refused($"{Labels.Spaced(parameter.Name)}: {error}");
            }

            arguments.Add(parameter.IsText ? text : number);
        }

        var question = request.Who.Rank < action.Needs ? null : new Cautions(loop, store.Recipes, units).Of(action, arguments);
        var given = string.Join(", ", action.Parameters.Zip(arguments, Show).Where(text => text != ""));
        return request.Unconfirmed(question) ?? Answer.Of(
            await commandService.RunAsync(action, loop, request.Who, arguments),
            $"Done on {loop.Name}: {Labels.Spaced(action.Name).ToLowerInvariant()}{(given == "" ? "" : $" ({given})")}.");
    }

    public async Task<Answer> DeleteRecipeAsync(Request request)
    {
        var name = request["p.Name"];
        return request.Unconfirmed(request.Who.Rank < Rank.Operator ? null : $"Delete the recipe {name} for all loops?")
            ?? Answer.Of(await commandService.DeleteRecipeAsync(name, request.Who), $"The recipe {name} is deleted.");
    }

    private string Show(ActionParameter parameter, object argument) =>
        argument is double number ? number == 0 ? "" : units.Describe(number, UnitOf(parameter)) : (string)argument;

    private string Range(Signal setting) => $"{units.Describe(setting, setting.Min)} to {units.Describe(setting, setting.Max)}";

    private string? Read(SettingSignal setting, string text, out double value)
    {
        value = setting.EnumNames.ToList().IndexOf(text);
        return value >= 0 ? null : text.Trim() == "" ? "Type a value first." : units.Read(text, setting.Unit.Symbol, out value);
    }
}
