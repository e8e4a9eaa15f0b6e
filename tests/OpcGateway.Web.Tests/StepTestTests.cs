using OpcGateway.Clutches;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Web.Commissioning;

namespace OpcGateway.Web.Tests;

public class StepTestTests
{
    [Theory]
    [InlineData(1, 0, 0, "Passed:*belong together*")]
    [InlineData(-1, 0, 0, "Failed:*sign is wrong*")]
    [InlineData(0, 180, 0, "Failed:*no clear response*")]
    [InlineData(0, 100, 20, "Failed:*no clear response*")]
    public void It_tells_the_coils_own_cell_from_a_reversed_one_and_from_another_webs(
        double gain, double offset, double drift, string result)
    {
        var winder = AtStall();
        var (test, start) = (new StepTest(winder.Loop, SteppedLoop.Plc), winder.View.Snapshot.Outputs.SetCurrentPercent);
        test.Refusal.Should().BeNull();

        for (var time = 0.0; test.Result is null; time += 0.1)
        {
            test.Advance(time);

            // The core's radius is 45 mm.
            var tension = winder.Loop.Config.Device.TorqueAt(winder.View.Snapshot.Outputs.SetCurrent) / 0.045;
            winder.Run(0.1, ("MeasuredTension", (gain * tension) + offset + (drift * time / 3)));
        }

        SteppedLoop.Text(test.Result).Should().Match(result);
        test.Samples.Max(sample => sample.Current).Should().BeLessThanOrEqualTo(100 * start);
        winder.Loop.Settings.Manual.Should().BeFalse();
    }

    /// <summary>The simulator has the powder's lag and hysteresis, friction, and a web that swings with the roll's inertia.</summary>
    [Theory]
    [InlineData("winder", 90, 0)]
    [InlineData("winder", 500, 0)]
    [InlineData("winder", 300, 10)]
    [InlineData("unwinder", 120, 10)]
    [InlineData("unwinder", 500, 10)]
    public void It_passes_on_a_healthy_simulated_machine_and_raises_no_alarm(string kind, double diameter, double lineSpeed)
    {
        var rig = new SteppedLoop("material: { thickness: 100, width: 600, density: 910 },", kind: kind, hasFeedback: true).Run(0.1);
        var (plant, noise) = (new Plant(MachineFactory.From(rig.Loop.Config, Mismatch.Usual)), new Random(1));
        plant.LoadRoll(diameter * Si.Millimetre);
        rig.Complete(rig.Loop.NewRollAsync(diameter, ""));
        var (period, highest) = (SteppedLoop.Period.TotalSeconds, 0.0);
        StepTest? test = null;

        for (var time = 0.0; time < 40; time += period)
        {
            var (speed, outputs) = (lineSpeed * Math.Clamp((time - 8) / 4, 0, 1), rig.View.Snapshot.Outputs);
            plant.Step(speed / 60, new(outputs.SetCurrent, 0, outputs.InverterSpeed), period);
            var reading = plant.Tension + (10 * (noise.NextDouble() - 0.5));
            rig.Run(period, ("Run", 1), ("LineSpeed", speed), ("ReelSpeed", plant.ReelSpeed / Si.Rpm), ("MeasuredTension", reading));
            if (time >= 20 && (test ??= new(rig.Loop, SteppedLoop.Plc)).Result is null)
            {
                test.Advance(time - 20);
            }

            highest = test is null ? 0 : Math.Max(highest, plant.Tension);
        }

        SteppedLoop.Text(test!.Result!).Should().StartWith("Passed");
        highest.Should().BeLessThan(rig.Loop.Config.Tension.Limit * 180);
        rig.View.Alarms.Select(alarm => alarm.State.Name).Should().BeEquivalentTo([]);
    }

    [Theory]
    [InlineData("LineSpeed", 30)]
    [InlineData("Run", 0)]
    [InlineData("ThermalSwitch", 1)]
    public void It_gives_the_loop_back_as_soon_as_the_line_changes(string input, double value)
    {
        var (winder, test) = Started();

        winder.Run(0.5, (input, value));
        test.Advance(4);

        (test.Result?.State, winder.Loop.Settings.Manual).Should().Be((CheckState.Open, false));
    }

    [Fact]
    public void It_leaves_a_current_that_an_operator_has_set()
    {
        var (winder, test) = Started();

        winder.Loop.Write(SteppedLoop.Setting("ManualCurrent"), 5, SteppedLoop.Plc);
        test.Advance(4);

        (test.Result?.State, winder.Loop.Settings.Manual, winder.Loop.Settings.ManualCurrent).Should().Be((CheckState.Open, true, 0.05));
    }

    [Fact]
    public void It_is_refused_at_speed_and_on_a_brake_at_standstill()
    {
        $"{new StepTest(AtStall().Wind().Loop, SteppedLoop.Plc).Refusal}".Should().Contain("with the line stopped");
        $"{new StepTest(AtStall("unwinder").Loop, SteppedLoop.Plc).Refusal}".Should().Contain("only while the web moves");
    }

    private static SteppedLoop AtStall(string kind = "winder") =>
        new SteppedLoop(kind: kind).Run(8, ("Run", 1), ("ReelSpeed", 0), ("MeasuredTension", 180));

    private static (SteppedLoop, StepTest) Started()
    {
        var winder = AtStall();
        var test = new StepTest(winder.Loop, SteppedLoop.Plc);
        test.Advance(0);
        winder.Run(0.1).Loop.Settings.Manual.Should().BeTrue();
        return (winder, test);
    }
}
