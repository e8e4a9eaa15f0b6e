using OpcGateway.Control;
using OpcGateway.Simulation;

namespace OpcGateway.Trials;

/// <summary>Plays the machine and its PLC for one loop: it takes the loop's outputs, and writes its inputs.</summary>
public sealed class SimulatedLine(LoopConfig config, LineProgram program, Sensors? sensors = null, Machine? machine = null)
{
    /// <summary>How long the PLC waits for Ready before it starts the line all the same, in s.</summary>
    public const double LongestWait = 60;

    private double waited;

    public Rig Rig { get; } = new(machine ?? MachineFactory.From(config, Mismatch.Measured), program, sensors ?? new Sensors());

    /// <summary>The measurements that the PLC passes on.</summary>
    public List<Input> Wired { get; } = [.. UsedBy(config)];

    public Dictionary<Input, Distortion> Faults { get; } = [];

    public bool Run { get; set; } = true;

    /// <summary>Whether the line has stopped at the end of the roll.</summary>
    public bool RollFinished => Rig.Line.IsFinished;

    /// <summary>Puts on a fresh roll or an empty core, and starts the program again.</summary>
    public void LoadRoll() => Rig.LoadRoll();

    /// <summary>Runs the machine for <paramref name="dt"/> seconds on these outputs.</summary>
    public void Step(double dt, in LoopOutputs outputs, ref LoopInputs inputs)
    {
        waited = outputs.State == StationState.Stall && !outputs.StatusWord.HasFlag(LoopStatus.Ready) ? waited + dt : 0;
        Rig.Line.MustWait = waited is > 0 and < LongestWait;
        if (Rig.Advance(new Actuation(outputs.SetCurrent, outputs.SetBiasCurrent, outputs.InverterSpeed), dt) is not { } reading)
        {
            return;
        }

        inputs.SignsOfLife++;
        inputs[Input.Run] = Run ? 1 : 0;
        foreach (var input in Wired)
        {
            var value = ValueOf(input, reading);
            inputs[input] = Faults.TryGetValue(input, out var distort) ? distort(Rig.Time, value) : value;
        }
    }

    internal static double ValueOf(Input input, in Reading reading) => input switch
    {
        Input.LineSpeed => reading.LineSpeed,
        Input.ReelSpeed => reading.ReelSpeed,
        Input.LineAcceleration => reading.LineAcceleration,
        Input.MeasuredDiameter => reading.Diameter,
        Input.MeasuredTension => reading.Tension,
        Input.MeasuredCurrent => reading.Current,
        Input.MotorTorque => reading.MotorTorque,
        _ => reading.DancerPosition,
    };

    internal static IEnumerable<Input> UsedBy(LoopConfig config) =>
        new (Input Input, bool IsUsed)[]
        {
            (Input.LineSpeed, true),
            (Input.ReelSpeed, true),
            (Input.MeasuredDiameter, config.DiameterSource == DiameterSource.Sensor),
            (Input.MeasuredTension, config.Tension.Feedback),
            (Input.MotorTorque, config.Drive.TorqueFeedback),
            (Input.DancerPosition, config.HasDancer),
        }.Where(row => row.IsUsed).Select(row => row.Input);
}
