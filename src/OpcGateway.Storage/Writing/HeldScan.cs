using OpcGateway.Control.Lines;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Totals;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.Writing;

/// <summary>What the store needs of a unit's <see cref="LoopSnapshot"/>, which is a fraction of it.</summary>
internal sealed class HeldScan(RunningUnit unit)
{
    private long version;

    public int Commands { get; private set; }

    public int Replacements { get; private set; }

    public DateTime Time { get; private set; }

    public (string Id, DateTime Start, double Length) Roll { get; private set; }

    public (RunningJob? Running, uint Number, double GoodLength) Job { get; private set; }

    public Utilization Totals { get; private set; }

    public SavedValues State { get; } = [];

    /// <summary>A snapshot that is older than the one held is ignored.</summary>
    public void Take(in LoopSnapshot snapshot)
    {
        if (snapshot.Version < version || (snapshot.Version == version && snapshot.Commands < Commands))
        {
            return;
        }

        (version, Commands, Replacements, Time) = (snapshot.Version, snapshot.Commands, snapshot.Replacements, snapshot.Time);
        Roll = (snapshot.RollId, snapshot.RollStart, snapshot.State.Roll.Length);
        Job = (snapshot.Job, snapshot.Settings.JobNumber, snapshot.GoodLength);
        Totals = snapshot.Outputs.Utilization;
        if (unit is RunningLoop)
        {
            RetainedState.SaveTo(State, in snapshot.State);
        }
        else
        {
            RetainedLineState.SaveTo(State, in snapshot.State);
        }
    }
}
