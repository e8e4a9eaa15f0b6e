using System.Collections.Immutable;
using OpcGateway.Clutches;

namespace OpcGateway.Control;

public sealed record TensionConfig
{
    /// <summary>Whether a load cell trims the torque.</summary>
    public bool Feedback { get; init; }

    /// <summary>The share of the setpoint against the diameter, for the table taper.</summary>
    public ImmutableArray<CurvePoint> TaperTable { get; init; } = [];

    /// <summary>Multiplies the tension while the line slows down.</summary>
    public double StopGain { get; init; } = 1;

    /// <summary>The longest that a change of tension takes, in s.</summary>
    public double RampTime { get; init; } = 2;

    /// <summary>For a feed roll, the tension on its other side while the input of that name is not supplied.</summary>
    public double Adjacent { get; init; }
}
