using OpcGateway.Links.Cycling;
using OpcGateway.Links.EthernetIp;

namespace OpcGateway.Fuzz;

/// <summary>All that a Logix controller answers on one connection, to a link or to <c>browse</c>.</summary>
internal sealed class LogixTarget(bool browses) : IFuzzTarget
{
    private const string Speed = "CC000000 CA00 0000F042", Bits = "CC000000 D300 20000000", Flags = "CC000000 C300 0000";
    private const string Opened = "01000000 02000000";

    public IEnumerable<byte[]> Seeds()
    {
        string read = Together(Speed, Bits), written = Together("CD000000", "CE000000");
        string[] script = browses
            ?
            [
                "D5000600 01000000 0900 50726F6772616D3A4D 6810", "D5000000 01000000 0100 41 CA20", "D5000000 02000000 0100 42 0181",
                "83000000 0200 0400 0000 0A000000 0200 0000 0100", "CC000600 0000 C300 00000000", "CC000000 543B6E00 4300 000000",
                Together(Speed, Flags),
            ]
            : [Together(Speed, "CC00FF01 0521", Bits, Speed, Flags), read, written, read, written];
        string[][] openings = [[$"DB000000 {Opened}"], ["DB000800", $"D4000000 {Opened}"]];
        return openings
            .Select(opening => (byte[])
            [
                .. Frame(0x65, Hex.Bytes("0100 0000")), .. opening.SelectMany(Unconnected), .. script.SelectMany(Connected),
                .. Unconnected("CE000000"),
            ])
            .Select(seed => RunScript(seed) ? seed : throw new InvalidOperationException("A seed is not a valid exchange."));
    }

    public void Run(byte[] input) => RunScript(input);

    private static string Together(params string[] replies) => $"8A000000 {replies.Length:X2}00"
        + string.Concat(replies.Select((_, i) => $"{2 + (2 * replies.Length) + replies[..i].Sum(reply => Hex.Bytes(reply).Length):X2}00"))
        + string.Concat(replies);

    private static byte[] Frame(byte command, byte[] body) => [command, 0, (byte)body.Length, 0, 7, .. new byte[19], .. body];

    private static byte[] Unconnected(string reply) =>
        Frame(0x6F, Hex.Bytes($"00000000 0000 0200 0000 0000 B200 {Hex.Bytes(reply).Length:X2}00 {reply}"));

    private static IEnumerable<byte> Connected(string reply, int index) =>
        Frame(0x70, Hex.Bytes($"00000000 0000 0200 A100 0400 02000000 B100 {2 + Hex.Bytes(reply).Length:X2}00 {index + 1:X2}00 {reply}"));

    private static bool Browse(Stream peer)
    {
        try
        {
            using var connection = new CipConnection(peer, slot: 0);
            return new LogixBrowser(connection).List(below: null, most: 1000) is [{ Address: "Program:M.A[0]" }, { Address: "B.C" }];
        }
        catch (Exception error) when (IPlc.IsLoss(error))
        {
            return false;
        }
    }

    private bool RunScript(byte[] answers) => browses ? Browse(new ScriptedPeer(answers)) : LinkCycles.Run(
        () => new LogixPlc(new CipConnection(new ScriptedPeer(answers), slot: 0)),
        [
            LinkCycles.TagOf("Inputs.LineSpeed", LogixAddress.Parse("Speed")),
            LinkCycles.TagOf("Inputs.Run", LogixAddress.Parse("Bits[37]")),
            LinkCycles.TagOf("Outputs.SetCurrent", LogixAddress.Parse("Program:Main.Current")),
            LinkCycles.TagOf("Outputs.Valid", LogixAddress.Parse("Flags.3")),
        ]);
}
