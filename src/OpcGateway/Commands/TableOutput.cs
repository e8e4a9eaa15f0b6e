using OpcGateway.Files;
using Spectre.Console;

namespace OpcGateway.Commands;

internal static class TableOutput
{
    private const int UnlimitedWidth = 4096;

    /// <summary>Prints a table whose cells are plain text. A heading that starts with '>' aligns its column to the right.</summary>
    public static void WriteTable(this Terminal terminal, IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        var table = new Table().Border(TableBorder.Simple);
        foreach (var heading in headings)
        {
            var column = new TableColumn(Cell(heading.TrimStart('>')));
            table.AddColumn(heading.StartsWith('>') ? column.RightAligned() : column);
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(Cell));
        }

        using var rendered = new StringWriter();
        var console = PlainConsole(rendered);
        var onScreen = terminal.IsProcess && !Console.IsOutputRedirected && Console.WindowWidth > 0;
        console.Profile.Width = onScreen ? Console.WindowWidth : UnlimitedWidth;
        console.Write(table);
        foreach (var line in rendered.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line != ""))
        {
            terminal.Out.WriteLine(line);
        }
    }

    /// <summary>A console on standard error, for progress. It is interactive only on a real screen.</summary>
    public static IAnsiConsole ErrorConsole(this Terminal terminal) => terminal.IsProcess && !Console.IsErrorRedirected
        ? AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
        : PlainConsole(terminal.Error);

    private static Text Cell(string text) => new(PlainText.Escape(text));

    private static IAnsiConsole PlainConsole(TextWriter writer)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Capabilities.Unicode = true;
        return console;
    }
}
