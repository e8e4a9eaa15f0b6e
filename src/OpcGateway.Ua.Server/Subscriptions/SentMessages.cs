using System.Buffers;
using OpcGateway.Ua.Channel;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>A subscription's sequence numbers, and its encoded messages that wait for an acknowledgement (Part 4, 5.14.1.1).</summary>
internal sealed class SentMessages(ByteBudget budget)
{
    /// <summary>One subscription's share of the server's budget.</summary>
    private const int MaxBytes = ServerLimits.BufferBytes / 16;
    private readonly List<(uint Number, byte[] Bytes, int Length)> messages = [];
    private int bytes;

    /// <summary>The next sequence number. A keep-alive carries it without advancing it.</summary>
    public uint NextNumber { get; internal set; } = 1;

    public uint[] Available => [.. messages.Select(message => message.Number)];

    /// <summary>Stores the message with the number <see cref="NextNumber"/>. The oldest messages are dropped if there is no room.</summary>
    public void Add(ReadOnlySpan<byte> message)
    {
        var copy = ArrayPool<byte>.Shared.Rent(message.Length);
        message.CopyTo(copy);
        while (messages.Count >= ServerLimits.RepublishMessages || bytes + copy.Length > MaxBytes || !budget.TryTake(copy.Length))
        {
            if (messages.Count == 0)
            {
                ArrayPool<byte>.Shared.Return(copy);
                Advance();
                return;
            }

            RemoveAt(0);
        }

        messages.Add((NextNumber, copy, message.Length));
        bytes += copy.Length;
        Advance();
    }

    public void WriteAvailable(UaWriter w)
    {
        w.WriteInt32(messages.Count);
        foreach (var message in messages)
        {
            w.WriteUInt32(message.Number);
        }
    }

    public StatusCode Acknowledge(uint number)
    {
        var index = IndexOf(number);
        if (index >= 0)
        {
            RemoveAt(index);
        }

        return index >= 0 ? StatusCode.Good : StatusCode.BadSequenceNumberUnknown;
    }

    public RepublishResponse Republish(uint number) => IndexOf(number) is >= 0 and var index
        ? new() { NotificationMessage = NotificationMessage.Decode(new UaReader(new(messages[index].Bytes, 0, messages[index].Length))) }
        : throw new UaException(StatusCode.BadMessageNotAvailable);

    public void Clear()
    {
        while (messages.Count > 0)
        {
            RemoveAt(messages.Count - 1);
        }
    }

    private void Advance() => NextNumber = NextNumber == uint.MaxValue ? 1 : NextNumber + 1;

    private int IndexOf(uint number)
    {
        for (var i = 0; i < messages.Count; i++)
        {
            if (messages[i].Number == number)
            {
                return i;
            }
        }

        return -1;
    }

    private void RemoveAt(int index)
    {
        var buffer = messages[index].Bytes;
        messages.RemoveAt(index);
        bytes -= buffer.Length;
        budget.Return(buffer.Length);
        ArrayPool<byte>.Shared.Return(buffer);
    }
}
