using System.IO.Compression;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using OpcGateway.Control;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Recording;

/// <summary>
/// A loop after one scan, with every filter and timer, so that a replay continues exactly as the loop did. Its text is its bytes,
/// so only a release with the same fields can read it. Others start from the retained state.
/// </summary>
public struct WholeState(in LoopSnapshot scan, StationKind kind)
{
    public LoopInputs Inputs = scan.Inputs;
    public LoopSettings Settings = scan.Settings;
    public LoopState State = scan.State;
    public LoopOutputs Outputs = scan.Outputs;
    public StationKind Kind = kind;

    /// <summary>Stands for the names, the types and the places of all the fields.</summary>
    private static string Prefix =>
        field ??= $"v{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Describe(typeof(WholeState)))), 0, 6)}.";

    /// <summary>Null for the text of a release with other fields.</summary>
    /// <exception cref="FormatException">The text is damaged.</exception>
    public static WholeState? Parse(string text)
    {
        if (!text.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var state = default(WholeState);
        try
        {
            // Reading to the end makes the stream compare its checksum.
            var packed = Convert.FromBase64String(text[Prefix.Length..]);
            using var bytes = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            var target = MemoryMarshal.AsBytes(new Span<WholeState>(ref state));
            bytes.ReadExactly(target);
            return bytes.ReadByte() < 0 && BitConverter.ToInt32(packed, packed.Length - 4) == target.Length
                ? state
                : throw new FormatException("The length is wrong.");
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new FormatException(error.Message, error);
        }
    }

    public readonly string ToText()
    {
        using var packed = new MemoryStream();
        using (var bytes = new GZipStream(packed, CompressionLevel.Optimal))
        {
            bytes.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<WholeState>(in this)));
        }

        return Prefix + Convert.ToBase64String(packed.ToArray());
    }

    private static string Describe(Type type) => type.IsPrimitive ? type.Name
        : type.IsEnum ? string.Join('|', Enum.GetNames(type))
        : System.Runtime.CompilerServices.RuntimeHelpers.SizeOf(type.TypeHandle) + "{" + string.Join(',', type
            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(member => member.MetadataToken)
            .Select(member => $"{member.Name}:{Describe(member.FieldType)}")) + "}";
}
