using Microsoft.Extensions.Time.Testing;
using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Scanning;

public sealed class AlarmTests : IDisposable
{
    private readonly ScanEngine engine = new([Winder()], Period, new FakeTimeProvider());

    public void Dispose() => engine.Dispose();

    [Fact]
    public void A_loop_alarm_is_raised_acknowledged_and_cleared_with_an_event_each()
    {
        using var events = engine.Events.Subscribe(100);
        var lost = engine.Alarm("InputLost");
        Scan(10, feeds: true);
        Scan(100, feeds: false);
        engine.Loops[0].Read("Outputs.SetCurrent").Quality.Should().Be(SignalQuality.Held);

        lost.Acknowledge(lost.State.Id, "cable", "operator").Should().Be(AcknowledgeResult.Good);
        Scan(200, feeds: true);

        var seen = events.Drain().OfType<AlarmEvent>().Where(alarm => alarm.Name == "InputLost").ToList();
        seen.Select(alarm => (alarm.Change, alarm.Retain, alarm.Comment)).Should().Equal(
            (AlarmChange.Raised, true, ""), (AlarmChange.Acknowledged, true, "cable"), (AlarmChange.Cleared, false, "cable"));
        seen.Select(alarm => alarm.Id).Should().OnlyHaveUniqueItems();
    }

    [Fact]
    public void An_answer_counts_for_its_own_activation_only()
    {
        var alarm = engine.Alarms.Add("Plc1Lost", 500, "The link is down.");
        alarm.Acknowledge(Guid.Empty, "", "a").Should().Be(AcknowledgeResult.UnknownEvent);
        alarm.Raise(Message.Plain("first"));
        var earlier = alarm.State.Id;
        alarm.Clear();
        alarm.Raise(Message.Plain("second"));
        var raised = alarm.State.Id;
        alarm.Clear();

        alarm.Acknowledge(earlier, "", "a").Should().Be(AcknowledgeResult.UnknownEvent);
        alarm.Acknowledge(raised, new string('x', 1001), "a").Should().Be(AcknowledgeResult.CommentTooLong);
        alarm.State.Retain.Should().BeTrue();
        alarm.Acknowledge(raised, "", "a").Should().Be(AcknowledgeResult.Good);
        alarm.Acknowledge(alarm.State.Id, "", "b").Should().Be(AcknowledgeResult.AlreadyAcknowledged);
    }

    [Fact]
    public void A_subscriber_that_falls_behind_loses_the_oldest_and_is_told_how_many()
    {
        using var events = engine.Events.Subscribe(2);

        foreach (var tension in new[] { 100, 100, 110, 120, 130 })
        {
            engine.Loops[0].Write("Settings.TensionSetpoint", tension);
        }

        events.Dropped.Should().Be(2, "the write that changed nothing is no event");
        events.Drain().Select(change => change.Message).Should().Equal(
            "Tension setpoint was changed from 110 N to 120 N by operator.",
            "Tension setpoint was changed from 120 N to 130 N by operator.");
    }

    private void Scan(int scans, bool feeds)
    {
        for (var i = 0; i < scans; i++)
        {
            if (feeds)
            {
                engine.Loops[0].Feed(diameter: 90);
            }

            engine.Step(Period);
        }
    }
}
