using OpcGateway.Control.Retention;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>Decides how soon a change of a loop's retained state must be on the disk.</summary>
internal static class StateChange
{
    private const double Any = double.PositiveInfinity;

    /// <summary>
    /// The fields that drift or jitter while the line is at standstill. Each has the change, in SI, that may wait for the next full commit.
    /// Any other field is stored whenever it changes.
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
        ["reelScale"] = 0.05,
        ["webSpeed"] = Any,
        ["unseenTime"] = Any,
        ["hysteresisBranch"] = Any,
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

    /// <summary>
    /// A change from one integer to another is a bit, a counter or a mode. It is synced, so that a power cut cannot undo it.
    /// </summary>
    public static CommitLevel Between(SavedValues stored, SavedValues now)
    {
        var level = CommitLevel.None;
        for (var i = 0; i < now.Count; i++)
        {
            var (value, before) = (now[i].Value, i < stored.Count ? stored[i].Value : 0);
            if (value != before && DriftTolerances.TryGetValue(now[i].Key, out var tolerance) is var drifts
                && Math.Abs(value - before) > tolerance)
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
