using System.Globalization;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;

namespace OpcGateway.Clutches.Tests;

/// <summary>Lets a test read like the makers' worked examples, in their units.</summary>
internal static class Examples
{
    public static DeviceModel Model(string name) => Catalog.BuiltIn.Get(name);

    public static TensionDuty Duty(
        Application application, (double Min, double Max) newtons, (double Min, double Max) mm, (double Min, double Max) mPerMin) => new()
        {
            Application = application,
            TensionMin = newtons.Min,
            TensionMax = newtons.Max,
            DiameterMin = mm.Min * Si.Millimetre,
            DiameterMax = mm.Max * Si.Millimetre,
            LineSpeedMin = mPerMin.Min * Si.MetrePerMinute,
            LineSpeedMax = mPerMin.Max * Si.MetrePerMinute,
        };

    public static Assessment On(this TensionDuty duty, string model, Cooling? cooling = null) =>
        TensionCheck.Run(duty, Model(model), cooling).Assessment;

    public static Limit Limit(this Assessment assessment, string key) => assessment.Limits.Single(limit => limit.Key == key);

    /// <summary>Compares figures with printed ones ("key 1.5, key 20"), within 3 % or half the last printed digit.</summary>
    public static Assessment Shows(this Assessment assessment, string printed)
    {
        foreach (var pair in printed.Split(", ").Select(pair => pair.Split(' ')))
        {
            var figure = assessment.Figures.Single(figure => figure.Key == pair[0]);
            var expected = double.Parse(pair[1], CultureInfo.InvariantCulture);
            var decimals = pair[1].Contains('.') ? pair[1].Length - pair[1].IndexOf('.') - 1 : 0;
            (figure.Value / figure.Unit.InSi).Should().BeApproximately(
                expected, Math.Max(0.03 * expected, 0.5 * Math.Pow(10, -decimals)), "the maker prints that {0}", pair[0]);
        }

        return assessment;
    }

    public static void Passes(this Assessment assessment) =>
        assessment.Verdict.Should().Be(Verdict.Pass, string.Join("; ", assessment.Findings));

    /// <summary>The verdict, and exactly the limits that cause it.</summary>
    public static Assessment Is(this Assessment assessment, Verdict verdict, params string[] because)
    {
        assessment.Verdict.Should().Be(verdict, string.Join("; ", assessment.Findings));
        assessment.Limits.Where(limit => limit.Verdict == verdict).Select(limit => limit.Key).Should().BeEquivalentTo(because);
        return assessment;
    }

    /// <summary>Every known limit is met, and the named limits are based on an estimate or have no rating.</summary>
    public static void FitsBut(this Assessment assessment, params string[] unverified) =>
        assessment.Is(Verdict.Unverified, unverified).Fits.Should().BeTrue();
}
