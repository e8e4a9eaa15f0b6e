using OpcGateway.Configuration.Changes;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;

namespace OpcGateway.Web.Actions;

/// <summary>Asks what must be asked about a recipe, and passes the rest to the <see cref="CommandService"/>.</summary>
internal sealed class RecipeForms(ScanEngine engine, Store store, RunningConfig config)
{
    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));

    public async Task<FormResult> SaveAsync(FormRequest request, RunningLoop loop)
    {
        var name = request["p.Name"].Trim();
        var origin = store.Recipes.KindOf(name) is { } kind && kind != loop.Config.Kind
            ? Message.Of("Question.OtherKind", Message.Term(nameof(Control.StationKind), kind))
            : Message.Empty;
        var question = store.Recipes.Find(name) is null ? null
            : new Question(Message.Of("Question.ReplaceRecipe", name), origin,
                loop.Line is null ? Message.Empty : Message.Of("Products.NotRecipes"));
        return request.Unconfirmed(question, UserRole.Operator) ?? await RunAsync(LoopActions.SaveRecipe, request, loop, name);
    }

    public async Task<FormResult> LoadAsync(FormRequest request, RunningLoop loop)
    {
        var name = request["p.Name"].Trim();
        return request.Unconfirmed(QuestionOf(loop, name), UserRole.Operator)
            ?? await RunAsync(LoopActions.LoadRecipe, request, loop, name);
    }

    /// <summary>
    /// The setting loads a recipe only when it changes, and says nothing of the outcome. So where it would load nothing, the
    /// recipe is loaded by its name.
    /// </summary>
    public async Task<FormResult> LoadByNumberAsync(FormRequest request, RunningLoop loop, SettingSignal setting, uint number)
    {
        if (store.Recipes.NameOf(number, out var refusal) is not { } name)
        {
            var who = request.Who.Name;
            engine.Events.Audit(loop.Name, "LoadRecipe", who, Message.Of("Recipe.NumberRefused", number, who, refusal!), succeeded: false);
            return FormResult.Refused(refusal!);
        }

        if (request.Unconfirmed(QuestionOf(loop, name), UserRole.Operator) is { } asking)
        {
            return asking;
        }

        return loop.Settings.RecipeNumber == number || Refuses(loop, store.Recipes.Find(name))
            ? await RunAsync(LoopActions.LoadRecipe, request, loop, name)
            : FormResult.Of(
                await commandService.SetAsync(loop, request.Who, new SignalWrite(setting, number)),
                LoopActions.LoadRecipe.Done(request.Who.Name, loop.Name, [name]));
    }

    public async Task<FormResult> DeleteAsync(FormRequest request)
    {
        var name = request["p.Name"];
        var question = store.Recipes.Find(name) is null ? null : new Question(Message.Of("Question.DeleteRecipe", name));
        return request.Unconfirmed(question, UserRole.Operator) ?? FormResult.Of(
            await commandService.DeleteRecipeAsync(name, request.Who), Message.Of("Recipe.Deleted", request.Who.Name, name));
    }

    /// <summary>Whether the loop cannot take one of these values.</summary>
    private static bool Refuses(RunningLoop loop, IReadOnlyDictionary<string, double>? values) => values is null || LoopSignals.Settings
        .Any(setting => setting.IsInRecipes && values.TryGetValue(setting.Name, out var value) && !loop.Config.Accepts(setting, value));

    /// <summary>A recipe that will be refused needs no question.</summary>
    private Question? QuestionOf(RunningLoop loop, string name) => store.Recipes.Find(name) is { } recipe && !Refuses(loop, recipe)
        ? new Confirmations(loop, config.Value).OfRecipe(name, recipe, store.Recipes.KindOf(name))
        : null;

    private async Task<FormResult> RunAsync(LoopAction action, FormRequest request, RunningLoop loop, string name) =>
        FormResult.Of(await commandService.RunAsync(action, loop, request.Who, name), action.Done(request.Who.Name, loop.Name, [name]));
}
