namespace OpcGateway.Files;

/// <summary>Matches names the way people type them.</summary>
public static class Spelling
{
    private const int LongestWord = 100;

    /// <summary>A name's letters and digits in lower case, so that <c>Line speed</c> and <c>line_speed</c> are <c>LineSpeed</c>.</summary>
    public static string Fold(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Select(ToHalfWidth)).ToLowerInvariant();

    /// <summary>Converts the full-width letters, digits and signs of East Asian keyboards to ASCII.</summary>
    public static char ToHalfWidth(char c) => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c;

    /// <summary>A sentence to append to a message, or nothing when no candidate is close.</summary>
    public static string Suggest(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The candidate with the smallest edit distance, if it is close enough to be a typing error.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        var typed = Fold(word);
        if (typed.Length is 0 or > LongestWord)
        {
            return null;
        }

        return candidates
            .Select(name => (Name: name, Folded: Fold(name)))
            .Select(c => (c.Name, Edits: Distance(typed, c.Folded), Overlaps: Holds(typed, c.Folded) || Holds(c.Folded, typed)))
            .Where(c => c.Overlaps || c.Edits <= Math.Max(1, (typed.Length + 1) / 3))
            .OrderBy(c => c.Edits)
            .Select(c => c.Name)
            .FirstOrDefault();
    }

    public static bool? Boolean(ReadOnlySpan<char> text)
    {
        Span<char> lower = stackalloc char[8];
        var length = text.ToLowerInvariant(lower);
        return lower[..Math.Max(length, 0)] switch
        {
            "1" or "true" or "yes" or "on" => true,
            "0" or "false" or "no" or "off" => false,
            _ => null,
        };
    }

    private static bool Holds(string whole, string part) => part.Length >= 3 && whole.Contains(part, StringComparison.Ordinal);

    // Edit distance in which swapping two neighbours counts once.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var best = Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                var swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[a.Length, b.Length];
    }
}
