namespace OpcGateway.Clutches;

internal static class Tolerance
{
    /// <summary>
    /// Compares with a small tolerance, so that the rounding of a unit conversion cannot fail a value that exactly meets its limit.
    /// </summary>
    public static bool AtMost(double value, double limit) => value <= limit + (Math.Abs(limit) * 1e-9);
}
