using System.Text;
using System.Text.RegularExpressions;

namespace OpcGateway.Fuzz;

/// <summary>Damaged copies of a target's seeds. They are the same in every run, and need no fuzzer.</summary>
internal static partial class Mutations
{
    private static readonly byte[] EdgeBytes = [0, 1, 0x7F, 0x80, 0xFF];

    private static readonly string[] EdgeWords =
    [
        "", "null", "0", "-1", "1e308", "-1e308", "1e-300", "2147483647", "9223372036854775807", "-9223372036854775808", "\"NaN\"",
        "\"Infinity\"", "\"\"", "[]", "{}", "[null]", "true", "0001-01-01", "9999-12-31", "\"0001-01-01T00:00:00Z\"",
        "\"9999-12-31T23:59:59Z\"",
    ];

    /// <summary>The seeds, and then so many mutations.</summary>
    public static IEnumerable<byte[]> Of(IFuzzTarget target, int count)
    {
        var (seeds, random) = (target.Seeds().ToArray(), new Random(20));
        return seeds.Concat(Enumerable.Range(0, count).Select(i => seeds[i % seeds.Length])
            .Select(seed => IsText(seed) && random.Next(4) > 0 ? ReplaceWord(seed, random) : ChangeBytes(seed, random)));
    }

    /// <summary>Saves one input for each place that throws, and returns 1 if there is any.</summary>
    public static int Try(IFuzzTarget target, int count, string folder)
    {
        using var owner = target as IDisposable;
        HashSet<string?> places = [];
        foreach (var input in Of(target, count))
        {
            try
            {
                target.Run(input);
            }
            catch (Exception error)
            {
                if (places.Add(error.StackTrace))
                {
                    var file = Path.Combine(Directory.CreateDirectory(folder).FullName, $"id{places.Count}");
                    File.WriteAllBytes(file, input);
                    Console.WriteLine($"{file}: {error}");
                }
            }
        }

        return Math.Min(places.Count, 1);
    }

    /// <summary>The first byte may pick what the text is for.</summary>
    private static bool IsText(byte[] seed) => seed.Skip(1).All(code => code >= '\t');

    private static byte[] ChangeBytes(byte[] seed, Random random)
    {
        var bytes = seed[..(random.Next(8) == 0 ? random.Next(1, seed.Length) : seed.Length)];
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            bytes[random.Next(Math.Min(bytes.Length, 1000))] = random.Next(2) == 0
                ? EdgeBytes[random.Next(EdgeBytes.Length)]
                : (byte)random.Next(256);
        }

        return bytes;
    }

    /// <summary>Changed bytes seldom leave JSON or YAML valid. So this replaces a value with an extreme or another one.</summary>
    private static byte[] ReplaceWord(byte[] seed, Random random)
    {
        var text = Encoding.UTF8.GetString(seed);
        var words = Word().Matches(text).Concat(InnermostList().Matches(text)).ToList();
        var word = words[random.Next(words.Count)];
        var other = random.Next(4) == 0 ? words[random.Next(words.Count)].Value : EdgeWords[random.Next(EdgeWords.Length)];
        return Encoding.UTF8.GetBytes(text[..word.Index] + other + text[(word.Index + word.Length)..]);
    }

    [GeneratedRegex("""
        "[^"]*"|[\w.+-]+
        """)]
    private static partial Regex Word();

    [GeneratedRegex(@"\[[^\[\]]*\]|\{[^{}]*\}")]
    private static partial Regex InnermostList();
}
