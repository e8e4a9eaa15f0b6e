using System.Runtime.CompilerServices;

namespace OpcGateway.Control;

public enum Input
{
    LineSpeed,
    ReelSpeed,
    LineAcceleration,
    MeasuredDiameter,
    MeasuredTension,
    SurfaceTemperature,
    AmbientTemperature,
    ThermalSwitch,
    Run,
    Heartbeat,
    AdjacentTension,
    NewRoll,
    Acknowledge,
    ZeroTension,
    FastStop,
    MeasuredCurrent,
    MotorTorque,
    DancerPosition,
    MotorSpeed,

    /// <summary>A turret's.</summary>
    Prepare,

    /// <summary>A turret's.</summary>
    Cut,

    /// <summary>A line's.</summary>
    DefectMark,
}

/// <summary>What the machine has told one loop, in SI. The default value has nothing supplied.</summary>
public struct LoopInputs
{
    /// <summary>The members of <see cref="Input"/>. A test holds the two together.</summary>
    internal const int Count = 22;

    /// <summary>Counts up whenever the PLC shows that it is alive. The scan only looks at whether it has changed.</summary>
    public uint SignsOfLife;

    /// <summary>Whether scans are missing their deadline, which only the caller's clock can tell.</summary>
    public bool Overrun;

    /// <summary>Whether a link cannot deliver one of the setpoints, which only the links can tell.</summary>
    public bool OutputLost;

    /// <summary>What all the loops on a shared drive ask of it, which only their line can tell.</summary>
    public DriveDemand SharedDrive;

    /// <summary>What its turret asks of a reel.</summary>
    internal TurretOrder Turret;

    private Values values;
    private uint supplied;
    private uint bad;

    /// <summary>
    /// The last good value. Setting one that is not finite, or is outside the signal's range, marks the input bad instead.
    /// </summary>
    public double this[Input input]
    {
        readonly get => values[(int)input];
        set
        {
            if (!SignalSet.OfAny(input).AcceptsSi(value))
            {
                MarkBad(input);
                return;
            }

            values[(int)input] = value;
            supplied |= Bit(input);
            bad &= ~Bit(input);
        }
    }

    /// <summary>Whether the input has ever had a good value.</summary>
    public readonly bool IsSupplied(Input input) => (supplied & Bit(input)) != 0;

    public readonly bool IsGood(Input input) => (supplied & ~bad & Bit(input)) != 0;

    public readonly bool IsBad(Input input) => (bad & Bit(input)) != 0;

    /// <summary>Withdraws the input until it is next set.</summary>
    public void MarkBad(Input input) => bad |= Bit(input);

    /// <summary>For a shaft that the web does not run over: to it, Run is off and the line is at standstill.</summary>
    internal void RemoveWeb() => values[(int)Input.Run] = values[(int)Input.LineSpeed] = values[(int)Input.LineAcceleration] = 0;

    /// <summary>For a reel that must let go while the line runs on.</summary>
    internal void Release() => values[(int)Input.Run] = 0;

    /// <summary>Makes the input as if it had never been supplied.</summary>
    public void Forget(Input input) => (values[(int)input], supplied, bad) = (0, supplied & ~Bit(input), bad & ~Bit(input));

    internal readonly uint SuppliedInputs => supplied;

    internal readonly uint BadInputs => bad;

    internal readonly bool IsOn(Input input) => this[input] != 0;

    internal static uint Bit(Input input) => 1u << (int)input;

    [InlineArray(Count)]
    private struct Values
    {
        private double first;
    }
}
