using Xunit.Sdk;

namespace OpcGateway.Tests.Contract;

public sealed class SnapshotTests : IDisposable
{
    private const string Pinned = "# a | b\nx | y\n";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("ax ay bx", true, "*b: y*")]
    [InlineData("ax ay bx bz", true, "*b: y*")]
    [InlineData("ax ay bx", false, "*b: y*")]
    [InlineData("ax ay bx by bz", false, "*b: z*")]
    public void A_difference_fails_and_leaves_the_file(string entries, bool mayAdd, string message)
    {
        var file = folder.Write("pinned.txt", Pinned);

        FluentActions.Invoking(() => Snapshot.Check(file, Parse(entries), mayAdd)).Should().Throw<XunitException>().WithMessage(message);

        File.ReadAllText(file).Should().Be(Pinned);
    }

    [Fact]
    public void An_update_adds()
    {
        var file = folder.Write("pinned.txt", Pinned);

        Snapshot.Check(file, Parse("ax ay bx by cz"), mayAdd: true);

        File.ReadAllText(file).Should().Be($"{Pinned}\n# c\nz\n");
    }

    /// <summary>The folder Released has the files as each release pinned them. Never edit them.</summary>
    [Theory]
    [InlineData("48e29e4", 2463)]
    [InlineData("7c50237", 4117)]
    public void All_that_a_release_has_pinned_is_still_pinned(string commit, int entries)
    {
        var contract = Repository.PathOf("tests/OpcGateway.Tests/Contract");
        var files = Directory.GetFiles($"{contract}/Released/{commit}");

        files.Sum(file => Snapshot.Read(file).Distinct().Count()).Should().Be(entries);
        files.SelectMany(file => Snapshot.Read(file).Except(Snapshot.Read($"{contract}/Pinned/{Path.GetFileName(file)}")))
            .Should().BeEmpty();
    }

    private static HashSet<Entry> Parse(string entries) => [.. entries.Split(' ').Select(entry => new Entry(entry[..1], entry[1..]))];
}
