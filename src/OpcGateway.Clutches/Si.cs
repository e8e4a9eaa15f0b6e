namespace OpcGateway.Clutches;

/// <summary>The size of the makers' units in SI. Multiply to convert to SI, and divide to convert from it.</summary>
public static class Si
{
    public const double Rpm = Math.PI / 30;
    public const double MetrePerMinute = 1.0 / 60;
    public const double Millimetre = 1e-3;
    public const double Percent = 1e-2;
    public const double PerMinute = 1.0 / 60;
    public const double Hour = 3600;
    public const double Gravity = 9.80665;
}
