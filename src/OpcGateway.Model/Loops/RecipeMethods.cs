using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Recipes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>Named sets of settings, which all loops share.</summary>
internal static class RecipeMethods
{
    public static IReadOnlyList<Method<RecipeBook>> OfBook(CommandService commandService) =>
    [
        new("List", "The names of the recipes.", [],
            [Arguments.Text("Names", "In alphabetical order") with { ValueRank = VariableNode.OneDimension }],
            (book, _) => new(MethodCall.Result(Variant.Array(book.Names)))),
        new("Delete", "Deletes a recipe.", [Arguments.Text("Name", "The recipe")], [],
            async (_, call) => ActionMethods.Answer(call, await commandService.DeleteRecipeAsync(call.Text(0), call.User.AsWriter())))
        {
            Callers = Role.Operator,
        },
    ];
}
