namespace OpcGateway.Clutches.Catalogue;

/// <summary>Refuses ratings that no device can have.</summary>
internal static class RatingChecks
{
    private const int MaxPoints = 1000;

    public static void Check(IEnumerable<Rating> ratings)
    {
        var checks = new InputChecks();
        foreach (var rating in ratings)
        {
            var (property, key) = (rating.Property, rating.Property.Key);
            if (property.Against is not null)
            {
                CheckCurve(checks, property, rating.Points);
            }
            else if (property == Property.MaxEnergization)
            {
                checks.Within(key, rating.Value, 1, 100, "from 1 to 100 %");
            }
            else if (property.Unit == Measure.Percent)
            {
                checks.Within(key, rating.Value, 0, 50, "from 0 to 50 %");
            }
            else if (property == Property.SurfaceLimit)
            {
                // The makers rate at 40 °C ambient, and the derating divides by the difference.
                checks.Within(key, rating.Value, 41, 400, "from 41 to 400 °C");
            }
            else
            {
                checks.Positive(key, rating.Value);
            }
        }

        checks.ThrowIfAny();
    }

    private static void CheckCurve(InputChecks checks, Property property, IReadOnlyList<CurvePoint> points)
    {
        var (key, isTorque) = (property.Key, property == Property.TorqueCurve);
        var least = isTorque ? 2 : 1;
        checks.Require(points.Count >= least && points.Count <= MaxPoints, key, $"must have from {least} to {MaxPoints} points");
        for (var i = 0; i < points.Count; i++)
        {
            checks.NotNegative(key, points[i].X).NotNegative(key, points[i].Y).Positive(key, isTorque ? null : points[i].Y);
            if (i > 0)
            {
                var (before, point) = (points[i - 1], points[i]);
                checks.Require(point.X > before.X, key, $"must rise in {property.Against!.Symbol}, and point {i + 1} does not")
                    .Require(!isTorque || point.Y >= before.Y, key, $"must not lose torque as the current rises, and point {i + 1} does");
            }
        }

        checks.Require(!isTorque || points.Count < 2 || points[^1].Y > points[0].Y, key, "must gain torque as the current rises");
    }
}
