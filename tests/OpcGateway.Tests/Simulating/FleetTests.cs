using OpcGateway.Control.Alarms;
using OpcGateway.Simulation.Fleet;
using OpcGateway.Trials.Faults;
using OpcGateway.Trials.Fleet;

namespace OpcGateway.Tests.Simulating;

/// <summary>The first machines of <c>tools/fleet</c>, held to the figures that the README gives for 500 others.</summary>
public class FleetTests
{
    private static readonly Lazy<FleetResult[]> Healthy = new(() => FleetResult.Run(firstSeed: 1, machines: 50));

    [Fact]
    public void Healthy_machines_are_held_within_the_margins_of_the_baseline() =>
        Healthy.Value.Count(result => result.IsWithinMargins).Should().BeGreaterThanOrEqualTo(95, "that is 95 % of the runs");

    [Fact]
    public void With_a_cell_or_a_dancer_the_median_errors_are_lower_than_the_baselines()
    {
        var results = Healthy.Value.Where(result => result.Case.Drawn.TensionSensor != TensionSensor.None).ToList();
        double Median(Func<FleetResult, double> figure) => FleetResult.Quantile(results.Select(figure), 0.5);

        Median(result => result.Gateway.SteadyError).Should().BeLessThan(Median(result => result.Baseline.SteadyError));
        Median(result => result.Gateway.RampError).Should().BeLessThan(Median(result => result.Baseline.RampError));
    }

    [Fact]
    public void No_run_has_a_false_alarm() => Healthy.Value.Should().NotContain(result => result.HasFalseAlarm);

    [Fact]
    public void A_PLC_rides_through_a_minute_without_the_gateway()
    {
        var results = FleetOutage.Run(firstSeed: 1, machines: 50);

        results.Count(result => result.IsWithinMargin).Should().BeGreaterThanOrEqualTo((int)Math.Ceiling(0.95 * results.Length));
        results.Should().OnlyContain(result => Math.Abs(result.DiameterError) < 0.01 && result.Alarms == 0);
    }

    [Fact]
    public void A_change_in_the_machine_is_corrected_and_the_cell_is_kept()
    {
        var results = Play("bearing-drag", "torque-step");

        results.Should().OnlyContain(result => !result.Alarms.Contains(Alarm.SensorFault));
        FleetResult.Quantile(results.Select(result => result.Played.SettledError), 0.92).Should().BeLessThan(0.05);
    }

    [Fact]
    public void A_wrong_signal_raises_an_alarm_and_passes_the_limit_in_at_most_5_percent_of_the_runs()
    {
        var results = Play("cell-zero", "cell-half", "cell-low", "cell-drifting", "new-roll-small", "reel-half", "reel-zero");

        results.Should().OnlyContain(result => result.Alarms.Any());
        results.Count(result => result.PassesLimit).Should().BeLessThanOrEqualTo(results.Length / 20);
    }

    [Fact]
    public void A_short_loss_of_torque_is_told_as_a_wrong_tension_and_not_as_a_faulty_cell() => Play("torque-loss").Should().OnlyContain(
        result => !result.Alarms.Contains(Alarm.SensorFault) && result.Alarms.Any());

    [Fact]
    public void A_noisy_cell_moves_the_tension_by_under_3_percent_more()
    {
        var results = Play("cell-noisy");

        FleetResult.Quantile(results.Select(result => result.Played.Peak - result.SoundPeak), 0.9).Should().BeLessThan(0.03);
        results.Should().OnlyContain(result => !result.Alarms.Contains(Alarm.SensorFault));
    }

    private static FleetFault[] Play(params string[] faults)
    {
        var results = FleetFault.Run(firstSeed: 1, machines: 12, [.. faults.Select(FaultCatalog.Named)]);
        results.Should().HaveCountGreaterThan(5);
        return results;
    }
}
