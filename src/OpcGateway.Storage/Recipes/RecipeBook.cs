using System.Collections.Immutable;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Recipes;

/// <summary>
/// Named sets of settings, which any loop can load. Names match in any letter case. They are held in memory too, so a load
/// needs no disk.
/// </summary>
public sealed class RecipeBook : IStoredPart
{
    public const int MaxRecipes = 1000;
    public const int MaxNameLength = 64;

    private readonly EventHub events;
    private readonly Func<Task<bool>> flush;
    private readonly Lock changing = new();
    private volatile ImmutableSortedDictionary<string, Dictionary<string, double>> recipes;
    private object? stored;

    internal RecipeBook(Dictionary<string, Dictionary<string, double>> stored, EventHub events, Func<Task<bool>> flush) =>
        (recipes, this.events, this.flush) = (stored.ToImmutableSortedDictionary(StringComparer.OrdinalIgnoreCase), events, flush);

    public IReadOnlyList<string> Names => [.. recipes.Keys];

    /// <summary>A recipe's values by the settings' names; null if there is none of that name.</summary>
    public IReadOnlyDictionary<string, double>? Find(string name) => recipes.GetValueOrDefault(name.Trim());

    /// <summary>Saves the loop's settings, in place of any recipe of that name.</summary>
    public Task<RecipeResult> SaveAsync(string name, RunningLoop loop, string user)
    {
        name = name.Trim();
        if (name.Length is 0 or > MaxNameLength || name.Any(char.IsControl))
        {
            return Refuse(RecipeStatus.BadName, $"A recipe's name has 1 to {MaxNameLength} characters, and no control characters.");
        }

        var settings = loop.Settings;
        lock (changing)
        {
            if (recipes.Count >= MaxRecipes && !recipes.ContainsKey(name))
            {
                return Refuse(RecipeStatus.TooMany, $"There are {MaxRecipes} recipes already. Delete one first.");
            }

            recipes = recipes.SetItem(
                name, LoopSignals.Settings.Where(setting => setting.IsInRecipes)
                    .ToDictionary(setting => setting.Name, setting => setting.Get(in settings)));
        }

        return FinishAsync(loop.Name, "SaveRecipe", new(loop.Name, [name]), user, $"Recipe {name} was saved by {user}.");
    }

    /// <summary>Gives the loop all the recipe's settings in one scan, or none of them.</summary>
    public Task<RecipeResult> LoadAsync(string name, RunningLoop loop, string user)
    {
        if (!recipes.TryGetValue(name.Trim(), out var recipe))
        {
            return RefuseUnknown();
        }

        SignalWrite[] writes =
        [
            .. LoopSignals.Settings.Where(setting => setting.IsInRecipes && recipe.ContainsKey(setting.Name))
                .Select(setting => new SignalWrite(setting, recipe[setting.Name])),
        ];
        var results = new WriteResult[writes.Length];
        if (!loop.WriteAll(writes, results, Writer.User(user)))
        {
            var refused = writes.Where((_, i) => results[i] != WriteResult.Good).Select(write => write.Signal.Name);
            return Refuse(
                RecipeStatus.OutOfRange, $"{loop.Name} cannot take the recipe's {string.Join(" and ", refused)}, so nothing was changed.");
        }

        return FinishAsync(loop.Name, "LoadRecipe", new(loop.Name, [name]), user, $"Recipe {name.Trim()} was loaded by {user}.");
    }

    /// <summary>
    /// Loads the recipe whose name is this number, or else the only one whose name starts with it. It does not wait for the disk.
    /// </summary>
    internal bool LoadByNumber(RunningLoop loop, uint number, string user)
    {
        var names = Names.Where(name => uint.TryParse(string.Concat(name.TakeWhile(char.IsAsciiDigit)), out var own) && own == number)
            .ToList();
        names = names.Count > 1 && names.FindAll(name => name.All(char.IsAsciiDigit)) is [var exact] ? [exact] : names;
        var refusal = names switch
        {
            [] => "no recipe's name starts with that number.",
            [var name] => RefusalOf(LoadAsync(name, loop, user)),
            _ => $"it could mean {string.Join(" or ", names)}.",
        };
        if (refusal is not null)
        {
            events.Audit(loop.Name, "LoadRecipe", user, $"RecipeNumber {number} of {user} is refused: {refusal}", succeeded: false);
        }

        return refusal is null;
    }

    public Task<RecipeResult> DeleteAsync(string name, string user)
    {
        lock (changing)
        {
            if (!recipes.ContainsKey(name.Trim()))
            {
                return RefuseUnknown();
            }

            recipes = recipes.Remove(name.Trim());
        }

        return FinishAsync(
            GatewayEvent.GatewaySource, "DeleteRecipe", new("Recipes", [name]), user, $"Recipe {name.Trim()} was deleted by {user}.");
    }

    void IStoredPart.Collect(Batch batch) => batch.Require(ReferenceEquals(recipes, stored) ? CommitLevel.None : CommitLevel.Synced);

    void IStoredPart.Write(Sql sql, Batch batch)
    {
        var current = recipes;
        if (!ReferenceEquals(current, stored))
        {
            sql.Execute("DELETE FROM recipes");
            foreach (var (name, settings) in current)
            {
                sql.Execute("INSERT INTO recipes VALUES ($1, $2)", name, StoredJson.Write(settings));
            }

            stored = current;
        }
    }

    void IStoredPart.Failed() => stored = null;

    private static Task<RecipeResult> Refuse(RecipeStatus status, string reason) => Task.FromResult(new RecipeResult(status, reason));

    /// <summary>A refusal comes at once; only a load that is in force waits for the disk.</summary>
    private static string? RefusalOf(Task<RecipeResult> load) =>
        load is { IsCompleted: true, Result.Status: not (RecipeStatus.Done or RecipeStatus.NotStored) } ? load.Result.Reason : null;

    private static Task<RecipeResult> RefuseUnknown() => Refuse(RecipeStatus.Unknown, "There is no recipe of that name.");

    private async Task<RecipeResult> FinishAsync(string source, string action, AuditedCall call, string user, string message)
    {
        events.Audit(source, action, user, message, call: call);
        return await flush().ConfigureAwait(false)
            ? new RecipeResult(RecipeStatus.Done, "")
            : new RecipeResult(RecipeStatus.NotStored, "The change is in force, but cannot be stored now. See the alarm StorageFault.");
    }
}
