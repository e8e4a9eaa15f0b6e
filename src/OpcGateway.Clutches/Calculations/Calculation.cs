using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>Builds the result of a calculation that checks no limit.</summary>
internal static class Calculation
{
    public static Assessment Of(params Figure?[] figures) => new([.. figures.OfType<Figure>()], [], []);

    public static Figure? Optional(string key, double? value, Measure unit) => value is null ? null : new Figure(key, value.Value, unit);

    /// <summary>Adds the model to the result, with a warning for each estimated rating that the calculation has used.</summary>
    public static Assessment From(this Assessment result, DeviceModel? model, params Property?[] used) => result with
    {
        Model = model,
        Warnings =
        [
            .. result.Warnings,
            .. used.OfType<Property>().Select(property => model?.Get(property))
                .Where(rating => rating?.Provenance == Provenance.Estimated)
                .Select(rating => $"this rests on an estimate of {rating}"),
        ],
    };
}
