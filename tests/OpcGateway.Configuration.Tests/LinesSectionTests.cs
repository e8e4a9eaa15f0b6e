namespace OpcGateway.Configuration.Tests;

public sealed class LinesSectionTests : IDisposable
{
    private const string Reel = "reel: { coreDiameter: 90, maxDiameter: 540 }, tension: { setpoint: 180 }";
    private const string Feed = "kind: infeed, device: { model: ZKB-5XN }, reel: { coreDiameter: 200 }";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("{ name: L, loops: [A, Unwnd] }", "there is no loop 'Unwnd'. Did you mean 'Unwind'?")]
    [InlineData("{ name: L, loops: [A, a] }", "A is listed twice")]
    [InlineData("{ name: L, loops: [] }", "from 1 to 64 loops, not 0")]
    [InlineData("{ name: L }", "this is required")]
    [InlineData("{ name: L, loops: [L] }", "L is a line, and this must be a loop")]
    [InlineData("{ name: L, loops: [A] }, { name: M, loops: [B, A] }", "a loop can be in only one")]
    [InlineData("{ name: a, loops: [A] }", "the loop on line 3 is named 'a' too")]
    [InlineData("{ name: Gateway, loops: [A] }", "names a part of the gateway itself")]
    [InlineData("{ name: L, loops: [A], drives: [{ name: L, loops: [A] }] }", "the line on line 1 is named 'L' too")]
    [InlineData("{ name: L, loops: [A], drives: [{ name: D, loops: [A, B] }] }", "B is not one of this line's loops")]
    [InlineData("{ name: L, loops: [Unwind, A], drives: [{ name: D, loops: [Unwind, A] }] }", "Unwind has a brake")]
    [InlineData("{ name: L, loops: [A, Slow], drives: [{ name: D, loops: [A, Slow] }] }", "their drive.ratedSpeed must agree")]
    [InlineData("{ name: L, loops: [A, B], drives: [{ name: D, loops: [A, B] }, { name: E, loops: [B] }] }", "only one motor")]
    public void A_bad_line_is_one_error_with_its_line_number(string lines, string cause) =>
        Errors(lines).Should().ContainSingle().Which.Should().Contain(cause).And.Contain("line 1: lines[");

    [Theory]
    [InlineData("Unwind, Infeed", "Infeed", "cannot be adjacent to itself")]
    [InlineData("Unwind, Infeed", "A", "must be in the same entry of lines")]
    [InlineData("Unwind", "Unwind", "must be in the same entry of lines")]
    [InlineData("Unwind, Infeed", "Nobody", "there is no loop 'Nobody'")]
    public void An_adjacent_loop_must_be_another_of_the_same_line(string loops, string adjacent, string cause) =>
        Errors($"{{ name: L, loops: [{loops}] }}", Infeed(adjacent)).Should().ContainSingle().Which.Should().Contain(cause);

    [Fact]
    public void A_line_keeps_the_order_of_the_web_and_a_loop_may_be_named_Lines()
    {
        var config = Load(
            "{ name: L, title: 复合机, loops: [unwind, Infeed, B, A], drives: [{ name: D, loops: [A, B] }] }",
            Infeed("Unwind") + SampleConfig.Winder("Lines") + SampleConfig.Winder("Machines"));

        config.Line("l").Loops.Select(loop => loop.Name).Should().Equal("Unwind", "Infeed", "B", "A");
        config.Line("l").Title.Should().Be("复合机");
        config.Line("l").Drives.Single().Loops.Should().Equal(config.Loop("A"), config.Loop("B"));
    }

    private static string Infeed(string adjacent) =>
        $"  - {{ name: Infeed, {Feed}, tension: {{ setpoint: 300, adjacentLoops: [{adjacent}] }} }}\n";

    private GatewayConfig Load(string lines, string moreLoops = "") => ConfigReader.Load(folder.Write(
        "gateway.yaml",
        $"lines: [{lines}]\nloops:\n{SampleConfig.Winder("A")}{SampleConfig.Winder("B")}"
        + $"  - {{ name: Unwind, kind: unwinder, device: {{ model: ZKB-5XN }}, {Reel} }}\n"
        + $"  - {{ name: Slow, kind: winder, device: {{ model: ZKB-5BN }}, drive: {{ ratedSpeed: 1450 }}, {Reel} }}\n{moreLoops}"));

    private IReadOnlyList<string> Errors(string lines, string moreLoops = "") =>
        FluentActions.Invoking(() => Load(lines, moreLoops)).Should().Throw<InputException>().Which.Causes;
}
