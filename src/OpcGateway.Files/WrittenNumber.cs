using System.Buffers;
using System.Globalization;

namespace OpcGateway.Files;

/// <summary>A number as some country writes it: <c>1234.5</c>, <c>1234,5</c>, <c>1,234.5</c>, <c>1.234,5</c> or <c>1 234,5</c>.</summary>
/// <param name="Value">
/// The value. An ambiguous mark is taken as the decimal mark; as a thousands separator it would give 1000 times this.
/// </param>
/// <param name="Mark">The decimal mark that the text shows or implies, or '\0'.</param>
/// <param name="IsAmbiguous">The mark could as well separate thousands, as in <c>1,500</c>.</param>
public readonly record struct WrittenNumber(double Value, char Mark, bool IsAmbiguous)
{
    private const int MaxLength = 400;
    private const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private static readonly SearchValues<char> Separators = SearchValues.Create(".,' \u00a0\u202f\u2009’_");

    /// <summary>How many characters at the start of the text belong to a number; a unit may follow.</summary>
    public static int LengthIn(ReadOnlySpan<char> text)
    {
        var end = text is ['+' or '-' or '−', ..] ? 1 : 0;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || text[end] == '.' || StartsGroup(text[end..])))
        {
            end++;
        }

        var digits = text[end..] is ['e' or 'E', '+' or '-', ..] ? end + 2 : text[end..] is ['e' or 'E', ..] ? end + 1 : text.Length;
        while (digits < text.Length && char.IsAsciiDigit(text[digits]))
        {
            end = ++digits;
        }

        return end;
    }

    public static bool TryParse(ReadOnlySpan<char> text, out WrittenNumber number)
    {
        number = default;
        var sign = text is ['-' or '−', ..] ? -1 : 1;
        text = text is ['+' or '-' or '−', ..] ? text[1..] : text;
        if (text.Length is 0 or > MaxLength || !(char.IsAsciiDigit(text[0]) || text[0] is '.' or ','))
        {
            return false;
        }

        var at = text.LastIndexOfAny('.', ',');
        var mark = at < 0 ? '\0' : text[at];
        if (at >= 0 && text[..at].Contains(mark))
        {
            // A mark that repeats separates thousands, which leaves the other one as the decimal mark.
            (at, mark) = (-1, mark == '.' ? ',' : '.');
        }

        var whole = at < 0 ? text : text[..at];
        var isGrouped = whole.ContainsAny(Separators);
        if (isGrouped && !IsInThousands(whole))
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= whole.Length || !Separators.Contains(text[i]))
            {
                plain[length++] = i == at ? '.' : text[i];
            }
        }

        var isAmbiguous = at is >= 1 and <= 3 && !isGrouped && text[0] != '0' && IsThreeDigits(text[(at + 1)..]);
        var parsed = double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var value);
        number = new WrittenNumber(sign * value, mark, isAmbiguous);
        return parsed;
    }

    /// <summary>The value if the ambiguous mark separates thousands.</summary>
    public double AsThousands() => Math.Round(Value * 1000);

    public string DescribeAmbiguity(ReadOnlySpan<char> text) =>
        $"{PlainText.Quote(text)} is ambiguous: it could be {Value} or {AsThousands()}. Write one of those.";

    private static bool StartsGroup(ReadOnlySpan<char> text) => text switch
    {
        [',', >= '0' and <= '9', ..] => true,
        [var separator, _, _, _, ..] => Separators.Contains(separator) && IsThreeDigits(text[1..4]),
        _ => false,
    };

    private static bool IsThreeDigits(ReadOnlySpan<char> text) => text.Length == 3 && !text.ContainsAnyExceptInRange('0', '9');

    private static bool IsInThousands(ReadOnlySpan<char> whole)
    {
        var first = whole.IndexOfAny(Separators);
        for (var rest = whole[first..]; !rest.IsEmpty; rest = rest[4..])
        {
            if (rest.Length < 4 || rest[0] != whole[first] || !IsThreeDigits(rest[1..4]))
            {
                return false;
            }
        }

        return first is >= 1 and <= 3 && whole[0] != '0';
    }
}
