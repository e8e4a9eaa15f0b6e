namespace OpcGateway.Control.Totals;

/// <summary>A loop's totals over its whole life, in SI. Every scan's time goes to exactly one of the three times.</summary>
public struct Utilization
{
    public double RunTime;
    public double IdleTime;
    public double FaultTime;

    /// <summary>Run time weighted by the share of the rated torque. Its increase over that of the run time is a period's mean.</summary>
    public double TorqueTime;

    /// <summary>Run time weighted by the share of the heat allowance.</summary>
    public double HeatTime;

    public double SlipEnergy;
    public double EnergySaved;
    public double TotalLength;
    public uint RollCount;

    public readonly double Ratio => RunTime > 0 ? RunTime / (RunTime + IdleTime + FaultTime) : 0;

    public readonly double TorqueUtilization => RunTime > 0 ? TorqueTime / RunTime : 0;

    public readonly double HeatUtilization => RunTime > 0 ? HeatTime / RunTime : 0;
}
