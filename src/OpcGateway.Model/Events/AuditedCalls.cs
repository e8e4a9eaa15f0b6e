using System.Globalization;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Events;

/// <summary>The audit trail keeps the arguments of a call as text. The method's declaration is used to restore their types.</summary>
internal static class AuditedCalls
{
    public static AuditedCall? Of(AuditNotice notice) => notice is { Arguments: { } arguments, Target.Identifier: string target }
        ? new(target, Array.ConvertAll(arguments, TextOf))
        : null;

    public static void Describe(UaEvent e, AuditEvent audit, NodeFactory nodes)
    {
        var (target, name) = (audit.Call?.Target ?? audit.Source, audit.Action == "DeleteRecipe" ? "Delete" : audit.Action);
        MethodNode? Find(string path) => nodes.Space.Find(new(nodes.Plant, path)) as MethodNode;
        if ((Find($"{target}.{name}") ?? Find($"{target}.ShelvingState.{name}")) is not { } method)
        {
            return;
        }

        e["MethodId"] = method.Id;
        if (audit.Call is { } call)
        {
            e["InputArguments"] = Variant.Array(BuiltInType.Variant, [.. method.Inputs.Zip(call.Arguments, ValueOf)]);
        }
    }

    private static string TextOf(Variant value) => value.Content switch
    {
        _ when value.IsArray || value.IsNull => "",
        byte[] bytes => Convert.ToHexString(bytes.AsSpan(0, Math.Min(bytes.Length, byte.MaxValue))),
        LocalizedText text => text.Text ?? "",
        string text => text,
        _ => value.IsNumber ? value.ToDouble().ToString(CultureInfo.InvariantCulture) : value.ToString(),
    };

    /// <summary>A refused call may have had arguments of other types. Those stay text.</summary>
    private static Variant ValueOf(Argument declared, string text) => declared.DataType.Standard switch
    {
        Ids.Double or Ids.Duration when double.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
        Ids.Boolean when bool.TryParse(text, out var truth) => truth,
        Ids.Boolean when text is "0" or "1" => text is "1",
        Ids.ByteString when text.Length % 2 == 0 && text.All(char.IsAsciiHexDigit) => Convert.FromHexString(text),
        Ids.LocalizedText => new LocalizedText(text),
        _ => (Variant)text,
    };
}
