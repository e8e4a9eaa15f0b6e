using Google.Protobuf;
using static Google.Protobuf.WireFormat;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The few fields of Sparkplug B's protocol buffer that an edge node needs.</summary>
internal static class Payload
{
    public const string Rebirth = "Node Control/Rebirth";

    private const int Timestamp = 1, Metrics = 2, Sequence = 3;
    private const int Name = 1, MetricTimestamp = 3, Type = 4, IsNull = 7, Properties = 9, MetricValues = 10;
    private const int Keys = 1, Values = 2, PropertyType = 1, PropertyValues = 3;

    /// <summary>
    /// A metric and a property have these value fields in the same order, but their field numbers start at different values.
    /// </summary>
    private const int IntValue = 0, LongValue = 1, DoubleValue = 3, BooleanValue = 4, StringValue = 5;

    /// <param name="sequence">Null for a node's death, which has none.</param>
    public static byte[] Write(DateTime time, byte? sequence, IEnumerable<Metric> metrics) => Message(payload =>
    {
        var milliseconds = (ulong)Math.Max(0, new DateTimeOffset(time, TimeSpan.Zero).ToUnixTimeMilliseconds());
        payload.Number(Timestamp, milliseconds);
        foreach (var metric in metrics)
        {
            payload.Nested(Metrics, fields => fields.Metric(metric, milliseconds));
        }

        if (sequence is { } number)
        {
            payload.Number(Sequence, number);
        }
    });

    /// <summary>Also returns false for bytes that are not a valid payload.</summary>
    public static bool AsksForRebirth(byte[] payload)
    {
        try
        {
            using var fields = new CodedInputStream(payload);
            var asks = false;
            while (fields.ReadTag() is not 0 and var tag)
            {
                if (tag == MakeTag(Metrics, WireType.LengthDelimited))
                {
                    asks |= IsRebirth(fields.ReadBytes());
                }
                else
                {
                    fields.SkipLastField();
                }
            }

            return asks;
        }
        catch (InvalidProtocolBufferException)
        {
            return false;
        }
    }

    private static bool IsRebirth(ByteString metric)
    {
        using var fields = metric.CreateCodedInput();
        var (isNamed, isTrue) = (false, false);
        while (fields.ReadTag() is not 0 and var tag)
        {
            if (tag == MakeTag(Name, WireType.LengthDelimited))
            {
                isNamed = fields.ReadString() == Rebirth;
            }
            else if (tag == MakeTag(MetricValues + BooleanValue, WireType.Varint))
            {
                isTrue = fields.ReadBool();
            }
            else
            {
                fields.SkipLastField();
            }
        }

        return isNamed && isTrue;
    }

    private static void Metric(this CodedOutputStream fields, Metric metric, ulong time)
    {
        fields.Text(Name, metric.Name);
        fields.Number(MetricTimestamp, time);

        // Data messages should leave it out, but Eclipse Tahu's decoder then finds no value.
        fields.Number(Type, (uint)metric.Type);
        (string Key, DataType Type, object? Value)[] all =
        [
            ("engUnit", DataType.String, metric.Unit), ("readOnly", DataType.Boolean, metric.IsReadOnly ? true : null),
            ("Quality", DataType.Int32, (int?)metric.Quality),
        ];
        if (Array.FindAll(all, property => property.Value is not null) is { Length: > 0 } properties)
        {
            fields.Nested(Properties, set =>
            {
                Array.ForEach(properties, property => set.Text(Keys, property.Key));
                Array.ForEach(properties, property => set.Nested(Values, value =>
                {
                    value.Number(PropertyType, (uint)property.Type);
                    value.Value(PropertyValues, property.Value!);
                }));
            });
        }

        if (metric.Value is null)
        {
            fields.Number(IsNull, 1);
        }
        else
        {
            fields.Value(MetricValues, metric.Value);
        }
    }

    private static void Value(this CodedOutputStream fields, int first, object value)
    {
        switch (value)
        {
            case int small:
                fields.Number(first + IntValue, (uint)small);
                break;
            case long whole:
                fields.Number(first + LongValue, (ulong)whole);
                break;
            case bool flag:
                fields.Number(first + BooleanValue, flag ? 1u : 0);
                break;
            case double real:
                fields.WriteTag(first + DoubleValue, WireType.Fixed64);
                fields.WriteDouble(real);
                break;
            default:
                fields.Text(first + StringValue, (string)value);
                break;
        }
    }

    private static void Number(this CodedOutputStream fields, int field, ulong value)
    {
        fields.WriteTag(field, WireType.Varint);
        fields.WriteUInt64(value);
    }

    private static void Text(this CodedOutputStream fields, int field, string value)
    {
        fields.WriteTag(field, WireType.LengthDelimited);
        fields.WriteString(value);
    }

    private static void Nested(this CodedOutputStream fields, int field, Action<CodedOutputStream> write)
    {
        fields.WriteTag(field, WireType.LengthDelimited);
        fields.WriteBytes(UnsafeByteOperations.UnsafeWrap(Message(write)));
    }

    private static byte[] Message(Action<CodedOutputStream> write)
    {
        using var bytes = new MemoryStream();
        using (var fields = new CodedOutputStream(bytes, bufferSize: 64, leaveOpen: true))
        {
            write(fields);
        }

        return bytes.ToArray();
    }
}
