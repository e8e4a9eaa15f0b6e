using Microsoft.Extensions.Logging;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Storage.State;

/// <summary>Gives loops their stored state, at the start and in a reload. It logs what it does, and also tells a reload's caller.</summary>
public sealed class LoopRestorer
{
    private readonly ScanEngine engine;
    private readonly DatabaseFile file;
    private readonly TrendSampler sampler;
    private readonly ILogger log;

    internal LoopRestorer(ScanEngine engine, DatabaseFile file, TrendSampler sampler, ILogger log) =>
        (this.engine, this.file, this.sampler, this.log) = (engine, file, sampler, log);

    internal LoopRenamer Renamer { get; } = new();

    internal CellCalibration Cells { get; } = new();

    /// <summary>Gives a loop the formerName that it lacks when the file is older than a rename.</summary>
    /// <exception cref="StorageException">The database cannot be read.</exception>
    public IReadOnlyList<LoopConfig> WithFormerNames(IReadOnlyList<LoopConfig> all)
    {
        if (all.All(loop => engine.Find(loop.Name) is not null))
        {
            return all;
        }

        var names = new LoopNames(all, ReadWith(Leaving(all)));
        return
        [
            .. all.Select(loop =>
                engine.Find(loop.Name) is null && names.TakeoverOf(loop.Name) is { } former ? loop with { FormerName = former } : loop),
        ];
    }

    /// <summary>Builds the loops that the engine lacks, as they were last stored. They are not yet scanned.</summary>
    /// <param name="all">Every loop of the new configuration.</param>
    /// <exception cref="StorageException">Their state cannot be read, and nothing was changed.</exception>
    public RunningLoop[] Prepare(IReadOnlyList<LoopConfig> all, StoreOptions options, List<string> notes)
    {
        var fresh = all.Where(loop => engine.Find(loop.Name) is null).ToList();
        if (fresh.Count == 0)
        {
            return [];
        }

        var (stored, names) = (ReadWith(Leaving(all)), fresh.Select(loop => loop.Name).ToHashSet());
        var loops = engine.Prepare(fresh);
        try
        {
            stored.Alarms.FindAll(alarm => names.Contains(alarm.Source)).ForEach(engine.Alarms.Restore);
            Restore(loops, all, stored, options, notes);
            return loops;
        }
        catch
        {
            engine.Discard(loops);
            throw;
        }
    }

    /// <summary>Builds the lines and parts that the engine lacks, as they were last stored. They are not yet scanned.</summary>
    /// <exception cref="StorageException">Their state cannot be read, and nothing was changed.</exception>
    public RunningUnit[] PrepareLines(IReadOnlyList<LineConfig> all)
    {
        var units = engine.PrepareLines(all);
        RestoreLines(units, units is [] ? StoredState.Empty : file.Read(StoredState.Read));
        return units;
    }

    /// <summary>
    /// The last step of a reload, for the loops that were running before it. A loop whose formerName is new takes over that state,
    /// and a load cell whose tag has a new scaling loses its zero and span.
    /// </summary>
    /// <param name="renamed">The running loops whose formerName has changed.</param>
    /// <exception cref="StorageException">The former state cannot be read, and nothing was changed.</exception>
    public void Update(IReadOnlyList<RunningLoop> renamed, StoreOptions options, Writer who, List<string> notes)
    {
        var rescaled = engine.Loops.Where(loop => options.TensionTags.TryGetValue(loop.Name, out var tag) && tag != Cells.ScalingOf(loop));
        var loops = renamed.Union(rescaled).ToList();
        var stored = renamed.Count > 0 ? ReadWith(loops) : WithPresentState(StoredState.Empty, loops);
        var names = new LoopNames([.. engine.Loops.Select(loop => loop.Config)], stored);
        Warn(renamed.Count > 0 ? names.Warnings() : [], notes);
        Task.WaitAll(loops.ConvertAll(async loop =>
        {
            var start = Load(loop, names, options, notes)!;
            var isReplaced = names.TakeoverOf(loop.Name) is not null || start.IsCellReset;
            if (renamed.Contains(loop))
            {
                Renamer.Add(loop, names, afterReplacement: isReplaced);
            }

            if (isReplaced)
            {
                await loop.ReplaceStateAsync(start.State, start.Settings, start.Saved.RollId, start.Saved.RollStart, who)
                    .ConfigureAwait(false);
            }

            Cells.SetScaling(loop, start.Scaling);
        }));
    }

    /// <summary>Before the first scan of these loops.</summary>
    internal void Restore(
        IReadOnlyList<RunningLoop> loops, IReadOnlyList<LoopConfig> all, StoredState stored, StoreOptions options, List<string> notes)
    {
        var names = new LoopNames(all, stored);
        Warn(names.Warnings(), notes);
        foreach (var loop in loops)
        {
            Renamer.Add(loop, names, afterReplacement: false);
            var start = Load(loop, names, options, notes);
            Cells.SetScaling(loop, start?.Scaling ?? options.TensionTags.GetValueOrDefault(loop.Name));
            if (start is null)
            {
                continue;
            }

            if (names.TakeoverOf(loop.Name) is { } former)
            {
                var own = stored.Alarms.Where(alarm => alarm.Source == loop.Name).Select(alarm => alarm.Name).ToList();
                stored.Alarms.FindAll(alarm => alarm.Source == former && !own.Contains(alarm.Name))
                    .ForEach(alarm => engine.Alarms.Restore(alarm with { Source = loop.Name }));
            }

            loop.Restore(start.State, start.Settings, start.Saved.RollId, start.Saved.RollStart);
            RestoreProfile(loop, names.TakeoverOf(loop.Name), stored);
            sampler.MarkGap(loop, start.Saved.SavedAt);
            var (diameter, away) = (loop.Read(LoopSignals.Find("Outputs.Diameter")!).Value, TimeAway(start.Saved));
            log.LogInformation("{Loop} resumes at {Diameter:F1} mm, after {Away:F0} s away", loop.Name, diameter, away.TotalSeconds);
        }
    }

