namespace OpcGateway.Clutches.Calculations;

/// <summary>
/// How a shaft moves something in a straight line: by a drum of a diameter, a screw of a lead, or anything with these two speeds.
/// </summary>
public sealed record Travel(double? Diameter = null, double? Lead = null, double? LineSpeed = null, double? Speed = null)
{
    /// <param name="checks">The caller's own faults, to be reported with these.</param>
    internal double PerRadian(InputChecks checks)
    {
        var ways = new[] { Diameter, Lead, LineSpeed }.Count(way => way is not null);
        checks.Positive("diameter", Diameter).Positive("lead", Lead).Positive("lineSpeed", LineSpeed).Positive("speed", Speed)
            .Require(ways == 1, "diameter", "give one of this, the lead and the line speed")
            .Require(LineSpeed is null == Speed is null, "speed", "goes with the line speed: give both or neither")
            .ThrowIfAny();
        return (Diameter / 2) ?? (Lead / Math.Tau) ?? (LineSpeed / Speed)!.Value;
    }
}
