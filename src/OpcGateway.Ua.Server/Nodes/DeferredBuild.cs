namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// Builds one node's members once, on the first thread that asks. Other threads that need the same members wait for it. So the build must
/// not take the server's lock, or use anything that the lock guards.
/// </summary>
internal sealed class DeferredBuild(Action buildMembers, Action<string>? buildOne = null)
{
    [ThreadStatic]
    private static DeferredBuild? running;

    private Action? build = buildMembers;
    private volatile bool isDone;

    /// <summary>The build that this thread is running, if any.</summary>
    public static DeferredBuild? Running => running;

    /// <summary>Call it when the node is removed. It waits for a build that is in progress.</summary>
    public void Cancel()
    {
        lock (this)
        {
            build = null;
        }
    }

    /// <summary>Builds at least the member of this name.</summary>
    public void Complete(string name)
    {
        if (buildOne is null || isDone)
        {
            Complete();
            return;
        }

        lock (this)
        {
            if (build is not null)
            {
                new DeferredBuild(() => buildOne(name)).Complete();
            }
        }
    }

    public void Complete()
    {
        if (isDone)
        {
            return;
        }

        lock (this)
        {
            if (build is not { } once)
            {
                return;
            }

            using var longLived = GcThrottle.LongLived();
            var outer = running;
            (build, running) = (null, this);
            try
            {
                once();
            }
            finally
            {
                (running, isDone) = (outer, true);
            }
        }
    }
}
