using System.Text;
using System.Text.RegularExpressions;

namespace OpcGateway.Files;

/// <summary>Detects the code page of text that is not Unicode. It chooses the code page in which the expected words appear.</summary>
internal static partial class CodePages
{
    private const int Western = 1252, Japanese = 932;

    // After Western and Japanese come Chinese (simplified), Korean, Chinese (traditional), Cyrillic, Central European, Turkish, Greek, Thai
    // and EUC-JP.
    private static readonly int[] Tried = [Western, Japanese, 936, 949, 950, 1251, 1250, 1254, 1253, 874, 51932];

    /// <summary>Returns null for the Western code page, and if the text gives no evidence.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> sample, IEnumerable<string> expected)
    {
        // A word of one character is not used, because it could appear by chance.
        var words = expected.Where(word => word.Length > 1 && !Ascii.IsValid(word)).Append("℃").ToList();
        var (best, bestScore) = (Western, 0);
        foreach (var page in Tried)
        {
            var text = CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(sample);
            var score = (2 * words.Where(word => text.Contains(word, StringComparison.OrdinalIgnoreCase)).Sum(word => word.Length))
                + (page == Japanese && Kana().IsMatch(text) ? 1 : 0);
            (best, bestScore) = score > bestScore ? (page, score) : (best, bestScore);
        }

        return best == Western ? null : CodePagesEncodingProvider.Instance.GetEncoding(best);
    }

    [GeneratedRegex(@"[\u3041-\u30fc]{2}")]
    private static partial Regex Kana();
}
