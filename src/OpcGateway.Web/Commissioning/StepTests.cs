using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Commissioning;

/// <summary>Runs step tests by the clock, so that each ends even if its page is closed.</summary>
internal sealed class StepTests(TimeProvider time)
{
    private static readonly TimeSpan SamplePeriod = TimeSpan.FromMilliseconds(50);

    private readonly Dictionary<RunningLoop, StepTest> running = [];

    /// <summary>False if the loop has a test running already.</summary>
    public bool Start(RunningLoop loop, StepTest test, IReadOnlyList<object> basis)
    {
        lock (running)
        {
            if (!running.TryAdd(loop, test))
            {
                return false;
            }

            Evidence.Of(loop).Test = test;
        }

        _ = RunAsync(loop, test, basis);
        return true;
    }

    public bool Stop(RunningLoop loop)
    {
        lock (running)
        {
            running.GetValueOrDefault(loop)?.Cancel();
            return running.Remove(loop);
        }
    }

    /// <summary>Call it before the settings are stored for the last time, so that no loop is left in manual mode.</summary>
    public void StopAll()
    {
        lock (running)
        {
            running.Keys.ToList().ForEach(loop => Stop(loop));
        }
    }

    private async Task RunAsync(RunningLoop loop, StepTest test, IReadOnlyList<object> basis)
    {
        var start = time.GetTimestamp();
        using var timer = new PeriodicTimer(SamplePeriod, time);
        do
        {
            lock (running)
            {
                if (test.Result is not null)
                {
                    return;
                }

                test.Advance(time.GetElapsedTime(start).TotalSeconds);
                if (test.Result is { } result)
                {
                    running.Remove(loop);
                    if (result.State != CheckState.Open)
                    {
                        Evidence.Of(loop).Keep("test", basis, result, time.GetUtcNow().UtcDateTime);
                    }
                }
            }
        }
        while (await timer.WaitForNextTickAsync());
    }
}
