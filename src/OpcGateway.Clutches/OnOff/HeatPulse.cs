using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

/// <summary>The heat of one slip of an intermittent duty.</summary>
/// <param name="SquareIntegral">The integral of the square of the heat over time.</param>
internal readonly record struct HeatPulse(double Peak, double Energy, double SquareIntegral, double Time)
{
    /// <summary>
    /// Adds the heat's figures, and the limit on the peak temperature. A friction unit has its allowable energy for that.
    /// </summary>
    /// <param name="cycleTime">Null for one slip from cold.</param>
    public void Add(
        DeviceModel model, Cooling cooling, Surroundings surroundings, double speed, double? cycleTime, List<Figure> figures,
            List<Limit> limits)
    {
        figures.Add(new("heatPeak", Peak, Measure.Watt));
        if (cycleTime is { } cycle)
        {
            figures.AddRange(
                new Figure("heatMean", Energy / cycle, Measure.Watt), new("heatRms", Math.Sqrt(SquareIntegral / cycle), Measure.Watt));
        }

        if (model.IsPowder)
        {
            var rise = new HeatLimit(model, cooling, surroundings).Rise(new HeatPoint(Energy / Time, speed), Time, cycleTime);
            limits.Add(rise);
            if (rise.Value is { } kelvin)
            {
                figures.Add(new("peakTemperature", surroundings.AmbientTemperature + kelvin, Measure.Celsius));
            }
        }
    }
}
