namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// Builds one node's members once, on the first thread that asks. Only a thread that wants these very members waits for it,
/// so building must not take the server's gate, nor use anything that the gate guards.
/// </summary>
internal sealed class Deferral(Action buildMembers)
{
    [ThreadStatic]
    private static Deferral? running;

    private Action? build = buildMembers;
    private volatile bool isDone;

    /// <summary>The one whose members this thread is building.</summary>
    public static Deferral? Running => running;

    /// <summary>Its node is removed. A build that is under way is waited for.</summary>
    public void Cancel()
    {
        lock (this)
        {
            build = null;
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

            using var keeping = GcThrottle.Keeping();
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
