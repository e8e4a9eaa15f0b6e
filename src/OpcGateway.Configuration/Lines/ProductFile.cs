using System.Text;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Configuration.Lines;

/// <summary>A line's products as a YAML file, which takes them from one gateway to another.</summary>
public static class ProductFile
{
    private static readonly SettingSignal[] Settings = [.. LoopSignals.Settings.Where(setting => setting.IsInRecipes)];

    /// <summary>Each loop goes under its present name, and one that has left the line is left out.</summary>
    public static string Write(LineConfig line, IEnumerable<Product> products)
    {
        var text = new StringBuilder("products:\n");
        foreach (var product in products)
        {
            text.Append("  - name: ").Append(Quoted(product.Name)).Append("\n    loops:\n");
            foreach (var loop in line.Loops)
            {
                if (product.ValuesOf(loop) is { } values)
                {
                    var lines = string.Concat(Settings
                        .Where(setting => values.ContainsKey(setting.Name))
                        .Select(setting => $"        {setting.Name}: {Written(setting, values[setting.Name])}\n"));
                    text.Append("      ").Append(Quoted(loop.Name)).Append(lines == "" ? ": {}\n" : ":\n").Append(lines);
                }
            }
        }

        return text.ToString();
    }

    /// <summary>Reads the products for this line. Each must have every loop of it, with values that the loop takes.</summary>
    /// <param name="source">What the errors call the file.</param>
    /// <exception cref="InputException">With every error and its line.</exception>
    public static List<Product> Read(LineConfig line, string text, string source)
    {
        var file = YamlFile.Parse(text, source);
        var list = file.Root["products"].Required();
        var names = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        List<Product> products = [];
        if (list.IsList && list.Items().Count is 0 or > ProductBook.MaxProducts)
        {
            list.Error($"there must be from 1 to {ProductBook.MaxProducts} products, not {list.Items().Count}.");
        }

        foreach (var entry in list.Items().Take(ProductBook.MaxProducts))
        {
            var name = entry["name"].Required().Text();
            if (name is not null && !RecipeNames.IsValid(name))
            {
                entry["name"].Error($"this must be one line of 1 to {RecipeNames.MaxLength} characters.");
            }
            else if (name is not null && !names.TryAdd(name, entry.Line))
            {
                entry["name"].Error($"the product on line {names[name]} is named {PlainText.Quote(name)} too.");
            }

            var loops = entry["loops"].Required();
            products.Add(new(line.Name, name ?? "", line.Loops.ToDictionary(loop => loop.Name, loop => ReadLoop(loop, loops[loop.Name]))));
        }

        file.ThrowIfErrors();
        return products;
    }

    /// <summary>A setting that is left out stays as it is when the product is loaded.</summary>
    private static Dictionary<string, double> ReadLoop(LoopConfig loop, YamlValue entry)
    {
        entry.Required();
        Dictionary<string, double> values = [];
        foreach (var setting in Settings)
        {
            var key = entry[setting.Name];
            var read = setting.Type switch
            {
                SignalType.Boolean => key.Boolean() is { } isOn ? isOn ? 1 : 0 : null,
                SignalType.Enum => key.Choice(setting.EnumNames) is { } choice ? setting.EnumNames.ToList().IndexOf(choice) : null,
                _ => key.Quantity(Unit.Find(setting.Unit.Symbol) ?? Unit.None, Bounds.Between(setting.Min, setting.Max)),
            };
            if (read is { } value && values.TryAdd(setting.Name, value) && !loop.Accepts(setting, value))
            {
                key.Error($"the configuration of {loop.Name} does not allow {Written(setting, value)}.");
            }
        }

        return values;
    }

    private static string Written(SettingSignal setting, double value) => setting.Type switch
    {
        SignalType.Boolean => value != 0 ? "true" : "false",
        SignalType.Enum when setting.Accepts(value) => setting.EnumNames[(int)value],

        // A fourth decimal keeps the point from looking like a separator of thousands.
        _ => $"{value}{($"{value}".Split('.') is [_, { Length: 3 }] ? "0" : "")} {setting.Unit.Symbol}".TrimEnd(),
    };

    /// <summary>A name has no control characters, but YAML gives these others a meaning too.</summary>
    private static string Quoted(string text) => $"\"{string.Concat(text.Select(letter => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF' => $"\\u{(int)letter:X4}",
        _ => $"{letter}",
    }))}\"";
}
