using OpcGateway.Control;
using OpcGateway.Simulation;

namespace OpcGateway.Simulating;

/// <summary>Plays the machine and its PLC for one loop: it takes the loop's outputs, and writes its inputs.</summary>
internal sealed class SimulatedLine(LoopConfig config, LineProgram program, Sensors? sensors = null, Machine? machine = null)
{
    public Rig Rig { get; } = new(machine ?? MachineFactory.From(config), program, sensors ?? new Sensors());

    /// <summary>Whether the PLC passes on its drive's acceleration.</summary>
    public bool SuppliesAcceleration { get; init; }

    /// <summary>Whether the line has stopped at the end of the roll.</summary>
    public bool RollFinished => Rig.Line.IsFinished;

    /// <summary>Puts on a fresh roll or an empty core, and starts the program again.</summary>
    public void LoadRoll() => Rig.LoadRoll();

    /// <summary>Runs the machine for <paramref name="dt"/> seconds on these outputs.</summary>
    public void Step(double dt, in LoopOutputs outputs, ref LoopInputs inputs)
    {
        if (Rig.Advance(new Actuation(outputs.SetCurrent, outputs.SetBiasCurrent, outputs.InverterSpeed), dt) is not { } reading)
        {
            return;
        }

        inputs.SignsOfLife++;
        inputs[Input.Run] = 1;
        inputs[Input.LineSpeed] = reading.LineSpeed;
        inputs[Input.ReelSpeed] = reading.ReelSpeed;
        if (SuppliesAcceleration)
        {
            inputs[Input.LineAcceleration] = reading.LineAcceleration;
        }

        if (config.DiameterSource == DiameterSource.Sensor && reading.Diameter > 0)
        {
            inputs[Input.MeasuredDiameter] = reading.Diameter;
        }

        if (config.Tension.Feedback)
        {
            inputs[Input.MeasuredTension] = reading.Tension;
        }
    }
}
