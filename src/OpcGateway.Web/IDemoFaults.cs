namespace OpcGateway.Web;

/// <summary>What the demo's buttons cause. The dashboard shows them only where the gateway has this part.</summary>
public interface IDemoFaults
{
    void FixInputSpeed();

    void BreakWeb();

    void LosePlc();
}
