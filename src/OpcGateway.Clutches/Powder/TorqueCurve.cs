namespace OpcGateway.Clutches.Powder;

/// <summary>Torque against current and back, from zero to the rated current.</summary>
internal sealed class TorqueCurve
{
    private readonly CurvePoint[] torqueByCurrent;
    private readonly CurvePoint[] currentByTorque;

    /// <summary>Extends the points down to the idling torque, and up to the rated current along their last rising stretch.</summary>
    public TorqueCurve(CurvePoint[] given, double idlingTorque, double ratedCurrent)
    {
        List<CurvePoint> points = [.. given];
        var (first, last) = (given[0], given[^1]);
        if (first.X > 0)
        {
            points.Insert(0, new(0, Math.Min(idlingTorque, first.Y)));
        }

        if (last.X < ratedCurrent)
        {
            var before = Array.FindLast(given, point => point.Y < last.Y);
            points.Add(new(ratedCurrent, last.Y + ((ratedCurrent - last.X) * (last.Y - before.Y) / (last.X - before.X))));
        }

        var top = new CurvePoint(ratedCurrent, Polyline.At([.. points], ratedCurrent));
        torqueByCurrent = [.. points.Where(point => point.X < ratedCurrent), top];
        currentByTorque = Array.ConvertAll(torqueByCurrent, point => new CurvePoint(point.Y, point.X));
        (LeastGiven, MostGiven) = (first.Y, last.Y);
    }

    /// <summary>Below this torque, and above the greatest given one, the curve is extrapolated.</summary>
    public double LeastGiven { get; }

    public double MostGiven { get; }

    public double TorqueAt(double current) => Polyline.At(torqueByCurrent, current);

    public double CurrentFor(double torque) => Polyline.At(currentByTorque, torque);
}
