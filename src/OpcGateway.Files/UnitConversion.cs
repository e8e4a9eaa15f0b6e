using System.Diagnostics.CodeAnalysis;
using UnitsNet;

namespace OpcGateway.Files;

/// <summary>Converts from a unit that a user typed to the one that the product asks for.</summary>
public static class UnitConversion
{
    private const double Gravity = 9.80665;
    private const int LongestSymbol = 40;

    // Common spellings that UnitsNet lacks, or reads as another quantity. They are written as <see cref="Unit.Fold"/> gives them.
    private static readonly (string Spellings, string LibraryName)[] OtherSpellings =
    [
        ("lb lbs", "Force.PoundForce"),
        ("oz", "Force.OunceForce"),
        ("lbft ftlb lbfft ftlbf ftlbs", "Torque.PoundForceFoot"),
        ("lbin inlb lbfin inlbf inlbs", "Torque.PoundForceInch"),
        ("kgfm", "Torque.KilogramForceMeter"),
        ("kgfcm", "Torque.KilogramForceCentimeter"),
        ("fpm", "Speed.FootPerMinute"),
        ("inch inches", "Length.Inch"),
        ("feet", "Length.Foot"),
        ("f °f degf", "Temperature.DegreeFahrenheit"),
        ("hp", "Power.MechanicalHorsepower"),
        ("ps", "Power.MetricHorsepower"),
        ("lbft2", "MassMomentOfInertia.PoundSquareFoot"),
        ("lbin2", "MassMomentOfInertia.PoundSquareInch"),
        ("kgcm2", "MassMomentOfInertia.KilogramSquareCentimeter"),
        ("g/cc", "Density.GramPerCubicCentimeter"),
        ("us usec microseconds", "Duration.Microsecond"),
        ("ns nanoseconds", "Duration.Nanosecond"),
        ("ma", "ElectricCurrent.Milliampere"),
        ("gb", "Information.Gigabyte"),
    ];

    // Units that UnitsNet lacks for this quantity, with their size in SI. A mass means its weight. GD², the flywheel effect, is the weight
    // times the square of the diameter of gyration, and so four times the inertia.
    private static readonly (string Spellings, Unit Kind, double Si)[] TradeFactors =
    [
        ("kg", Unit.Newton, Gravity),
        ("g gf", Unit.Newton, Gravity / 1000),
        ("cn", Unit.Newton, 0.01),
        ("ozin inoz ozfin inozf", Unit.NewtonMetre, 0.45359237 / 16 * Gravity * 0.0254),
        ("ncm cnm", Unit.NewtonMetre, 0.01),
        ("mnm nmm", Unit.NewtonMetre, 0.001),
        ("danm", Unit.NewtonMetre, 10),
        ("kgm kpm", Unit.NewtonMetre, Gravity),
        ("kgcm", Unit.NewtonMetre, Gravity / 100),
        ("gfcm gcm", Unit.NewtonMetre, Gravity / 100_000),
        ("gd2 kgfm2 kgm2gd2 kgfm2gd2 kgm2(gd2) kgfm2(gd2)", Unit.KilogramSquareMetre, 0.25),
        ("kgfcm2", Unit.KilogramSquareMetre, 0.25e-4),
        ("mps ms1", Unit.MetrePerMinute, 1),
        ("mmin1", Unit.MetrePerMinute, 1 / 60.0),
        ("ips", Unit.MetrePerMinute, 0.0254),
        ("ipm", Unit.MetrePerMinute, 0.0254 / 60),
        ("fps", Unit.MetrePerMinute, 0.3048),
        ("ypm", Unit.MetrePerMinute, 0.9144 / 60),
        ("/min", Unit.Rpm, Math.Tau / 60),
        ("rps 1/s s1", Unit.Rpm, Math.Tau),
    ];

    // The parts of a speed or a rotational speed, with their size in SI. Any of the first two tables may be divided by any time.
    private static readonly (string Spellings, double Si)[] Lengths =
    [
        ("m meter meters metre metres", 1), ("cm", 0.01), ("mm millimeter millimeters millimetre millimetres", 0.001), ("km", 1000),
        ("in inch inches zoll", 0.0254), ("ft foot feet", 0.3048), ("yd yds yard yards", 0.9144),
    ];

    private static readonly (string Spellings, double Si)[] Angles =
    [
        ("1 r rev revs revolution revolutions rot rotation rotations turn turns u umdr umdrehungen tr giri об 回 回転 转", Math.Tau),
        ("rad radian radians", 1), ("° deg degree degrees grad", Math.Tau / 360),
    ];

    private static readonly (string Spellings, double Si)[] Times =
        [("s sec secs second sek sekunde с 秒", 1), ("min mins minute mn мин 分", 60), ("h hr hour std", 3600)];

