using System.Collections.Immutable;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Runtime.Links;

/// <summary>Every link to a PLC, for those that show them.</summary>
public sealed class LinkBoard(AlarmBoard alarms)
{
    private const int Severity = 700;
    private ImmutableArray<LinkHealth> all = [];

    public IReadOnlyList<LinkHealth> All => all;

    /// <summary>Declares a link. Do so while the parts are being built, before any of them starts.</summary>
    public LinkHealth Add(LinkStatus first, bool hasAlarm)
    {
        var alarm = hasAlarm
            ? alarms.Add($"Links.{first.Name}", "LinkFault", Severity, "The PLC cannot be reached, a tag is bad, or a heartbeat stands.")
            : null;
        var link = new LinkHealth(first, alarm);
        ImmutableInterlocked.Update(ref all, links => links.Add(link));
        return link;
    }
}

/// <summary>One link's status, which any thread may read or change.</summary>
public sealed class LinkHealth(LinkStatus status, AlarmCondition? alarm)
{
    private readonly Lock changing = new();

    public AlarmCondition? Alarm => alarm;

    public LinkStatus Status
    {
        get
        {
            lock (changing)
            {
                return status;
            }
        }
    }

    public void Change<T>(T argument, Func<LinkStatus, T, LinkStatus> change)
    {
        lock (changing)
        {
            status = change(status, argument);
        }
    }

    public void CountError(string cause, DateTime time) =>
        Change((cause, time), static (s, error) => s with { Errors = s.Errors + 1, LastError = error.cause, LastErrorTime = error.time });
}
