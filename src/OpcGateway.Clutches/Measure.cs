namespace OpcGateway.Clutches;

/// <summary>A unit in which users see a figure.</summary>
/// <param name="InSi">The size of the unit in SI. Temperatures stay in °C.</param>
public sealed record Measure(string Symbol, double InSi = 1)
{
    public static readonly Measure None = new("");
    public static readonly Measure Percent = new("%", Si.Percent);
    public static readonly Measure Rpm = new("r/min", Si.Rpm);
    public static readonly Measure PerMinute = new("/min", Si.PerMinute);
    public static readonly Measure MetrePerMinute = new("m/min", Si.MetrePerMinute);
    public static readonly Measure Millimetre = new("mm", Si.Millimetre);
    public static readonly Measure Degree = new("°", Math.PI / 180);
    public static readonly Measure Newton = new("N");
    public static readonly Measure NewtonMetre = new("N·m");
    public static readonly Measure Kilogram = new("kg");
    public static readonly Measure KilogramSquareMetre = new("kg·m²");
    public static readonly Measure Second = new("s");
    public static readonly Measure Hour = new("h", Si.Hour);
    public static readonly Measure Hertz = new("Hz");
    public static readonly Measure Joule = new("J");
    public static readonly Measure Watt = new("W");
    public static readonly Measure Kilowatt = new("kW", 1000);
    public static readonly Measure Ampere = new("A");
    public static readonly Measure Volt = new("V");
    public static readonly Measure VoltAmpere = new("VA");
    public static readonly Measure Ohm = new("Ω");
    public static readonly Measure Celsius = new("°C");
    public static readonly Measure Kelvin = new("K");
    public static readonly Measure Gravity = new("g", Si.Gravity);

    /// <summary>The value in this unit that equals 0 in SI, such as 32 for °F.</summary>
    public double Zero { get; init; }

    public double From(double si) => (si / InSi) + Zero;

    /// <summary>An SI value as text in this unit.</summary>
    public string Format(double si) => $"{Words.Number(From(si))} {Symbol}".TrimEnd();
}