    private static readonly ILookup<string, (Unit Kind, double Si)> TradeFactorsBySpelling = TradeFactors
        .SelectMany(trade => trade.Spellings.Split(' '), (trade, spelling) => (spelling, Factor: (trade.Kind, trade.Si)))
        .ToLookup(each => each.spelling, each => each.Factor);

    /// <summary>Whether it is a unit of any kind.</summary>
    public static bool IsKnown(string symbol) => symbol.Length <= LongestSymbol && KindOf(symbol) is not null;

    public static bool TryFind(
        string symbol, Unit target, [NotNullWhen(true)] out Func<double, double>? convert, [NotNullWhen(false)] out string? error)
    {
        var declared = Unit.Find(symbol);
        convert = target.IsSpelled(symbol) ? value => value
            : declared?.Kind == target.Kind ? value => declared.ToSi(value) / target.ToSi(1)
            : TradeFactor(symbol, target) is { } si ? value => value * si / target.ToSi(1)
            : declared is not null || target == Unit.None ? null
            : FindInLibrary(symbol, target);
        error = convert is null ? Mismatch(symbol, target) : null;
        return convert is not null;
    }

    private static double? TradeFactor(string symbol, Unit target) => TradeFactorsBySpelling[Unit.Fold(symbol)]
        .Where(trade => trade.Kind.Kind == target.Kind).Select(trade => (double?)trade.Si).FirstOrDefault()
        ?? (target.Kind == Unit.MetrePerMinute.Kind ? Rate(symbol, Lengths) : target.Kind == Unit.Rpm.Kind ? Rate(symbol, Angles) : null);

    /// <summary>The size in SI of a unit such as <c>rev/s</c> or <c>feet per minute</c>.</summary>
    private static double? Rate(string symbol, (string Spellings, double Si)[] amounts)
    {
        static double? Find((string Spellings, double Si)[] table, string part) =>
            Array.Find(table, entry => entry.Spellings.Split(' ').Contains(Unit.Fold(part))) is { Si: > 0 and var si } ? si : null;
        return symbol.ToLowerInvariant().Split(["/", " per ", " pro "], StringSplitOptions.None) is [var amount, var time]
            ? Find(amounts, amount) / Find(Times, time)
            : null;
    }

    private static Unit? KindOf(string symbol) => Unit.Find(symbol) ?? TradeFactorsBySpelling[Unit.Fold(symbol)].FirstOrDefault().Kind
        ?? Unit.All.DistinctBy(other => other.Kind).FirstOrDefault(other => other != Unit.None
            && (TradeFactor(symbol, other) is not null || Resolve(symbol, other) is not null));

    private static string Mismatch(string symbol, Unit target)
    {
        var wanted = target == Unit.None ? target.Kind : $"{target.Kind}, such as {target.Symbol},";
        return Unit.Fold(symbol) is "pli" or "lb/in" or "lbf/in" or "n/m" or "n/cm" or "n/mm" && target == Unit.Newton
            ? $"{PlainText.Quote(symbol)} is a tension for each width of web, but the whole web's is needed: multiply it by the width."
            : KindOf(symbol) is not { } found
            ? $"{PlainText.Quote(symbol)} is not a known unit; {wanted} is needed."
            : $"{PlainText.Quote(symbol)} is {found.Kind}, but {wanted} is needed.";
    }

    private static Func<double, double>? FindInLibrary(string symbol, Unit target)
    {
        if (Resolve(symbol, target) is not { } from)
        {
            return null;
        }

        // All these conversions are linear, so two points give the offset and the slope.
        var to = LibraryUnit(target.LibraryName);
        var offset = Quantity.From(0, from).As(to);
        var slope = Quantity.From(1, from).As(to) - offset;
        return value => offset + (slope * value);
    }

    private static Enum? Resolve(string symbol, Unit sameKind)
    {
        var type = LibraryUnit(sameKind.LibraryName).GetType();
        var folded = Unit.Fold(symbol);
        return OtherSpellings.Where(trade => trade.Spellings.Split(' ').Contains(folded))
            .Select(trade => LibraryUnit(trade.LibraryName))
            .FirstOrDefault(unit => unit.GetType() == type)
            ?? (UnitsNetSetup.Default.UnitParser.TryParse(symbol, type, out var parsed) ? parsed : null);
    }

    private static Enum LibraryUnit(string name)
    {
        var parts = name.Split('.');
        return (Enum)Enum.Parse(typeof(Length).Assembly.GetType($"UnitsNet.Units.{parts[0]}Unit", throwOnError: true)!, parts[1]);
    }
}
