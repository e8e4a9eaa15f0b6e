using OpcGateway.Control.Tension;

namespace OpcGateway.Control;

/// <summary>Questions about a loop at constant speed, which do not depend on its state.</summary>
public static class SteadyState
{
    /// <summary>What each device needs for a tension (N) at a diameter (m): no taper, and a friction table read at standstill.</summary>
    public static Clutches.Powder.Excitation ComputeExcitation(LoopConfig config, double tension, double diameter) =>
        config.Device.Excite(TorqueDemand.AtSpeed(config, tension, config.Tension.Adjacent, diameter, reelSpeed: 0).Steady);
}
