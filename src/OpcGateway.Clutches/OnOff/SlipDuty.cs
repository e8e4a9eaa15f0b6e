using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

/// <summary>Slip at one torque and speed, in SI: a test load if it never stops, a torque limiter if it lasts for part of a cycle.</summary>
/// <remarks>Each method throws a <see cref="BadInputException"/> that names every bad argument.</remarks>
public sealed record SlipDuty : Surroundings
{
    public required double Torque { get; init; }

    /// <summary>The slip, with the other shaft at rest.</summary>
    public required double Speed { get; init; }

    /// <summary>A limiter's slip time in each cycle; a limiter is a clutch.</summary>
    public double? SlipTime { get; init; }

    public double? CycleTime { get; init; }

    private bool IsLimiter => SlipTime is not null;

    public Assessment Check(DeviceModel model, Cooling? cooling = null)
    {
        Validate();
        var chosen = model.CoolingOrDefault(cooling);
        var heat = Torque * Speed;

        // Sinfonia's equivalent heat is the root mean square over the cycle.
        var equivalent = heat * Math.Sqrt(SlipTime / CycleTime ?? 1);
        Figure[] figures = SlipTime is { } time
            ? [new("heat", heat, Measure.Watt), new("equivalentHeat", equivalent, Measure.Watt), new("energy", heat * time, Measure.Joule)]
            : [new("heat", heat, Measure.Watt)];
        var heatLimit = new HeatLimit(model, chosen, AmbientTemperature).Check([new HeatPoint(equivalent, Speed)]);
        Limit[] limits =
        [
            .. DeviceLimits.MustDrive(model, IsLimiter),
            DeviceLimits.MostTorque(model, Torque),
            DeviceLimits.LeastTorque(model, Torque, feedback: false),
            DeviceLimits.MostSpeed(model, Speed),
            .. DeviceLimits.LeastSlip(model, Speed),
            heatLimit,
        ];
        return new Assessment(figures, limits, [.. Warnings(model, chosen)]) { Model = model, Cooling = chosen };
    }

    public Recommendation Recommend(Catalog catalog, Cooling? cooling = null)
    {
        Validate();
        return Recommendation.Rank(
            Trials(catalog, cooling),
            Recommendation.Remedy("With other cooling", Trials(catalog, null))
                .Concat(Recommendation.Remedy("With two units in parallel, each for 60 % of the torque",
                    (this with { Torque = Torque * 0.6 }).Trials(catalog, cooling))));
    }

    private IEnumerable<Assessment> Trials(Catalog catalog, Cooling? cooling) =>
        Recommendation.Candidates(catalog, IsLimiter, powder: true, cooling).Select(candidate => Check(candidate.Model, candidate.Cooling));

    private IEnumerable<string> Warnings(DeviceModel model, Cooling cooling) => DeviceLimits.Warnings(model, IsLimiter, this).Concat(
        SlipTime > model.Get(Property.ThermalTimeConstant, cooling).Value / 10
            ? ["each slip is long enough to heat the unit by itself: check it as continuous slip too"]
            : []);

    private void Validate() => CheckSurroundings()
        .Positive("torque", Torque).Positive("speed", Speed).Positive("slipTime", SlipTime).Positive("cycleTime", CycleTime)
        .Require(SlipTime is null || CycleTime is not null, "cycleTime", "is missing")
        .Require(CycleTime is null || SlipTime is not null, "slipTime", "is missing")
        .Require(!(SlipTime > CycleTime && CycleTime > 0), "slipTime", "must not be longer than the cycle")
        .ThrowIfAny();
}
