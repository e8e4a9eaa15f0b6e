using OpcGateway.Commands;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Files;
using OpcGateway.Files.Traces;
using OpcGateway.Trials.Reports;

namespace OpcGateway.Replaying;

/// <summary>
/// Runs a trace through a whole line's scan. A column without a prefix is the line's, and others are named as Upper.ReelSpeed.
/// </summary>
internal static class LineReplay
{
    private const int MostNamed = 20;

    public static void Run(Terminal terminal, LineConfig config, string path, string[] mapOptions)
    {
        var line = new TensionLine(config);
        var images = line.Units.Select(unit => line[unit.Name]).ToArray();
        var signals = line.Units.Select(unit => TraceColumns.SignalsOf(unit, TraceWriter.Prefix(unit))).ToArray();
        TraceSignal[] all = [.. signals.SelectMany(each => each)];
        var map = TraceColumns.ParseMap(mapOptions, all);

        // A program that closes the loop through the pipes may wait for our header before it sends its own.
        var isLive = path == "-";
        var writer = new TraceWriter(terminal.Out, leading: [], flushesEachRow: isLive, line.Units);
        if (isLive)
        {
            writer.WriteHeader();
        }

        using var trace = Trace.Open(path, terminal.Input, all, map, terminal.Note);
        TraceColumns[] columns =
        [
            .. line.Units.Select((unit, i) =>
                new TraceColumns(trace, unit, terminal.Note, TraceWriter.Prefix(unit), first: signals[..i].Sum(each => each.Count))),
        ];
        Notes(config, trace, all, columns).ToList().ForEach(terminal.Note);
        if (!isLive)
        {
            writer.WriteHeader();
        }

        double? lastTime = null;
        while (trace.Read())
        {
            for (var i = 0; i < images.Length; i++)
            {
                columns[i].Read(ref images[i].Inputs, ref images[i].Settings, images[i].Outputs);
            }

            line.Scan(trace.Time - (lastTime ?? trace.Time));
            writer.WriteRow(trace.Time, [], images);
            lastTime = trace.Time;
        }

        if (lastTime is null)
        {
            terminal.Note($"{trace.Source} has no rows below its header.");
        }
    }

    /// <param name="columns">Of the line, and then of its loops.</param>
    private static IEnumerable<string> Notes(LineConfig config, Trace trace, TraceSignal[] signals, TraceColumns[] columns)
    {
        string[] names = [.. signals.Select(signal => signal.Name)];
        var ignored = trace.Unused.ToList();
        foreach (var heading in ignored.Take(MostNamed))
        {
            var owned = Array.Find(names, name => name.EndsWith($".{heading}", StringComparison.OrdinalIgnoreCase));
            yield return $"Ignored, as not being an input or a setting of the line: {PlainText.Quote(heading)}."
                + (owned is null ? Spelling.Suggest(heading, names) : $" Say whose it is, as in {owned}.");
        }

        if (ignored.Count > MostNamed)
        {
            yield return $"{ignored.Count - MostNamed} more columns are ignored.";
        }

        foreach (var (loop, own) in config.Loops.Zip(columns[1..]))
        {
            if (!columns[0].Has(Input.LineSpeed) && !own.Has(Input.LineSpeed))
            {
                yield return $"No column is LineSpeed or {loop.Name}.LineSpeed, so no row will be valid. "
                    + "Name one with --map LineSpeed=COLUMN.";
            }

            if (own.DiameterNote(loop) is { } note)
            {
                yield return note;
            }
        }

        if (Array.Exists(columns, unit => unit.Has("ProductNumber") || unit.Has(nameof(LoopSettings.RecipeNumber))))
        {
            yield return "ProductNumber and RecipeNumber load nothing here, since they name stored state. Give the settings as columns.";
        }
    }
}
