using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Tests.Mapping;

/// <summary>An encoder of 10,000 pulses a metre, so that 20,000 a second are 120 m/min and a 16-bit count rolls over every 3.3 s.</summary>
public class PulseCounterTests
{
    private const double Period = 0.02, Rate = 20_000;
    private readonly PulseCounter counter = new(window: 0.2, rateDeviation: 12_500);

    [Theory]
    [InlineData(16, Rate)]
    [InlineData(16, -Rate)]
    [InlineData(12, Rate)]
    [InlineData(32, Rate)]
    public void Rollover_does_not_show_in_the_rate(int bits, double rate)
    {
        var rates = Run(20, time => Wrap(4_294_900_000 + (rate * time), bits), bits);

        rates.Take(10).Should().AllSatisfy(found => found.Should().BeNull("a window must fill first"));
        rates.Skip(11).Should().AllSatisfy(found => found.Should().BeApproximately(rate, 10));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(32)]
    public void A_restart_from_zero_at_any_count_costs_at_most_half_a_reading_of_length(int bits)
    {
        for (var restart = 1.001; restart < 4.5; restart += 0.0137)
        {
            counter.Reset();
            var rates = Run(5, time => Wrap(Rate * (time < restart ? time : time - restart), bits), bits).Skip(11).ToList();

            rates.Should().AllSatisfy(found => found.Should().BeApproximately(Rate, 0.051 * Rate));
            rates.Sum(found => (found!.Value - Rate) * Period).Should().BeApproximately(0, (Rate * Period / 2) + 10);
        }
    }

    [Theory]
    [InlineData(30)]
    [InlineData(40_000)]
    public void A_restart_at_standstill_adds_no_length(double count) =>
        Run(2, time => time < 1 ? count : 0).Skip(11).Should().AllSatisfy(found => found.Should().Be(0));

    [Theory]
    [InlineData(0.007, 0.002)]
    [InlineData(0.05, 0.005)]
    [InlineData(0.1, 0.005)]
    public void The_length_adds_up_over_a_whole_run_although_the_PLC_counts_on_its_own_scan(double plcScan, double share)
    {
        // 1 s at rest, up in 4 s, 20 s at speed, down in 4 s, at rest: 24 s of full speed.
        static double Ramp(double time) => Math.Pow(Math.Max(time, 0), 2) / 8;
        static double Travel(double time) => Rate * (Ramp(time - 1) - Ramp(time - 5) - Ramp(time - 25) + Ramp(time - 29));

        var rates = Run(31, time => Wrap(1000 + Travel(Math.Floor(time / plcScan) * plcScan), 16)).Skip(11).ToList();

        rates.Should().NotContainNulls();
        rates.Sum(found => found!.Value * Period).Should().BeApproximately(24 * Rate, share * 24 * Rate);
    }

    [Fact]
    public void A_real_step_in_speed_is_followed()
    {
        var rates = Run(2, time => Wrap(5000 + (3 * Rate * Math.Max(0, time - 1)), 16));

        rates[^30..].Should().AllSatisfy(found => found.Should().BeApproximately(3 * Rate, 10));
    }

    private static double Wrap(double count, int bits) => (long)Math.Floor(count) & ((1L << bits) - 1);

    private List<double?> Run(double seconds, Func<double, double> count, int bits = 16) =>
        [.. Enumerable.Range(0, (int)(seconds / Period)).Select(i => counter.Add(count(i * Period), bits, i * Period))];
}
