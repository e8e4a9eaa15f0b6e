using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Storage;

/// <summary>Adapts the store to the interface that <see cref="CommandService"/> uses.</summary>
public sealed class OperatorStore(Store store) : IOperatorStore
{
    public Task<bool> FlushAsync() => store.FlushAsync();

    public Task<ActionResult> SaveRecipeAsync(string name, RunningLoop loop, string user) => Of(store.Recipes.SaveAsync(name, loop, user));

    public Task<ActionResult> LoadRecipeAsync(string name, RunningLoop loop, string user) => Of(store.Recipes.LoadAsync(name, loop, user));

    public Task<ActionResult> DeleteRecipeAsync(string name, string user) => Of(store.Recipes.DeleteAsync(name, user));

    public Task<ActionResult> SaveProductAsync(string name, RunningLine line, string user) => store.Products.SaveAsync(name, line, user);

    public Task<ActionResult> LoadProductAsync(string name, RunningLine line, string user) => store.Products.LoadAsync(name, line, user);

    public Task<ActionResult> DeleteProductAsync(string name, RunningLine line, string user) =>
        store.Products.DeleteAsync(name, line, user);

    private static async Task<ActionResult> Of(Task<RecipeResult> change)
    {
        var result = await change.ConfigureAwait(false);
        var status = result.Status switch
        {
            RecipeStatus.Done => ActionStatus.Done,
            RecipeStatus.NotStored => ActionStatus.NotStored,
            RecipeStatus.TooMany => ActionStatus.Unavailable,
            RecipeStatus.Unknown => ActionStatus.Unknown,
            _ => ActionStatus.OutOfRange,
        };
        return new(status, result.Reason);
    }
}
