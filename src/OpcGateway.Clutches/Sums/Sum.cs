using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Sums;

/// <summary>Shapes the result of a sum that has no limit to keep.</summary>
internal static class Sum
{
    public static Assessment Of(params Figure?[] figures) => new([.. figures.OfType<Figure>()], [], []);

    public static Figure? Optional(string key, double? value, Measure unit) => value is null ? null : new Figure(key, value.Value, unit);

    /// <summary>Names the model, and warns of each of its ratings that the sum used and that is only an estimate.</summary>
    public static Assessment From(this Assessment sum, DeviceModel? model, params Property?[] used) => sum with
    {
        Model = model,
        Warnings =
        [
            .. sum.Warnings,
            .. used.OfType<Property>().Select(property => model?.Get(property))
                .Where(rating => rating?.Provenance == Provenance.Estimated)
                .Select(rating => $"this rests on an estimate of {rating}"),
        ],
    };
}
