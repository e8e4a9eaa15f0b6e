using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using CurvePoint = OpcGateway.Clutches.CurvePoint;

namespace OpcGateway.Configuration.Loops;

/// <summary>Reads a loop's quantities into SI. Bounds are in the unit that the file uses.</summary>
internal static class SiValues
{
    private const int MostPoints = 1000;

    public static double? Si(this YamlValue value, Unit unit, Bounds bounds) =>
        value.Quantity(unit, bounds) is { } number ? unit.ToSi(number) : null;

    /// <summary>A value that stands in for an input, and so has its range.</summary>
    public static double? Si(this YamlValue value, Unit unit, Input input) => value.Si(unit, RangeOf(LoopSignals.Of(input)));

    /// <summary>Stores the starting value of a setting, which has the range that an operator's has.</summary>
    public static void Setting(this YamlValue value, string name, ref LoopSettings settings, double fallback = 0)
    {
        var signal = LoopSignals.Settings.Single(setting => setting.Name == name);
        signal.Set(ref settings, value.Quantity(Unit.Find(signal.Unit.Symbol)!, RangeOf(signal)) ?? fallback);
    }

    /// <summary>A list of [x, y] pairs in rising order of x.</summary>
    public static ImmutableArray<CurvePoint>? Curve(this YamlValue value, Unit x, Unit y, Bounds yBounds)
    {
        var errors = value.File.ErrorCount;
        var points = ImmutableArray.CreateBuilder<CurvePoint>();
        if (value.IsList && value.Items().Count is 0 or > MostPoints)
        {
            value.Error($"this needs from 1 to {MostPoints} points.");
            return null;
        }

        foreach (var item in value.Items())
        {
            if (!item.IsList || item.Items() is not [var first, var second])
            {
                item.Error($"a point is two numbers, [{x.Symbol}, {y.Symbol}], with a decimal point.");
            }
            else if ((first.Required().Si(x, Bounds.Between(0, 1e6)), second.Required().Si(y, yBounds)) is ({ } along, { } up))
            {
                if (points.Count > 0 && along <= points[^1].X)
                {
                    item.Error($"the points must rise in {x.Symbol}, and this one does not.");
                }

                points.Add(new CurvePoint(along, up));
            }
        }

        return value.File.ErrorCount > errors || points.Count == 0 ? null : points.ToImmutable();
    }

    /// <summary>One figure for every speed, or a list of [r/min, figure] pairs.</summary>
    public static ImmutableArray<CurvePoint>? BySpeed(this YamlValue value, Unit unit, Bounds bounds) =>
        value.IsList ? value.Curve(Unit.Rpm, unit, bounds) : value.Si(unit, bounds) is { } figure ? [new CurvePoint(0, figure)] : null;

    private static Bounds RangeOf(Signal signal) => Bounds.Between(signal.Min, signal.Max);
}
