namespace OpcGateway.Storage;

/// <summary>The database cannot be used. The message is for the user.</summary>
public sealed class StorageException(string message, Exception? cause = null) : Exception(message, cause);
