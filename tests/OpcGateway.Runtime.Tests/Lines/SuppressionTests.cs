using OpcGateway.Control;

namespace OpcGateway.Runtime.Tests.Lines;

public sealed class SuppressionTests : IDisposable
{
    private readonly LineRig rig = new();

    public SuppressionTests()
    {
        rig.Write("Inputs.Run", 1);
        rig.Run(6, () => Feed());
    }

    /// <summary>What an alarm list shows.</summary>
    private IEnumerable<string> Shown =>
        rig.Engine.Alarms.All.Where(alarm => alarm.State.Retain && !alarm.IsSuppressed).Select(alarm => $"{alarm.Source}.{alarm.Name}");

    public void Dispose() => rig.Dispose();

    [Fact]
    public void Lost_inputs_are_one_alarm_to_see_and_one_to_acknowledge()
    {
        rig.Run(2);
        Shown.Should().Equal("A.InputLost");
        rig["C"].Alarms.Single(alarm => alarm.IsSuppressed).Cause!.Source.Should().Be("A");

        rig.Run(5, () => Feed());
        Shown.Should().Equal("A.InputLost");
        rig.Write("Inputs.Acknowledge", 0);
        rig.Run(0.1, () => Feed());
        rig.Write("Inputs.Acknowledge", 1);
        rig.Run(0.1, () => Feed());
        Shown.Should().BeEmpty();
    }

    [Fact]
    public void An_alarm_that_outlasts_its_cause_is_shown()
    {
        rig["C"].Write("Inputs.LineSpeed", 120);
        rig.Run(2);
        Shown.Should().Equal("A.InputLost");

        rig.Run(4, () => Feed());
        Shown.Should().Equal("A.InputLost", "C.InputLost");
    }

    [Fact]
    public void A_broken_web_shows_where_it_broke_first_and_hides_no_hot_clutch()
    {
        rig.Run(1.5, () => Feed(runaway: ["B"]));
        rig["A"].Write("Inputs.ThermalSwitch", 1);
        rig.Run(1.5, () => Feed(runaway: ["A", "B"]));

        rig["A"].Alarms.Single(alarm => alarm.Name == "WebBreak").State.Active.Should().BeTrue();
        Shown.Should().BeEquivalentTo("B.WebBreak", "A.SurfaceTemperatureExceeded");
    }

    [Fact]
    public void A_link_that_fails_late_takes_the_place_of_the_first_alarm()
    {
        var link = rig.Engine.Links.Add(new("Plc", "modbus", "plc.example"), hasAlarm: true);
        rig.Line.Claim(Input.LineSpeed, "Plc");
        rig.Run(1);
        rig.Line.MarkBad(Input.LineSpeed);
        link.Alarm!.Raise(Messages.Message.Plain("No answer."));
        rig.Run(1);

        Shown.Should().Equal("Links.Plc.LinkFault");
    }

    [Fact]
    public void The_scan_of_a_line_without_alarms_allocates_nothing()
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        rig.Run(0.2);
        (GC.GetAllocatedBytesForCurrentThread() - allocated).Should().Be(0);
    }

    /// <summary>Rolls of 200 mm at 120 m/min. A reel without its web turns with the clutch's input, 30 r/min faster.</summary>
    private void Feed(string[]? runaway = null)
    {
        rig.Write("Inputs.LineSpeed", 120);
        foreach (var loop in rig.Line.Loops)
        {
            loop.Write("Inputs.ReelSpeed", (120 / (Math.PI * 0.2)) + (runaway?.Contains(loop.Name) == true ? 30 : 0));
        }
    }
}
