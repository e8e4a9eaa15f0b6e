using OpcGateway.Control;
using OpcGateway.Simulation;

namespace OpcGateway.Trials.Faults;

/// <summary>The station that a fault strikes, in a scenario or in real time.</summary>
public interface IFaultSite
{
    LoopConfig Config { get; }

    Plant Plant { get; }

    LineProgram Program { get; }

    /// <summary>The tension that the web has without the fault.</summary>
    double Target { get; }
}
