using OpcGateway.Web;

namespace OpcGateway.Reloading;

/// <summary>
/// Carries a reload request to the gateway. The command puts an empty file into the data directory, and the gateway replaces it with its
/// answer. So the file permissions decide who may reload, and no port is opened.
/// </summary>
internal sealed class ReloadRequests(string directory)
{
    private const string Asked = ".request", Taken = ".taken", Answered = ".answer";
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50), ToTake = TimeSpan.FromSeconds(30),
        ToAnswer = TimeSpan.FromMinutes(2);

    /// <exception cref="FailureException">No gateway has answered, or this user may not ask one.</exception>
    public async Task<ReloadResult> AskAsync(CancellationToken cancel)
    {
        var name = Path.Combine(directory, $"reload-{Guid.NewGuid():N}");
        try
        {
            File.Create(name + Asked).Dispose();
        }
        catch (DirectoryNotFoundException)
        {
            throw NotRunning();
        }
        catch (UnauthorizedAccessException)
        {
            throw new FailureException($"Only someone who may write {directory} can reload its gateway.");
        }

        try
        {
            for (var waited = TimeSpan.Zero; !File.Exists(name + Answered); waited += Pause)
            {
                if (waited == TimeSpan.Zero && !Storage.Store.IsInUse(directory))
                {
                    throw NotRunning();
                }

                if (waited > (File.Exists(name + Asked) ? ToTake : ToAnswer))
                {
                    throw new FailureException($"The gateway that uses {directory} has not answered. See its log.");
                }

                await Task.Delay(Pause, cancel);
            }

            var lines = await File.ReadAllLinesAsync(name + Answered, cancel);
            return lines is [var first, .. var rest] && Enum.TryParse<ReloadOutcome>(first, out var outcome)
                ? new(outcome, rest)
                : throw new FailureException("The gateway had no room on its disk for the answer. Its log says what it has done.");
        }
        finally
        {
            Array.ForEach([Asked, Taken, Answered], ending => File.Delete(name + ending));
        }
    }

    /// <summary>Answers all waiting requests with one reload.</summary>
    public void Serve(Func<ReloadResult> reload)
    {
        var names = Directory.GetFiles(directory, $"reload-*{Asked}").Select(path => path[..^Asked.Length]).ToList();
        names.ForEach(name => File.Delete(name + Asked));
        if (names is not [] && reload() is var result)
        {
            names.ForEach(name => Answer(name, result));
        }
    }

    private static void Answer(string name, ReloadResult result)
    {
        // The file must be new, so that a symbolic link with this name is not followed.
        var draft = new FileStream(name + Taken, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using var writer = new StreamWriter(draft);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft.SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.GroupRead | UnixFileMode.OtherRead);
            }

            writer.WriteLine(string.Join('\n', [$"{result.Outcome}", .. result.Lines]));
        }
        finally
        {
            File.Move(name + Taken, name + Answered, overwrite: true);
        }
    }

    private FailureException NotRunning() => new(
        $"No gateway is running with the data directory {directory}. If you have edited dataDirectory, restart the gateway instead.");
}
