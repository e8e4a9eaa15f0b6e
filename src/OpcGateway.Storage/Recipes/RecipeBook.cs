using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Runtime;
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
    public const int MaxNameLength = RecipeNames.MaxLength;

    /// <summary>Stored beside the settings: the number of the <see cref="StationKind"/> that the recipe was saved from.</summary>
    private const string Kind = nameof(StationKind);

    private readonly ScanEngine engine;
    private readonly Func<Task<bool>> flush;
    private readonly Lock changing = new();
    private volatile ImmutableSortedDictionary<string, Dictionary<string, double>> recipes;
    private object? stored;

    internal RecipeBook(Dictionary<string, Dictionary<string, double>> stored, ScanEngine engine, Func<Task<bool>> flush) =>
        (recipes, this.engine, this.flush) = (stored.ToImmutableSortedDictionary(StringComparer.OrdinalIgnoreCase), engine, flush);

    public IReadOnlyList<string> Names => [.. recipes.Keys];

    /// <summary>A recipe's values by the settings' names; null if there is none of that name.</summary>
    public IReadOnlyDictionary<string, double>? Find(string name)
    {
        var values = recipes.GetValueOrDefault(name.Trim())?.Where(value => value.Key != Kind).ToDictionary();

        // A recipe from before there was such a setting was saved from a loop that was in use.
        values?.TryAdd(nameof(LoopSettings.Enabled), 1);
        return values;
    }

    /// <summary>
    /// The kind of station that a recipe was saved from. Null if there is no such recipe, or an earlier release saved it.
    /// </summary>
    public StationKind? KindOf(string name) =>
        recipes.GetValueOrDefault(name.Trim())?.TryGetValue(Kind, out var kind) == true && Enum.IsDefined((StationKind)kind)
            ? (StationKind)kind
            : null;

    /// <summary>The recipe whose name is this number, or else the only one whose name starts with it.</summary>
    public string? NameOf(uint number, out Message? refusal)
    {
        var names = RecipeNames.WithNumber(recipes.Keys, number);
        refusal = names switch
        {
            [] => Message.Of("Refusal.NoRecipeNumber"),
            [_] => null,
            _ => Message.Of("Refusal.SeveralRecipes", string.Join(", ", names)),
        };
        return refusal is null ? names[0] : null;
    }

    /// <summary>Saves the loop's settings, in place of any recipe of that name.</summary>
    public Task<RecipeResult> SaveAsync(string name, RunningLoop loop, string user)
    {
        name = name.Trim();
        if (!RecipeNames.IsValid(name))
        {
            return Refuse(RecipeStatus.BadName, Message.Of("Refusal.RecipeName", MaxNameLength));
        }

        var values = SettingChange.ValuesOf(loop);
        values[Kind] = (int)loop.Config.Kind;
        lock (changing)
        {
            if (recipes.Count >= MaxRecipes && !recipes.ContainsKey(name))
            {
                return Refuse(RecipeStatus.TooMany, Message.Of("Refusal.TooManyRecipes", MaxRecipes));
            }

            recipes = recipes.SetItem(name, values);
        }

        return FinishAsync(loop.Name, "SaveRecipe", new(loop.Name, [name]), user, LoopActions.SaveRecipe.Done(user, loop.Name, [name]));
    }

    /// <summary>Gives the loop all the recipe's settings in one scan, or none of them.</summary>
    public Task<RecipeResult> LoadAsync(string name, RunningLoop loop, string user)
    {
        if (Find(name) is not { } recipe)
        {
            return RefuseUnknown();
        }

        var writes = SettingChange.WritesOf(recipe);
        var changes = SettingChange.Of(engine, [(loop, writes)]);
        var results = new WriteResult[writes.Length];
        if (!loop.WriteAll(writes, results, Writer.User(user)))
        {
            var refused = writes.Where((_, i) => results[i] != WriteResult.Good).Select(write => write.Signal.Title());
            return Refuse(RecipeStatus.OutOfRange, Message.Of("Refusal.RecipeValues", new SourceName(loop.Name), Message.List(refused)));
        }

        var message = SettingChange.Explain(LoopActions.LoadRecipe.Done(user, loop.Name, [name.Trim()]), changes);
        return FinishAsync(loop.Name, "LoadRecipe", new(loop.Name, [name]), user, message);
    }

    /// <summary>It does not wait for the disk.</summary>
    internal bool LoadByNumber(RunningLoop loop, uint number, string user)
    {
        if (NameOf(number, out var refusal) is { } name)
        {
            refusal = RefusalOf(LoadAsync(name, loop, user));
        }

        if (refusal is not null)
        {
            engine.Events.Audit(loop.Name, "LoadRecipe", user, Message.Of("Recipe.NumberRefused", number, user, refusal), succeeded: false);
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
        engine.Events.Audit(source, action, user, message, call: call);
        return await flush().ConfigureAwait(false)
            ? new RecipeResult(RecipeStatus.Done, Message.Empty)
            : new RecipeResult(RecipeStatus.NotStored, Message.Of("Action.NotStored"));
    }
}
