namespace OpcGateway.Ua.Server;

/// <summary>Deadlines use <see cref="Now"/>, which a step of the wall clock does not move.</summary>
internal sealed class ServerClock(TimeProvider time)
{
    private readonly double millisecondsPerTick = 1000d / time.TimestampFrequency;

    public TimeProvider Provider => time;

    /// <summary>In milliseconds, from no particular start.</summary>
    public double Now => time.GetTimestamp() * millisecondsPerTick;

    public DateTime Utc => time.GetUtcNow().UtcDateTime;
}
