using System.Runtime.CompilerServices;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Commissioning;

/// <summary>
/// What has been seen of one loop. Some checks need the line stopped and others need it running, so each result is kept. A result has a
/// basis, which is the part of the configuration that it depends on, and is dropped when that changes. Nothing here is stored.
/// </summary>
internal sealed class Evidence
{
    private static readonly ConditionalWeakTable<RunningLoop, Evidence> ByLoop = [];

    private readonly Dictionary<string, Entry> entries = [];

    /// <summary>The test that runs, or else the last one.</summary>
    public StepTest? Test { get; set; }

    public static Evidence Of(RunningLoop loop) => ByLoop.GetOrCreateValue(loop);

    public void Keep(string step, IReadOnlyList<object> basis, Check result, DateTime now)
    {
        lock (entries)
        {
            var since = Find(step, basis) is { } last && last.Result.State == result.State ? last.Since : now;
            entries[step] = new(basis, result, since, now);
        }
    }

    public Check? Recall(string step, IReadOnlyList<object> basis) => Find(step, basis)?.Result;

    /// <summary>Whether the step was seen to pass at both ends of this time, and never to fail since.</summary>
    public bool HasPassedFor(string step, IReadOnlyList<object> basis, TimeSpan time) =>
        Find(step, basis) is { Result.State: CheckState.Passed } entry && entry.Until - entry.Since >= time;

    /// <summary>Keeps what a live check has found. While the check cannot be made, its last result counts.</summary>
    public Check Combine(string step, IReadOnlyList<object> basis, Check live, DateTime now)
    {
        if (live.State is CheckState.Passed or CheckState.Failed)
        {
            Keep(step, basis, live, now);
        }

        return live.State == CheckState.Open && Recall(step, basis) is { State: CheckState.Passed } earlier
            ? Check.Passed(Message.Of("Check.Earlier", earlier.Finding))
            : live;
    }

    private Entry? Find(string step, IReadOnlyList<object> basis)
    {
        lock (entries)
        {
            return entries.GetValueOrDefault(step) is { } entry && entry.Basis.SequenceEqual(basis) ? entry : null;
        }
    }

    private sealed record Entry(IReadOnlyList<object> Basis, Check Result, DateTime Since, DateTime Until);
}
