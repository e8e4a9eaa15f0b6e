namespace OpcGateway.Clutches;

public readonly record struct CurvePoint(double X, double Y);

public static class Polyline
{
    /// <summary>Interpolates between points in rising order of X, and holds the end values outside them.</summary>
    public static double At(ReadOnlySpan<CurvePoint> points, double x)
    {
        if (!(x > points[0].X))
        {
            return points[0].Y;
        }

        int low = 0, high = points.Length - 1;
        if (x > points[high].X)
        {
            return points[high].Y;
        }

        // X[low] < x <= X[high] throughout, so two points with the same X never divide by zero.
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = x > points[middle].X ? (middle, high) : (low, middle);
        }

        var (from, to) = (points[low], points[high]);
        return from.Y + ((to.Y - from.Y) * (x - from.X) / (to.X - from.X));
    }
}
