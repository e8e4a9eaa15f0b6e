using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Calculations;

/// <summary>Shapes the result of a sum that has no limit to keep.</summary>
internal static class Calculation
{
    public static Assessment Of(params Figure?[] figures) => new([.. figures.OfType<Figure>()], [], []);

    public static Figure? Optional(string key, double? value, Measure unit) => value is null ? null : new Figure(key, value.Value, unit);

    /// <summary>Names the model, and warns of each of its ratings that the sum used and that is only an estimate.</summary>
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
