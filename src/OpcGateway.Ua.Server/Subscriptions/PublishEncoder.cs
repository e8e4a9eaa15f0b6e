namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>
/// Writes Publish responses straight from the items' queues, into buffers that all sessions share under the server's lock.
/// </summary>
internal sealed class PublishEncoder(UaServer server)
{
    /// <summary>The response's other fields, with the longest list of available sequence numbers.</summary>
    private const int Overhead = 128 + (4 * ServerLimits.RepublishMessages);
    private readonly UaWriter data = new(), events = new(), message = new(), response = new();

    /// <summary>Sends as many of the subscription's notifications as fit, or a keep-alive.</summary>
    public void Publish(Subscription subscription, in Reply reply, StatusCode[] acknowledgements)
    {
        var room = Math.Min(ServerLimits.PublishBytes, reply.SizeLimit - Overhead - (4 * acknowledgements.Length));
        var (changes, occurrences) = Drain(subscription, room);
        message.Length = 0;
        message.WriteUInt32(subscription.Sent.NextNumber);
        message.WriteDateTime(server.Clock.Utc);
        message.WriteInt32(Math.Sign(changes) + Math.Sign(occurrences));
        WriteList(DataChangeNotification.Id, changes, data, hasDiagnostics: true);
        WriteList(EventNotificationList.Id, occurrences, events, hasDiagnostics: false);
        if (changes + occurrences > 0)
        {
            subscription.Sent.Add(message.Written);
        }

        response.Length = 0;
        reply.WriteHeader(response, PublishResponse.Id);
        response.WriteUInt32(subscription.Id);
        subscription.Sent.WriteAvailable(response);
        response.WriteBoolean(subscription.HasNotifications);
        response.WriteRaw(message.Written);
        response.WriteArray(acknowledgements, static (w, result) => w.WriteStatusCode(result));
        response.WriteInt32(0); // diagnostics
        reply.Post(response);
    }

    private (int Changes, int Events) Drain(Subscription subscription, int room)
    {
        var (changes, occurrences) = (0, 0);
        data.Length = events.Length = 0;
        while (subscription.IsEnabled && changes + occurrences < subscription.MaxNotifications && subscription.NextReady() is { } item)
        {
            var list = item is DataItem ? data : events;
            var before = list.Length;
            item.WriteFirst(list);
            if (data.Length + events.Length <= room)
            {
                (changes, occurrences) = item is DataItem ? (changes + 1, occurrences) : (changes, occurrences + 1);
            }
            else
            {
                list.Length = before;
                if (changes + occurrences > 0)
                {
                    break;
                }

                // It is too large for any message to this client.
                server.Subscriptions.DroppedNotifications++;
            }

            item.RemoveFirst();
        }

        return (changes, occurrences);
    }

    /// <summary>An ExtensionObject whose body is the list.</summary>
    private void WriteList(uint encodingId, int count, UaWriter list, bool hasDiagnostics)
    {
        if (count == 0)
        {
            return;
        }

        message.WriteNodeId(encodingId);
        message.WriteByte(1);
        message.WriteInt32(list.Length + (hasDiagnostics ? 8 : 4));
        message.WriteInt32(count);
        message.WriteRaw(list.Written);
        if (hasDiagnostics)
        {
            message.WriteInt32(0);
        }
    }
}
