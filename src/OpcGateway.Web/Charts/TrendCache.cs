using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;

namespace OpcGateway.Web.Charts;

/// <summary>The trends that are on a screen, shared by all that show them.</summary>
internal sealed class TrendCache(Store store, TimeProvider time)
{
    private const int MaxTrends = 64;

    // A live trend grows only while it is shown. After this long without a reader it has a gap, so it is read from the store again.
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(5);

    private readonly Dictionary<(RunningUnit, TrendPeriod, DateTime?), (Trend Trend, DateTimeOffset Used)> trends = [];

    public Trend Get(RunningUnit unit, TrendPeriod period, DateTime? until = null)
    {
        var (key, now) = ((unit, period, until), time.GetUtcNow());
        lock (trends)
        {
            // In a long period, a gap of some seconds is too small to see, and reading the store may take just as long.
            var lifetime = TimeSpan.FromTicks(Math.Max(Lifetime.Ticks, period.Length.Ticks / 1000));
            var isFresh = trends.Remove(key, out var last) && (now - last.Used).Duration() < lifetime;
            if (trends.Count >= MaxTrends)
            {
                trends.Remove(trends.MinBy(entry => entry.Value.Used).Key);
            }

            return (trends[key] = (isFresh ? last.Trend : new Trend(unit, store.History, period, until), now)).Trend;
        }
    }
}
