using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace OpcGateway.Messages;

/// <summary>
/// The stored and published form of arguments, so these names are permanent:
/// <c>["ann", {"source": "Winder1"}, {"value": 90, "unit": "mm", "exact": true}, {"code": "Role.Operator", "arguments": []}]</c>.
/// </summary>
public sealed class ArgumentListJson : JsonConverter<ArgumentList>
{
    public override ArgumentList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return ReadList(document.RootElement);
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new JsonException("A message's arguments are damaged.", error);
        }
    }

    public override void Write(Utf8JsonWriter writer, ArgumentList value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var argument in value)
        {
            if (argument is Verbatim verbatim)
            {
                writer.WriteStringValue(verbatim.Text);
                continue;
            }

            writer.WriteStartObject();
            switch (argument)
            {
                case SourceName source:
                    writer.WriteString("source", source.Name);
                    break;
                case Quantity quantity:
                    WriteQuantity(writer, quantity);
                    break;
                case Message message:
                    writer.WriteString("code", message.Code);
                    writer.WritePropertyName("arguments");
                    Write(writer, message.Arguments, options);
                    break;
            }

            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    private static void WriteQuantity(Utf8JsonWriter writer, Quantity quantity)
    {
        if (double.IsFinite(quantity.Value))
        {
            writer.WriteNumber("value", quantity.Value);
        }
        else
        {
            writer.WriteString("value", quantity.Value.ToString(CultureInfo.InvariantCulture));
        }

        writer.WriteString("unit", quantity.Unit);
        if (quantity.IsExact)
        {
            writer.WriteBoolean("exact", true);
        }
    }

    private static ArgumentList ReadList(JsonElement list) => new([.. list.EnumerateArray().Select(ReadArgument)]);

    private static MessageArgument ReadArgument(JsonElement item) =>
        item.ValueKind == JsonValueKind.String ? new Verbatim(Text(item))
        : item.TryGetProperty("source", out var source) ? new SourceName(Text(source))
        : item.TryGetProperty("code", out var code) ? new Message(Text(code), ReadList(item.GetProperty("arguments")))
        : new Quantity(Number(item.GetProperty("value")), Text(item.GetProperty("unit")))
        {
            IsExact = item.TryGetProperty("exact", out var exact) && exact.GetBoolean(),
        };

    private static string Text(JsonElement text) => text.GetString() ?? throw new FormatException();

    private static double Number(JsonElement number) =>
        number.ValueKind == JsonValueKind.Number ? number.GetDouble() : double.Parse(Text(number), CultureInfo.InvariantCulture);
}
