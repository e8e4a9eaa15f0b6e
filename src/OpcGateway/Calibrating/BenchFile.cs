using OpcGateway.Files;

namespace OpcGateway.Calibrating;

internal readonly record struct BenchPoint(double Current, double Torque, bool IsRising);

/// <summary>Reads measured pairs. Each point's direction comes from a column of that name, or else from the order of the rows.</summary>
internal static class BenchFile
{
    public const int MostRows = 1_000_000;

    /// <summary>The share of the whole sweep by which the current must turn back for that to be more than noise.</summary>
    private const double Reversal = 0.02;

    public static BenchPoint[] Read(string path, Stream standardInput)
    {
        using var table = CsvTable.Open(path, standardInput, "Current", "Torque");
        CsvColumn Require(string name) => table.Find(name) ?? throw table.Error($"the header has no column '{name}'.");
        var (current, torque, direction) = (Require("Current"), Require("Torque"), table.Find("Direction"));

        List<BenchPoint> points = [];
        while (table.Read())
        {
            if (points.Count == MostRows)
            {
                throw table.Error($"a calibration takes at most {MostRows:N0} rows.");
            }

            points.Add(new BenchPoint(
                Value(table, current, Unit.Ampere, most: 100),
                Value(table, torque, Unit.NewtonMetre, most: 100_000),
                direction is null || IsRising(table, direction)));
        }

        if (points.DistinctBy(point => point.Current).Take(3).Count() < 3)
        {
            throw new InputException($"{table.Source}: a curve needs torques at three different currents at least.");
        }

        return direction is null ? WithDirections([.. points]) : [.. points];
    }

    private static double Value(CsvTable table, CsvColumn column, Unit unit, double most) =>
        table.Number(column, unit) is not { } value ? throw table.Error($"{column.Name}: the value is missing.")
        : value >= 0 && value <= most ? value
        : throw table.Error($"{column.Name}: {unit.Format(value)} must be from 0 to {unit.Format(most)}. Another unit goes "
            + "in the header, as in 'Current (mA)'.");

    private static bool IsRising(CsvTable table, CsvColumn column) => table.Text(column).ToString().ToUpperInvariant() switch
    {
        "RISING" or "UP" or "INCREASING" => true,
        "FALLING" or "DOWN" or "DECREASING" => false,
        _ => throw table.Error($"{column.Name}: {PlainText.Quote(table.Text(column))} must be rising or falling (or up or down)."),
    };

    /// <summary>Splits the rows into sweeps at the extremes of the current. An extreme belongs to the sweep that reached it.</summary>
    private static BenchPoint[] WithDirections(BenchPoint[] points)
    {
        var threshold = Reversal * (points.Max(point => point.Current) - points.Min(point => point.Current));
        var isRising = points.First(point => Math.Abs(point.Current - points[0].Current) > threshold).Current > points[0].Current;
        var (start, extreme) = (0, 0);
        void Mark(int end)
        {
            for (; start < end; start++)
            {
                points[start] = points[start] with { IsRising = isRising };
            }
        }

        for (var i = 1; i < points.Length; i++)
        {
            var advance = (points[i].Current - points[extreme].Current) * (isRising ? 1 : -1);
            if (advance < -threshold)
            {
                Mark(extreme + 1);
                isRising = !isRising;
            }

            extreme = advance > 0 || advance < -threshold ? i : extreme;
        }

        Mark(points.Length);
        return points;
    }
}
