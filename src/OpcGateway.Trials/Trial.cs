using OpcGateway.Control;
using OpcGateway.Simulation;

namespace OpcGateway.Trials;

/// <summary>The conditions under which a loop is simulated.</summary>
public sealed record Trial(LineProgram Program, Sensors Sensors)
{
    public Mismatch Mismatch { get; init; } = Mismatch.Measured;

    /// <summary>Changes the machine further, once it is built from the configuration.</summary>
    public Func<Machine, Machine> Rebuild { get; init; } = machine => machine;

    public bool SuppliesAcceleration { get; init; }

    public double ScanPeriod { get; init; } = 0.01;

    /// <param name="config">The loop.</param>
    /// <param name="isPlain">Whether it sets tension × radius, with no compensation.</param>
    /// <param name="truth">The loop that describes the machine, where <paramref name="config"/> leaves things out.</param>
    public ClosedLoop Build(LoopConfig config, bool isPlain = false, LoopConfig? truth = null)
    {
        var line = new SimulatedLine(config, Program, Sensors, Rebuild(MachineFactory.From(truth ?? config, Mismatch)));
        if (SuppliesAcceleration)
        {
            line.Wired.Add(Input.LineAcceleration);
        }

        return new ClosedLoop(config, line, ScanPeriod) { IsPlain = isPlain };
    }
}
