namespace OpcGateway.Storage;

/// <summary>The store's health, and its counts since the gateway started.</summary>
/// <param name="Bytes">The space in use in the database.</param>
public sealed record StoreStatistics(
    bool IsHealthy, long Bytes, long StoredSamples, long DroppedSamples, long DroppedEvents, long OutboxLength, long DroppedOutboxRecords);
