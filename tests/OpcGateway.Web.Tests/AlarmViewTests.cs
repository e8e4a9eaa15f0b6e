using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Tests;

public class AlarmViewTests
{
    [Fact]
    public void An_alarm_that_has_cleared_stays_until_it_is_acknowledged()
    {
        var winder = new SteppedLoop().Run(0.1, ("ThermalSwitch", 1)).Run(2, ("ThermalSwitch", 0));
        var alarm = winder.Loop.Alarms.Single(each => each.Name == "SurfaceTemperatureExceeded");

        (winder.View.Priority, $"{winder.View.Alarms.Single().Condition}").Should().Be(("high", "Cleared, unacknowledged"));
        alarm.Acknowledge(alarm.State.Id, "", "ann");
        winder.View.Alarms.Should().BeEmpty();
    }

    [Fact]
    public void The_most_urgent_alarm_is_the_worst_that_is_unacknowledged()
    {
        var board = new SteppedLoop().Engine.Alarms;
        var (worst, middle, least) = (board.Add("A", 900, ""), board.Add("B", 700, ""), board.Add("C", 300, ""));
        Array.ForEach([least, middle, worst], alarm => alarm.Raise(Messages.Message.Empty));
        worst.Acknowledge(worst.State.Id, "", "ann");

        AlarmView.Present(board.All).Select(alarm => alarm.State.Name).Should().Equal("B", "C", "A");
    }
}
