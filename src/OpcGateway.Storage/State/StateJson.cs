using System.Globalization;
using System.Text;
using OpcGateway.Control.Retention;

namespace OpcGateway.Storage.State;

/// <summary>
/// Writes retained values as a JSON object. A running loop needs that more than once a second, and the serializer would need them in a
/// dictionary. The names are the gateway's own, so none needs escaping.
/// </summary>
internal sealed class StateJson
{
    private readonly StringBuilder text = new();

    public string Write(SavedValues values, Dictionary<string, double> more)
    {
        text.Clear().Append('{');
        values.ForEach(Append);
        foreach (var value in more)
        {
            Append(value);
        }

        return text.Append('}').ToString();
    }

    private void Append(KeyValuePair<string, double> each)
    {
        text.Append(text.Length > 1 ? ",\"" : "\"").Append(each.Key).Append("\":");
        _ = each.Value == (int)each.Value ? text.Append(CultureInfo.InvariantCulture, $"{(int)each.Value}")
            : double.IsFinite(each.Value) ? text.Append(CultureInfo.InvariantCulture, $"{each.Value:R}")
            : text.Append(CultureInfo.InvariantCulture, $"\"{each.Value}\"");
    }
}
