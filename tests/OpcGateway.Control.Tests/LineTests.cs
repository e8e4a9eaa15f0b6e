using OpcGateway.Clutches;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;

namespace OpcGateway.Control.Tests;

/// <summary>An unwinder, an in-feed and two winders on one motor, at 120 m/min. The rolls keep their size.</summary>
public class LineTests
{
    private static readonly LoopConfig Upper = Bench.Winder with { Name = "Upper" }, Lower = Bench.Winder with { Name = "Lower" };

    private static readonly LoopConfig Infeed = Bench.Unwinder with
    {
        Name = "Infeed",
        Kind = StationKind.Infeed,
        Reel = new() { CoreDiameter = 0.2, MaxDiameter = 0.2 },
        Tension = new() { AdjacentLoops = ["unwind"] },
        Settings = Bench.Unwinder.Settings with { TensionSetpoint = 300 },
    };

    private readonly Dictionary<string, double> diameters =
        new() { ["Unwind"] = 0.4, ["Infeed"] = 0.2, ["Upper"] = 0.415, ["Lower"] = 0.1 };

    private readonly TensionLine line = new(new LineConfig
    {
        Name = "Slitter",
        Loops = [Bench.Unwinder with { Name = "Unwind" }, Infeed, Upper, Lower],
        Drives = [new() { Name = "Rewind", Loops = [Upper, Lower] }],
    });

    public LineTests()
    {
        foreach (var loop in line.Config.Loops.Where(loop => !loop.Kind.IsFeedRoll()))
        {
            LoopCommands.NewRoll(loop, ref line[loop.Name].State, loop.Settings, diameters[loop.Name]);
        }
    }

    [Fact]
    public void A_drive_turns_for_its_smallest_roll_and_the_other_clutch_shows_the_heat()
    {
        Run(5);

        // 120 m/min is 382.0 r/min at 100 mm and 92.0 r/min at 415 mm. The slip of 15 r/min comes on top.
        foreach (var unit in (string[])["Rewind", "Upper", "Lower"])
        {
            (line[unit].Outputs.InverterSpeed / Si.Rpm).Should().BeApproximately(397.0, 4);
        }

        (line["Upper"].Outputs.Slip / Si.Rpm).Should().BeApproximately(305.0, 4);
        line["Upper"].Outputs.HeatDissipation.Should().BeApproximately(180 * 0.415 / 2 * 305 * Si.Rpm, 30);
        (line["Lower"].Outputs.Slip / Si.Rpm).Should().BeApproximately(15, 4);
        LoopAlarms.NamesIn(line.Image.Outputs.AlarmWord).Should().Contain("DissipationExceeded");
        line.Image.Outputs.MaxLineSpeed.Should().Be(line["Upper"].Outputs.MaxLineSpeed).And.BeLessThan(2);
    }

    [Fact]
    public void A_measured_motor_speed_is_used_while_it_is_good()
    {
        line["Rewind"].Inputs[Input.MotorSpeed] = 500 * Si.Rpm;
        Run(1);
        (line["Upper"].Outputs.Slip / Si.Rpm).Should().BeApproximately(408, 2);

        line["Rewind"].Inputs.MarkBad(Input.MotorSpeed);
        Run(1);
        (line["Upper"].Outputs.Slip / Si.Rpm).Should().BeApproximately(305, 4);
    }

    [Fact]
    public void A_disabled_loop_holds_back_neither_its_drive_nor_its_line()
    {
        (line["Lower"].Settings.Enabled, diameters["Lower"]) = (false, double.PositiveInfinity);
        Run(5);

        (line["Rewind"].Outputs.InverterSpeed / Si.Rpm).Should().BeApproximately(107.0, 2);
        line.Image.Outputs.StatusWord.Should().HaveFlag(LoopStatus.Ready);
        line.Image.Outputs.State.Should().Be(StationState.Running);
    }

    [Fact]
    public void A_feed_roll_takes_the_targets_of_its_adjacent_loops()
    {
        Run(5);
        ((LoopImage)line["Infeed"]).Scanned[Input.AdjacentTension].Should().BeApproximately(180, 0.01);
        line["Infeed"].Outputs.SetTorque.Should().BeApproximately((300 - 180) * 0.1, 0.5);
    }

    [Fact]
    public void A_loop_with_its_own_speed_needs_its_own_signs_of_life()
    {
        line["Unwind"].Inputs[Input.LineSpeed] = 2;
        Run(1);

        line["Unwind"].Outputs.Valid.Should().BeFalse();
        line["Upper"].Outputs.Valid.Should().BeTrue();
        (line.Image.Outputs.Valid, line.Image.Outputs.State).Should().Be((false, StationState.Holding));
    }

    [Fact]
    public void The_web_counts_once_for_the_line_and_a_scan_allocates_nothing()
    {
        Run(10);
        line.Image.Outputs.Utilization.TotalLength.Should().BeApproximately(20, 0.1);
        line.Image.Outputs.Utilization.RunTime.Should().BeApproximately(10, 0.1);

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        line.Scan(Bench.Period);
        (GC.GetAllocatedBytesForCurrentThread() - allocated).Should().Be(0);
    }

    private void Run(double seconds)
    {
        for (var time = 0.0; time < seconds; time += Bench.Period)
        {
            (line.Image.Inputs[Input.LineSpeed], line.Image.Inputs[Input.Run]) = (2, 1);
            line.Image.Inputs.SignsOfLife++;
            foreach (var (name, diameter) in diameters)
            {
                line[name].Inputs[Input.ReelSpeed] = 2 * 2 / diameter;
            }

            line.Scan(Bench.Period);
        }
    }
}
