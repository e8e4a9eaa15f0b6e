using OpcGateway.Control.Retention;

namespace OpcGateway.Control.Tests;

/// <summary>Totals, rolls, restarts and running-in.</summary>
public class LifeCycleTests
{
    [Fact]
    public void Totals_add_up_over_running_idling_and_a_fault()
    {
        var bench = new Bench(Bench.Winder).At(120, 540).For(600, dt: 0.1);
        var (energy, saved) = (bench["SlipEnergy"], bench["EnergySaved"]);
        bench.At(0, 540).Write(Input.Run, 0).For(300, dt: 0.1).Write(Input.ThermalSwitch, 1).For(100, dt: 0.1);

        new[] { bench["RunTime"], bench["IdleTime"], bench["FaultTime"], bench["Ratio"], bench["TotalLength"] }
            .Should().Equal([600, 300, 100, 60, 1200], (actual, expected) => Math.Abs(actual - expected) < 1e-6);
        bench["TorqueUtilization"].Should().BeApproximately(100 * 48.6 / 50, 0.01);
        bench["HeatUtilization"].Should().BeApproximately(100 * 76.3 / 260, 0.1);
        energy.Should().BeApproximately(76.3 / 6000, 1e-4);
        saved.Should().BeApproximately((1876 - 76.3) / 6000, 1e-3);
    }

    [Fact]
    public void A_new_roll_closes_the_statistics_of_the_old_one()
    {
        var bench = new Bench(Bench.Unwinder).At(120, 400);
        bench.For(100, t => bench.Write(Input.MeasuredTension, 180 + (10 * Math.Sin(Math.Tau * t / 10))));

        LoopCommands.NewRoll(bench.Config, ref bench.State, bench.Settings, diameter: 0.5);
        LoopCommands.NewRoll(bench.Config, ref bench.State, bench.Settings, diameter: 0.5);
        bench.At(0, 500).Scan();

        (bench["RollCount"], bench["Length"], bench["Diameter"]).Should().Be((1, 0, 500));
        var roll = bench.State.LastRoll;
        new[] { roll.Length, roll.Duration, 1000 * roll.EndDiameter, roll.TensionMin, roll.TensionMax, roll.TensionMean,
            roll.TensionDeviation, roll.PeakHeat }
            .Should()
                .Equal([200, 100, 400, 170, 190, 180, 10 / Math.Sqrt(2), 360], (actual, expected) => Math.Abs(actual - expected) < 0.1);
    }

    [Fact]
    public void A_restart_keeps_the_roll_and_the_totals_and_cools_the_surface()
    {
        var before = new Bench(Bench.Unwinder).At(120, 300).For(900, dt: 1);

        var after = before.Restarted(away: 1800).At(0, 300).Scan(dt: 0);

        after["SetTorque"].Should().BeApproximately(27, 0.01);
        after["SurfaceTemperature"].Should().BeApproximately(30 + ((before["SurfaceTemperature"] - 30) / Math.E), 1e-6);
        after.Outputs.Utilization.Should().Be(before.Outputs.Utilization);
        after.State.Roll.Should().Be(before.State.Roll);
        after["PowderLife"].Should().Be(before["PowderLife"]).And.BeLessThan(100);
    }

    [Fact]
    public void A_restart_beside_a_running_line_is_right_from_its_first_scan()
    {
        var before = new Bench(Bench.Winder).At(120, 200).For(5);

        var after = before.Restarted(away: 300).For(1, alive: false).At(120, 280).Scan();

        after["SetCurrent"].Should().BeApproximately(180 * 0.14 / 25, 1e-3);
        after.For(3).Alarms.Should().BeEmpty();
    }

    [Fact]
    public void Stored_nonsense_is_ignored()
    {
        var stored = RetainedState.Save(LoopState.Start(Bench.Winder)).ToDictionary(entry => entry.Key, _ => double.NaN);
        (stored["diameter"], stored["tensioned"], stored["pulled"]) = (-3, 0, 0);

        var state = RetainedState.Restore(Bench.Winder, stored, TimeSpan.FromSeconds(-5));

        RetainedState.Save(state).Should().Equal(RetainedState.Save(LoopState.Start(Bench.Winder)));
    }

    [Fact]
    public void Running_in_turns_for_a_minute_and_then_pulses_ten_times()
    {
        var bench = new Bench(Bench.Winder).At(0, 90).Write(Input.Run, 0).Scan();
        LoopCommands.StartRunningIn(ref bench.State).Should().BeNull();
        var (pulses, onTime, last) = (0, 0.0, 0.0);

        bench.For(60 - 0.1)["SetCurrent"].Should().Be(0);
        bench.For(150, _ =>
        {
            bench["InverterSpeed"].Should().BeApproximately(200, 1e-6);
            (pulses, last) = (pulses + (bench["SetCurrentPercent"] > last ? 1 : 0), bench["SetCurrentPercent"]);
            onTime += last == 50 ? Bench.Period : 0;
        });

        pulses.Should().Be(10);
        onTime.Should().BeApproximately(50, 0.15);
        bench.For(0.2).Outputs.State.Should().Be(StationState.Idle);
    }

    [Fact]
    public void Running_in_is_refused_on_a_moving_line_and_ends_when_it_moves()
    {
        var bench = new Bench(Bench.Winder).Scan();
        LoopCommands.StartRunningIn(ref bench.State)!.ToString().Should().Contain("LineSpeed");

        bench.At(10, 90).Write(Input.Run, 0).Scan();
        LoopCommands.StartRunningIn(ref bench.State)!.ToString().Should().Contain("moving");

        bench.Write(Input.LineSpeed, 0).For(1);
        LoopCommands.StartRunningIn(ref bench.State).Should().BeNull();
        bench.For(1).Outputs.State.Should().Be(StationState.RunningIn);
        bench.Write(Input.LineSpeed, 10).Scan().Outputs.State.Should().Be(StationState.Idle);
    }
}
