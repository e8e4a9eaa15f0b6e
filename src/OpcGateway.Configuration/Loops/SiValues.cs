using System.Collections.Immutable;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using CurvePoint = OpcGateway.Clutches.CurvePoint;

namespace OpcGateway.Configuration.Loops;

/// <summary>Reads a loop's quantities into SI. Bounds are in the unit that the file uses.</summary>
internal static class SiValues
{
    /// <summary>Reads a value that is used in place of an input, and so has the input's range.</summary>
    public static double Si(this YamlValue value, Unit unit, Input input, double or) => value.Si(unit, RangeOf(LoopSignals.Of(input)), or);

    /// <summary>Reads and stores the initial value of a setting. It has the same range as a value that an operator enters.</summary>
    /// <param name="or">In the setting's unit.</param>
    public static void Setting(this YamlValue value, string name, ref LoopSettings settings, double or = 0)
    {
        var signal = LoopSignals.Settings.Single(setting => setting.Name == name);
        signal.Set(ref settings, value.Quantity(Unit.Find(signal.Unit.Symbol)!, RangeOf(signal), or));
    }

    public static ImmutableArray<CurvePoint>? Curve(this YamlValue value, Unit x, Unit y, Bounds yBounds) =>
        value.Points(x, y, yBounds)?.Select(point => new CurvePoint(point.X, point.Y)).ToImmutableArray();

    /// <summary>One figure for every speed, or a list of [r/min, figure] pairs.</summary>
    public static ImmutableArray<CurvePoint>? BySpeed(this YamlValue value, Unit unit, Bounds bounds)
    {
        var curve = value.IsList || value.IsDeclaring ? value.Curve(Unit.Rpm, unit, bounds) : null;
        return !value.IsList && value.Si(unit, bounds) is { } figure ? [new CurvePoint(0, figure)] : curve;
    }

    private static Bounds RangeOf(Signal signal) => Bounds.Between(signal.Min, signal.Max);
}
