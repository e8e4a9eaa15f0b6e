using System.Text;
using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.EthernetIp.Cip;

namespace OpcGateway.Links.EthernetIp;

/// <summary>A tag, a program or a structure's member, with the bits of its symbol type.</summary>
internal sealed record LogixSymbol(string Name, int Type, int Dimensions)
{
    public bool IsProgram => Name.StartsWith("Program:", StringComparison.Ordinal);

    /// <summary>True for system tags, and for the hidden bytes in which a structure stores its BOOLs.</summary>
    public bool IsHidden => (Type & 0x1000) != 0 || Name.StartsWith("__", StringComparison.Ordinal)
        || Name.StartsWith("ZZZZZZZZZZ", StringComparison.Ordinal);

    /// <summary>The number of its template instance if it is a structure; otherwise null.</summary>
    public uint? Template => (Type & 0x8000) == 0 ? null : (uint)(Type & 0x0FFF);
}

/// <summary>Asks a controller for its symbols and the members of its structures (1756-PM020, CIP services and user-created tags).</summary>
internal sealed class LogixSymbols(CipConnection connection)
{
    private const byte SymbolClass = 0x6B, TemplateClass = 0x6C, GetAttributeList = 0x03, ReadTemplate = 0x4C, GetInstanceAttributes = 0x55;
    private const int NameAttribute = 1, TypeAttribute = 2, MemberCountAttribute = 2, DefinitionSizeAttribute = 4;

    /// <summary>In bytes. A template whose definition size is n words has 4n − 20 bytes that can be read.</summary>
    private const int LongestTemplate = ushort.MaxValue, TemplateOverhead = 20;

    private readonly Dictionary<uint, List<LogixSymbol>> templates = [];

    /// <param name="program">Null for the controller's scope.</param>
    public IEnumerable<LogixSymbol> In(string? program)
    {
        for (var (next, hasMore) = (0u, true); hasMore;)
        {
            byte[] path = [.. LogixAddress.PathOf(program ?? ""), .. Instance(SymbolClass, next)];
            var reply = connection.Ask(Request(GetInstanceAttributes, path, [.. Word(2), .. Word(NameAttribute), .. Word(TypeAttribute)]));
            hasMore = reply.Status == CipReply.Partial;
            if (!hasMore && reply.Fault is { } fault)
            {
                throw new IOException($"The tags cannot be listed: {fault}.");
            }

            Require(!hasMore || reply.Data.Length > 0, "promises more tags, and holds none");
            foreach (var symbol in Parse(reply.Data, ref next))
            {
                yield return symbol;
            }
        }
    }

    /// <summary>Returns no members if the controller refuses to describe the structure.</summary>
    public List<LogixSymbol> MembersOf(uint template) =>
        templates.TryGetValue(template, out var known) ? known : templates[template] = ReadMembers(Instance(TemplateClass, template));

    private static List<LogixSymbol> Parse(byte[] data, ref uint next)
    {
        List<LogixSymbol> symbols = [];
        for (var list = new AnswerReader(data); !list.Rest.IsEmpty;)
        {
            var instance = list.UInt32();
            Require(instance >= next && instance < uint.MaxValue, "lists tags out of order");
            var (name, type) = (Encoding.ASCII.GetString(list.Take(list.UInt16())), list.UInt16());
            symbols.Add(new(name, type, (type >> 13) & 3));
            next = instance + 1;
        }

        return symbols;
    }

    private List<LogixSymbol> ReadMembers(byte[] path)
    {
        var facts = connection.Ask(
            Request(GetAttributeList, path, [.. Word(2), .. Word(DefinitionSizeAttribute), .. Word(MemberCountAttribute)]));
        if (facts.Status != 0)
        {
            return [];
        }

        // Each attribute follows its number and a status.
        var attributes = new AnswerReader(facts.Data);
        attributes.Take(6);
        var length = (4L * attributes.UInt32()) - TemplateOverhead;
        attributes.Take(4);
        var count = attributes.UInt16();
        if (length is <= 0 or > LongestTemplate || ReadDefinition(path, (int)length) is not { } definition)
        {
            return [];
        }

        // The definition has eight bytes for each member. The structure's name and the members' names follow.
        var reader = new AnswerReader(definition);
        var members = new AnswerReader(reader.Take(8 * count));
        List<LogixSymbol> symbols = [];
        foreach (var name in Encoding.ASCII.GetString(reader.Rest).Split('\0').Skip(1).Take(count))
        {
            var (_, type, _) = (members.UInt16(), members.UInt16(), members.UInt32());
            symbols.Add(new(name, type, (type >> 13) & 3));
        }

        return symbols;
    }

    private byte[]? ReadDefinition(byte[] path, int length)
    {
        for (List<byte> read = []; ;)
        {
            var reply = connection.Ask(Request(ReadTemplate, path, [.. DoubleWord((uint)read.Count), .. Word(length - read.Count)]));
            read.AddRange(reply.Data);
            if (reply.Status != CipReply.Partial || reply.Data.Length == 0 || read.Count >= length)
            {
                return reply.Status is 0 or CipReply.Partial ? [.. read] : null;
            }
        }
    }
}
