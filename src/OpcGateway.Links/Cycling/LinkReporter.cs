using System.Diagnostics;
using Microsoft.Extensions.Logging;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Links;

namespace OpcGateway.Links.Cycling;

/// <summary>Keeps a link's status, alarm and log. Only the link's thread calls it.</summary>
internal sealed class LinkReporter(LinkConfig config, ScanEngine engine, ILogger log)
{
    /// <summary>The alarm clears only after this time without a fault, so that an intermittent fault raises it once.</summary>
    private static readonly TimeSpan AlarmClearDelay = TimeSpan.FromSeconds(1);

    /// <summary>One late answer is no reason for a warning. The warning is repeated at most once a minute.</summary>
    private const int SlowCyclesToWarn = 3;

    private static readonly TimeSpan WarningInterval = TimeSpan.FromMinutes(1), LimitInterval = TimeSpan.FromSeconds(1);

    private readonly LinkHealth health = engine.Links.Add(new(config.Name, config.Endpoint.Protocol, config.Endpoint.Text), hasAlarm: true);
    private readonly HashSet<Tag> bad = [];
    private long lastFault;
    private string? lastLoss;
    private CycleLimit? limit;
    private long? limitFoundAt, warnedAt;
    private int slowCycles;
    private bool isBlocked;

    /// <summary>Other threads read the tags without a lock. At worst they see values from two different cycles.</summary>
    public void Show(Tag[] tags) => health.Tags = () => tags.Select(tag => new TagReading(
        tag.Map.Loop, tag.Map.Signal, $"{tag.Map.Address}", tag.IsWritten,
        (tag.IsWritten ? tag.IsDue : tag.Time > 0) ? tag.Raw : null, tag.Fault));

    public void Connected()
    {
        bad.Clear();
        health.Change(0, static (status, _) => status with { Connects = status.Connects + 1 });
    }

    public void Cycled(Tag[] tags, TimeSpan took)
    {
        if (health.Status.State is LinkState.Connecting or LinkState.Disconnected)
        {
            lastLoss = null;
            log.LogInformation("Link {Link} is connected to {Endpoint}", config.Name, config.Endpoint.Text);
        }

        foreach (var tag in tags)
        {
            if (tag.Fault is null)
            {
                bad.Remove(tag);
            }
            else if (bad.Add(tag))
            {
                var cause = $"{tag.Map.Path} at {tag.Map.Address}: {tag.Fault}.";
                var alarm = tag.Fault == TagReading.HeartbeatStopped
                    ? Message.Of("LinkFault.Stopped", config.Name, cause)
                    : Message.Of("LinkFault.BadTag", config.Name, cause);
                Fail(cause, alarm, isNewCause: true);
            }
        }

        if (bad.Count > 0)
        {
            lastFault = Stopwatch.GetTimestamp();
        }
        else if (health.Alarm!.State.Active && Stopwatch.GetElapsedTime(lastFault) > AlarmClearDelay)
        {
            health.Alarm.Clear();
        }

        WarnIfSlow(took);
        health.Change((took, bad.Count, isBlocked), static (status, cycle) => status with
        {
            State = cycle.Count > 0 || cycle.isBlocked ? LinkState.Degraded : LinkState.Connected,
            CycleTime = cycle.took,
            Cycles = status.Cycles + 1,
            BadTags = cycle.Count,
        });
    }

    /// <summary>While a link only listens, the alarm stays as it is.</summary>
    public void ShowSecondWriter(SecondWriterCheck check)
    {
        isBlocked = check.IsBlocked;
        if (check.Contested is { } map && !health.SecondWriter!.State.Active)
        {
            var address = $"{map.Address}";
            var alarm = isBlocked
                ? Message.Of("SecondWriter.Blocked", config.Name, address)
                : Message.Of("SecondWriter.Writing", config.Name, address);
            health.CountError($"{alarm}", engine.Now);
            health.SecondWriter.Raise(alarm);
        }
        else if (check is { Contested: null, MayWrite: true } && health.SecondWriter!.State.Active)
        {
            health.SecondWriter.Clear();
        }
    }

    public void Lost(string cause)
    {
        Fail(cause, Message.Of("LinkFault.Lost", config.Name, cause), isNewCause: cause != lastLoss);
        lastLoss = cause;
        Show([]);
        health.Change(0, static (status, _) => status with { State = LinkState.Disconnected, BadTags = 0 });
    }

    public void LeftValid(string cause) =>
        log.LogWarning("Link {Link} could not take Valid away, so the PLC may still hold it: {Cause}", config.Name, cause);

    private static bool IsDue(long? last, TimeSpan interval) => last is not { } time || Stopwatch.GetElapsedTime(time) > interval;

    private void WarnIfSlow(TimeSpan took)
    {
        // A reload can change a loop's inputTimeout while the link goes on.
        if (IsDue(limitFoundAt, LimitInterval))
        {
            (limit, limitFoundAt) = (CycleLimit.Of(config, name => engine.FindUnit(name)?.UnitConfig), Stopwatch.GetTimestamp());
        }

        // A quick cycle lowers the count by only one, so that a link which is slow most of the time is found too.
        var isSlow = limit?.IsNear(took) == true;
        slowCycles = Math.Clamp(slowCycles + (isSlow ? 1 : -1), 0, SlowCyclesToWarn);
        if (slowCycles == SlowCyclesToWarn && IsDue(warnedAt, WarningInterval))
        {
            warnedAt = Stopwatch.GetTimestamp();
            var warning = limit!.Warning(took);
            health.CountError(warning, engine.Now);
            log.LogWarning("Link {Link} is slow. {Warning}", config.Name, warning);
        }
    }

    private void Fail(string cause, Message alarm, bool isNewCause)
    {
        lastFault = Stopwatch.GetTimestamp();
        health.CountError(cause, engine.Now);

        // The first cause reaches the log with the alarm's event. Only further causes are logged here.
        if (!health.Alarm!.State.Active)
        {
            health.Alarm.Raise(alarm);
        }
        else if (isNewCause)
        {
            log.LogWarning("Link {Link}: {Cause}", config.Name, cause);
        }
    }
}
