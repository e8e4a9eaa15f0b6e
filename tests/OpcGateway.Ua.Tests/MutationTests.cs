using OpcGateway.Fuzz;

namespace OpcGateway.Ua.Tests;

/// <summary>The fuzzer's targets, on seeded mutations of their valid inputs.</summary>
public class MutationTests
{
    public static TheoryData<string> Targets => [.. IFuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Damaged_input_is_refused_and_breaks_nothing(string name)
    {
        var target = IFuzzTarget.All[name]();
        using var owner = target as IDisposable;
        foreach (var input in Mutations.Of(target, target.TestRuns))
        {
            if (Record.Exception(() => target.Run(input)) is { } error)
            {
                Assert.Fail($"{Convert.ToHexString(input)} has caused {error}");
            }
        }
    }
}
