namespace OpcGateway.Storage.State;

/// <summary>
/// Joins the two states of a loop that was first renamed without its formerName. The totals are added. For the rest, what was
/// measured or set under the new name wins, and the former state supplies all else.
/// </summary>
internal static class StateMerge
{
    private static readonly string[] Totals =
    [
        "runTime", "idleTime", "faultTime", "torqueTime", "heatTime", "slipEnergy", "energySaved", "totalLength", "rollCount", "powderUsed",
    ];

    private static readonly string[] RollTotals = ["roll.length", "roll.duration", "roll.slipEnergy"];

    // These lists hold the beginnings of the values' names.
    private static readonly string[] Roll = ["roll.", "rollIsAnnounced", "rollsAreAnnounced"];
    private static readonly string[] Diameter = ["diameter", "thickness", "nominalThickness", "reel", "formerCore"];
    private static readonly string[] Heat = ["surfaceTemperature", "ambientTemperature", "coil"];

    public static StoredLoop Of(StoredLoop former, StoredLoop? own)
    {
        if (own is null)
        {
            return former;
        }

        var values = new Dictionary<string, double>(former.State);
        double Own(string name) => own.State.GetValueOrDefault(name);
        void KeepOwn(bool keeps, params string[] beginnings)
        {
            bool IsKept(string name) => keeps && beginnings.Any(beginning => name.StartsWith(beginning, StringComparison.Ordinal));
            values = values.Where(value => !IsKept(value.Key)).Concat(own.State.Where(value => IsKept(value.Key))).ToDictionary();
        }

        var isNamed = own.RollId != "" && own.RollId != Runtime.Loops.RunningLoop.DefaultRollId(own.Name, number: 1);
        var (hasRun, hasNewRoll) = (Own("runTime") > 0, isNamed || Own("rollCount") > 0 || Own("rollIsAnnounced") != 0);
        KeepOwn(hasNewRoll, Roll);
        KeepOwn(hasNewRoll || (hasRun && Own("diameterIsGuess") == 0), Diameter);
        KeepOwn(hasRun, "tensioned", "pulled");
        KeepOwn(hasRun && Own("surfaceTemperature") > former.State.GetValueOrDefault("surfaceTemperature"), Heat);
        KeepOwn(Own("commandsSeen") != 0, "command");
        KeepOwn(CellCalibration.IsIn(own.State), "cell");
        foreach (var name in hasNewRoll ? Totals : [.. Totals, .. RollTotals])
        {
            values[name] = former.State.GetValueOrDefault(name) + Own(name);
        }

        values["powderUsed"] = Math.Min(values["powderUsed"], 1);
        return (hasNewRoll ? own : former) with { State = values, SavedAt = hasRun ? own.SavedAt : former.SavedAt };
    }
}
