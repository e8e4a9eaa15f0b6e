using OpcGateway.Control;

namespace OpcGateway.Web.Lines;

/// <summary>Where a line's stations go in its drawing. The web runs from left to right.</summary>
internal static class MachineLayout
{
    /// <summary>
    /// The loops in columns. Unwinders that follow each other in the list feed the web side by side, and so do winders. Each feed roll
    /// has a column of its own.
    /// </summary>
    public static List<List<T>> Columns<T>(IEnumerable<T> loops, Func<T, StationKind> kindOf)
    {
        List<List<T>> columns = [];
        foreach (var loop in loops)
        {
            if (columns is [.., [var last, ..]] && !kindOf(loop).IsFeedRoll() && kindOf(last).Growth() == kindOf(loop).Growth())
            {
                columns[^1].Add(loop);
            }
            else
            {
                columns.Add([loop]);
            }
        }

        return columns;
    }

    /// <summary>
    /// Whether a driven roll that is not ours lies between two columns. A station that holds back sets the tension after it, and one
    /// that pulls sets it before it. So where the first meets the second, something else must set the line's speed.
    /// </summary>
    public static bool HasMainDrive(StationKind before, StationKind after) => !before.Pulls() && after.Pulls();
}
