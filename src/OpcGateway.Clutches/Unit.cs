namespace OpcGateway.Clutches;

/// <summary>A unit in which users see a figure.</summary>
/// <param name="InSi">The SI value of one of it. Temperatures stay in °C.</param>
public sealed record Unit(string Symbol, double InSi = 1)
{
    public static readonly Unit None = new("");
    public static readonly Unit Percent = new("%", Si.Percent);
    public static readonly Unit Rpm = new("r/min", Si.Rpm);
    public static readonly Unit PerMinute = new("/min", Si.PerMinute);
    public static readonly Unit MetrePerMinute = new("m/min", Si.MetrePerMinute);
    public static readonly Unit Millimetre = new("mm", Si.Millimetre);
    public static readonly Unit Degree = new("°", Math.PI / 180);
    public static readonly Unit Newton = new("N");
    public static readonly Unit NewtonMetre = new("N·m");
    public static readonly Unit Kilogram = new("kg");
    public static readonly Unit KilogramSquareMetre = new("kg·m²");
    public static readonly Unit Second = new("s");
    public static readonly Unit Hour = new("h", Si.Hour);
    public static readonly Unit Hertz = new("Hz");
    public static readonly Unit Joule = new("J");
    public static readonly Unit Watt = new("W");
    public static readonly Unit Kilowatt = new("kW", 1000);
    public static readonly Unit Ampere = new("A");
    public static readonly Unit Volt = new("V");
    public static readonly Unit VoltAmpere = new("VA");
    public static readonly Unit Ohm = new("Ω");
    public static readonly Unit Celsius = new("°C");
    public static readonly Unit Gravity = new("g", Si.Gravity);

    /// <summary>An SI value as text in this unit.</summary>
    public string Format(double si) => $"{Words.Number(si / InSi)} {Symbol}".TrimEnd();
}
