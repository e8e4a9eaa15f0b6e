using System.Collections.Immutable;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Runtime.Links;

/// <summary>The status of every PLC link, for the dashboard, the metrics and OPC UA.</summary>
public sealed class LinkBoard(AlarmBoard alarms)
{
    private const int Severity = 700;
    private ImmutableArray<LinkHealth> all = [];

    public IReadOnlyList<LinkHealth> All => all;

    /// <summary>Declares a link. If it replaces a link of the same name, it keeps that link's alarm and counters.</summary>
    public LinkHealth Add(LinkStatus first, bool hasAlarm)
    {
        if (Find(first.Name) is { } known)
        {
            known.Change(first, static (status, next) =>
                status with { Protocol = next.Protocol, Endpoint = next.Endpoint, State = next.State });
            return known;
        }

        var alarm = hasAlarm
            ? alarms.Add(
                $"Links.{first.Name}", "LinkFault", Severity, "The PLC cannot be reached, a tag is bad, or a heartbeat has stopped.")
            : null;
        var link = new LinkHealth(first, alarm);
        ImmutableInterlocked.Update(ref all, links => links.Add(link));
        return link;
    }

    public LinkHealth? Find(string name) => all.FirstOrDefault(link => link.Status.Name == name);

    public void Remove(string name)
    {
        if (Find(name) is { } link)
        {
            ImmutableInterlocked.Update(ref all, links => links.Remove(link));
            alarms.Remove(link.Alarm is null ? [] : [link.Alarm]);
        }
    }
}

/// <summary>One link's status, which any thread may read or change.</summary>
public sealed class LinkHealth(LinkStatus status, AlarmCondition? alarm)
{
    private readonly Lock changing = new();

    public AlarmCondition? Alarm => alarm;

    /// <summary>Gives the tags as the last cycle left them; none while there is no connection.</summary>
    public Func<IEnumerable<TagReading>> Tags { get; set; } = () => [];

    /// <summary>For the Modbus server: the last client that tried to write and may not.</summary>
    public RefusedClient? RefusedClient { get; set; }

    /// <summary>For the Modbus server: the last value that was out of range, by the name of its unit.</summary>
    public System.Collections.Concurrent.ConcurrentDictionary<string, RefusedWrite> RefusedWrites { get; } = [];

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
