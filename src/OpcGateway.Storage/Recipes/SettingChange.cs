using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.Recipes;

/// <summary>One setting that loading a recipe or a product would change. The values are in the setting's unit.</summary>
/// <param name="Link">The link that reads this setting from its PLC at the moment, if any.</param>
public sealed record SettingChange(RunningLoop Loop, SettingSignal Setting, double From, double To, string? Link)
{
    private const int MostNamed = 10;

    /// <summary>The loop's present settings that describe the job.</summary>
    internal static Dictionary<string, double> ValuesOf(RunningLoop loop)
    {
        var settings = loop.Settings;
        return LoopSignals.Settings.Where(setting => setting.IsInRecipes)
            .ToDictionary(setting => setting.Name, setting => setting.Get(settings));
    }

    internal static SignalWrite[] WritesOf(IReadOnlyDictionary<string, double> values) =>
    [
        .. LoopSignals.Settings.Where(setting => setting.IsInRecipes && values.ContainsKey(setting.Name))
            .Select(setting => new SignalWrite(setting, values[setting.Name])),
    ];

    internal static List<SettingChange> Of(ScanEngine engine, IEnumerable<(RunningLoop Loop, SignalWrite[] Writes)> settings)
    {
        var linked = engine.Links.All
            .SelectMany(link => link.Tags(), (link, tag) => (Link: link, Tag: tag))
            .Where(each => each.Tag is { IsWritten: false, Signal: SettingSignal, Raw: not null, Fault: null })
            .ToLookup(each => (each.Tag.Loop, each.Tag.Signal), each => each.Link.Status.Name);
        return
        [
            .. from each in settings
               from write in each.Writes
               let setting = (SettingSignal)write.Signal
               let present = setting.Get(each.Loop.Settings)
               where present != write.Value
               select new SettingChange(each.Loop, setting, present, write.Value, linked[(each.Loop.Name, setting)].FirstOrDefault()),
        ];
    }

    /// <summary>Adds a sentence to the message if any of the changes overrides the value of a link.</summary>
    internal static Message Explain(Message done, IEnumerable<SettingChange> changes)
    {
        var overridden = changes.Where(change => change.Link is not null).Take(MostNamed)
            .Select(change => Message.Of("Recipe.LinkedSetting", change.Setting.Title(), new SourceName(change.Loop.Name), change.Link!))
            .ToList();
        return overridden is [] ? done : Message.Sentences(done, Message.Of("Recipe.OverridesLinks", Message.List(overridden)));
    }
}
