namespace OpcGateway.Ua.Server.Sessions;

/// <summary>One session's unfinished reads of one kind (Part 4, 7.9). Each point can be used once. Any thread may call it.</summary>
internal sealed class ContinuationPoints
{
    private readonly List<(Guid Id, object Request, object State)> points = [];

    /// <summary>When full it reclaims the oldest point of an earlier request. Null if this request already holds them all.</summary>
    /// <param name="request">Any object that identifies the request. It is kept as long as the point.</param>
    public byte[]? Add(object request, object state)
    {
        lock (points)
        {
            if (points.Count >= ServerLimits.ContinuationPoints)
            {
                if (ReferenceEquals(points[0].Request, request))
                {
                    return null;
                }

                points.RemoveAt(0);
            }

            points.Add((Guid.NewGuid(), request, state));
            return points[^1].Id.ToByteArray();
        }
    }

    public object? Take(byte[]? point)
    {
        lock (points)
        {
            var index = point?.Length == 16 ? points.FindIndex(other => other.Id == new Guid(point)) : -1;
            if (index < 0)
            {
                return null;
            }

            var state = points[index].State;
            points.RemoveAt(index);
            return state;
        }
    }
}
