using System.Buffers.Binary;
using System.Text;

namespace OpcGateway.Ua;

/// <summary>Encodes the built-in types (Part 6, 5.2) into a buffer that grows as needed and is used again.</summary>
public sealed class UaWriter
{
    /// <summary>1601-01-01, from which the standard counts time.</summary>
    internal const long EpochTicks = 504_911_232_000_000_000;
    private const int InitialSize = 256, KeptSize = 256 << 10;
    private byte[] buffer = new byte[InitialSize];

    /// <summary>The number of bytes written. Lowering it takes back what was written last.</summary>
    public int Length { get; set; }

    public ArraySegment<byte> Written => new(buffer, 0, Length);

    /// <summary>Clears the writer, and releases the buffer if a large message has made it grow.</summary>
    public UaWriter Clear()
    {
        (buffer, Length) = (buffer.Length > KeptSize ? new byte[InitialSize] : buffer, 0);
        return this;
    }

    public void WriteBoolean(bool value) => WriteByte(value ? (byte)1 : (byte)0);

    public void WriteByte(byte value) => Reserve(1)[0] = value;

    public void WriteUInt16(ushort value) => BinaryPrimitives.WriteUInt16LittleEndian(Reserve(2), value);

    public void WriteInt32(int value) => BinaryPrimitives.WriteInt32LittleEndian(Reserve(4), value);

    public void WriteUInt32(uint value) => BinaryPrimitives.WriteUInt32LittleEndian(Reserve(4), value);

    public void WriteInt64(long value) => BinaryPrimitives.WriteInt64LittleEndian(Reserve(8), value);

    public void WriteDouble(double value) => BinaryPrimitives.WriteDoubleLittleEndian(Reserve(8), value);

    public void WriteStatusCode(StatusCode value) => WriteUInt32((uint)value);

    public void WriteGuid(Guid value) => value.TryWriteBytes(Reserve(16));

    public void WriteRaw(ReadOnlySpan<byte> bytes) => bytes.CopyTo(Reserve(bytes.Length));

    public void WriteDateTime(DateTime value) =>
        WriteInt64(value == DateTime.MaxValue ? long.MaxValue : Math.Max(0, value.Ticks - EpochTicks));

    public void WriteString(string? value)
    {
        var length = value is null ? -1 : Encoding.UTF8.GetByteCount(value);
        WriteInt32(length);
        Encoding.UTF8.GetBytes(value, Reserve(Math.Max(0, length)));
    }

    public void WriteByteString(byte[]? value)
    {
        WriteInt32(value?.Length ?? -1);
        WriteRaw(value);
    }

    public void WriteQualifiedName(QualifiedName value)
    {
        WriteUInt16(value.Namespace);
        WriteString(value.Name);
    }

    public void WriteLocalizedText(LocalizedText value)
    {
        WriteByte((byte)((value.Locale is null ? 0 : 1) | (value.Text is null ? 0 : 2)));
        WriteIfPresent(value.Locale);
        WriteIfPresent(value.Text);
    }

    public void WriteNodeId(NodeId value)
    {
        var (space, number) = (value.Namespace, value.Number);
        switch (value.Identifier)
        {
            case null when space == 0 && number <= byte.MaxValue:
                WriteUInt16((ushort)(number << 8));
                break;
            case null when space <= byte.MaxValue && number <= ushort.MaxValue:
                WriteUInt32(1u | ((uint)space << 8) | (number << 16));
                break;
            case null:
                WriteFormAndNamespace(2, space).WriteUInt32(number);
                break;
            case string text:
                WriteFormAndNamespace(3, space).WriteString(text);
                break;
            case Guid guid:
                WriteFormAndNamespace(4, space).WriteGuid(guid);
                break;
            case var bytes:
                WriteFormAndNamespace(5, space).WriteByteString((byte[])bytes);
                break;
        }
    }

    public void WriteExpandedNodeId(ExpandedNodeId value)
    {
        var start = Length;
        WriteNodeId(value.NodeId);
        buffer[start] |= (byte)((value.NamespaceUri is null ? 0 : 0x80) | (value.ServerIndex == 0 ? 0 : 0x40));
        WriteIfPresent(value.NamespaceUri);
        if (value.ServerIndex != 0)
        {
            WriteUInt32(value.ServerIndex);
        }
    }

    public void WriteArray<T>(T[] items, Action<UaWriter, T> writeOne)
    {
        WriteInt32(items.Length);
        foreach (var item in items)
        {
            writeOne(this, item);
        }
    }

    /// <summary>A message body: the encoding id, then the fields.</summary>
    public UaWriter WriteMessage(IStructure message)
    {
        WriteNodeId(message.EncodingId);
        message.Encode(this);
        return this;
    }

    public void WriteExtensionObject(IStructure? value)
    {
        WriteNodeId(value is OpaqueStructure opaque ? opaque.TypeId : value?.EncodingId ?? 0);
        WriteByte(value switch { null => 0, OpaqueStructure { IsXml: true } => 2, _ => 1 });
        if (value is not null)
        {
            var lengthAt = Length;
            WriteInt32(0);
            value.Encode(this);
            FillInt32(lengthAt, Length - lengthAt - 4);
        }
    }

