namespace OpcGateway.Control.Signals;

/// <summary>A unit that users see, and how many of it make the SI unit that the scan works in.</summary>
public sealed record SignalUnit(string Symbol, double PerSi)
{
    public static readonly SignalUnit None = new("", 1);
    public static readonly SignalUnit Ampere = new("A", 1);
    public static readonly SignalUnit AmperePerAcceleration = new("A·s²/m", 1);
    public static readonly SignalUnit AmperePerMillimetre = new("A/mm", 1e-3);
    public static readonly SignalUnit Celsius = new("°C", 1);
    public static readonly SignalUnit Hertz = new("Hz", 1);
    public static readonly SignalUnit KilogramPerCubicMetre = new("kg/m³", 1);
    public static readonly SignalUnit KilogramSquareMetre = new("kg·m²", 1);
    public static readonly SignalUnit KilowattHour = new("kWh", 1 / 3.6e6);
    public static readonly SignalUnit Metre = new("m", 1);
    public static readonly SignalUnit MetrePerMinute = new("m/min", 60);
    public static readonly SignalUnit MetrePerSecondSquared = new("m/s²", 1);
    public static readonly SignalUnit Micrometre = new("µm", 1e6);
    public static readonly SignalUnit Millimetre = new("mm", 1e3);
    public static readonly SignalUnit Newton = new("N", 1);
    public static readonly SignalUnit NewtonMetre = new("N·m", 1);
    public static readonly SignalUnit Percent = new("%", 100);
    public static readonly SignalUnit RevolutionMillimetrePerMetre = new("r·mm/m", 1e3 / Math.Tau);
    public static readonly SignalUnit Rpm = new("r/min", 60 / Math.Tau);
    public static readonly SignalUnit Second = new("s", 1);
    public static readonly SignalUnit SquareMillimetrePerMetre = new("mm²/m", 1e6);
    public static readonly SignalUnit Volt = new("V", 1);
    public static readonly SignalUnit Watt = new("W", 1);

    public double ToSi(double value) => value / PerSi;

    /// <summary>Converts so that a value with up to nine decimals, taken to SI and back, reads exactly as it was written.</summary>
    public double FromSi(double value)
    {
        if (PerSi == 1)
        {
            return value;
        }

        var converted = value * PerSi;
        var rounded = Math.Round(converted, 9);
        return ToSi(rounded) == value ? rounded : converted;
    }
}
