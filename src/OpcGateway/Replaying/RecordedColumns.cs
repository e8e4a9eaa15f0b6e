using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Files.Traces;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Replaying;

/// <summary>Scans a row of the gateway's own recordings with its extra columns, so that a replay equals the live run.</summary>
internal sealed class RecordedColumns(Trace trace, LoopConfig config, TraceColumns columns, Action<string> note)
{
    private const string Retained = "RetainedState", Whole = "WholeState", Commands = "Commands", Indirect = "IndirectInputs";
    private const string Life = "SignOfLife";

    private readonly CsvColumn? retained = trace.Other(Retained), life = trace.Other(Life), whole = trace.Other(Whole);
    private readonly CsvColumn? commands = trace.Other(Commands), indirect = trace.Other(Indirect), motor = trace.Other("InverterSpeed");
    private readonly CsvColumn? frequency = trace.Other("InverterFrequency");
    private IndirectInputs told;
    private double? lastTime;
    private bool hasNotedRelease;

    /// <summary>
    /// Whether the trace is such a recording. Its remaining columns are the recorded outputs, which are ignored with no note.
    /// </summary>
    public static bool AreIn(Trace trace) => (trace.Other(Retained) ?? trace.Other(Life)) is not null;

    /// <summary>Reads the trace's present row, and scans the loop with it.</summary>
    public void Scan(ref LoopState state, ref LoopInputs inputs, ref LoopSettings settings, ref LoopOutputs outputs)
    {
        var (inputsBefore, settingsBefore) = (inputs, settings);

        // A recording has the current that manual mode took over, so it is not taken over again.
        var time = columns.Read(ref inputs, ref settings, last: default);
        var seconds = Math.Round(time - (lastTime ?? time), 6);
        inputs.SignsOfLife = Text(life) is "0" ? inputsBefore.SignsOfLife : inputsBefore.SignsOfLife + 1;
        lastTime = time;
        foreach (var input in LoopSignals.Inputs.Where(input => columns.IsEmpty(input) && input.Type != SignalType.Boolean))
        {
            inputs.Forget(input.Id);
        }

        var exact = ReadWholeState();
        KeepDigits(exact?.Inputs ?? inputsBefore, exact?.Settings ?? settingsBefore, ref inputs, ref settings);
        RunCommands(ref state, settings);
        if (exact is null && Text(retained) is not "")
        {
            state = RetainedState.Restore(config, Numbers(retained, Retained), TimeSpan.Zero, settings);
        }

        told = Text(indirect) is "" ? told : RecordedChannel.Indirect(Numbers(indirect, Indirect));
        told.Apply(config, ref state, ref inputs, settings);
        if (exact is { } after)
        {
            (state, outputs, inputs.SignsOfLife) = (after.State, after.Outputs, after.Inputs.SignsOfLife);
            RetainedState.Refit(config, ref state, settings);
            return;
        }

        TensionLoop.Scan(config, ref state, inputs, settings, seconds, out outputs);
        if (told.SharedDrive != default || !settings.Enabled)
        {
            // The other loops of a drive are not replayed, so it turns at least as fast as it did. A disabled loop asks nothing of it.
            outputs.InverterSpeed = Math.Max(settings.Enabled ? outputs.InverterSpeed : 0, SignalUnit.Rpm.ToSi(Number(motor)));
            outputs.InverterFrequency = Math.Max(settings.Enabled ? outputs.InverterFrequency : 0, Number(frequency));
        }
    }

    /// <summary>
    /// A cell has seven digits. Where the loop's value agrees with them, it is kept whole, since the scan would see a change otherwise.
    /// </summary>
    private static void KeepDigits(LoopInputs knownInputs, LoopSettings knownSettings, ref LoopInputs inputs, ref LoopSettings settings)
    {
        static bool Agree(Signal signal, double known, double read) => signal.Type == SignalType.Double && (float)known == (float)read;

        foreach (var input in LoopSignals.Inputs)
        {
            var isBad = inputs.IsBad(input.Id);
            if (knownInputs.IsSupplied(input.Id)
                && (isBad || (inputs.IsGood(input.Id) && Agree(input, input.Get(knownInputs), input.Get(inputs)))
                    || (input.Type == SignalType.Boolean && !inputs.IsSupplied(input.Id))))
            {
                inputs[input.Id] = knownInputs[input.Id];
            }

            if (isBad)
            {
                inputs.MarkBad(input.Id);
            }
        }

        foreach (var setting in settings == knownSettings ? [] : LoopSignals.Settings)
        {
            var (known, read) = (setting.Get(knownSettings), setting.Get(settings));
            if (known != read && !Agree(setting, known, read) && setting.Accepts(read))
            {
                setting.Set(ref knownSettings, read);
            }
        }

        settings = knownSettings;
    }

    private void RunCommands(ref LoopState state, in LoopSettings settings)
    {
        foreach (var text in Words(commands))
        {
            var command = RecordedCommand.Parse(text) ?? throw Error($"{PlainText.Quote(text)} in {Commands} is not a command.");

            // Only commands that were carried out are recorded, so the inputs that could refuse one are left out.
            command.Apply(config, ref state, inputs: default, settings);
            if (command.Kind == CommandKind.Reload)
            {
                note($"{trace.Source}: the loop's configuration was reloaded at {trace.Time:G7} s. The replay uses one for all rows.");
            }
        }
    }

    private WholeState? ReadWholeState()
    {
        if (Text(whole) is not { Length: > 0 } text)
        {
            return null;
        }

        try
        {
            var state = WholeState.Parse(text);
            if (state is null && !hasNotedRelease)
            {
                hasNotedRelease = true;
                note($"{trace.Source} was recorded by another release. Filters and ramps start afresh, so the first seconds may differ.");
            }

            return state?.Kind == config.Kind ? state : null;
        }
        catch (FormatException)
        {
            throw Error($"{Whole} is damaged. Empty that cell to replay without it.");
        }
    }

    private Dictionary<string, double> Numbers(CsvColumn? column, string heading)
    {
        Dictionary<string, double> values = [];
        foreach (var entry in Words(column))
        {
            values[entry.Split('=')[0]] =
                entry.Split('=') is [_, var number] && double.TryParse(number, CultureInfo.InvariantCulture, out var value)
                ? value
                : throw new InputException($"{trace.Source}: {PlainText.Quote(entry)} in {heading} must have the form NAME=NUMBER.");
        }

        return values;
    }

    private double Number(CsvColumn? column) =>
        double.TryParse(Text(column), CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : 0;

    private string[] Words(CsvColumn? column) => Text(column).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private string Text(CsvColumn? column) => column is null ? "" : trace.Text(column).ToString();

    private InputException Error(string text) => new($"{trace.Source}, at {trace.Time:G7} s: {text}");
}
