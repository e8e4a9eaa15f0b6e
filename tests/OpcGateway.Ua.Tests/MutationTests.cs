using OpcGateway.Fuzz;

namespace OpcGateway.Ua.Tests;

/// <summary>The fuzzer's targets, on seeded mutations of their valid inputs.</summary>
public class MutationTests
{
    private static readonly byte[] Edges = [0, 1, 0x7F, 0x80, 0xFF];

    public static TheoryData<string> Targets => [.. IFuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Damaged_input_is_refused_and_breaks_nothing(string name)
    {
        var target = IFuzzTarget.All[name]();
        using var owner = target as IDisposable;
        var (seeds, random) = (target.Seeds().ToArray(), new Random(20));
        foreach (var input in seeds.Concat(
            Enumerable.Range(0, name == "services" ? 600 : 20_000).Select(i => Mutate(seeds[i % seeds.Length], random))))
        {
            Record.Exception(() => target.Run(input)).Should().BeNull($"{Convert.ToHexString(input)} must do no harm");
        }
    }

    private static byte[] Mutate(byte[] seed, Random random)
    {
        var bytes = seed[..(random.Next(8) == 0 ? random.Next(1, seed.Length) : seed.Length)];
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            bytes[random.Next(Math.Min(bytes.Length, 1000))] = random.Next(2) == 0
                ? Edges[random.Next(Edges.Length)]
                : (byte)random.Next(256);
        }

        return bytes;
    }
}