    /// <summary>Before the first scan of these lines and parts.</summary>
    internal void RestoreLines(RunningUnit[] units, StoredState stored)
    {
        foreach (var unit in units)
        {
            if (stored.Loops.GetValueOrDefault(unit.Name) is { IsLoop: false } saved)
            {
                var settings = StoredSettings.Merge(unit.UnitConfig, stored.Settings[unit.Name]);
                unit.Restore(RetainedLineState.Restore(saved.State), settings, saved.RollId, saved.RollStart);
                (unit as RunningLine)?.RestoreJob(
                    stored.OpenJobs.GetValueOrDefault(unit.Name), saved.State.GetValueOrDefault(StoredLoop.GoodLength),
                    (uint)saved.State.GetValueOrDefault(StoredLoop.JobNumber));
                sampler.MarkGap(unit, saved.SavedAt);
            }
        }
    }

    /// <param name="former">The loop whose state it takes over, if any. The roll may be that loop's or its own.</param>
    private static void RestoreProfile(RunningLoop loop, string? former, StoredState stored)
    {
        loop.ReadSnapshot(out var snapshot);
        var profiles = new[] { loop.Name, former ?? "" }.Select(stored.OpenRolls.GetValueOrDefault);
        loop.RollLog.Restore(profiles.FirstOrDefault(profile => profile?.RollStart == snapshot.RollStart), in snapshot);
    }

    private List<RunningLoop> Leaving(IReadOnlyList<LoopConfig> all) =>
        [.. engine.Loops.ExceptBy(all.Select(loop => loop.Name), loop => loop.Name)];

    private StoredState ReadWith(List<RunningLoop> running) => WithPresentState(file.Read(StoredState.Read), running);

    /// <summary>The database can be seconds behind a running loop, so its state and settings are taken from its last scan.</summary>
    private StoredState WithPresentState(StoredState stored, List<RunningLoop> running)
    {
        var settings = stored.Settings.ToDictionary(loop => loop.Key, loop => loop.AsEnumerable());
        foreach (var loop in running)
        {
            loop.ReadSnapshot(out var last);
            var values = Cells.AddScaling(loop, RetainedState.Save(in last.State));
            stored.Loops[loop.Name] = new(loop.Name, last.Time, last.RollId, last.RollStart, values, [], []);
            stored.OpenRolls[loop.Name] = loop.RollLog.Copy();
            settings[loop.Name] = StoredSettings.Of(loop.Config, loop.Settings);
        }

        var rows = settings.SelectMany(loop => loop.Value, (loop, setting) => (Loop: loop.Key, Setting: setting));
        return stored with { Settings = rows.ToLookup(row => row.Loop, row => row.Setting) };
    }

    /// <returns>Null if nothing is stored of the loop.</returns>
    private LoadedState? Load(RunningLoop loop, LoopNames names, StoreOptions options, List<string> notes)
    {
        if (names.StateOf(loop.Name) is not { } saved)
        {
            return null;
        }

        if (names.TakeoverOf(loop.Name) is { } former)
        {
            log.LogInformation("{Loop} takes over the state and history of {Former}", loop.Name, former);
            notes.Add($"{loop.Name} takes over the settings, the roll, the totals and the history of {former}.");
        }

        List<string> warnings = [];
        var tag = options.TensionTags.GetValueOrDefault(loop.Name);
        var reset = CellCalibration.ResetIfRescaled(loop.Name, saved.State, tag);
        var settings = StoredSettings.Merge(
            loop.Config, names.SettingsOf(loop.Name), kept => log.LogInformation("{Setting}", kept), warnings.Add);
        var state = RetainedState.Restore(loop.Config, saved.State, TimeAway(saved), settings, warnings.Add);
        Warn(reset is null ? warnings : [.. warnings, reset], notes);
        return new(saved, state, settings, tag ?? CellCalibration.ScalingIn(saved.State), IsCellReset: reset is not null);
    }

    // If the clock was set back, the time is unknown. Zero is safe, because it assumes that the device is still hot.
    private TimeSpan TimeAway(StoredLoop saved) => engine.Now - saved.SavedAt is { Ticks: > 0 } away ? away : TimeSpan.Zero;

    private void Warn(IEnumerable<string> warnings, List<string> notes)
    {
        foreach (var warning in warnings)
        {
            log.LogWarning("{Warning}", warning);
            notes.Add(warning);
        }
    }

    private sealed record LoadedState(StoredLoop Saved, LoopState State, LoopSettings Settings, TagScaling? Scaling, bool IsCellReset);
}
