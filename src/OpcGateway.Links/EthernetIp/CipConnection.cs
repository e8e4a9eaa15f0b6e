using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.EthernetIp.Cip;

namespace OpcGateway.Links.EthernetIp;

/// <summary>A class 3 connection to the message router of the controller in one slot.</summary>
internal sealed class CipConnection : IDisposable
{
    private const byte Identity = 0x01, MessageRouter = 0x02, ConnectionManager = 0x06, Backplane = 1;
    private const byte GetAttributesAll = 0x01, MultipleService = 0x0A, ForwardClose = 0x4E, ForwardOpen = 0x54, LargeForwardOpen = 0x5B;
    private const int SmallSize = 500, LargeSize = 4000;

    /// <summary>
    /// The packet interval in µs, and the code for a timeout of 16 intervals. So the PLC drops a connection after 32 s idle.
    /// </summary>
    private const uint PacketInterval = 2_000_000, TimeoutMultiplier = 2;

    /// <summary>In s.</summary>
    private const double LongestIdle = 5;

    /// <summary>
    /// The connection parameters (point to point, variable size), and the transport (class 3, server, application trigger).
    /// </summary>
    private const byte Parameters = 0x42, Transport = 0xA3;

    /// <summary>
    /// In bytes. Overhead is the sequence count and the header of a Multiple Service Packet. LongestReply is the offset and the reply for a
    /// read of 64 bits.
    /// </summary>
    private const int Overhead = 10, LongestReply = 16;

    /// <summary>In ms. Each module on the route takes a part of the route's time for itself, so that time cannot be very short.</summary>
    private const int ShortestOpenTimeout = 1000;

    private readonly Stream stream;
    private readonly Encapsulation session;
    private readonly byte[] route, routeTimeout;

    /// <summary>The connection's serial number, a vendor id and our serial number. No two connections to a PLC may share them.</summary>
    private readonly byte[] triad = [.. Word(Random.Shared.Next()), .. Word(0xFFFF), .. DoubleWord((uint)Random.Shared.Next())];

    private readonly uint id;
    private readonly int size = LargeSize;
    private ushort sequence;
    private double usedAt = Tag.Now;
    private bool isInStep = true;

    public CipConnection(Stream stream, byte slot)
    {
        (this.stream, session, route) = (stream, new(stream), [Backplane, slot, .. Instance(MessageRouter, 1)]);
        var timeout = stream.ReadTimeout;
        stream.ReadTimeout = Math.Max(timeout, ShortestOpenTimeout);
        routeTimeout = TicksOf(stream.ReadTimeout * 3 / 4);

        // Older controllers and Ethernet modules do not have Large Forward Open.
        var reply = Open(LargeForwardOpen, [.. Word(LargeSize), 0, Parameters]);
        if (reply.Status != 0)
        {
            (size, reply) = (SmallSize, Open(ForwardOpen, Word((Parameters << 8) | SmallSize)));
        }

        stream.ReadTimeout = timeout;
        id = reply.Fault is { } fault
            ? throw new IOException($"Cannot connect to slot {slot}: {fault}.")
            : new AnswerReader(reply.Data).UInt32();
    }

    public CipReply Ask(byte[] request)
    {
        isInStep = false;
        var answer = new AnswerReader(session.Connected(id, [.. Word(++sequence), .. request]));
        Require(answer.UInt16() == sequence, "belongs to another request");
        (isInStep, usedAt) = (true, Tag.Now);
        return CipReply.Parse(request[0], answer.Rest);
    }

    /// <summary>Reads and writes of single values, as many to a message as the connection holds. It gives a reply for each.</summary>
    public IEnumerable<CipReply> AskAll(IEnumerable<byte[]> requests)
    {
        List<byte[]> batch = [];
        var used = Overhead;
        foreach (var request in requests)
        {
            var cost = Math.Max(2 + request.Length, LongestReply);
            if (used + cost > size)
            {
                foreach (var reply in AskTogether([.. batch]))
                {
                    yield return reply;
                }

                (batch, used) = ([], Overhead);
            }

            batch.Add(request);
            used += cost;
        }

        foreach (var reply in AskTogether([.. batch]))
        {
            yield return reply;
        }
    }

    /// <summary>Keeps the connection open for a link that has nothing to read or write yet.</summary>
    public void KeepAlive()
    {
        if (Tag.Now - usedAt > LongestIdle)
        {
            Ask(Request(GetAttributesAll, Instance(Identity, 1), []));
        }
    }

    /// <summary>A controller has few connections, so this one is closed with Forward Close if the controller still answers.</summary>
    public void Dispose()
    {
        try
        {
            if (isInStep)
            {
                Manage(ForwardClose, [.. routeTimeout, .. triad, (byte)(route.Length / 2), 0, .. route]);
                session.Unregister();
            }
        }
        catch (Exception error) when (IPlc.IsLoss(error))
        {
            // The controller closes the connection itself after its timeout.
        }
        finally
        {
            stream.Dispose();
        }
    }

    /// <summary>
    /// The time for the route to the slot, as the exponent of a tick of 2ⁿ ms and a number of ticks. It must end before the link's own
    /// timeout, or the link would never get the Ethernet module's answer that the slot is empty.
    /// </summary>
    private static byte[] TicksOf(int milliseconds)
    {
        var exponent = Math.Max(0, int.Log2(milliseconds) - 7);
        return [(byte)exponent, (byte)(milliseconds >> exponent)];
    }

    private static CipReply[] Unpack(byte[][] requests, byte[] data)
    {
        var table = new AnswerReader(data);
        Require(table.UInt16() == requests.Length, "has another number of replies");
        var replies = new CipReply[requests.Length];
        for (int i = 0, start = table.UInt16(); i < replies.Length; i++)
        {
            var end = i == replies.Length - 1 ? data.Length : table.UInt16();
            Require(start <= end && end <= data.Length, "has a reply outside itself");
            (replies[i], start) = (CipReply.Parse(requests[i][0], data.AsSpan(start..end)), end);
        }

        return replies;
    }

    /// <summary>If a tag is a large structure, its reply leaves no room for the others. Such a batch is halved and sent again.</summary>
    private CipReply[] AskTogether(byte[][] requests)
    {
        if (requests.Length <= 1)
        {
            return Array.ConvertAll(requests, Ask);
        }

        List<byte> data = [.. Word(requests.Length)];
        var offset = 2 + (2 * requests.Length);
        foreach (var request in requests)
        {
            data.AddRange(Word(offset));
            offset += request.Length;
        }

        var whole = Ask(Request(MultipleService, Instance(MessageRouter, 1), [.. data, .. requests.SelectMany(request => request)]));
        return whole.Status is 0 or CipReply.EmbeddedError && Unpack(requests, whole.Data) is var replies
            && !replies.Any(reply => reply.Status is CipReply.Partial or CipReply.TooLarge)
                ? replies
                : [.. AskTogether(requests[..(requests.Length / 2)]), .. AskTogether(requests[(requests.Length / 2)..])];
    }

    private CipReply Open(byte service, byte[] parameters) => Manage(service,
    [
        .. routeTimeout, .. DoubleWord(0), .. DoubleWord((uint)Random.Shared.Next()), .. triad, .. DoubleWord(TimeoutMultiplier),
        .. DoubleWord(PacketInterval), .. parameters, .. DoubleWord(PacketInterval), .. parameters,
        Transport, (byte)(route.Length / 2), .. route,
    ]);

    private CipReply Manage(byte service, byte[] data) =>
        CipReply.Parse(service, session.Unconnected(Request(service, Instance(ConnectionManager, 1), data)));
}
