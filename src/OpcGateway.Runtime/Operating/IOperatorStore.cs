using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>
/// What operators' actions need of storage. A change to the recipes or products is audited and stored by the time it is answered.
/// </summary>
public interface IOperatorStore
{
    /// <summary>True once every change so far is safe from a power cut.</summary>
    Task<bool> FlushAsync();

    Task<ActionResult> SaveRecipeAsync(string name, RunningLoop loop, string user);

    Task<ActionResult> LoadRecipeAsync(string name, RunningLoop loop, string user);

    Task<ActionResult> DeleteRecipeAsync(string name, string user);

    Task<ActionResult> SaveProductAsync(string name, RunningLine line, string user);

    Task<ActionResult> LoadProductAsync(string name, RunningLine line, string user);

    Task<ActionResult> DeleteProductAsync(string name, RunningLine line, string user);
}
