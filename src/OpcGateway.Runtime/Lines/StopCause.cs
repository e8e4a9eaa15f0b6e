using OpcGateway.Control.Alarms;

namespace OpcGateway.Runtime.Lines;

/// <summary>
/// Finds the first cause of a line's stop: the first severe alarm or FastStop of the last minute, or else the first other alarm of that
/// minute that is still active.
/// </summary>
internal struct StopCause
{
    public const string FastStop = "FastStop";

    private const int Severe = 850;

    /// <summary>In s. It covers a line's slowest ramp to standstill.</summary>
    private const double LongestStopping = 60;

    private string? name;
    private string? loop;
    private int severity;
    private double age;

    public readonly string Name => name ?? "";

    public readonly string Loop => loop ?? "";

    public void Advance(double seconds) => this = age + seconds > LongestStopping ? default : this with { age = age + seconds };

    public void Raise(string at, AlarmDefinition alarm) => Offer(at, alarm.Name, alarm.Severity);

    public void RaiseFastStop(string at) => Offer(at, FastStop, Severe);

    public void Clear(string at, AlarmDefinition alarm) => this = severity < Severe && loop == at && name == alarm.Name ? default : this;

    // Of two from the same scan, the more severe one is the cause.
    private void Offer(string at, string cause, int itsSeverity)
    {
        if (name is null || (itsSeverity > severity && (age == 0 || (severity < Severe && itsSeverity >= Severe))))
        {
            (name, loop, severity, age) = (cause, at, itsSeverity, 0);
        }
    }
}
