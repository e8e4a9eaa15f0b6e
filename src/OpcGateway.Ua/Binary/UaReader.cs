using System.Buffers.Binary;
using System.Text;

namespace OpcGateway.Ua;

/// <summary>Decodes the built-in types (Part 6, 5.2). Bad data throws <see cref="UaException"/> and nothing else.</summary>
public sealed class UaReader
{
    private const int LongArray = 1000;
    private readonly NodeIdCache? cache;
    private byte[] buffer = [];
    private int end, depth, elements;

    /// <summary>A reader for many messages, which remembers the node ids that a peer keeps sending.</summary>
    public UaReader() => cache = new();

    public UaReader(ArraySegment<byte> bytes) => Reset(bytes);

    /// <summary>Whether decoding a long array uses the <see cref="GcThrottle"/>. It must be false for a thread that holds a lock.</summary>
    public bool IsThrottled { get; init; }

    public int Position { get; private set; }

    public int Remaining => end - Position;

    public UaReader Reset(ArraySegment<byte> bytes)
    {
        (buffer, Position, end, depth, elements) = (bytes.Array ?? [], bytes.Offset, bytes.Offset + bytes.Count, 0, 0);
        return this;
    }

    /// <summary>Goes back to an earlier <see cref="Position"/>.</summary>
    public UaReader Rewind(int position)
    {
        Position = position;
        return this;
    }

    public bool ReadBoolean() => ReadByte() != 0;

    public byte ReadByte() => Take(1)[0];

    public ushort ReadUInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public int ReadInt32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public uint ReadUInt32() => BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

    public long ReadInt64() => BinaryPrimitives.ReadInt64LittleEndian(Take(8));

    public double ReadDouble() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    public StatusCode ReadStatusCode() => (StatusCode)ReadUInt32();

    public Guid ReadGuid() => new(Take(16));

    public string? ReadString() => ReadLength(EncodingLimits.MaxStringLength) is >= 0 and var n ? Encoding.UTF8.GetString(Take(n)) : null;

    public byte[]? ReadByteString() => ReadLength(EncodingLimits.MaxStringLength) is >= 0 and var n ? Take(n).ToArray() : null;

    public DateTime ReadDateTime() => ReadInt64() is > 0 and var ticks
        ? new DateTime(Math.Min(ticks, DateTime.MaxValue.Ticks - UaWriter.EpochTicks) + UaWriter.EpochTicks, DateTimeKind.Utc)
        : default;

    public QualifiedName ReadQualifiedName() => new(ReadUInt16(), ReadString());

    public LocalizedText ReadLocalizedText()
    {
        var mask = ReadByte();
        var locale = (mask & 1) != 0 ? ReadString() : null;
        return new((mask & 2) != 0 ? ReadString() : null, locale);
    }

    public NodeId ReadNodeId() => ReadNodeId(ReadByte());

    public ExpandedNodeId ReadExpandedNodeId()
    {
        var form = ReadByte();
        return new(ReadNodeId(form & 0x3F), (form & 0x80) != 0 ? ReadString() : null, (form & 0x40) != 0 ? ReadUInt32() : 0);
    }

    /// <summary>An array's element count. A null array counts as empty.</summary>
    public int ReadCount() => Math.Max(0, ReadArrayLength());

    public T[] ReadArray<T>(Func<UaReader, T> readOne)
    {
        var count = ReadCount();
        var items = count == 0 ? [] : new T[count];
        if (IsThrottled && count > LongArray)
        {
            return ReadThrottled(items, readOne);
        }

        for (var i = 0; i < items.Length; i++)
        {
            items[i] = readOne(this);
        }

        return items;
    }

    public IStructure? ReadExtensionObject()
    {
        var (typeId, form) = (ReadNodeId(), ReadByte());
        var length = form switch { 0 => -1, 1 or 2 => ReadLength(int.MaxValue), _ => throw Malformed($"body encoding {form}") };
        if (length < 0)
        {
            return null;
        }

        var outerEnd = end;
        end = Position + length;
        Enter();
        var value = (form == 1 ? Structures.Decode(typeId.Standard, this) : null)
            ?? new OpaqueStructure(typeId, form == 2, Take(length).ToArray());
        (Position, end, depth) = (end, outerEnd, depth - 1);
        return value;
    }

    public DataValue ReadDataValue()
    {
        Enter();
        var mask = ReadByte();
        var value = (mask & 0x01) != 0 ? ReadVariant() : default;
        var status = (mask & 0x02) != 0 ? ReadStatusCode() : default;
        var source = (mask & 0x04) != 0 ? ReadDateTime() : default;
        Take((mask & 0x10) != 0 ? 2 : 0); // picoseconds
        var server = (mask & 0x08) != 0 ? ReadDateTime() : default;
        Take((mask & 0x20) != 0 ? 2 : 0);
        depth--;
        return new(value, status, source, server);
    }

    public Variant ReadVariant()
    {
        var mask = ReadByte();
        var type = (BuiltInType)(mask & 0x3F);
        Enter();
        var value = (mask & 0x80) != 0 ? ReadVariantArray(type, (mask & 0x40) != 0)
            : type != BuiltInType.Variant ? ReadScalar(type)
            : throw Malformed("a Variant directly inside a Variant");
        depth--;
        return value;
    }

    public void SkipDiagnosticInfos()
    {
        for (var i = ReadCount(); i > 0; i--)
        {
            SkipDiagnosticInfo();
        }
    }

