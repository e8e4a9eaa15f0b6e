using System.Text;
using System.Xml.Linq;

namespace OpcGateway.Generator;

/// <summary>Writes each structure with a codec of one line per field.</summary>
internal sealed class StructureWriter(Standard standard)
{
    private static readonly Dictionary<string, string> BuiltIns = new()
    {
        ["Boolean"] = "bool",
        ["Byte"] = "byte",
        ["UInt16"] = "ushort",
        ["Int32"] = "int",
        ["UInt32"] = "uint",
        ["Int64"] = "long",
        ["Double"] = "double",
        ["String"] = "string?",
        ["DateTime"] = "DateTime",
        ["ByteString"] = "byte[]?",
        ["NodeId"] = "NodeId",
        ["ExpandedNodeId"] = "ExpandedNodeId",
        ["StatusCode"] = "StatusCode",
        ["QualifiedName"] = "QualifiedName",
        ["LocalizedText"] = "LocalizedText",
        ["ExtensionObject"] = "IStructure?",
        ["DataValue"] = "DataValue",
        ["Variant"] = "Variant",
        ["DiagnosticInfo"] = "",
    };

    private readonly SortedDictionary<string, XElement> types = new(StringComparer.Ordinal);

    public string Write()
    {
        var messages = Scope.Services.SelectMany(service => new[] { service + "Request", service + "Response" });
        foreach (var name in messages.Concat(Scope.DataTypes))
        {
            Include(name);
        }

        var text = new StringBuilder(standard.CSharpHeader);
        foreach (var (name, layout) in types)
        {
            text.Append('\n').Append(IsEnum(name) ? Enumeration(name, layout) : Structure(name, layout));
        }

        var cases = types.Keys.Where(name => !IsEnum(name)).Select(name => $"        {TypeName(name)}.Id => {TypeName(name)}.Decode(r),\n");
        return text
            .Append("\npublic static class Structures\n{\n    /// <summary>Null when the encoding id is not one of ours.</summary>\n")
            .Append("    public static IStructure? Decode(uint encodingId, UaReader r) => encodingId switch\n    {\n")
            .AppendJoin("", cases).Append("        _ => null,\n    };\n}\n").ToString();
    }

    private void Include(string name)
    {
        if (!BuiltIns.ContainsKey(name) && types.TryAdd(name, standard.Layouts[name]))
        {
            Fields(types[name]).ForEach(field => Include(field.Type));
        }
    }

    private bool IsEnum(string name) => types.TryGetValue(name, out var layout) && layout.Name == "EnumeratedType";

    /// <summary>System.Range has the standard's name.</summary>
    private static string TypeName(string name) => name == "Range" ? "UaRange" : name;

    private static List<Field> Fields(XElement layout)
    {
        var lengths = layout.Elements("Field").Select(field => field.Text("LengthField")).ToHashSet();
        return [.. layout.Elements("Field").Where(field => !lengths.Contains(field.Text("Name")))
            .Select(field => new Field(field.Text("Name"), field.Text("TypeName").Split(':')[1], field.Text("LengthField") != ""))];
    }

    private static string Enumeration(string name, XElement layout) => $"public enum {name}\n{{\n"
        + string.Concat(layout.Elements("EnumeratedValue").Select(value => $"    {value.Text("Name")} = {value.Text("Value")},\n")) + "}\n";

    private string Structure(string name, XElement layout)
    {
        var fields = Fields(layout);
        var type = TypeName(name);
        var kind = Scope.Structs.Contains(name) ? $"record struct {type}()" : $"sealed record {type}";
        var role = fields.FirstOrDefault()?.Type switch
        {
            "RequestHeader" => "IRequest",
            "ResponseHeader" => "IResponse",
            _ => "IStructure",
        };
        string Lines(int indent, Func<Field, string> line) =>
            string.Concat(fields.Select(line).Where(text => text != "").Select(text => $"{new string(' ', indent)}{text}\n"));
        return $$"""
            public {{kind}} : {{role}}
            {
                public const uint Id = {{standard.Symbols[name + "_Encoding_DefaultBinary"]}};
                uint IStructure.EncodingId => Id;
            {{Lines(4, Property)}}
                public void Encode(UaWriter w)
                {
            {{Lines(8, Encode)}}    }

                public static {{type}} Decode(UaReader r)
                {
                    var value = new {{type}}();
            {{Lines(8, Decode)}}        return value;
                }
            }

            """;
    }

    private string Property(Field field)
    {
        var type = BuiltIns.GetValueOrDefault(field.Type, TypeName(field.Type));
        return field switch
        {
            { Type: "DiagnosticInfo" } => "",
            { IsArray: true } => $"public {type}[] {field.Name} {{ get; set; }} = [];",
            _ when BuiltIns.ContainsKey(field.Type) || IsEnum(field.Type) => $"public {type} {field.Name} {{ get; set; }}",
            _ => $"public {type} {field.Name} {{ get; set; }} = new();",
        };
    }

    // Diagnostics are optional in the standard: we send none, and pass over those that we get.
    private string Encode(Field field) => field switch
    {
        { Type: "DiagnosticInfo" } => field.IsArray ? "w.WriteInt32(0);" : "w.WriteByte(0);",
        { IsArray: true } => $"w.WriteArray({field.Name}, static (w, item) => {EncodeOne(field.Type, "item")});",
        _ => EncodeOne(field.Type, field.Name) + ";",
    };

    private string Decode(Field field) => field switch
    {
        { Type: "DiagnosticInfo" } => field.IsArray ? "r.SkipDiagnosticInfos();" : "r.SkipDiagnosticInfo();",
        { IsArray: true } => $"value.{field.Name} = r.ReadArray(static r => {DecodeOne(field.Type)});",
        _ => $"value.{field.Name} = {DecodeOne(field.Type)};",
    };

    private string EncodeOne(string type, string value) =>
        BuiltIns.ContainsKey(type) ? $"w.Write{type}({value})" : IsEnum(type) ? $"w.WriteInt32((int){value})" : $"{value}.Encode(w)";

    private string DecodeOne(string type) =>
        BuiltIns.ContainsKey(type) ? $"r.Read{type}()" : IsEnum(type) ? $"({type})r.ReadInt32()" : $"Ua.{TypeName(type)}.Decode(r)";

    private sealed record Field(string Name, string Type, bool IsArray);
}
