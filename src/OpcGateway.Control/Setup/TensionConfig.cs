using System.Collections.Immutable;
using OpcGateway.Clutches;

namespace OpcGateway.Control;

public sealed record TensionConfig
{
    /// <summary>Whether a load cell trims the torque.</summary>
    public bool Feedback { get; init; }

    /// <summary>Whether what is fed back also teaches the loop its machine.</summary>
    public bool Learning { get; init; } = true;

    /// <summary>The most tension that the web may get, as a share of the target.</summary>
    public double Limit { get; init; } = 1.3;

    /// <summary>The setpoints that are taken; null for any.</summary>
    public (double Min, double Max)? SetpointRange { get; init; }

    /// <summary>Where the linear and the hyperbolic taper begin; zero for the core.</summary>
    public double TaperStart { get; init; }

    /// <summary>The share of the setpoint against the diameter, for the table taper.</summary>
    public ImmutableArray<CurvePoint> TaperTable { get; init; } = [];

    /// <summary>Multiplies the tension while the line slows down.</summary>
    public double StopGain { get; init; } = 1;

    /// <summary>The longest that a change of tension takes, in s.</summary>
    public double RampTime { get; init; } = 2;

    /// <summary>How long an unwinder goes on braking a moving line after Run has fallen, in s.</summary>
    public double StopTime { get; init; } = 10;

    /// <summary>How long an emergency stop takes from any speed, in s.</summary>
    public double FastStopTime { get; init; } = 2;

    /// <summary>For a feed roll, the tension on its other side while the input of that name is not supplied.</summary>
    public double Adjacent { get; init; }

    /// <summary>For a feed roll, the loops of its line whose targets add up to that tension. Letter case does not matter.</summary>
    public ImmutableArray<string> AdjacentLoops { get; init; } = [];
}
