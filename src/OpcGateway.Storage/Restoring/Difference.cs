using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Recipes;
using OpcGateway.Storage.State;

namespace OpcGateway.Storage.Restoring;

/// <summary>A setting, a retained value, a recipe or a product, with its present value and its value in a backup.</summary>
public sealed record Difference(string Subject, string Now, string InBackup)
{
    private const string None = "none";

    internal static IEnumerable<Difference> Between(IReadOnlyList<LoopConfig> loops, StoredState now, StoredState backup)
    {
        var (present, past) = (Facts(loops, now).ToDictionary(), Facts(loops, backup).ToDictionary());
        return present.Keys.Union(past.Keys)
            .Select(subject => new Difference(subject, present.GetValueOrDefault(subject, None), past.GetValueOrDefault(subject, None)))
            .Where(pair => pair.Now != pair.InBackup)
            .Concat(Saved("Recipe", now.Recipes, backup.Recipes))
            .Concat(Saved("Product", ValuesOf(now.Products), ValuesOf(backup.Products)));
    }

    private static IEnumerable<(string Subject, string Value)> Facts(IReadOnlyList<LoopConfig> loops, StoredState stored)
    {
        var names = new LoopNames(loops, stored);
        foreach (var loop in loops)
        {
            if (names.StateOf(loop.Name) is { } saved)
            {
                yield return ($"{loop.Name}.Diameter", $"{SignalUnit.Millimetre.FromSi(saved.State.GetValueOrDefault("diameter")):F1} mm");
                yield return ($"{loop.Name}.RollId", saved.RollId == "" ? None : saved.RollId);
                yield return ($"{loop.Name}.RollCount", $"{saved.State.GetValueOrDefault("rollCount")}");
                yield return ($"{loop.Name}.TotalLength", $"{saved.State.GetValueOrDefault("totalLength"):F0} m");
                yield return ($"{loop.Name}.PowderLife", $"{100 * (1 - saved.State.GetValueOrDefault("powderUsed")):F1} %");
            }

            var settings = StoredSettings.Merge(loop, names.SettingsOf(loop.Name));
            foreach (var setting in LoopSignals.Settings)
            {
                yield return ($"{loop.Name}.{setting.Name}", SettingEvent.Describe(setting, setting.Get(in settings)));
            }
        }
    }

    private static Dictionary<string, Dictionary<string, double>> ValuesOf(List<Product> products) => products.ToDictionary(
        product => $"{product.Name} of {product.Line}",
        product => product.Loops.SelectMany(loop => loop.Value, (loop, value) => ($"{loop.Key}.{value.Key}", value.Value)).ToDictionary());

    private static IEnumerable<Difference> Saved(
        string noun, Dictionary<string, Dictionary<string, double>> now, Dictionary<string, Dictionary<string, double>> backup) =>
        from name in now.Keys.Union(backup.Keys)
        let present = now.GetValueOrDefault(name)
        let past = backup.GetValueOrDefault(name)
        where present is null || past is null || !present.ToHashSet().SetEquals(past)
        select new Difference(
            $"{noun} {name}", present is null ? None : "saved", past is null ? None : present is null ? "saved" : "differs");
}
