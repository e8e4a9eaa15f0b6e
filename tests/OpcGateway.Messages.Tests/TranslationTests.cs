using System.Text.RegularExpressions;
using OpcGateway.Tests;

namespace OpcGateway.Messages.Tests;

public partial class TranslationTests
{
    /// <summary>Commissioning is in English only.</summary>
    private const string EnglishOnly = "Check.";

    private static readonly IReadOnlyDictionary<string, string> English = Language.English.Texts;

    private static readonly string[] Sources =
    [
        .. Directory.EnumerateFiles(Repository.PathOf("src"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".razor").Select(File.ReadAllText),
    ];

    public static TheoryData<string> Translations => [.. Language.All.Skip(1).Select(language => language.Code)];

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_language_has_every_message_and_no_other(string code)
    {
        var texts = Language.Find(code)!.Texts;

        English.Keys.Where(key => !key.StartsWith(EnglishOnly, StringComparison.Ordinal)).Except(texts.Keys).Should().BeEmpty();
        texts.Keys.Except(English.Keys).Should().BeEmpty();
        texts.Where(text => text.Value.Trim() == "" && text.Key != Message.SentencesCode).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translation_has_the_arguments_of_the_English_text(string code)
    {
        Language.Find(code)!.Texts.Where(text => !PlacesIn(text.Value).SequenceEqual(PlacesIn(English.GetValueOrDefault(text.Key, ""))))
            .Should().BeEmpty();
    }

    [Fact]
    public void Every_brace_belongs_to_an_argument()
    {
        Language.All.SelectMany(language => language.Texts)
            .Where(text => MessageFormatter.Placeholder().Replace(text.Value, "").AsSpan().ContainsAny("{}")).Should().BeEmpty();
    }

    [Fact]
    public void The_source_code_gives_each_message_the_arguments_that_its_text_takes()
    {
        var uses = Sources.SelectMany(source => Use().Matches(source)
            .Select(use => (Code: use.Groups["code"].Value, Arguments: CountArguments(source, use.Index + use.Length))));

        uses.Where(use => !English.TryGetValue(use.Code, out var text) || !PlacesIn(text).SequenceEqual(Enumerable.Range(0, use.Arguments)))
            .Select(use => $"{use.Code} with {use.Arguments} arguments").Should().BeEquivalentTo([]);
    }

    private static IEnumerable<int> PlacesIn(string text) =>
        MessageFormatter.Placeholder().Matches(text).Select(place => place.Value[1] - '0').Distinct().Order();

    /// <summary>Counts the commas from here to the end of the call, outside inner brackets and strings.</summary>
    private static int CountArguments(string source, int at)
    {
        var (count, depth, isInString) = (0, 0, false);
        for (; depth >= 0; at++)
        {
            var letter = source[at];
            isInString ^= letter == '"' && source[at - 1] != '\\';
            if (!isInString)
            {
                depth += letter switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
                count += letter == ',' && depth == 0 ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary><c>Message.Of("Code"</c>, or <c>Text["Code"</c> on a page.</summary>
    [GeneratedRegex("""(Message\.Of\(|\b(Text|frame)\[)\s*"(?<code>[\w.]+)["]""")]
    private static partial Regex Use();
}
