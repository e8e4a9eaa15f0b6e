using System.Text;

namespace OpcGateway.Files.Tests;

public class YamlFileTests
{
    public static TheoryData<string, bool> Encodings => new()
    {
        { "utf-8", false }, { "utf-8", true }, { "utf-16", true }, { "utf-16", false },
        { "utf-16BE", true }, { "utf-16BE", false }, { "utf-32", true }, { "windows-1252", false },
    };

    [Theory]
    [InlineData("shift_jis")]
    [InlineData("gb2312")]
    public void A_unit_in_another_code_page_is_refused_with_the_cause(string name)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("a.yaml"), CodePagesEncodingProvider.Instance.GetEncoding(name)!.GetBytes("limit: 100 °C"));
        var file = YamlFile.Load(folder.PathOf("a.yaml"));

        file.Root["limit"].Quantity(Unit.Celsius).Should().BeNull();

        file.Invoking(read => read.ThrowIfErrors()).Should().Throw<InputException>().WithMessage("*line 1*save it as UTF-8.");
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Every_encoding_gives_the_same_values(string name, bool hasMark)
    {
        using var folder = new TempFolder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(folder.PathOf("a.yaml"), encoding.GetBytes($"{(hasMark ? "\ufeff" : "")}Limit: 100 °C\r\nthickness: 50 µm\r\n"));

        var file = YamlFile.Load(folder.PathOf("a.yaml"));

        file.Root["limit"].Quantity(Unit.Celsius).Should().Be(100);
        file.Root["thickness"].Quantity(Unit.Micrometre).Should().Be(50);
        file.ThrowIfErrors();
    }

    [Fact]
    public void All_errors_are_listed_in_order_with_their_lines()
    {
        var file = YamlFile.Parse(
            """
            reel:
              coreDiamter: 90
              maxDiameter: 40 N
              maxDiameter: 540
            day: mondya
            device: 5
            """,
            "a.yaml");
        file.Root["reel"]["coreDiameter"].Required();
        file.Root["reel"]["maxDiameter"].Quantity(Unit.Millimetre);
        file.Root["day"].Choice<DayOfWeek>();
        file.Root["device"]["model"].Required();

        file.Invoking(f => f.ThrowIfErrors()).Should().Throw<InputException>().Which.Causes.Should().SatisfyRespectively(
            cause => cause.Should().Be("a.yaml, line 1: reel.coreDiameter: this is required."),
            cause => cause.Should().Be("a.yaml, line 2: unknown key 'coreDiamter' in reel. Did you mean 'coreDiameter'?"),
            cause => cause.Should().StartWith("a.yaml, line 3: reel.maxDiameter: 'N' is a force"),
            cause => cause.Should().Be("a.yaml, line 4: the key 'maxDiameter' is given twice; it is on line 3 too."),
            cause => cause.Should().Match("a.yaml, line 5: day: *Did you mean 'monday'?"),
            cause => cause.Should().StartWith("a.yaml, line 6: device: this needs keys"));
    }

    [Fact]
    public void A_map_can_take_keys_from_another_and_override_them()
    {
        var items = YamlFile.Parse("- &first { a: 1, b: 2 }\n- { <<: *first, b: 3 }", "a.yaml").Root.Items();

        (items[1]["a"].Number(), items[1]["b"].Number()).Should().Be((1, 3));
    }

    [Theory]
    [InlineData("a:\n\tb: 1", "*line 2*spaces, not tabs*")]
    [InlineData("# note\na:\n\n\n\tb: 1", "*line 5*spaces, not tabs*")]
    [InlineData("a: [1, 2\nb: 3", "*not valid YAML*")]
    [InlineData("a:\n  - : 1\n    b:\n      c: 2", "*not valid YAML*no key*")]
    [InlineData("a: 'open", "*not valid YAML*")]
    [InlineData("a: 1\n---\nb: 2", "*line 2*second document*")]
    [InlineData("a: &self [*self]", "*no finished anchor*")]
    public void Broken_syntax_is_refused(string text, string cause) =>
        FluentActions.Invoking(() => YamlFile.Parse(text, "a.yaml")).Should().Throw<InputException>().WithMessage(cause);

    [Theory]
    [InlineData("[", 40)]
    [InlineData("[", 1_000_000)]
    [InlineData("- ", 100_000)]
    public void Endless_nesting_is_refused(string opener, int count)
    {
        var text = string.Concat(Enumerable.Repeat(opener, count)) + "1" + (opener == "[" ? new string(']', count) : "");

        FluentActions.Invoking(() => YamlFile.Parse(text, "a.yaml")).Should().Throw<InputException>().WithMessage("*limit of 32 levels*");
    }

    [Fact]
    public void Runaway_aliases_are_refused()
    {
        var levels = Enumerable.Range(1, 12).Select(n => $"k{n}: &a{n} [{string.Join(", ", Enumerable.Repeat($"*a{n - 1}", 10))}]\n");

        FluentActions.Invoking(() => YamlFile.Parse("k0: &a0 x\n" + string.Concat(levels), "a.yaml"))
            .Should().Throw<InputException>().WithMessage("*line 7*aliases*limit*");
    }

    [Fact]
    public void An_oversized_file_is_refused()
    {
        using var folder = new TempFolder();
        var path = folder.Write("a.yaml", new string('#', YamlFile.MaxBytes + 1));

        FluentActions.Invoking(() => YamlFile.Load(path)).Should().Throw<InputException>().WithMessage("*limit of 8 MiB*");
    }
}
