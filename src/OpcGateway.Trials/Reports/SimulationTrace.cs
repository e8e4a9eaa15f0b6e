using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Trials.Reports;

/// <summary>Writes a closed loop's speeds, the plant's truth and the outputs as CSV.</summary>
internal sealed class SimulationTrace : IDisposable
{
    private readonly StreamWriter file;
    private readonly TraceWriter trace;
    private readonly ClosedLoop loop;
    private readonly double interval;
    private double nextRow;

    public SimulationTrace(string path, ClosedLoop loop, double interval)
    {
        (file, this.loop, this.interval) = (new StreamWriter(path), loop, interval);
        trace = new TraceWriter(file, [nameof(Input.LineSpeed), nameof(Input.ReelSpeed), "TrueTension", "TrueDiameter"]);
        trace.WriteHeader();
    }

    /// <summary>Call after each scan.</summary>
    /// <returns>Whether a row was due.</returns>
    public bool Add()
    {
        var rig = loop.Line.Rig;
        if (rig.Time + 1e-6 < nextRow)
        {
            return false;
        }

        nextRow = rig.Time + interval;
        var (lineSpeed, reelSpeed) = (LoopSignals.Of(Input.LineSpeed).Get(loop.Inputs), LoopSignals.Of(Input.ReelSpeed).Get(loop.Inputs));
        trace.WriteRow(rig.Time, [lineSpeed, reelSpeed, rig.Plant.Tension, SignalUnit.Millimetre.FromSi(rig.Plant.Diameter)], loop.Outputs);
        return true;
    }

    public void Dispose() => file.Dispose();
}
