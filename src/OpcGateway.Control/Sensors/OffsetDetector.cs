namespace OpcGateway.Control.Sensors;

/// <summary>
/// Tells the offset of an analogue LineSpeed from a crawl. A low speed beside a reel at standstill is an offset, unless the reel had been
/// turning at that very speed: then it has lost its web.
/// </summary>
internal struct OffsetDetector
{
    /// <summary>The largest offset: 2 m/min, or this share of the top speed.</summary>
    private const double LargestOffset = 2.0 / 60, LargestShare = 0.015;

    private const double CrawlTime = 1;

    private double speed;
    private double turningTime;

    public bool IsAtRest { get; private set; }

    /// <param name="line">The line, as LineSpeed has it.</param>
    /// <param name="noise">Of LineSpeed.</param>
    /// <param name="surfaceSpeed">Of the reel.</param>
    /// <param name="isTakingUp">Whether the reel may turn beside a line at standstill.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(in Movement line, double noise, double surfaceSpeed, bool isTakingUp, double dt)
    {
        var now = Math.Abs(line.Speed);
        if (now > Math.Max(LargestOffset, LargestShare * line.TopSpeed))
        {
            this = default;
            return;
        }

        if (Math.Abs(now - speed) > (0.3 * speed) + (4 * noise))
        {
            this = new OffsetDetector { speed = now };
        }

        var turns = Math.Abs(surfaceSpeed) > 0.15 * now;
        turningTime += turns && !isTakingUp ? dt : 0;
        IsAtRest = turningTime < CrawlTime && (IsAtRest || !turns);
    }
}
