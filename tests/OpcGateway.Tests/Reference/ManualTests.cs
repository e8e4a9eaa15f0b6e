using System.Text.RegularExpressions;

namespace OpcGateway.Tests.Reference;

/// <summary>The README and the pages under docs/, as a whole.</summary>
public class ManualTests
{
    private static readonly string[] Pages =
        [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)];

    [Fact]
    public void The_manual_stays_short_enough_to_read()
    {
        Pages.Should().AllSatisfy(page => HandWrittenWords(page).Should().BeLessThanOrEqualTo(2_500, page));
        Pages.Sum(HandWrittenWords).Should().BeLessThanOrEqualTo(26_000);
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var broken =
            from page in Pages
            from link in LinksOf(page)
            where !Path.Exists(link.File) || (link.Anchor != "" && !AnchorsOf(link.File).Contains(link.Anchor))
            select $"{Path.GetFileName(page)}: {link.File}#{link.Anchor}";

        string.Join('\n', broken).Should().BeEmpty();
    }

    [Fact]
    public void Every_page_and_picture_is_linked() =>
        Directory.GetFiles(Repository.PathOf("docs"), "*", SearchOption.AllDirectories).Select(Path.GetFullPath)
            .Except(Pages.SelectMany(page => LinksOf(page).Select(link => link.File).Where(file => file != page))).Should().BeEmpty();

    /// <summary>Code blocks and tables count. A word has a letter or a digit, so a table's bars do not.</summary>
    private static int HandWrittenWords(string page) =>
        Regex.Count(Regex.Replace(File.ReadAllText(page), "(?s)<!-- generated:.*?<!-- end -->", ""), @"\S*[\p{L}\p{N}]\S*");

    private static string ProseOf(string page) => Regex.Replace(File.ReadAllText(page), "(?s)```.*?```", "");

    private static IEnumerable<(string File, string Anchor)> LinksOf(string page) =>
        Regex.Matches(ProseOf(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)").Select(link => (
            link.Groups[1].Length == 0 ? page : Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!),
            link.Groups[2].Value));

    /// <summary>As GitHub makes them from the headings.</summary>
    private static IEnumerable<string> AnchorsOf(string page) => Regex.Matches(ProseOf(page), "(?m)^#+ (.+)$")
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
