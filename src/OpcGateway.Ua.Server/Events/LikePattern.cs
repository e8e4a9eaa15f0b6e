namespace OpcGateway.Ua.Server.Events;

/// <summary>The wildcards of the Like operator (Part 4, 7.7.3): % _ [list] [^list], and \ to escape them.</summary>
internal static class LikePattern
{
    /// <summary>It backtracks only to the last %, so the time is at most proportional to the product of the two lengths.</summary>
    public static bool Matches(string text, string pattern)
    {
        var (t, p, resumeText, resumePattern) = (0, 0, 0, -1);
        while (t < text.Length)
        {
            if (p < pattern.Length && pattern[p] == '%')
            {
                (resumeText, resumePattern) = (t, ++p);
            }
            else if (p < pattern.Length && MatchesOne(text[t], pattern, ref p))
            {
                t++;
            }
            else if (resumePattern >= 0)
            {
                (t, p) = (++resumeText, resumePattern);
            }
            else
            {
                return false;
            }
        }

        return !pattern.AsSpan(p).ContainsAnyExcept('%');
    }

    private static bool MatchesOne(char c, string pattern, ref int p)
    {
        var symbol = pattern[p++];
        if (symbol == '\\' && p < pattern.Length)
        {
            return c == pattern[p++];
        }

        if (symbol != '[' || pattern.IndexOf(']', p) is not (>= 0 and var end))
        {
            return symbol == '_' || symbol == c;
        }

        var (negated, listed) = (pattern[p] == '^', false);
        for (p += negated ? 1 : 0; p < end; p++)
        {
            var first = pattern[p];
            p += p + 2 < end && pattern[p + 1] == '-' ? 2 : 0;
            listed |= c >= first && c <= pattern[p];
        }

        p++;
        return listed != negated;
    }
}
