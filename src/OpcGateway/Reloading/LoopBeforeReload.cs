using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Reloading;

/// <summary>A running loop as it was just before a reload changed it. It serves to report the changes, and to undo them.</summary>
internal sealed record LoopBeforeReload(RunningLoop Loop, LoopConfig Config, LoopSettings Settings, LoopSnapshot Snapshot)
{
    public bool HasNewFormerName => Loop.Config.FormerName is { } former && former != Config.FormerName;

    public static LoopBeforeReload Of(RunningLoop loop)
    {
        loop.ReadSnapshot(out var snapshot);
        return new(loop, loop.Config, loop.Settings, snapshot);
    }

    /// <summary>A sentence for each running value that differs now.</summary>
    public IEnumerable<string> Changes()
    {
        foreach (var setting in LoopSignals.Settings)
        {
            var (before, after) = (setting.Get(Settings), setting.Get(Loop.Settings));
            if (before != after)
            {
                yield return $"{Loop.Name}.{setting.Name} changes from {SettingEvent.Describe(setting, before)} "
                    + $"to {SettingEvent.Describe(setting, after)}.";
            }
        }

        if (Loop.Config.Kind != Config.Kind)
        {
            yield return $"{Loop.Name} is another kind of station now, so its control starts again as after a restart. Check its diameter.";
        }
    }

    public Task RestoreAsync(Writer who) => Loop.ReplaceStateAsync(Snapshot.State, Settings, Snapshot.RollId, Snapshot.RollStart, who);
}
