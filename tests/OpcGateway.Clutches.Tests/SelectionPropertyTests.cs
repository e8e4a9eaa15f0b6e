using CsCheck;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.OnOff;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using static OpcGateway.Clutches.Tests.Examples;

namespace OpcGateway.Clutches.Tests;

public class SelectionPropertyTests
{
    private static readonly Gen<TensionDuty> Duties = Gen.Select(
        Gen.Enum<Application>(), Range(5, 400, 3), Range(50, 300, 6), Range(
            2, 150, 3), Gen.Double[0, 0.9], Gen.Double[5, 100], Gen.Int[1, 2],
        (application, tension, diameter, speed, taper, slip, count) =>
            Duty(application, tension, diameter, speed) with { TaperAmount = taper, Slip = slip * Si.Rpm, Count = count });

    private static readonly Gen<OnOffDuty> Loads = Gen.Select(
        Gen.Enum<Operation>(), Gen.Double[1, 200], Gen.Double[1e-4, 1], Gen.Double[-30, 30], Gen.Double[0.05, 10], Gen.Double[0.01, 10],
        (operation, speed, inertia, load, time, perMinute) =>
            new OnOffDuty
            {
                Operation = operation,
                Speed = speed,
                Inertia = inertia,
                LoadTorque = load,
                Time = time,
                Frequency = perMinute * Si.PerMinute
            });

    [Fact]
    public void More_tension_or_speed_never_lowers_the_heat() => Sample(Gen.Select(Duties, Gen.Double[1, 3]), 300, sample =>
    {
        var (duty, factor) = sample;
        var least = Heat(duty) * (1 - 1e-12);
        Heat(duty with { TensionMax = duty.TensionMax * factor }).Should().BeGreaterThanOrEqualTo(least);
        Heat(duty with { LineSpeedMax = duty.LineSpeedMax * factor }).Should().BeGreaterThanOrEqualTo(least);
    });

    [Fact]
    public void Constant_slip_never_heats_more_than_fixed_speed() => Sample(Duties, 300, duty =>
        Heat(duty with { Application = Application.Winder })
            .Should().BeLessThanOrEqualTo(Heat(duty with { Application = Application.FixedSpeedWinder }) * (1 + 1e-12)));

    [Fact]
    public void A_recommended_model_never_fails_its_own_check()
    {
        var recommended = 0;
        Sample(Duties, 30, duty =>
        {
            var recommendation = TensionAdvisor.Recommend(duty, Catalog.BuiltIn);
            (recommendation.Fits.Count > 0 || recommendation.Advice.Count > 1).Should().BeTrue();
            foreach (var fit in recommendation.Fits)
            {
                recommended++;
                (duty with { GearRatio = fit["gearRatio"]!.Value }).On(fit.Model!.Name, fit.Cooling).Verdict.Should().Be(fit.Verdict)
                    .And.NotBe(Verdict.Fail);
            }
        });
        recommended.Should().BeGreaterThan(50);
    }

    [Fact]
    public void No_on_off_duty_gives_a_negative_or_endless_time_or_energy() =>
        Sample(Gen.Select(Loads, Gen.Int[0, Catalog.BuiltIn.Models.Count - 1]), 1000, sample =>
        OnOffCheck.Run(sample.Item1, Catalog.BuiltIn.Models[sample.Item2]).Figures.Where(figure => figure.Key != "loadTorque")
            .Should().OnlyContain(figure => double.IsFinite(figure.Value) && figure.Value >= 0));

    private static double Heat(TensionDuty duty) => TensionCheck.Run(duty, Model("ZKB-5BN")).HeatMax;

    private static Gen<(double, double)> Range(double least, double most, double widest) =>
        Gen.Select(Gen.Double[least, most], Gen.Double[1, widest], (min, ratio) => (min, min * ratio));

    // CsCheck's own seed fixes only the first sample, so the samples are drawn from one seeded stream.
    private static void Sample<T>(Gen<T> generator, int count, Action<T> check)
    {
        var random = new PCG(1, 2024);
        for (var i = 0; i < count; i++)
        {
            var sample = generator.Generate(random, null, out _);
            FluentActions.Invoking(() => check(sample)).Should().NotThrow("the sample is {0}", sample!.ToString());
        }
    }
}
