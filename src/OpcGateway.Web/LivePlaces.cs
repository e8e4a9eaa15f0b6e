namespace OpcGateway.Web;

/// <summary>
/// Limits the number of pages that update at once. A browser that has stopped reading cannot be detected by writing to it, because
/// the network's buffers take many minutes of updates. So when a new page finds no free place, the older streams are ended. A working
/// browser reconnects at once and gets its place back. The places of the other browsers become free.
/// </summary>
internal sealed class LivePlaces(TimeProvider time)
{
    public const int Count = 32;

    /// <summary>A stream is not ended before this age, so that a waiting page cannot make the others reconnect all the time.</summary>
    private static readonly TimeSpan ShortestStream = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan TimeToReconnect = TimeSpan.FromSeconds(5);

    private readonly List<Place> taken = [];

    /// <param name="formerId">The id of the place that this page had before it reconnected, if any.</param>
    /// <returns>Null if no place is free.</returns>
    public Place? Take(string? formerId)
    {
        lock (taken)
        {
            taken.RemoveAll(place => place.EndedAt is { } ended && (place.Id == formerId || time.GetElapsedTime(ended) > TimeToReconnect));
            if (taken.Count < Count)
            {
                taken.Add(new(time.GetTimestamp()));
                return taken[^1];
            }

            foreach (var place in taken.Where(place => place.EndedAt is null && time.GetElapsedTime(place.TakenAt) >= ShortestStream))
            {
                place.EndedAt = time.GetTimestamp();
                _ = place.Ending.CancelAsync();
            }

            return null;
        }
    }

    /// <summary>Call it when the stream has closed. If we ended the stream, its place stays reserved for the reconnection.</summary>
    public void Release(Place place)
    {
        lock (taken)
        {
            if (place.EndedAt is null)
            {
                taken.Remove(place);
            }
        }
    }

    internal sealed record Place(long TakenAt)
    {
        public string Id { get; } = $"{Guid.NewGuid():N}";

        /// <summary>Is cancelled when the stream must end, so that its browser reconnects.</summary>
        public CancellationTokenSource Ending { get; } = new();

        public long? EndedAt { get; set; }
    }
}
