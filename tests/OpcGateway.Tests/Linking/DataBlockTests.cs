using System.Text.RegularExpressions;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Tests.Contract;

namespace OpcGateway.Tests.Linking;

public sealed class DataBlockTests : IDisposable
{
    private const string Line = "lines: [{ name: L, loops: [Winder1] }]\n";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_layouts_only_grow() => Snapshot.ShouldHold("blocks",
        from block in DataBlock.All
        from member in block.Members
        select new Entry($"{NameOf(block)} {block.Version}, {block.Length} bytes", $"{member.Offset:000} {member.Name} {TypeOf(member)}"));

    [Fact]
    public void Each_member_is_aligned_and_within_its_part() => DataBlock.All.Should().AllSatisfy(block => block.Members.Should()
        .OnlyContain(member => member.Offset % SizeOf(member) == 0 && End(member) <= (member.IsWritten ? block.Length : block.WritesAt)));

    [Fact]
    public void The_files_for_the_PLC_and_the_manual_have_the_layouts()
    {
        const string Heading = "The standard data blocks of OpcGateway. Change no member: see docs/plc-blocks.md.";
        GeneratedText.ShouldBeFile("deploy/plc/OpcGatewayTypes.st", $"(* {Heading} *)\n" + string.Concat(DataBlock.All.Select(block =>
            $"\nTYPE {NameOf(block)} :\nSTRUCT\n{Declarations(block, note => $"(* {note} *)")}END_STRUCT;\nEND_TYPE\n")));
        GeneratedText.ShouldBeFile("deploy/plc/OpcGatewayTypes.udt", $"// {Heading}\n" + string.Concat(DataBlock.All.Select(block =>
            $"\nTYPE \"{NameOf(block)}\"\nSTRUCT\n{Declarations(block, note => $"// {note}")}END_STRUCT;\nEND_TYPE\n")));
        GeneratedText.ShouldBeSection("docs/plc-blocks.md", "layouts", string.Join('\n', DataBlock.All.Select(block =>
            $"`{NameOf(block)}` has {block.Length} bytes, and its `Version` is {block.Version}.\n\n" + GeneratedText.Table(
                ["Offset", "Member", "Type", "Written by"],
                block.Members.Prepend(DataBlock.VersionMember).Select(member =>
                    new[] { $"{member.Offset}", $"`{member.Name}`", TypeOf(member), member.IsWritten ? "The gateway" : "The PLC" })))));
    }

    /// <summary>Siemens wants the blocks' names in quotes, BEGIN before the statements, and one variable to a declaration.</summary>
    [Fact]
    public void The_Siemens_source_is_made_from_the_Structured_Text()
    {
        var text = File.ReadAllText(Repository.PathOf("deploy/plc/OpcGatewayBlocks.st"));
        text = Regex.Replace(text, @"(?<=FUNCTION_BLOCK |: )(Tension\w+|TurretChange|OpcGateway\w+)", "\"$1\"");
        text = Regex.Replace(text, @"^    (\w+(?:, \w+)+)( : .*)$", match => string.Join('\n',
            match.Groups[1].Value.Split(", ").Select(name => $"    {name}{match.Groups[2].Value}")), RegexOptions.Multiline);
        GeneratedText.ShouldBeFile("deploy/plc/OpcGatewayBlocks.scl", text.Replace("END_VAR\n\n", "END_VAR\n\nBEGIN\n"));
    }

    [Theory]
    [InlineData("s7", "DB7.DBB10", "DB7.DBW44", "DB7.DBD74")]
    [InlineData("slmp", "D1000", "D1017", "D1032")]
    [InlineData("modbus", "holding:100", "holding:117", "holding:132")]
    [InlineData("ethernetip", "Line[2].W", "Line[2].W.Run", "Line[2].W.SetCurrent")]
    [InlineData("opcua", "nsu=urn:plc;s=GVL.W", "nsu=urn:plc;s=GVL.W.Run", "nsu=urn:plc;s=GVL.W.SetCurrent")]
    [InlineData("opcua", "ns=3;s=\"Web\".\"W\"", "ns=3;s=\"Web\".\"W\".\"Run\"", "ns=3;s=\"Web\".\"W\".\"SetCurrent\"")]
    public void A_block_gives_the_tags_that_its_loop_uses(string protocol, string start, string run, string current)
    {
        var link = Load(protocol, $"blocks: {{ winder1: '{start}' }}").Links.Single();

        link.Reads.Select(map => map.Signal.Name).Should().Equal(
            "LineSpeed", "ReelSpeed", "NewRollDiameter", "Heartbeat", "Run", "FastStop", "NewRoll", "Acknowledge", "RecipeNumber",
            "RollNumber");
        ($"{link.Reads[4].Address}", $"{link.Writes[0].Address}").Should().Be((run, current));
    }

    [Theory]
    [InlineData("s7", "blocks: { Winder1: DB7.DBB1 }", "an even byte")]
    [InlineData("s7", "blocks: { Winder1: IB0 }", "an even byte")]
    [InlineData("s7", "blocks: { Winder1: DB7.DBB65500 }", "the last byte is")]
    [InlineData("s7", "blocks: { Winder2: DB7.DBB0 }", "no loop 'Winder2'")]
    [InlineData("s7", "blocks: { Winder1: }", "this is required")]
    [InlineData("s7", "blocks: { Winder1: DB7.DBB0, L: DB7.DBB0 }", "overlaps")]
    [InlineData("s7", "blocks: { Winder1: DB7.DBB0 }, write: { L.Outputs.Valid: DB7.DBX65.0 }", "overlaps")]
    [InlineData("slmp", "blocks: { Winder1: M0 }", "give a word")]
    [InlineData("modbus", "blocks: { Winder1: 'input:0' }", "such as holding:100")]
    [InlineData("modbus", "blocks: { Winder1: 'holding:65500' }", "past the last address")]
    [InlineData("opcua", "blocks: { Winder1: 'ns=3;i=7' }", "must be a name")]
    public void A_bad_block_is_one_error(string protocol, string keys, string cause) =>
        FluentActions.Invoking(() => Load(protocol, keys, Line)).Should().Throw<InputException>()
            .Which.Causes.Should().ContainSingle().Which.Should().Contain(cause);

    [Fact]
    public void A_loop_that_joins_a_line_restarts_its_link_without_the_line_s_inputs()
    {
        const string Keys = "blocks: { Winder1: D0 }, read: { Winder1.Inputs.ReelSpeed: { address: D500, type: int16 } }";
        var change = new ConfigChange(Load("slmp", Keys), Load("slmp", Keys, Line));

        change.StartingLinks.Single().Reads.Select(map => $"{map.Signal.Name} {map.Address}")
            .Should().Equal("ReelSpeed D500", "NewRollDiameter D14", "NewRoll D19", "RecipeNumber D22", "RollNumber D24");
    }

    [Theory]
    [InlineData("s7")]
    [InlineData("slmp")]
    [InlineData("ethernetip")]
    [InlineData("modbus")]
    [InlineData("opcua")]
    public async Task Init_writes_a_valid_file_with_a_block(string protocol)
    {
        var path = folder.Write("gateway.yaml", "");
        (await CommandRun.Of(["init", "--plc", protocol, "--config", path])).ExitCode.Should().Be(0);
        ConfigReader.Load(path).Links.Single().Versions.Should().ContainSingle();
    }

    private static string NameOf(DataBlock block) => $"OpcGateway{block.Signals.Kind}";

    private static string TypeOf(BlockMember member) =>
        member.Type switch { PlcType.Float32 => "REAL", PlcType.Int32 => "DINT", _ => "INT" };

    private static int SizeOf(BlockMember member) => member.Type == PlcType.Int16 ? 2 : 4;

    private static int End(BlockMember member) => member.Offset + SizeOf(member);

    private static string Declarations(DataBlock block, Func<string, string> comment)
    {
        IEnumerable<string> Part(bool isWritten, string spare, int end)
        {
            var members = block.Members.Where(member => member.IsWritten == isWritten).ToList();
            yield return comment(isWritten ? "From the gateway" : "To the gateway");
            foreach (var (place, member) in members.Index())
            {
                if (place > 0 && End(members[place - 1]) < member.Offset)
                {
                    yield return $"Spare{End(members[place - 1])} : INT;";
                }

                // The files are plain ASCII, which every tool imports.
                var unit = member.Signal.Unit.Symbol.Replace("·m", "*m").Replace("·s", "*s").Replace("²", "2");
                yield return $"{member.Name} : {TypeOf(member)};{(unit == "" ? "" : $"  {comment(unit)}")}";
            }

            yield return $"{spare} : ARRAY[1..{(end - End(members.LastOrDefault() ?? DataBlock.VersionMember)) / 2}] OF INT;";
        }

        string[] lines =
            [$"Version : DINT := {block.Version};", .. Part(false, "SpareIn", block.WritesAt), .. Part(true, "SpareOut", block.Length)];
        return string.Concat(lines.Select(line => $"    {line}\n"));
    }

    private GatewayConfig Load(string protocol, string keys, string more = "") => ConfigReader.Load(folder.WriteConfig(
        $"{more}links: [{{ name: P, protocol: {protocol}, "
        + $"endpoint: '{(protocol == "opcua" ? "opc.tcp://" : "")}plc.example:1', {keys} }}]\n"));
}
