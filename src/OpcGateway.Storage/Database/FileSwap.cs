namespace OpcGateway.Storage.Database;

/// <summary>Replaces the database file. If the process is killed at any moment, either the old or the new file is complete.</summary>
internal sealed class FileSwap(string path)
{
    /// <summary>The path at which the new database is built. A file that is found there at start-up is unfinished.</summary>
    public string Draft => $"{path}.draft";

    private string Ready => $"{path}.ready";

    public void DiscardDraft()
    {
        if (File.Exists(Draft))
        {
            File.Delete(Draft);
        }
    }

    /// <summary>
    /// Returns the new name of the old database, which is kept with its write-ahead log. No existing file is overwritten.
    /// </summary>
    public string Replace(string why, DateTime now)
    {
        using (var draft = File.OpenWrite(Draft))
        {
            draft.Flush(flushToDisk: true);
        }

        File.Move(Draft, Ready, overwrite: true);
        try
        {
            return Finish(why, now);
        }
        catch when (File.Exists(path))
        {
            // The old database stays in use. The new file is deleted, so that a later start does not put it in place.
            File.Delete(Ready);
            throw;
        }
    }

    /// <summary>Completes a replacement that was interrupted. Call it at start-up.</summary>
    public void Resume(DateTime now)
    {
        DiscardDraft();
        if (File.Exists(Ready))
        {
            Finish("replaced", now);
        }
    }

    private string Finish(string why, DateTime now)
    {
        var aside = Enumerable.Range(1, int.MaxValue)
            .Select(attempt => $"{path}.{why}-{now:yyyyMMdd-HHmmss}{(attempt == 1 ? "" : $"-{attempt}")}")
            .First(name => !File.Exists(name));
        foreach (var suffix in ((string[])["", "-wal", "-shm"]).Where(suffix => File.Exists(path + suffix)))
        {
            File.Move(path + suffix, aside + suffix);
        }

        File.Move(Ready, path);
        return aside;
    }
}
