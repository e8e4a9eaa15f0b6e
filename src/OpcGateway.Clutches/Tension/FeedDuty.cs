using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

/// <summary>
/// A roll between two tension zones, with a clutch to drive it and a brake to hold it back (Mitsubishi §24.2 and §26), in SI.
/// At an in-feed the brake controls the tension and the clutch is constant; at an out-feed, the reverse.
/// </summary>
public sealed record FeedDuty : Surroundings
{
    public required bool IsInfeed { get; init; }

    public required double UpstreamTensionMin { get; init; }

    public required double UpstreamTensionMax { get; init; }

    public required double DownstreamTensionMin { get; init; }

    public required double DownstreamTensionMax { get; init; }

    public required double Diameter { get; init; }

    public required double LineSpeedMin { get; init; }

    public required double LineSpeedMax { get; init; }

    /// <summary>The force that the controlling unit never goes below. By default 10 % of the greatest tension.</summary>
    public double? Bias { get; init; }

    /// <summary>The clutch's input speed. By default it is 10 % above the roll's highest speed, and at least 30 r/min above it.</summary>
    public double? InputSpeed { get; init; }

    public bool Feedback { get; init; }

    /// <summary>What each unit must do; null for a unit that is not needed.</summary>
    /// <exception cref="BadInputException">An argument is bad.</exception>
    public (TensionDuty? Clutch, TensionDuty? Brake) Split()
    {
        CheckSurroundings()
            .Range("upstreamTension", UpstreamTensionMin, UpstreamTensionMax)
            .Range("downstreamTension", DownstreamTensionMin, DownstreamTensionMax)
            .Range("lineSpeed", LineSpeedMin, LineSpeedMax)
            .Positive("diameter", Diameter).Positive("bias", Bias).Positive("inputSpeed", InputSpeed)
            .ThrowIfAny();

        // The net force that the controlling unit must give: braking at an in-feed, driving at an out-feed.
        var (least, most) = IsInfeed
            ? (DownstreamTensionMin - UpstreamTensionMax, DownstreamTensionMax - UpstreamTensionMin)
            : (UpstreamTensionMin - DownstreamTensionMax, UpstreamTensionMax - DownstreamTensionMin);
        var bias = Bias ?? (0.1 * Math.Max(UpstreamTensionMax, DownstreamTensionMax));

        // Alone, the controlling unit can go down to 5 % of its range.
        var opposing = least > 0 && least >= Math.Min(bias, 0.05 * most) ? 0 : bias - least;
        var controlling = Unit(drives: !IsInfeed, least + opposing, most + opposing);
        var constant = opposing > 0 ? Unit(drives: IsInfeed, opposing, opposing) : null;
        return IsInfeed ? (constant, controlling) : (controlling, constant);
    }

    private TensionDuty Unit(bool drives, double least, double most)
    {
        var rollSpeed = 2 * LineSpeedMax / Diameter;
        return new TensionDuty
        {
            Application = drives ? Application.FixedSpeedWinder : Application.Unwinder,
            TensionMin = least,
            TensionMax = most,
            DiameterMin = Diameter,
            DiameterMax = Diameter,
            LineSpeedMin = LineSpeedMin,
            LineSpeedMax = LineSpeedMax,
            Slip = Math.Max(0.1 * rollSpeed, 30 * Si.Rpm),
            InputSpeed = drives ? InputSpeed : null,
            Feedback = Feedback,
            AmbientTemperature = AmbientTemperature,
            Altitude = Altitude,
        };
    }
}
