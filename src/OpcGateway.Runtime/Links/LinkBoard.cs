using System.Collections.Immutable;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Runtime.Links;

/// <summary>The status of every PLC link, for the dashboard, the metrics and OPC UA.</summary>
public sealed class LinkBoard(AlarmBoard alarms)
{
    private const int Severity = 700, SecondWriterSeverity = 850;
    private ImmutableArray<LinkHealth> all = [];

    public IReadOnlyList<LinkHealth> All => all;

    /// <summary>Declares a link. If it replaces a link of the same name, it keeps that link's alarms and counters.</summary>
    public LinkHealth Add(LinkStatus first, bool hasAlarm)
    {
        if (Find(first.Name) is { } known)
        {
            known.Change(first, static (status, next) =>
                status with { Protocol = next.Protocol, Endpoint = next.Endpoint, State = next.State });
            return known;
        }

        var source = $"Links.{first.Name}";
        var link = new LinkHealth(first, !hasAlarm ? [] :
        [
            alarms.Add(source, "LinkFault", Severity, "The PLC cannot be reached, a tag is bad, or a heartbeat has stopped."),
            alarms.Add(source, "SecondWriter", SecondWriterSeverity, "Another program writes the link's ScanCount."),
        ]);
        ImmutableInterlocked.Update(ref all, links => links.Add(link));
        return link;
    }

    public LinkHealth? Find(string name) => all.FirstOrDefault(link => link.Status.Name == name);

    public void Remove(string name)
    {
        if (Find(name) is { } link)
        {
            ImmutableInterlocked.Update(ref all, links => links.Remove(link));
            alarms.Remove(link.Alarms);
        }
    }
}

/// <summary>One link's status, which any thread may read or change.</summary>
public sealed class LinkHealth(LinkStatus status, IReadOnlyList<AlarmCondition> alarms)
{
    private readonly Lock changing = new();

    /// <summary>The Modbus server has none.</summary>
    public IReadOnlyList<AlarmCondition> Alarms => alarms;

    /// <summary>LinkFault.</summary>
    public AlarmCondition? Alarm => alarms.ElementAtOrDefault(0);

    public AlarmCondition? SecondWriter => alarms.ElementAtOrDefault(1);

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
