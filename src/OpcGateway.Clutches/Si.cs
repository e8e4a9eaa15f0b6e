namespace OpcGateway.Clutches;

/// <summary>The SI value of one of the makers' units: multiply to enter SI, divide to leave it.</summary>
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
