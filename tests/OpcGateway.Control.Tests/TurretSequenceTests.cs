using OpcGateway.Clutches;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;

namespace OpcGateway.Control.Tests;

/// <summary>A winder turret at 120 m/min. The reel that has the web keeps its size, and the other turns with its motor.</summary>
public class TurretSequenceTests
{
    private static readonly LoopConfig[] Reels = [Bench.Winder with { Name = "A" }, Bench.Winder with { Name = "B" }];

    private readonly TensionLine line =
        new(new LineConfig { Name = "Coater", Loops = Reels, Turrets = [new() { Name = "Turret", Loops = Reels }] });
    private double speed = 2, motorShare = 1;

    public TurretSequenceTests()
    {
        LoopCommands.NewRoll(Reels[0], ref line["A"].State, Reels[0].Settings, 0.4);
        Set(Input.Cut, 0);
        Run(3);
    }

    private LoopOutputs Turret => line["Turret"].Outputs;

    private string[] Alarms => [.. LoopAlarms.NamesIn(line.Image.Outputs.AlarmWord)];

    [Fact]
    public void The_spare_reel_is_idle_and_does_not_hold_the_line_back()
    {
        (Turret.ActiveReel, Turret.Phase, line["B"].Outputs.State, line["B"].Outputs.Length)
            .Should().Be((0, TurretPhase.Normal, StationState.Idle, 0));
        line.Image.Outputs.StatusWord.Should().HaveFlag(LoopStatus.Ready);
        Alarms.Should().BeEmpty();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.97)]
    public void The_core_gets_its_surface_speed_although_the_motor_slips(double share)
    {
        motorShare = share;
        Set(Input.Prepare, 1);
        Run(0.9, () => Turret.Phase.Should().Be(TurretPhase.Preparing));
        Run(15, () => Alarms.Should().BeEmpty());

        (Turret.Phase, Turret.StatusWord).Should().Be((TurretPhase.Prepared, LoopStatus.Ready));
        (line["B"].Inputs[Input.ReelSpeed] * 0.045).Should().BeApproximately(2.02, 0.005);
    }

    [Fact]
    public void The_cut_moves_the_torque_the_length_and_the_status_in_one_scan()
    {
        (line["A"].Settings.TargetLength, line["B"].Settings.TargetLength) = (10, 100);
        Set(Input.Prepare, 1);
        Run(5);
        line.Image.Outputs.StatusWord.Should().HaveFlag(LoopStatus.LengthReached);

        Set(Input.Cut, 1);
        Run(0.01);

        (Turret.ActiveReel, Turret.Phase, Turret.StatusWord).Should().Be((1, TurretPhase.Transferring, LoopStatus.NewRollDone));
        line["B"].Outputs.TargetTension.Should().BeApproximately(1.15 * 180, 1e-6);
        (line["B"].Outputs.InverterSpeed / Si.Rpm).Should().BeApproximately(Bench.ReelSpeed(120, 90) + 15, 1);
        line["A"].State.LastRoll.Length.Should().BeApproximately(8 * 2, 0.03);
        line.Image.Outputs.StatusWord.Should().NotHaveFlag(LoopStatus.LengthReached);

        // Prepare is still on, but the spare reel now holds the full roll.
        Run(3, () => Alarms.Should().BeEmpty());
        (Turret.Phase, line["A"].Outputs.InverterSpeed, line["B"].Outputs.TargetTension).Should().Be((TurretPhase.Normal, 0, 180));
    }

    [Fact]
    public void A_cut_without_Prepared_is_followed_and_raises_an_alarm()
    {
        Set(Input.Cut, 1);
        Run(0.01);

        (Turret.ActiveReel, line["B"].Outputs.State).Should().Be((1, StationState.Running));
        Alarms.Should().Equal("CutUnprepared");
        Run(11);
        Alarms.Should().BeEmpty();
    }

    [Fact]
    public void At_standstill_the_other_reel_can_be_chosen_with_no_alarm()
    {
        Run(5, () => speed = Math.Max(speed - 0.005, 0));
        Set(Input.Prepare, 1);
        Run(2);
        Set(Input.Cut, 1);
        Run(1);

        (Turret.ActiveReel, line["B"].Outputs.State).Should().Be((1, StationState.Stall));
        Alarms.Should().BeEmpty();
    }

    [Fact]
    public void A_load_cell_that_is_written_to_one_reel_serves_both()
    {
        line["A"].Inputs[Input.MeasuredTension] = 175;
        Run(0.1);

        ((LoopImage)line["B"]).Scanned[Input.MeasuredTension].Should().Be(175);
    }

    [Fact]
    public void A_change_allocates_nothing()
    {
        Set(Input.Prepare, 1);
        Run(5);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Run(1);
        Set(Input.Cut, 1);
        Run(2);

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    private void Set(Input input, double value) => line["Turret"].Inputs[input] = value;

    private void Run(double seconds, Action? afterScan = null)
    {
        for (var i = 0; i < Math.Round(seconds / Bench.Period); i++)
        {
            ref var inputs = ref line.Image.Inputs;
            (inputs[Input.Run], inputs[Input.LineSpeed], inputs.SignsOfLife) = (1, speed, inputs.SignsOfLife + 1);
            var (active, spare) = Turret.ActiveReel == 0 ? (line["A"], line["B"]) : (line["B"], line["A"]);
            active.Inputs[Input.ReelSpeed] = speed / (Turret.ActiveReel == 0 ? 0.2 : 0.045);
            spare.Inputs[Input.ReelSpeed] = motorShare * spare.Outputs.InverterSpeed;
            line.Scan(Bench.Period);
            afterScan?.Invoke();
        }
    }
}
