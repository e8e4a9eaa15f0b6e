using OpcGateway.Runtime.Lines;

namespace OpcGateway.Runtime.Operating;

/// <summary>Each action on a line, declared once. Every one of <see cref="All"/> is a method of the line in OPC UA.</summary>
public static class LineActions
{
    private static readonly ActionParameter[] Product = [new("Name", "The product")];

    public static LoopAction SaveProduct { get; } = new(
        nameof(SaveProduct), "Saves the settings of all the line's loops under a name.", Product,
        call => call.Store.SaveProductAsync(call.Text(0), (RunningLine)call.Unit, call.User))
    {
        IsRecipeAction = true,
    };

    public static LoopAction LoadProduct { get; } = new(
        nameof(LoadProduct), "Gives all the line's loops the settings of a product in one scan, or changes nothing.", Product,
        call => call.Store.LoadProductAsync(call.Text(0), (RunningLine)call.Unit, call.User))
    {
        IsRecipeAction = true,
    };

    public static LoopAction DeleteProduct { get; } = new(
        nameof(DeleteProduct), "Deletes one of the line's products.", Product,
        call => call.Store.DeleteProductAsync(call.Text(0), (RunningLine)call.Unit, call.User))
    {
        IsRecipeAction = true,
    };

    public static IReadOnlyList<LoopAction> All { get; } = [SaveProduct, LoadProduct, DeleteProduct];
}
