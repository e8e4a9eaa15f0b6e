namespace OpcGateway.Clutches;

internal static class Tolerance
{
    /// <summary>A value that meets its limit on paper must not miss it by the rounding of a unit conversion.</summary>
    public static bool AtMost(double value, double limit) => value <= limit + (Math.Abs(limit) * 1e-9);
}
