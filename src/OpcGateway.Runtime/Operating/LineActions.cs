using OpcGateway.Messages;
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

    public static LoopAction StartJob { get; } = new(
        nameof(StartJob), "Ends the job that runs and starts another. If its product cannot be loaded, nothing changes.",
        [new("JobId", "Any text, for the job's record"), new("Product", "The product to load; empty to keep the settings")], StartJobAsync);

    public static LoopAction EndJob { get; } = new(
        nameof(EndJob), "Ends the job that runs, and stores its record.", [],
        async call => LoopActions.ResultOf(await ((RunningLine)call.Unit).EndJobAsync().ConfigureAwait(false)));

    public static IReadOnlyList<LoopAction> All { get; } = [SaveProduct, LoadProduct, DeleteProduct, StartJob, EndJob];

    private static async Task<ActionResult> StartJobAsync(ActionCall call)
    {
        var (line, id, product) = ((RunningLine)call.Unit, call.Text(0), call.Text(1));
        if (string.IsNullOrWhiteSpace(id) || id.Length > RunningLine.MaxJobIdLength)
        {
            return new(ActionStatus.OutOfRange, Message.Of("Refusal.JobId", RunningLine.MaxJobIdLength));
        }

        if (!string.IsNullOrWhiteSpace(product)
            && await call.Store.LoadProductAsync(product, line, call.User).ConfigureAwait(false) is { HasTakenEffect: false } refused)
        {
            return refused with { Argument = 1 };
        }

        return LoopActions.ResultOf(await line.StartJobAsync(id).ConfigureAwait(false));
    }
}
