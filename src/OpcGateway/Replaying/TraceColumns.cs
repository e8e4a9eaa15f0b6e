using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Files.Traces;

namespace OpcGateway.Replaying;

/// <summary>A trace's signals as one unit's inputs and settings.</summary>
/// <param name="prefix">Before the names of its columns.</param>
/// <param name="first">The place of its first signal in the trace's list.</param>
internal sealed class TraceColumns(Trace trace, IUnitConfig config, Action<string> note, string prefix = "", int first = 0)
{
    public const string Time = Trace.TimeName;
    private const int MostNamed = 20;

    private readonly InputSignal[] inputSignals = [.. config.Signals.Inputs];
    private readonly SettingSignal[] settingSignals = [.. config.Signals.Settings];
    private readonly int[] givenSettings =
        [.. Enumerable.Range(0, config.Signals.Settings.Count).Where(i => trace.Has(first + config.Signals.Inputs.Count + i))];

    /// <summary>Without a column, Run is on. A loop in a line takes it from the line.</summary>
    private readonly bool assumesRun =
        prefix == "" && !config.Signals.Inputs.Where((signal, i) => signal.Id == Input.Run && trace.Has(first + i)).Any();

    private readonly double?[] lastSettings = new double?[config.Signals.Settings.Count];
    private readonly HashSet<Signal> refused = [];

    /// <summary>The signals to open a loop's trace with. The trace returns their values in the same order.</summary>
    public static IReadOnlyList<TraceSignal> Signals { get; } = [.. Written(SignalSet.Loop).Select(signal => ToTrace(signal, ""))];

    /// <summary>The same for a unit of a line. Upper.LineSpeed is not the line's, so a path counts only if it names the line.</summary>
    public static IReadOnlyList<TraceSignal> SignalsOf(IUnitConfig unit, string prefix) =>
        [.. Written(unit.Signals).Select(signal => ToTrace(signal, prefix) with { OnlyPath = $"{unit.Name}.{signal.Name}" })];

    /// <summary>Reads the <c>--map</c> options into column names by input name.</summary>
    public static Dictionary<string, string> ParseMap(string[] entries, IReadOnlyList<TraceSignal>? signals = null)
    {
        string[] names = [Time, .. (signals ?? Signals).Select(signal => signal.Name)];
        var known = signals is null ? $"one of {string.Join(", ", names)}" : "Time, or an input or a setting of the line or of its parts";
        Dictionary<string, string> map = [];
        foreach (var entry in entries)
        {
            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [var input, { Length: > 0 } column])
            {
                throw new InputException($"--map {PlainText.Quote(entry)} must have the form INPUT=COLUMN, as in LineSpeed=v_line.");
            }

            var name = Array.Find(names, name => name.Equals(input, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"--map: {PlainText.Quote(input)} is not {known}.{Spelling.Suggest(input, names)}");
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

        if (!Has(Input.LineSpeed))
        {
            yield return "No column is LineSpeed, so no row will be valid. Name one with --map LineSpeed=COLUMN.";
        }

        if (config is LoopConfig loop && DiameterNote(loop) is { } diameterNote)
        {
            yield return diameterNote;
        }

        if (Has(nameof(LoopSettings.RecipeNumber)) && !RecordedColumns.AreIn(trace))
        {
            yield return "RecipeNumber loads nothing here, since recipes are stored state. Give the recipe's settings as columns.";
        }
    }

    public string? DiameterNote(LoopConfig loop)
    {
        var isMeasured = Has(Input.ReelSpeed) || (loop.DiameterSource == DiameterSource.Sensor && Has(Input.MeasuredDiameter));
        return !isMeasured && loop.Settings.Thickness == 0 && !Has(nameof(LoopSettings.Thickness)) && !loop.Kind.IsFeedRoll()
            ? $"No column is {prefix}ReelSpeed, and the loop has no material.thickness, so the diameter will not change."
            : null;
    }

    /// <summary>Writes the trace's present scan to the inputs. An empty cell is an input that was not written this time.</summary>
    /// <returns>The scan's time in seconds.</returns>
    public double Read(ref LoopInputs inputs, ref LoopSettings settings, in LoopOutputs last)
    {
        if (givenSettings.Length > 0)
        {
            ReadSettings(ref settings, last);
        }

        if (assumesRun)
        {
            inputs[Input.Run] = 1;
        }

        for (var i = 0; i < inputSignals.Length; i++)
        {
            if (trace[first + i] is { } value)
            {
                inputSignals[i].Set(ref inputs, value);
                inputs.SignsOfLife += inputSignals[i].ShowsLife ? 1u : 0;
            }
        }

        return trace.Time;
    }

    public bool Has(Input input) => trace.Has(first + Array.FindIndex(inputSignals, signal => signal.Id == input));

    /// <summary>Whether the present row has no value for one of the unit's inputs.</summary>
    public bool IsEmpty(InputSignal input) => trace[first + Array.IndexOf(inputSignals, input)] is null;

    public bool Has(string setting) => Array.Exists(givenSettings, i => settingSignals[i].Name == setting);

    private static Signal[] Written(SignalSet signals) => [.. signals.Inputs, .. signals.Settings];

    private static TraceSignal ToTrace(Signal signal, string prefix) =>
        new(prefix + signal.Name, signal.Type == SignalType.Boolean ? null : Unit.Find(signal.Unit.Symbol) ?? Unit.None, signal.EnumNames);

    /// <summary>
    /// Settings are read as a link reads them. A setting is taken when its column changes. If the loop refuses it, the old value stays.
    /// </summary>
    private void ReadSettings(ref LoopSettings settings, in LoopOutputs last)
    {
        var before = settings;
        foreach (var i in givenSettings)
        {
            if (trace[first + inputSignals.Length + i] is not { } value || value.Equals(lastSettings[i]))
            {
                continue;
            }

            lastSettings[i] = value;
            if (config.Accepts(settingSignals[i], value))
            {
                settingSignals[i].Set(ref settings, value);
            }
            else if (refused.Add(settingSignals[i]))
            {
                note($"{trace.Source}, at {trace.Time:G7} s: {prefix}{settingSignals[i].Name} does not take {value:G7}, and stays "
                    + $"{settingSignals[i].Get(settings):G7}. Later refusals of it are not told.");
            }
        }

        settings.TakeOverCurrent(before, last);
    }
}
