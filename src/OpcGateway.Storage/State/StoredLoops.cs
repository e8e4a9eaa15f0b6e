using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.State;

/// <summary>Reads a loop's stored state for a command, also beside a running gateway.</summary>
public static class StoredLoops
{
    /// <returns>What the loop would start with, or null if nothing is stored of it.</returns>
    public static (LoopState State, LoopSettings Settings)? Read(string directory, LoopConfig loop, Action<string> warn)
    {
        var file = new DatabaseFile(directory);
        var names = new LoopNames([loop], file.Exists ? file.Read(StoredState.Read) : StoredState.Empty);
        if (names.StateOf(loop.Name) is not { } saved)
        {
            return null;
        }

        var settings = StoredSettings.Merge(loop, names.SettingsOf(loop.Name));
        return (RetainedState.Restore(loop, saved.State, TimeSpan.Zero, settings, warn), settings);
    }
}
