namespace OpcGateway.Files;

/// <summary>A unit in which the product asks for a bare number. This type never loads UnitsNet, whose first use is slow.</summary>
public sealed class Unit
{
    private static readonly List<Unit> Declared = [];

    public static readonly Unit None = new("", "a plain number", "", 1, "-");
    public static readonly Unit Percent = new("%", "a percentage", "Ratio.Percent", 0.01, "percent", "pct");
    public static readonly Unit Metre = new("m", "a length", "Length.Meter", 1);
    public static readonly Unit Millimetre = new("mm", "a length", "Length.Millimeter", 1e-3);
    public static readonly Unit Micrometre = new("µm", "a length", "Length.Micrometer", 1e-6, "um", "micron", "microns");
    public static readonly Unit Newton = new("N", "a force", "Force.Newton", 1);
    public static readonly Unit NewtonMetre = new("N·m", "a torque", "Torque.NewtonMeter", 1);
    public static readonly Unit MetrePerMinute = new("m/min", "a speed", "Speed.MeterPerMinute", 1 / 60.0, "mpm", "m/分", "м/мин");
    public static readonly Unit MetrePerSecondSquared = new("m/s²", "an acceleration", "Acceleration.MeterPerSecondSquared", 1);
    public static readonly Unit Rpm = new(
        "r/min", "a rotational speed", "RotationalSpeed.RevolutionPerMinute", Math.Tau / 60, "rpm", "1/min", "min-1", "U/min", "rev/min",
        "upm", "tr/min", "giri/min", "obr/min", "ot/min", "об/мин", "回/分", "r/分", "转/分");
    public static readonly Unit Ampere = new("A", "a current", "ElectricCurrent.Ampere", 1, "amp", "amps");
    public static readonly Unit Volt = new("V", "a voltage", "ElectricPotential.Volt", 1);
    public static readonly Unit Ohm = new("Ω", "a resistance", "ElectricResistance.Ohm", 1, "ohm");
    public static readonly Unit Watt = new("W", "a power", "Power.Watt", 1);
    public static readonly Unit Kilowatt = new("kW", "a power", "Power.Kilowatt", 1e3);
    public static readonly Unit Joule = new("J", "an energy", "Energy.Joule", 1);
    public static readonly Unit Celsius = new("°C", "a temperature", "Temperature.DegreeCelsius", 1, "C", "degC");
    public static readonly Unit Millisecond = new(
        "ms", "a time", "Duration.Millisecond", 1e-3, "msec", "msecs", "millis", "millisecond", "milliseconds", "ミリ秒", "毫秒", "мс");
    public static readonly Unit Second = new(
        "s", "a time", "Duration.Second", 1, "sec", "secs", "second", "seconds", "sek", "sekunden", "秒", "초", "с", "сек");
    public static readonly Unit Minute = new("min", "a time", "Duration.Minute", 60, "mins", "minutes", "分");
    public static readonly Unit Hour = new("h", "a time", "Duration.Hour", 3600, "hours");
    public static readonly Unit Day = new("d", "a time", "Duration.Day", 86400, "day", "days");
    public static readonly Unit Hertz = new("Hz", "a frequency", "Frequency.Hertz", 1);
    public static readonly Unit PerMinute = new("/min", "a frequency", "Frequency.CyclePerMinute", 1 / 60.0, "per minute");
    public static readonly Unit PerHour = new("/h", "a frequency", "Frequency.CyclePerHour", 1 / 3600.0, "per hour");
    public static readonly Unit Henry = new("H", "an inductance", "ElectricInductance.Henry", 1);
    public static readonly Unit Kilogram = new("kg", "a mass", "Mass.Kilogram", 1);
    public static readonly Unit KilogramSquareMetre = new("kg·m²", "a moment of inertia", "MassMomentOfInertia.KilogramSquareMeter", 1);
    public static readonly Unit KilogramPerCubicMetre = new("kg/m³", "a density", "Density.KilogramPerCubicMeter", 1);
    public static readonly Unit Megabyte = new("MB", "a size", "Information.Megabyte", 1e6);

    private readonly double siFactor;
    private readonly string[] spellings;

    private Unit(string symbol, string kind, string libraryName, double siFactor, params string[] otherSpellings)
    {
        (Symbol, Kind, LibraryName, this.siFactor) = (symbol, kind, libraryName, siFactor);
        spellings = [Fold(symbol), .. otherSpellings.Select(Fold)];
        Declared.Add(this);
    }

    public static IReadOnlyList<Unit> All => Declared;

    public string Symbol { get; }

    /// <summary>What the unit measures, as a message says it: "a length".</summary>
    public string Kind { get; }

    /// <summary>The quantity and the unit, as UnitsNet names them.</summary>
    public string LibraryName { get; }

    public static Unit? Find(string symbol)
    {
        var folded = Fold(symbol);
        return Declared.Find(unit => unit.spellings.Contains(folded));
    }

    /// <summary>One spelling for the many ways to type a unit: <c>N·m</c>, <c>N m</c> and <c>Nm</c> all give <c>nm</c>.</summary>
    public static string Fold(string symbol) => string.Concat(symbol.Select(Spelling.ToHalfWidth).Select(c => c switch
    {
        ' ' or '・' or '･' or '·' or '⋅' or '•' or '.' or '*' or '-' or '⁻' or '^' or '\u00a0' => "",
        '²' => "2",
        '³' => "3",
        '¹' => "1",
        'µ' or 'μ' => "u",
        'º' or '˚' => "°",
        '℃' => "°c",
        '℉' => "°f",
        _ => char.ToLowerInvariant(c).ToString(),
    }));

    public bool IsSpelled(string symbol) => symbol == Symbol || spellings.Contains(Fold(symbol));

    /// <summary>Temperatures stay in °C; a percentage becomes a fraction.</summary>
    public double ToSi(double value) => value * siFactor;

    public string Format(double value) => $"{value:G7} {Symbol}".TrimEnd();
}
