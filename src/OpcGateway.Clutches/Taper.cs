namespace OpcGateway.Clutches;

public enum TaperProfile
{
    None,
    Linear,
    Hyperbolic,
    Table,
}

/// <summary>The factor on the tension at a diameter. It is 1 at the core; the amount is a share from 0 to 1.</summary>
public static class Taper
{
    public static double Linear(double amount, double diameter, double core, double max) =>
        max > core ? 1 - (amount * (diameter - core) / (max - core)) : 1;

    public static double Hyperbolic(double amount, double diameter, double core) => 1 - (amount * (1 - (core / diameter)));
}
