using OpcGateway.Runtime.Events;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class ClockTests : IDisposable
{
    private readonly Rig rig = new();

    public ClockTests()
    {
        rig.Loop.Write("Settings.Width", 600);
        rig.Run(5);
        rig.Commit();
    }

    public void Dispose() => rig.Dispose();

    [Fact]
    public void Starts_with_the_clock_far_ahead_are_warned_of_and_age_nothing()
    {
        rig.Restart(meanwhile: () => rig.Clock.Now += TimeSpan.FromDays(500));
        rig.Log.Should().ContainMatch("The clock has gone forward by 500.0 days*");
        LeftAfter(TimeSpan.FromHours(1)).Should().Be((true, true));
        rig.Restart();
        LeftAfter(TimeSpan.FromHours(1)).Should().Be((true, true));

        rig.Restart(meanwhile: () => rig.Clock.Now -= TimeSpan.FromDays(500));
        rig.Log.Should().ContainMatch("The clock has gone back by 500.0 days*");
        LeftAfter(TimeSpan.FromHours(1)).Should().Be((true, true));
    }

    [Fact]
    public void Running_time_adds_up_across_restarts_and_clock_jumps_until_the_data_has_its_age()
    {
        for (var run = 0; run < 2; run++)
        {
            rig.Restart(meanwhile: () => rig.Clock.Now += TimeSpan.FromDays(500));
            LeftAfter(TimeSpan.FromDays(14)).Should().Be((true, true));
        }

        rig.Restart();
        LeftAfter(TimeSpan.FromDays(3)).Should().Be((false, true));
        LeftAfter(TimeSpan.FromDays(370)).Should().Be((false, false));
    }

    private (bool Trends, bool Events) LeftAfter(TimeSpan running)
    {
        rig.Clock.Advance(running);
        rig.Engine.Step(TestLoops.Period);
        rig.Commit().Should().BeTrue();
        return (rig.Samples("Inputs.LineSpeed").Exists(sample => sample.Value == 120), rig.Events().OfType<SettingEvent>().Any());
    }
}
