using OpcGateway.Control;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Storage.State;

/// <summary>Only the settings that differ from the configuration file are stored, each with the file's value at that time.</summary>
internal static class StoredSettings
{
    public static IEnumerable<StoredSetting> Of(IUnitConfig config, LoopSettings settings) => config.Signals.Settings
        .Select(setting => new StoredSetting(setting.Name, setting.Get(in settings), setting.Get(config.Settings)))
        .Where(setting => setting.Value != setting.FileValue);

    /// <summary>The later change wins: an operator's value stays until somebody edits that same setting in the file.</summary>
    /// <param name="kept">Is told of each operator's value that stays.</param>
    /// <param name="reset">Is told of each one that the file replaces.</param>
    public static LoopSettings Merge(
        IUnitConfig config, IEnumerable<StoredSetting> changes, Action<string>? kept = null, Action<string>? reset = null)
    {
        var settings = config.Settings;
        foreach (var change in changes)
        {
            if (config.Signals.Settings.FirstOrDefault(signal => signal.Name == change.Name) is not { } setting
                || !setting.Accepts(change.Value))
            {
                continue;
            }

            var inFile = setting.Get(config.Settings);
            var (operators, files) = (SettingEvent.Describe(setting, change.Value), SettingEvent.Describe(setting, inFile));
            if (Math.Abs(inFile - change.FileValue) <= 1e-9 * Math.Abs(inFile) && config.Accepts(setting, change.Value))
            {
                setting.Set(ref settings, change.Value);
                kept?.Invoke($"{config.Name}.{setting.Name} keeps the operator's {operators}; the file's {files} is older");
            }
            else
            {
                reset?.Invoke($"{config.Name}.{setting.Name} takes the file's {files} in place of the operator's {operators}, "
                    + "because the file was edited since.");
            }
        }

        return settings;
    }
}
