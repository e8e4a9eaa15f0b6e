using System.Collections.Immutable;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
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
            return Refuse(RecipeStatus.BadName, Message.Of("Refusal.RecipeName", MaxNameLength));
        }

        var settings = loop.Settings;
        lock (changing)
        {
            if (recipes.Count >= MaxRecipes && !recipes.ContainsKey(name))
            {
                return Refuse(RecipeStatus.TooMany, Message.Of("Refusal.TooManyRecipes", MaxRecipes));
            }

            recipes = recipes.SetItem(
                name, LoopSignals.Settings.Where(setting => setting.IsInRecipes)
                    .ToDictionary(setting => setting.Name, setting => setting.Get(in settings)));
        }

        return FinishAsync(loop.Name, "SaveRecipe", new(loop.Name, [name]), user, LoopActions.SaveRecipe.Done(user, loop.Name, [name]));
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
            var refused = writes.Where((_, i) => results[i] != WriteResult.Good).Select(write => write.Signal.Title());
            return Refuse(RecipeStatus.OutOfRange, Message.Of("Refusal.RecipeValues", new SourceName(loop.Name), Message.List(refused)));
        }

        return FinishAsync(
            loop.Name, "LoadRecipe", new(loop.Name, [name]), user, LoopActions.LoadRecipe.Done(user, loop.Name, [name.Trim()]));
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
            [] => Message.Of("Refusal.NoRecipeNumber"),
            [var name] => RefusalOf(LoadAsync(name, loop, user)),
            _ => Message.Of("Refusal.SeveralRecipes", string.Join(", ", names)),
        };
        if (refusal is not null)
        {
            events.Audit(loop.Name, "LoadRecipe", user, Message.Of("Recipe.NumberRefused", number, user, refusal), succeeded: false);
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
            GatewayEvent.GatewaySource, "DeleteRecipe", new("Recipes", [name]), user, Message.Of("Recipe.Deleted", user, name.Trim()));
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

    private static Task<RecipeResult> Refuse(RecipeStatus status, Message reason) => Task.FromResult(new RecipeResult(status, reason));

    /// <summary>
    /// Returns why the load was refused, or null. A refusal is immediate, because only a successful load waits for the disk.
    /// </summary>
    private static Message? RefusalOf(Task<RecipeResult> load) =>
        load is { IsCompleted: true, Result.Status: not (RecipeStatus.Done or RecipeStatus.NotStored) } ? load.Result.Reason : null;

    private static Task<RecipeResult> RefuseUnknown() => Refuse(RecipeStatus.Unknown, Message.Of("Refusal.NoRecipe"));

    private async Task<RecipeResult> FinishAsync(string source, string action, AuditedCall call, string user, Message message)
    {
        events.Audit(source, action, user, message, call: call);
        return await flush().ConfigureAwait(false)
            ? new RecipeResult(RecipeStatus.Done, Message.Empty)
            : new RecipeResult(RecipeStatus.NotStored, Message.Of("Action.NotStored"));
    }
}
