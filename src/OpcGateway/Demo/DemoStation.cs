using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;
using OpcGateway.Simulation;
using OpcGateway.Trials;

namespace OpcGateway.Demo;

/// <summary>One simulated station, wired to its loop as a PLC would be.</summary>
internal sealed class DemoStation(RunningLoop loop, LineProgram program)
{
    private static readonly Writer Plc = Writer.User("demo");

    private readonly WriteResult[] results = new WriteResult[LoopSignals.Inputs.Count];
    private LoopInputs inputs;

    public RunningLoop Loop => loop;

    public SimulatedLine Line { get; } = new(loop.Config, program) { Wired = { Input.LineAcceleration } };

    public void Step(double seconds, bool isPlcConnected)
    {
        loop.ReadSnapshot(out var snapshot);
        var before = inputs.SignsOfLife;
        Line.Step(seconds, in snapshot.Outputs, ref inputs);
        if (!isPlcConnected || inputs.SignsOfLife == before)
        {
            return;
        }

        var supplied = LoopSignals.Inputs.Where(input => inputs.IsGood(input.Id));
        loop.Write([.. supplied.Select(input => new SignalWrite(input, input.Get(in inputs)))], results, Plc);
    }

    public void LoadRoll(string id)
    {
        Line.LoadRoll();
        _ = loop.NewRollAsync(SignalUnit.Millimetre.FromSi(loop.Config.StartDiameter(loop.Config.Settings)), id);
    }
}
