namespace OpcGateway.Ua.Server;

/// <summary>The rules for any request's list of operations.</summary>
internal static class Operations
{
    public static int Check(int count, int limit = ServerLimits.Operations) =>
        count == 0 ? throw new UaException(StatusCode.BadNothingToDo)
        : count > limit ? throw new UaException(StatusCode.BadTooManyOperations)
        : count;

    /// <summary>One result per operation, in order.</summary>
    public static TResult[] Each<T, TResult>(T[] operations, Converter<T, TResult> run, int limit = ServerLimits.Operations)
    {
        Check(operations.Length, limit);
        return Array.ConvertAll(operations, run);
    }

    /// <summary>As <see cref="Each"/>, for work that may build nodes and holds no lock. Its results live until they are sent.</summary>
    public static TResult[] Throttled<T, TResult>(T[] operations, Converter<T, TResult> run, int limit = ServerLimits.Operations) =>
        Each(operations, operation =>
        {
            GcThrottle.Step();
            using var longLived = GcThrottle.LongLived();
            return run(operation);
        }, limit);
}
