using System.Text;
using YamlDotNet.Core;

namespace OpcGateway.Files;

/// <summary>A YAML file that is being read. Errors collect here, so that the user sees them all at once, each with its line.</summary>
public sealed class YamlFile
{
    public const int MaxBytes = 8 << 20;
    public const int MaxDepth = 32;
    public const int MaxValues = 1_000_000;
    private const int MaxErrorsShown = 100;

    private readonly List<(int Line, string Cause)> errors = [];

    private YamlFile(string text, string source, KeyInfo? declared = null)
    {
        Source = source;
        Root = new YamlValue(this, parent: null, name: "", declared is null ? ReadTree(text) : null, line: 1) { Info = declared };
    }

    public string Source { get; }

    public YamlValue Root { get; }

    public int ErrorCount => errors.Count;

    /// <summary>Where the file's relative paths start.</summary>
    public string Folder => Path.GetDirectoryName(Path.GetFullPath(Source))!;

    private bool IsCodePage { get; init; }

    public static YamlFile Load(string path) => new(TextFile.ReadAll(path, MaxBytes, out var isCodePage), path) { IsCodePage = isCodePage };

    public static YamlFile Parse(string text, string source) => new(text, source);

    /// <summary>
    /// Runs a reader on no file, and returns the keys that it declares. The reader must not call <see cref="ThrowIfErrors"/>.
    /// </summary>
    public static KeyInfo Declared(Action<YamlFile> read)
    {
        var root = new KeyInfo();
        read(new YamlFile("", "declared.yaml", root));
        return root;
    }

    public void AddError(int line, string cause) => errors.Add((line, cause));

    /// <summary>Ends the reading. Every key that no reader asked for is an error too.</summary>
    public void ThrowIfErrors()
    {
        Root.ReportUnknownKeys();
        if (errors.Count == 0)
        {
            return;
        }

        var messages = errors.Distinct().OrderBy(error => error.Line).Select(error => Locate(error.Line, error.Cause)).ToList();
        if (messages.Count > MaxErrorsShown)
        {
            messages = [.. messages.Take(MaxErrorsShown), $"{Source}: and {messages.Count - MaxErrorsShown} more errors."];
        }

        if (IsCodePage && messages.Any(error => !Ascii.IsValid(error)))
        {
            messages.Add($"{Source}: the file is not UTF-8, and was read as Windows-1252. "
                + "If characters above look wrong, save it as UTF-8.");
        }

        throw new InputException(messages);
    }

    /// <summary>An error after which nothing more can be read.</summary>
    public InputException Refusal(int line, string cause) => new(Locate(line, cause));

    private string Locate(int line, string cause) => $"{Source}, line {line}: {cause}";

    private YamlNode ReadTree(string text)
    {
        // Text pasted from a web page or a word processor brings no-break spaces, which YAML does not count as indentation.
        text = text.Replace('\u00a0', ' ');
        RefuseDeepBrackets(text);
        var scanner = new Scanner(new StringReader(text));
        try
        {
            return new YamlTreeBuilder(new Parser(scanner), this).ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            var line = (int)(error is YamlException located ? located.Start.Line : scanner.CurrentPosition.Line);
            var suspects = text.Split('\n').Skip(line - 1).Take(error.Message.Contains(" tab") ? int.MaxValue : 2);
            var tabbed = suspects.ToList().FindIndex(suspect => suspect.TrimStart(' ').StartsWith('\t'));
            var cause = tabbed >= 0 ? "Indent with spaces, not tabs."
                : error is YamlException ? error.Message
                : error is EndOfStreamException ? "A colon above has no key before it."
                : "A bracket or quotation mark above is not closed.";
            throw Refusal(line + Math.Max(tabbed, 0), $"this is not valid YAML. {cause}");
        }
    }

    // Deep brackets are refused first. The YAML scanner needs quadratic time for them, before the tree's depth limit applies.
    private void RefuseDeepBrackets(string text)
    {
        const int Hopeless = 1000;
        var (depth, line) = (0, 1);
        foreach (var c in text)
        {
            line += c == '\n' ? 1 : 0;
            depth = c is '[' or '{' ? depth + 1 : c is ']' or '}' ? Math.Max(depth - 1, 0) : depth;
            if (depth > Hopeless)
            {
                throw Refusal(line, $"the nesting is deeper than the limit of {MaxDepth} levels.");
            }
        }
    }
}
