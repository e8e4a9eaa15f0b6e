using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Demo;

/// <summary>One simulated machine, wired to its running line as a PLC would be.</summary>
internal sealed class DemoMachine
{
    private static readonly Writer Who = Writer.User("demo");

    private readonly RunningLine line;
    private readonly RunningUnit[] units;
    private readonly WriteResult[] results = new WriteResult[LoopSignals.Inputs.Count];

    public DemoMachine(RunningLine line, LineProgram program)
    {
        (this.line, units) = (line, [.. line.Loops, .. line.Parts, line]);
        Machine[] machines = [.. line.Config.Loops.Select(loop => MachineFactory.From(loop, Mismatch.Measured))];

        // This line is never scanned. It only holds the PLC's copy of the inputs and outputs.
        Plc = new LinePlc(new TensionLine(line.Config), machines, program, new Sensors()) { SuppliesAcceleration = true };
    }

    public LinePlc Plc { get; }

    public void Step(double seconds, bool isPlcConnected)
    {
        foreach (var unit in units)
        {
            unit.ReadSnapshot(out var snapshot);
            Plc.Line[unit.Name].Outputs = snapshot.Outputs;
        }

        if (!Plc.Step(seconds) || !isPlcConnected)
        {
            return;
        }

        foreach (var unit in units)
        {
            var inputs = Plc.Line[unit.Name].Inputs;
            var supplied = unit.Signals.Inputs.Where(input => inputs.IsGood(input.Id));
            unit.Write([.. supplied.Select(input => new SignalWrite(input, input.Get(in inputs)))], results, Who);
        }
    }

    /// <summary>Each roll's id is its loop's initial and this number.</summary>
    public void LoadRolls(int number)
    {
        Plc.LoadRolls();
        foreach (var loop in line.Loops)
        {
            _ = loop.NewRollAsync(
                SignalUnit.Millimetre.FromSi(loop.Config.StartDiameter(loop.Config.Settings)), $"{loop.Name[0]}-{number:D4}");
        }
    }
}
