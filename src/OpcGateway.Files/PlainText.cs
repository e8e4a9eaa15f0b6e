using System.Text;

namespace OpcGateway.Files;

/// <summary>Escapes users' text, so that it cannot control a terminal or forge a log line.</summary>
public static class PlainText
{
    private const int LongestQuote = 60;

    /// <summary>Spells out control characters, line breaks and direction overrides as <c>\uXXXX</c>.</summary>
    public static string Escape(string text)
    {
        if (!text.Any(IsActive))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (var c in text)
        {
            escaped.Append(IsActive(c) ? $"\\u{(int)c:x4}" : c.ToString());
        }

        return escaped.ToString();
    }

    /// <summary>Quotes a value for a message, cutting a long one short.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= LongestQuote ? $"'{text}'" : $"'{text[..LongestQuote]}…'";

    private static bool IsActive(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