    public void SkipDiagnosticInfo()
    {
        Enter();
        var mask = ReadByte();
        Take(4 * int.PopCount(mask & 0x0F)); // indexes into the string table
        if ((mask & 0x10) != 0)
        {
            ReadString();
        }

        Take((mask & 0x20) != 0 ? 4 : 0);
        if ((mask & 0x40) != 0)
        {
            SkipDiagnosticInfo();
        }

        depth--;
    }

    private T[] ReadThrottled<T>(T[] items, Func<UaReader, T> readOne)
    {
        for (var i = 0; i < items.Length; i++)
        {
            GcThrottle.Step();
            using var longLived = GcThrottle.LongLived();
            items[i] = readOne(this);
        }

        return items;
    }

    private NodeId ReadNodeId(int form) => form switch
    {
        0 => new(0, ReadByte()),
        1 => new(ReadByte(), ReadUInt16()),
        2 => new(ReadUInt16(), ReadUInt32()),
        3 => NodeIdCache.Get(cache, ReadUInt16(), Take(Math.Max(0, ReadLength(EncodingLimits.MaxStringLength)))),
        4 => NodeIdCache.Get(cache, ReadUInt16(), ReadGuid()),
        5 => new NodeId(ReadUInt16(), ReadByteString() ?? []),
        _ => throw Malformed($"NodeId encoding {form}"),
    };

    private Variant ReadVariantArray(BuiltInType type, bool hasDimensions)
    {
        var length = type != BuiltInType.Null ? ReadArrayLength() : throw Malformed("an array of no type");
        var items = length < 0 ? null : new Variant[length];
        for (var i = 0; i < length; i++)
        {
            items![i] = ReadScalar(type);
        }

        var dimensions = hasDimensions ? ReadArray(static r => r.ReadInt32()) : [];

        // In double, so that the product cannot wrap around to the length.
        if (dimensions.Length > 0 && (dimensions.Min() < 0 || dimensions.Aggregate(1d, (product, n) => product * n) != Math.Max(0, length)))
        {
            throw Malformed("array dimensions that do not match its length");
        }

        return Variant.Array(type, items, dimensions.Length > 0 ? dimensions : null);
    }

    public Variant ReadScalar(BuiltInType type)
    {
        if (type == BuiltInType.DiagnosticInfo)
        {
            SkipDiagnosticInfo();
        }

        return type switch
        {
            BuiltInType.Null or BuiltInType.DiagnosticInfo => new Variant(type, 0),
            BuiltInType.Boolean => ReadBoolean(),
            BuiltInType.SByte => (sbyte)ReadByte(),
            BuiltInType.Byte => ReadByte(),
            BuiltInType.Int16 => (short)ReadUInt16(),
            BuiltInType.UInt16 => ReadUInt16(),
            BuiltInType.Int32 => ReadInt32(),
            BuiltInType.UInt32 or BuiltInType.StatusCode => new Variant(type, ReadUInt32()),
            BuiltInType.Int64 or BuiltInType.UInt64 or BuiltInType.Double => new Variant(type, ReadInt64()),
            BuiltInType.Float => BinaryPrimitives.ReadSingleLittleEndian(Take(4)),
            BuiltInType.String or BuiltInType.XmlElement => new Variant(type, 0, ReadString()),
            BuiltInType.DateTime => ReadDateTime(),
            BuiltInType.Guid => ReadGuid(),
            BuiltInType.ByteString => ReadByteString(),
            BuiltInType.NodeId => ReadNodeId(),
            BuiltInType.ExpandedNodeId => new Variant(type, 0, ReadExpandedNodeId()),
            BuiltInType.QualifiedName => ReadQualifiedName(),
            BuiltInType.LocalizedText => ReadLocalizedText(),
            BuiltInType.ExtensionObject => Variant.Structure(ReadExtensionObject()),
            BuiltInType.DataValue => new Variant(type, 0, ReadDataValue()),
            BuiltInType.Variant => ReadVariant(),
            _ => throw Malformed($"built-in type {(int)type}"),
        };
    }

    private int ReadArrayLength()
    {
        var length = ReadLength(EncodingLimits.MaxArrayLength);
        elements += Math.Max(0, length);
        return elements <= EncodingLimits.MaxElements ? length : throw Exceeded($"more than {EncodingLimits.MaxElements} array elements");
    }

    /// <summary>Every element takes at least a byte, so no length can exceed the bytes that remain.</summary>
    private int ReadLength(int limit)
    {
        var length = ReadInt32();
        return length > Remaining || length < -1 ? throw Malformed($"a length of {length} with {Remaining} bytes left")
            : length > limit ? throw Exceeded($"a length of {length}, over the limit of {limit}")
            : length;
    }

    private void Enter()
    {
        if (++depth > EncodingLimits.MaxDepth)
        {
            throw Exceeded($"values nested deeper than {EncodingLimits.MaxDepth}");
        }
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count > Remaining)
        {
            throw Malformed("fewer bytes than its fields need");
        }

        Position += count;
        return buffer.AsSpan(Position - count, count);
    }

    private static UaException Malformed(string what) => new(StatusCode.BadDecodingError, $"The message has {what}.");

    private static UaException Exceeded(string what) => new(StatusCode.BadEncodingLimitsExceeded, $"The message has {what}.");
}
