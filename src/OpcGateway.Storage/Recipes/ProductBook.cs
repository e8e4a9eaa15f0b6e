using System.Collections.Immutable;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;
using Shelf = System.Collections.Immutable.ImmutableSortedDictionary<string, OpcGateway.Storage.Recipes.Product>;

namespace OpcGateway.Storage.Recipes;

/// <summary>Each line's products. Names match in any letter case. They are held in memory too, so a load needs no disk.</summary>
public sealed class ProductBook : IStoredPart
{
    /// <summary>For one line.</summary>
    public const int MaxProducts = 1000;

    private static readonly Shelf None = Shelf.Empty.WithComparers(StringComparer.OrdinalIgnoreCase);

    private readonly ScanEngine engine;
    private readonly Func<Task<bool>> flush;
    private readonly Lock changing = new();
    private volatile ImmutableDictionary<string, Shelf> byLine;
    private ImmutableDictionary<string, Shelf>? stored;

    internal ProductBook(List<Product> stored, ScanEngine engine, Func<Task<bool>> flush)
    {
        (this.engine, this.flush) = (engine, flush);
        byLine = stored.GroupBy(product => product.Line).ToImmutableDictionary(line => line.Key, line => With(None, line));
    }

    /// <summary>In the order of their names.</summary>
    public IReadOnlyList<Product> Of(RunningLine line) => [.. ShelfOf(line).Values];

    public Product? Find(RunningLine line, string name) => ShelfOf(line).GetValueOrDefault(name.Trim());

    /// <summary>The product whose name is this number, or else the only one whose name starts with it.</summary>
    public string? NameOf(RunningLine line, uint number, out Message? refusal)
    {
        var names = RecipeNames.WithNumber(ShelfOf(line).Keys, number);
        refusal = names switch
        {
            [] => Message.Of("Refusal.NoProductNumber"),
            [_] => null,
            _ => Message.Of("Refusal.SeveralProducts", string.Join(", ", names)),
        };
        return refusal is null ? names[0] : null;
    }

    public ProductPreview Preview(RunningLine line, string name) =>
        Find(line, name) is { } product ? Check(line, product, out _) : new([], Message.Of("Refusal.NoProduct"));

    /// <summary>Adds the products, in place of any of the same names. Either all are added, or none.</summary>
    /// <param name="products">As the reader of a products file has checked them.</param>
    public Task<ActionResult> ImportAsync(RunningLine line, IReadOnlyList<Product> products, Writer who)
    {
        const string Action = "ImportProducts";
        var source = new SourceName(line.Name);
        var refusal = who.UserRole < UserRole.Operator ? new(ActionStatus.Denied, CommandService.NeedsRole(UserRole.Operator))
            : Add(line, products);
        if (refusal is not { } refused)
        {
            return FinishAsync(line, Action, who.Name, Message.Of("Done.ImportProducts", who.Name, source, products.Count), argument: null);
        }

        var message = Message.Of("Action.Refused", who.Name, Message.Term("Action", Action), source, refused.Reason);
        engine.Events.Audit(line.Name, Action, who.Name, message, succeeded: false);
        return Task.FromResult(refused);
    }

    /// <summary>Saves the settings of all the line's loops, in place of any product of that name.</summary>
    internal Task<ActionResult> SaveAsync(string name, RunningLine line, string user)
    {
        Product product;
        lock (engine.ChangingLines)
        {
            product = new(line.Name, name.Trim(), line.Loops.ToDictionary(loop => loop.Name, SettingChange.ValuesOf));
        }

        return Add(line, [product]) is { } refusal
            ? Task.FromResult(refusal)
            : FinishAsync(LineActions.SaveProduct, line, product.Name, user);
    }

    /// <summary>A refusal is immediate, because only a successful load waits for the scan and the disk.</summary>
    internal Task<ActionResult> LoadAsync(string name, RunningLine line, string user)
    {
        if (Find(line, name) is not { } product)
        {
            return RefuseUnknown();
        }

        // Under the lock, so that no reload comes between the check and the load.
        lock (engine.ChangingLines)
        {
            var (changes, refusal) = Check(line, product, out var settings);
            if (refusal is not null)
            {
                return Task.FromResult(new ActionResult(ActionStatus.OutOfRange, refusal));
            }

            var scanned = line.LoadProduct(product.Name, settings, Writer.User(user));
            var message = SettingChange.Explain(LineActions.LoadProduct.Done(user, line.Name, [product.Name]), changes);
            return FinishAsync(line, LineActions.LoadProduct.Name, user, message, product.Name, scanned);
        }
    }

