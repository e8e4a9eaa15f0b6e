using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Hosting;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Web;

namespace OpcGateway.Reloading;

/// <summary>Applies the edited file. It checks the file first, and goes back to the running configuration if applying fails.</summary>
internal sealed class Reloader(
    RunningConfig running, ScanEngine engine, Store store, LinkService links, OpcUaService server, ILogger<Reloader> log,
    IConfigFilter? filter = null) : IReloader
{
    private const int MostLines = 100;

    private readonly Lock oneAtATime = new();
    private bool isClosed;

    public ReloadResult Reload(Writer who)
    {
        lock (oneAtATime)
        {
            var result = who.UserRole < UserRole.Engineer ? new(ReloadOutcome.Failed, ["This needs the role engineer."])
                : isClosed ? new(ReloadOutcome.Failed, ["The gateway is stopping."])
                : Attempt(who);
            var isDone = result.Outcome == ReloadOutcome.Done;
            var details = string.Join(' ', result.Lines);
            var message = isDone ? Message.Of("Reload.Done", who.Name, details) : Message.Of("Reload.Refused", who.Name, details);
            engine.Events.Audit(GatewayEvent.GatewaySource, nameof(Reload), who.Name, message, isDone);
            Store();
            return result;
        }
    }

    /// <summary>Waits for a reload that is under way, and refuses any more.</summary>
    public void Close()
    {
        lock (oneAtATime)
        {
            isClosed = true;
        }
    }

    /// <summary>The lines that the answer has no room for go to the log.</summary>
    private List<string> Limit(List<string> lines)
    {
        if (lines.Count <= MostLines)
        {
            return lines;
        }

        log.LogInformation("The reload's answer goes on: {Lines}", string.Join(' ', lines.Skip(MostLines)));
        return [.. lines.Take(MostLines), $"And {lines.Count - MostLines} more, which are in the log."];
    }

    private void Store() => store.FlushAsync().GetAwaiter().GetResult();

    private ReloadResult Attempt(Writer who)
    {
        const string Unchanged = "Nothing was changed.";
        List<string> notes = [];
        GatewayConfig edited;
        ConfigChange change;
        RunningUnit[] added;
        try
        {
            edited = ConfigReader.Load(running.Value.File);
            edited = filter?.Apply(edited) ?? edited;

            // A loop that is added again must find what was stored when it was removed.
            Store();
            edited = edited with { Loops = store.Loops.WithFormerNames(edited.Loops) };
            change = new(running.Value, edited);
            added = Prepare(edited, notes);
        }
        catch (InputException error)
        {
            return new(ReloadOutcome.BadFile, [.. error.Causes, Unchanged]);
        }
        catch (Exception error)
        {
            // Even a defect in our own code must not stop the loops that are running.
            return new(ReloadOutcome.Failed, [error.Message, Unchanged]);
        }

        List<LoopBeforeReload> before = [];
        var waits = change.WaitsForRestart;
        try
        {
            links.End(change);
            before.AddRange(change.ChangedLoops.Select(loop => LoopBeforeReload.Of(engine.Find(loop.Name)!)));
            if (!Apply(change, added, edited.ModbusServer, who, notes))
            {
                waits.Add("the Modbus server's new order of blocks. Until then no block passes to another loop");
            }

            store.Loops.Update([.. before.Where(loop => loop.HasNewFormerName).Select(loop => loop.Loop)], edited.Storage, who, notes);
        }
        catch (Exception error)
        {
            log.LogError(error, "The reload failed unexpectedly");
            return new(ReloadOutcome.Failed, [error.Message, RollBack(change, added, before, who)]);
        }

        running.Value = change.Result;
        return new(
            ReloadOutcome.Done,
            [
                .. change.Changes is [] ? [$"No loop or link has changed in {edited.File}."] : Limit(change.Changes),
                .. Limit([.. before.SelectMany(loop => loop.Changes()), .. notes, .. change.ChangedSources]),
                .. Limit(waits.ConvertAll(key => $"A restart is needed for {key}.")),
            ]);
    }

    /// <summary>The lines come first, because they declare no alarms that a failure would have to remove.</summary>
    private RunningUnit[] Prepare(GatewayConfig next, List<string> notes) =>
        [.. store.Loops.PrepareLines(next.Lines), .. store.Loops.Prepare(next.Loops, next.Storage, notes)];

    /// <summary>Call it once the changed links have ended.</summary>
    /// <returns>False if the Modbus server's blocks now differ from what a restart would give.</returns>
    private bool Apply(ConfigChange change, RunningUnit[] added, ModbusServerConfig? modbus, Writer who, List<string> notes)
    {
        notes.AddRange(change.ChangedLoops.SelectMany(loop => engine.Find(loop.Name)!.Reconfigure(loop, who)));
        var byName = added.OfType<RunningLoop>().ToDictionary(loop => loop.Name);
        engine.Use([.. change.Result.Loops.Select(loop => engine.Find(loop.Name) ?? byName[loop.Name])], change.Result.Lines, added);
        links.Begin(change);
        var isInOrder = links.FollowBlocks(modbus);
        server.Follow();
        return isInOrder;
    }

    /// <summary>Applies the reverse change, from whichever step the failed one had reached.</summary>
    /// <returns>What to tell the user.</returns>
    private string RollBack(ConfigChange failed, RunningUnit[] added, List<LoopBeforeReload> before, Writer who)
    {
        try
        {
            engine.Discard([.. added.Except(engine.Units)]);

            // The loops that were removed come back from the database.
            Store();
            var former = running.Value with { Loops = store.Loops.WithFormerNames(running.Value.Loops) };
            var back = new ConfigChange(failed.Result, former);
            var removed = Prepare(former, notes: []);
            links.End(back);
            Apply(back, removed, former.ModbusServer, who, notes: []);
            Task.WaitAll(before.ConvertAll(loop => loop.RestoreAsync(who)));
            return "The reload was rolled back, and the gateway runs with its former configuration.";
        }
        catch (Exception error)
        {
            log.LogError(error, "The failed reload cannot be rolled back");
            return $"The reload is only partly in force, and cannot be rolled back: {error.Message} Stop the line and restart the gateway.";
        }
    }
}
