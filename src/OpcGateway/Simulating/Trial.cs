using OpcGateway.Control;
using OpcGateway.Simulation;

namespace OpcGateway.Simulating;

/// <summary>The conditions under which a loop is simulated.</summary>
internal sealed record Trial(LineProgram Program, Sensors Sensors)
{
    /// <summary>The share of its torque that the powder has lost, unknown to the loop.</summary>
    public double TorqueLoss { get; init; }

    public bool SuppliesAcceleration { get; init; }

    public double ScanPeriod { get; init; } = 0.01;

    public ClosedLoop Build(LoopConfig config, bool isPlain = false)
    {
        var line = new SimulatedLine(config, Program, Sensors, MachineFactory.From(config, TorqueLoss))
        {
            SuppliesAcceleration = SuppliesAcceleration,
        };
        return new ClosedLoop(config, line, ScanPeriod) { IsPlain = isPlain };
    }
}