    /// <summary>It does not wait for the disk.</summary>
    internal bool LoadByNumber(RunningLine line, uint number, string user)
    {
        if (NameOf(line, number, out var refusal) is { } name
            && LoadAsync(name, line, user) is { IsCompleted: true, Result: { HasTakenEffect: false } refused })
        {
            refusal = refused.Reason;
        }

        if (refusal is not null)
        {
            var message = Message.Of("Product.NumberRefused", number, user, refusal);
            engine.Events.Audit(line.Name, LineActions.LoadProduct.Name, user, message, succeeded: false);
        }

        return refusal is null;
    }

    internal Task<ActionResult> DeleteAsync(string name, RunningLine line, string user)
    {
        lock (changing)
        {
            if (Find(line, name) is null)
            {
                return RefuseUnknown();
            }

            byLine = byLine.SetItem(line.Name, ShelfOf(line).Remove(name.Trim()));
        }

        return FinishAsync(LineActions.DeleteProduct, line, name.Trim(), user);
    }

    void IStoredPart.Collect(Batch batch) => batch.Require(byLine == stored ? CommitLevel.None : CommitLevel.Synced);

    /// <summary>Writes only the products that have changed, because a line's products can take megabytes.</summary>
    void IStoredPart.Write(Sql sql, Batch batch)
    {
        var current = byLine;
        if (stored is null)
        {
            sql.Execute("DELETE FROM products");
        }

        foreach (var (line, shelf) in current == stored ? [] : current)
        {
            var before = stored?.GetValueOrDefault(line) ?? None;
            foreach (var gone in before.Values.Except(shelf.Values))
            {
                sql.Execute("DELETE FROM products WHERE line = $1 AND name = $2", line, gone.Name);
            }

            foreach (var product in shelf.Values.Except(before.Values))
            {
                sql.Execute("INSERT INTO products VALUES ($1, $2, $3)", line, product.Name, product.Json);
            }
        }

        stored = current;
    }

    void IStoredPart.Failed() => stored = null;

    private static Shelf With(Shelf shelf, IEnumerable<Product> products) =>
        shelf.SetItems(products.Select(product => KeyValuePair.Create(product.Name, product)));

    private static Task<ActionResult> RefuseUnknown() =>
        Task.FromResult(new ActionResult(ActionStatus.Unknown, Message.Of("Refusal.NoProduct")));

    private Shelf ShelfOf(RunningLine line) => byLine.GetValueOrDefault(line.Name, None);

    /// <returns>Null if they were added.</returns>
    private ActionResult? Add(RunningLine line, IReadOnlyList<Product> products)
    {
        if (!products.All(product => RecipeNames.IsValid(product.Name)))
        {
            return new(ActionStatus.OutOfRange, Message.Of("Refusal.ProductName", RecipeNames.MaxLength));
        }

        lock (changing)
        {
            var shelf = With(ShelfOf(line), products);
            if (shelf.Count > MaxProducts)
            {
                return new(ActionStatus.Unavailable, Message.Of("Refusal.TooManyProducts", MaxProducts));
            }

            byLine = byLine.SetItem(line.Name, shelf);
            return null;
        }
    }

    /// <summary>A loop that has left the line is skipped. One that has joined it since the product was saved refuses the load.</summary>
    private ProductPreview Check(RunningLine line, Product product, out List<(RunningLoop Loop, SignalWrite[] Writes)> settings)
    {
        settings = [];
        foreach (var loop in line.Loops)
        {
            if (product.ValuesOf(loop.Config) is not { } values)
            {
                return new([], Message.Of("Refusal.ProductLacksLoop", new SourceName(loop.Name)));
            }

            var writes = SettingChange.WritesOf(values);
            if (writes.Where(write => loop.Check(write, Writer.User("")) != WriteResult.Good).ToList() is [_, ..] refused)
            {
                var titles = Message.List(refused.Select(write => write.Signal.Title()));
                return new([], Message.Of("Refusal.ProductValues", new SourceName(loop.Name), titles));
            }

            settings.Add((loop, writes));
        }

        return new(SettingChange.Of(engine, settings), Refusal: null);
    }

    private Task<ActionResult> FinishAsync(LoopAction action, RunningLine line, string name, string user) =>
        FinishAsync(line, action.Name, user, action.Done(user, line.Name, [name]), name);

    private async Task<ActionResult> FinishAsync(
        RunningLine line, string action, string user, Message message, string? argument, Task? scanned = null)
    {
        engine.Events.Audit(line.Name, action, user, message, call: argument is null ? null : new(line.Name, [argument]));
        await (scanned ?? Task.CompletedTask).ConfigureAwait(false);
        return await flush().ConfigureAwait(false) ? ActionResult.Done : new(ActionStatus.NotStored, Message.Of("Action.NotStored"));
    }
}
