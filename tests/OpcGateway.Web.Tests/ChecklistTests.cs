using OpcGateway.Clutches;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Web.Commissioning;

namespace OpcGateway.Web.Tests;

public class ChecklistTests
{
    private const string ModbusServer = "modbusServer: { port: 5020, writers: [127.0.0.1] }";

    [Fact]
    public void A_loop_is_ready_only_when_each_step_has_evidence_and_stays_so_at_standstill()
    {
        var winder = new SteppedLoop().Run(1, ("ReelSpeed", 0));
        OutputChecks Outputs() => new(winder.View, new(winder.View, winder.Config, winder.Engine), Evidence.Of(winder.Loop), true);
        List<string?> next = [winder.Checklist().Next?.Id];

        Outputs().EnterCurrent(winder.View.Snapshot.Outputs.SetCurrent);
        next.Add(winder.Checklist().Next?.Id);
        next.Add(winder.Wind().Checklist().Next?.Id);
        Outputs().EnterSpeed(61 * Si.Rpm);
        next.Add(winder.Checklist().Next?.Id);
        next.Add(winder.Checklist(new("300", null, null)).Next?.Id);
        next.Add(winder.Run(0.1, ("Run", 0)).Run(3, ("LineSpeed", 0), ("ReelSpeed", 0)).Checklist().Next?.Id);

        next.Should().Equal("coil", "speeds", "inverter", "diameter", null, null);
    }

    // 120 is 42 F0 00 00, and 123.456 is 42 F6 E9 79.
    [Theory]
    [InlineData(0x000042F0u, ByteOrder.ABCD, ByteOrder.CDAB, 120)]
    [InlineData(0x000042F0u, ByteOrder.CDAB, ByteOrder.ABCD, 120)]
    [InlineData(0x0000F042u, ByteOrder.ABCD, ByteOrder.DCBA, 120)]
    [InlineData(0xF0420000u, ByteOrder.CDAB, ByteOrder.DCBA, 120)]
    [InlineData(0xE97942F6u, ByteOrder.ABCD, ByteOrder.CDAB, 123.456)]
    public void The_byte_order_that_gives_a_plausible_speed_is_found(uint bits, ByteOrder used, ByteOrder right, double speed)
    {
        var found = ByteOrders.Plausible(
            LoopSignals.Find("Inputs.LineSpeed")!, BitConverter.UInt32BitsToSingle(bits), PlcType.Float32, used);

        found.Should().ContainSingle()
            .Which.Should().Match<(ByteOrder, double)>(one => one.Item1 == right && Math.Abs(one.Item2 - speed) < 1e-4);
    }

    [Fact]
    public void A_tiny_speed_is_taken_for_swapped_words_unless_the_line_was_seen_to_run()
    {
        var tiny = BitConverter.UInt32BitsToSingle(0x000042F0);
        var winder = new SteppedLoop(sections: ModbusServer).Run(1, ("LineSpeed", tiny), ("ReelSpeed", 0));

        winder.Step("inputs")
            .Should().Match("Failed: LineSpeed arrives as 2.4E-41*CDAB it would be 120 m/min*modbusServer.byteOrder to CDAB.");
        winder.Wind().Checklist();
        winder.Wind().Checklist();
        winder.Run(2, ("LineSpeed", tiny), ("ReelSpeed", 0)).Step("inputs").Should().StartWith("Passed");
        winder.View.Snapshot.Outputs.Valid.Should().BeTrue();
    }

    [Theory]
    [InlineData(-30, 31.83, "Failed:*sign of LineSpeed is wrong*")]
    [InlineData(30, -31.83, "Failed:*sign of ReelSpeed is wrong*")]
    [InlineData(-30, -31.83, "Failed:*sign of LineSpeed and ReelSpeed is wrong*")]
    [InlineData(-0.2, 0, "Open:*")]
    public void A_speed_with_the_wrong_sign_is_named(double line, double reel, string step) =>
        new SteppedLoop().Run(1, ("LineSpeed", line), ("ReelSpeed", reel)).Step("speeds").Should().Match(step);

    [Fact]
    public void A_line_that_was_seen_to_run_forwards_may_run_backwards()
    {
        var winder = new SteppedLoop().Wind();
        winder.Checklist();

        winder.Run(1, ("LineSpeed", -5), ("ReelSpeed", -5.3)).Step("speeds").Should().StartWith("Open");
    }

    [Fact]
    public void A_weight_on_a_zeroed_cell_is_no_reason_to_zero_it_and_shows_a_wrong_sign()
    {
        var winder = new SteppedLoop().Run(2, ("ReelSpeed", 0), ("MeasuredTension", 30));

        winder.Step("zero").Should().Match("Failed:*zero the cell.");
        winder.Complete(winder.Loop.ZeroTensionAsync());
        winder.Run(9, ("MeasuredTension", 130)).Step("zero")
            .Should().Match("Open: It reads 100 N*set the span*").And.NotContain("zero the");
        winder.Step("valid").Should().NotContain("zero the");
        winder.Run(2, ("MeasuredTension", -70)).Step("zero").Should().Match("Failed:*sign is wrong*");
        winder.Complete(winder.Loop.ResetCalibrationAsync());
        winder.View.Snapshot.State.Calibration.Should().Be((0, 1));
    }

    [Theory]
    [InlineData(100, "Passed:*")]
    [InlineData(-100, "Failed:*sign is wrong*")]
    [InlineData(0, "Open:*")]
    public void A_dancer_must_be_at_its_slack_stop_with_Run_off(double position, string step) =>
        new SteppedLoop("dancer: { storage: 300 },").Run(1, ("ReelSpeed", 0), ("DancerPosition", position)).Step("dancer")
            .Should().Match(step);

    [Theory]
    [InlineData("coil", "SetCurrent")]
    [InlineData("inverter", "InverterSpeed")]
    public void A_setpoint_that_nothing_takes_fails(string step, string signal) =>
        new SteppedLoop().Wind().Step(step, hasClients: false).Should().StartWith($"Failed: Nothing takes {signal}");

    [Fact]
    public void A_tape_says_nothing_about_another_roll_or_one_that_has_grown_by_an_unknown_amount()
    {
        var winder = new SteppedLoop().Wind();
        var tape = new TapeReading("270", winder.View.Snapshot.Outputs.Length, TapeCheck.RollOf(winder.View));

        winder.Step("diameter", tape).Should().Match("Failed:*Multiply ReelSpeed by 1.11*");
        winder.Wind(seconds: 80).Step("diameter", tape).Should().Match("Open:*Measure it again*");
        winder.Complete(winder.Loop.NewRollAsync(0, ""));
        winder.Run(3, ("ReelSpeed", 106.1)).Step("diameter", tape).Should().Match("Open:*earlier roll*");
    }
}
