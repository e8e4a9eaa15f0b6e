using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Files.Traces;

namespace OpcGateway.Replaying;

/// <summary>A trace's signals as a loop's inputs and settings.</summary>
internal sealed class TraceColumns(Trace trace, LoopConfig config, Action<string> note)
{
    public const string Time = Trace.TimeName;
    private const int MostNamed = 20;

    private static readonly InputSignal[] Inputs = [.. LoopSignals.Inputs];
    private static readonly SettingSignal[] Settings = [.. LoopSignals.Settings];
    private static readonly Signal[] All = [.. Inputs, .. Settings];
    private static readonly string[] Names = [Time, .. All.Select(signal => signal.Name)];

    private readonly bool hasRun = Has(trace, Input.Run);
    private readonly int[] givenSettings = [.. Enumerable.Range(0, Settings.Length).Where(i => trace.Has(Inputs.Length + i))];
    private readonly double?[] lastSettings = new double?[Settings.Length];
    private readonly HashSet<Signal> refused = [];

    /// <summary>The signals to open the trace with. The trace returns their values in the same order.</summary>
    public static IReadOnlyList<TraceSignal> Signals { get; } =
    [
        .. All.Select(signal => new TraceSignal(
            signal.Name, signal.Type == SignalType.Boolean ? null : Unit.Find(signal.Unit.Symbol) ?? Unit.None, signal.EnumNames)),
    ];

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

    public IEnumerable<string> Notes()
    {
        var ignored = trace.Unused.ToList();
        if (ignored.Count > 0 && !RecordedColumns.AreIn(trace))
        {
            yield return "Ignored, as not being inputs or settings: "
                + string.Join(", ", ignored.Take(MostNamed).Select(heading => PlainText.Quote(heading)))
                + (ignored.Count > MostNamed ? $" and {ignored.Count - MostNamed} more." : ".");
        }

        if (!Has(trace, Input.LineSpeed))
        {
            yield return "No column is LineSpeed, so no row will be valid. Name one with --map LineSpeed=COLUMN.";
        }

        var isMeasured =
            Has(trace, Input.ReelSpeed) || (config.DiameterSource == DiameterSource.Sensor && Has(trace, Input.MeasuredDiameter));
        if (!isMeasured && config.Settings.Thickness == 0 && !Has(nameof(LoopSettings.Thickness)) && !config.Kind.IsFeedRoll())
        {
            yield return "No column is ReelSpeed, and the loop has no material.thickness, so the diameter will not change.";
        }

        if (Has(nameof(LoopSettings.RecipeNumber)))
        {
            yield return "RecipeNumber loads nothing here, since recipes are stored state. Give the recipe's settings as columns.";
        }
    }

    /// <summary>Writes the trace's present scan to the inputs. An empty cell is an input that was not written this time.</summary>
    /// <returns>The scan's time in seconds.</returns>
    public double Read(ref LoopInputs inputs, ref LoopSettings settings, in LoopOutputs last)
    {
        if (givenSettings.Length > 0)
        {
            ReadSettings(ref settings, last);
        }

        if (!hasRun)
        {
            inputs[Input.Run] = 1;
        }

        for (var i = 0; i < Inputs.Length; i++)
        {
            if (trace[i] is { } value)
            {
                Inputs[i].Set(ref inputs, value);
                inputs.SignsOfLife += Inputs[i].ShowsLife ? 1u : 0;
            }
        }

        return trace.Time;
    }

    private static bool Has(Trace trace, Input input) => trace.Has(Array.FindIndex(Inputs, signal => signal.Id == input));

    private bool Has(string setting) => Array.Exists(givenSettings, i => Settings[i].Name == setting);

    /// <summary>
    /// Settings are read as a link reads them. A setting is taken when its column changes. If the loop refuses it, the old value stays.
    /// </summary>
    private void ReadSettings(ref LoopSettings settings, in LoopOutputs last)
    {
        var before = settings;
        foreach (var i in givenSettings)
        {
            if (trace[Inputs.Length + i] is not { } value || value.Equals(lastSettings[i]))
            {
                continue;
            }

            lastSettings[i] = value;
            if (config.Accepts(Settings[i], value))
            {
                Settings[i].Set(ref settings, value);
            }
            else if (refused.Add(Settings[i]))
            {
                note($"{trace.Source}, at {trace.Time:G7} s: {Settings[i].Name} does not take {value:G7}, and stays "
                    + $"{Settings[i].Get(settings):G7}. Later refusals of it are not told.");
            }
        }

        settings.TakeOverCurrent(before, last);
    }
}
