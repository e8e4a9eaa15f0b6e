using OpcGateway.Clutches;

namespace OpcGateway.Control;

/// <summary>What an operator may change while the loop runs, in SI. <see cref="Signals.LoopSignals"/> describes each field.</summary>
public record struct LoopSettings
{
    public double TensionSetpoint;
    public double TaperAmount;
    public TaperProfile TaperProfile;
    public double SlipSetpoint;
    public double StallTension;
    public double Thickness;
    public double Width;
}
