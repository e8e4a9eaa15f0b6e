using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>How soon a change of a loop's retained state must be on the disk.</summary>
internal static class StateChange
{
    private const double Any = double.PositiveInfinity;

    /// <summary>
    /// The fields that drift or jitter while the line stands, each with the change, in SI, that can wait for the next whole commit.
    /// A field that is not here is stored whenever it changes.
    /// </summary>
    private static readonly Dictionary<string, double> DriftTolerances = new()
    {
        ["runTime"] = 0,
        ["idleTime"] = Any,
        ["faultTime"] = Any,
        ["torqueTime"] = Any,
        ["heatTime"] = Any,
        ["slipEnergy"] = Any,
        ["energySaved"] = Any,
        ["powderUsed"] = Any,
        ["torqueLoss"] = 0.02,
        ["trim"] = 0.02,
        ["totalLength"] = 1,
        ["diameter"] = 0.005,
        ["diameterUncertainty"] = 0.02,
        ["surfaceTemperature"] = 5,
        ["coilRise"] = 5,
        ["coilCorrection"] = 5,
        ["thickness"] = Any,
        ["reelError"] = 0.05,
        ["ambientTemperature"] = Any,
        ["roll.length"] = Any,
        ["roll.duration"] = Any,
        ["roll.startDiameter"] = Any,
        ["roll.endDiameter"] = Any,
        ["roll.tensionMin"] = Any,
        ["roll.tensionMax"] = Any,
        ["roll.tensionMean"] = Any,
        ["roll.tensionVariance"] = Any,
        ["roll.peakHeat"] = Any,
        ["roll.peakTemperature"] = Any,
        ["roll.slipEnergy"] = Any,
    };

    /// <summary>A step from one whole number to another is a bit, a count or a mode, which not even a power cut may take back.</summary>
    public static CommitLevel Between(Dictionary<string, double> stored, Dictionary<string, double> now)
    {
        var level = CommitLevel.None;
        foreach (var (name, value) in now)
        {
            var (before, drifts) = (stored.GetValueOrDefault(name), DriftTolerances.TryGetValue(name, out var tolerance));
            if (Math.Abs(value - before) > tolerance)
            {
                if (!drifts && double.IsInteger(value) && double.IsInteger(before))
                {
                    return CommitLevel.Synced;
                }

                level = CommitLevel.Written;
            }
        }

        return level;
    }
}
