using OpcGateway.Model.Nodes;
using OpcGateway.Storage.Recipes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>Named sets of settings, which all loops share. The recipe book writes its own audit trail.</summary>
internal static class RecipeMethods
{
    public static IReadOnlyList<Method<LoopValues>> OfLoop { get; } =
    [
        Change<LoopValues>("SaveRecipe", "Saves this loop's settings under a name.", (values, name, user) =>
            values.Store.Recipes.SaveAsync(name, values.Loop, user)),
        Change<LoopValues>("LoadRecipe", "Takes all the settings of a recipe, or none.", (values, name, user) =>
            values.Store.Recipes.LoadAsync(name, values.Loop, user)),
    ];

    public static IReadOnlyList<Method<RecipeBook>> OfBook { get; } =
    [
        new("List", "The names of the recipes.", [],
            [Arguments.Text("Names", "In alphabetical order") with { ValueRank = VariableNode.OneDimension }],
            (book, _) => new(MethodCall.Result(Variant.Array(book.Names)))),
        Change<RecipeBook>("Delete", "Deletes a recipe.", (book, name, user) => book.DeleteAsync(name, user)),
    ];

    private static Method<T> Change<T>(string name, string description, Func<T, string, string, Task<RecipeResult>> change)
        where T : class =>
        new(name, description, [Arguments.Text("Name", "The recipe")], [], async (target, call) =>
            Answer(call, await change(target, call.Text(0), call.User.Name)))
        {
            Callers = Role.Operator,
        };

    private static CallMethodResult Answer(MethodCall call, RecipeResult result) => result.Status switch
    {
        RecipeStatus.Done => MethodCall.Result(),
        RecipeStatus.NotStored => MethodCall.Status(StatusCode.Uncertain),
        RecipeStatus.TooMany => MethodCall.Status(StatusCode.BadResourceUnavailable),
        RecipeStatus.Unknown => call.Refuse((0, StatusCode.BadNotFound)),
        _ => call.Refuse((0, StatusCode.BadOutOfRange)),
    };
}
