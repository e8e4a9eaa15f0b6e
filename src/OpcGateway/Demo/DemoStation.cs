using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;
using OpcGateway.Simulating;
using OpcGateway.Simulation;

namespace OpcGateway.Demo;

/// <summary>One simulated station, wired to its loop as a PLC would be.</summary>
internal sealed class DemoStation(RunningLoop loop, LineProgram program)
{
    private static readonly Writer Plc = Writer.User("demo");

    private readonly WriteResult[] _results = new WriteResult[LoopSignals.Inputs.Count];
    private LoopInputs _inputs;

    public RunningLoop Loop => loop;

    public SimulatedLine Line { get; } = new(loop.Config, program) { SuppliesAcceleration = true };

    public void Step(double seconds, bool isPlcConnected)
    {
        loop.ReadSnapshot(out var snapshot);
        var before = _inputs.SignsOfLife;
        Line.Step(seconds, in snapshot.Outputs, ref _inputs);
        if (!isPlcConnected || _inputs.SignsOfLife == before)
        {
            return;
        }

        var supplied = LoopSignals.Inputs.Where(input => _inputs.IsGood(input.Id));
        loop.Write([.. supplied.Select(input => new SignalWrite(input, input.Get(in _inputs)))], _results, Plc);
    }

    public void LoadRoll(string id)
    {
        Line.LoadRoll();
        _ = loop.NewRollAsync(SignalUnit.Millimetre.FromSi(loop.Config.StartDiameter), id);
    }
}
