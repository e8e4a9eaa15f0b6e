namespace OpcGateway.Runtime.Tests.Storing;

public class PeriodicWorkTests
{
    [Fact]
    public async Task Work_that_throws_raises_the_alarm_and_is_repeated()
    {
        using var rig = new Rig();
        var (repeated, calls) = (new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), 0);

        _ = rig.Store.RepeatAsync("Trend sampling", TimeSpan.FromMilliseconds(1), () =>
            _ = calls++ == 0 ? throw new InvalidOperationException("A defect.") : repeated.TrySetResult());

        await repeated.Task.WaitAsync(TimeSpan.FromSeconds(30));
        rig.Engine.Alarm("StorageFault").State.Message.Should().Contain("Trend sampling").And.Contain("A defect.");
        rig.Log.Should().Contain("Trend sampling failed unexpectedly");
        rig.Commit().Should().BeTrue();
    }
}
