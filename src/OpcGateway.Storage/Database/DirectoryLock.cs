namespace OpcGateway.Storage.Database;

/// <summary>Keeps a second gateway out of a data directory. The system drops the lock when the process ends, however it ends.</summary>
internal static class DirectoryLock
{
    public static IDisposable Take(string directory)
    {
        try
        {
            Directory.CreateDirectory(directory);
            return new FileStream(Path.Combine(directory, "gateway.lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (IsHeld(error))
        {
            throw new StorageException($"Another gateway is using {directory}. Stop it, or give this one its own dataDirectory.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StorageException($"The data directory {directory} cannot be used: {error.Message}", error);
        }
    }

    public static bool IsTaken(string directory)
    {
        try
        {
            File.Open(Path.Combine(directory, "gateway.lock"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // If this user may not open the lock file, assume that it is locked.
            return error is not IOException failure || IsHeld(failure);
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
