using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;

namespace OpcGateway.Replaying;

/// <summary>Which column of a trace is which input.</summary>
internal sealed class TraceColumns
{
    public const string Time = "Time";
    private const int MostNamed = 20;

    private static readonly string[] Names = [Time, .. LoopSignals.Inputs.Select(signal => signal.Name)];

    private readonly CsvTable table;
    private readonly CsvColumn timeColumn;
    private readonly (InputSignal Signal, CsvColumn Column, Unit Unit)[] columns;
    private readonly bool hasRun;

    public TraceColumns(CsvTable table, Dictionary<string, string> map)
    {
        CsvColumn? Find(string name) => !map.TryGetValue(name, out var other) ? table.Find(name)
            : table.Find(other) ?? throw table.Error(
                $"there is no column {PlainText.Quote(other)} for {name}."
                + Spelling.Suggest(other, table.Columns.Select(column => column.Name)));

        this.table = table;
        timeColumn = Find(Time)!;
        columns =
        [
            .. from signal in LoopSignals.Inputs
               let column = Find(signal.Name)
               where column is not null && (map.ContainsKey(signal.Name) || !map.Values.Any(column.IsNamed))
               select (signal, column, Unit.Find(signal.Unit.Symbol) ?? Unit.None),
        ];
        hasRun = Has(Input.Run);
    }

    /// <summary>Reads the <c>--map</c> options into column names by input name.</summary>
    public static Dictionary<string, string> ParseMap(string[] entries)
    {
        Dictionary<string, string> map = [];
        foreach (var entry in entries)
        {
            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [var input, { Length: > 0 } column])
            {
                throw new InputException($"--map {PlainText.Quote(entry)} must have the form INPUT=COLUMN, as in LineSpeed=v_line.");
            }

            var name = Array.Find(Names, name => name.Equals(input, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"--map: {PlainText.Quote(input)} is not one of {string.Join(", ", Names)}.{Spelling.Suggest(input, Names)}");
            if (!map.TryAdd(name, column))
            {
                throw new InputException($"--map names a column for {name} twice.");
            }
        }

        return map;
    }

    public IEnumerable<string> Notes(LoopConfig config)
    {
        var ignored =
            table.Columns.Except([timeColumn, .. columns.Select(input => input.Column)])
            .Where(column => column.Heading != "")
            .ToList();
        if (ignored.Count > 0)
        {
            yield return "Ignored, as not being inputs: "
                + string.Join(", ", ignored.Take(MostNamed).Select(column => PlainText.Quote(column.Heading)))
                + (ignored.Count > MostNamed ? $" and {ignored.Count - MostNamed} more." : ".");
        }

        if (!Has(Input.LineSpeed))
        {
            yield return "No column is LineSpeed, so no row will be valid. Name one with --map LineSpeed=COLUMN.";
        }

        var isMeasured = Has(Input.ReelSpeed) || (config.DiameterSource == DiameterSource.Sensor && Has(Input.MeasuredDiameter));
        if (!isMeasured && config.Settings.Thickness == 0 && !config.Kind.IsFeedRoll())
        {
            yield return "No column is ReelSpeed, and the loop has no material.thickness, so the diameter will not change.";
        }
    }

    /// <summary>Writes the table's present row to the inputs. An empty cell is an input that was not written this time.</summary>
    /// <returns>The row's time in seconds.</returns>
    public double Read(ref LoopInputs inputs)
    {
        var time = table.Seconds(timeColumn);
        if (!double.IsFinite(time))
        {
            throw table.Error($"{timeColumn.Name}: {PlainText.Quote(table.Text(timeColumn))} is not a time.");
        }

        if (!hasRun)
        {
            inputs[Input.Run] = 1;
        }

        foreach (var (signal, column, unit) in columns)
        {
            var cell = signal.Type != SignalType.Boolean ? table.Number(column, unit)
                : table.Boolean(column) is { } flag ? Convert.ToDouble(flag)
                : null;
            if (cell is { } value)
            {
                signal.Set(ref inputs, value);
                inputs.SignsOfLife += signal.ShowsLife ? 1u : 0;
            }
        }

        return time;
    }

    private bool Has(Input input) => Array.Exists(columns, entry => entry.Signal.Id == input);
}
