using System.CommandLine;
using System.Net;
using OpcGateway.Files;
using OpcGateway.Sizing.Catalogs;

namespace OpcGateway.Commands;

/// <summary>Options that mean the same in every command.</summary>
internal static class CommonOptions
{
    public static Option<string> Catalog() =>
        new(CatalogFile.Flag) { Description = "A YAML file with your own models and values", HelpName = "FILE" };

    public static Option<bool> Json() => new("--json") { Description = "Print JSON in place of the table" };

    public static Option<string> Config() => new("--config") { Description = "The configuration file", HelpName = "FILE", Required = true };

    public static Option<int?> Port(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            if (!ushort.TryParse(result.Tokens[0].Value, out var number))
            {
                result.AddError($"{name}: {PlainText.Quote(result.Tokens[0].Value)} is not a port from 0 to {IPEndPoint.MaxPort}.");
            }

            return number;
        },
    };

    /// <summary>A bare number in <paramref name="unit"/>, or a number with any unit of its kind. The value is in that unit.</summary>
    public static Option<double?> Quantity(string name, Unit unit, string description, Bounds? bounds = null) => new(name)
    {
        Description = description,
        HelpName = unit == Unit.None ? "NUMBER" : unit.Symbol,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            if (Quantities.TryParse(result.Tokens[0].Value, unit, bounds, out var value, out var error))
            {
                return value;
            }

            result.AddError($"{name}: {error}");
            return null;
        },
    };
}