    /// <summary>Writes over four earlier bytes, for a length that is known only later.</summary>
    internal void FillInt32(int place, int value) => BinaryPrimitives.WriteInt32LittleEndian(buffer.AsSpan(place), value);

    public void WriteDataValue(in DataValue value) => WriteDataValue(value, withSource: true, value.ServerTimestamp);

    /// <summary>Writes a value with or without its source timestamp, and with the given server timestamp in place of its own.</summary>
    public void WriteDataValue(in DataValue value, bool withSource, DateTime server)
    {
        var (hasValue, hasStatus) = (!value.Value.IsNull, value.Status != StatusCode.Good);
        var (hasSource, hasServer) = (withSource && value.SourceTimestamp != default, server != default);
        WriteByte((byte)((hasValue ? 1 : 0) | (hasStatus ? 2 : 0) | (hasSource ? 4 : 0) | (hasServer ? 8 : 0)));
        if (hasValue)
        {
            WriteVariant(value.Value);
        }

        if (hasStatus)
        {
            WriteStatusCode(value.Status);
        }

        if (hasSource)
        {
            WriteDateTime(value.SourceTimestamp);
        }

        if (hasServer)
        {
            WriteDateTime(server);
        }
    }

    public void WriteVariant(in Variant value)
    {
        if (!value.IsArray)
        {
            WriteByte((byte)value.Type);
            WriteScalar(value.Type, value);
            return;
        }

        WriteByte((byte)((int)value.Type | 0x80 | (value.Dimensions is null ? 0 : 0x40)));
        WriteInt32(value.Elements?.Length ?? -1);
        foreach (var element in value.Elements ?? [])
        {
            WriteScalar(value.Type, element);
        }

        if (value.Dimensions is { } dimensions)
        {
            WriteArray(dimensions, static (w, length) => w.WriteInt32(length));
        }
    }

    /// <summary>Appends bytes for the caller to fill. The span is good until the next write.</summary>
    internal Span<byte> Reserve(int count)
    {
        if (count > buffer.Length - Length)
        {
            Grow(count);
        }

        Length += count;
        return buffer.AsSpan(Length - count, count);
    }

    private void Grow(int count)
    {
        // Twice the limit leaves room to write a message whole before it is measured against the peer's limit.
        if (Length + (long)count > 2 * EncodingLimits.MaxMessageSize)
        {
            throw new UaException(StatusCode.BadResponseTooLarge, $"The message would exceed {EncodingLimits.MaxMessageSize} bytes.");
        }

        Array.Resize(ref buffer, Math.Max(2 * buffer.Length, Length + count));
    }

    public void WriteScalar(BuiltInType type, in Variant value)
    {
        switch (type)
        {
            case BuiltInType.Double or BuiltInType.Int64 or BuiltInType.UInt64: WriteInt64(value.Bits); break;
            case BuiltInType.Boolean or BuiltInType.SByte or BuiltInType.Byte: WriteByte((byte)value.Bits); break;
            case BuiltInType.Int16 or BuiltInType.UInt16: WriteUInt16((ushort)value.Bits); break;
            case BuiltInType.Int32 or BuiltInType.UInt32 or BuiltInType.StatusCode: WriteUInt32((uint)value.Bits); break;
            case BuiltInType.Float: BinaryPrimitives.WriteSingleLittleEndian(Reserve(4), (float)value.ToDouble()); break;
            case BuiltInType.String or BuiltInType.XmlElement: WriteString((string?)value.Content); break;
            case BuiltInType.DateTime: WriteDateTime(value.ToDateTime()); break;
            case BuiltInType.Guid: WriteGuid((Guid)value.Content!); break;
            case BuiltInType.ByteString: WriteByteString((byte[]?)value.Content); break;
            case BuiltInType.NodeId: WriteNodeId((NodeId)value.Content!); break;
            case BuiltInType.ExpandedNodeId: WriteExpandedNodeId((ExpandedNodeId)value.Content!); break;
            case BuiltInType.QualifiedName: WriteQualifiedName((QualifiedName)value.Content!); break;
            case BuiltInType.LocalizedText: WriteLocalizedText((LocalizedText)value.Content!); break;
            case BuiltInType.ExtensionObject: WriteExtensionObject((IStructure?)value.Content); break;
            case BuiltInType.DataValue: WriteDataValue((DataValue)value.Content!); break;
            case BuiltInType.Variant: WriteVariant(value); break;
            case BuiltInType.DiagnosticInfo: WriteByte(0); break;
        }
    }

    private UaWriter WriteFormAndNamespace(byte form, ushort namespaceIndex)
    {
        WriteByte(form);
        WriteUInt16(namespaceIndex);
        return this;
    }

    private void WriteIfPresent(string? text)
    {
        if (text is not null)
        {
            WriteString(text);
        }
    }
}
