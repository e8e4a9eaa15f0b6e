using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links;

namespace OpcGateway.Configuration.Links;

/// <summary>Checks the links that share one serial line.</summary>
internal static class SharedLines
{
    public static void Check(IEnumerable<(YamlValue Entry, LinkConfig Link)> links, UnitNames units, TimeSpan scanPeriod)
    {
        foreach (var line in links.Where(each => each.Link.Endpoint.SharedLine is not null).GroupBy(each => each.Link.Endpoint.SharedLine))
        {
            var first = line.First().Link;
            foreach (var (entry, link) in line)
            {
                if (link.Endpoint.Conflict(first.Endpoint) is { } conflict)
                {
                    entry["endpoint"].Error($"{first.Name} is on this line too, but {conflict}.");
                }

                if (line.Select(other => other.Link).Where(other => other != link).MaxBy(other => other.Timeout) is { } slowest)
                {
                    CheckTiming(entry, link, slowest, units, link.Period > scanPeriod ? link.Period : scanPeriod);
                }
            }
        }
    }

    /// <summary>
    /// A device that stops answering gets two tries. Their timeouts must not make the loop of another device lose its inputs.
    /// </summary>
    private static void CheckTiming(YamlValue entry, LinkConfig link, LinkConfig slowest, UnitNames units, TimeSpan cycle)
    {
        var needed = 2 * (cycle + slowest.Timeout);
        foreach (var name in link.Reads.Where(map => map.Signal is InputSignal { ShowsLife: true }).Select(map => map.Loop).Distinct())
        {
            if (units.Config(name) is { } loop && loop.InputTimeout < needed.TotalSeconds)
            {
                entry["endpoint"].Error($"the inputTimeout of {loop.Name} must be at least {needed.TotalMilliseconds:G6} ms: "
                    + $"two of this link's cycles and twice the timeout of {slowest.Name}, which shares its line.");
            }
        }
    }
}
