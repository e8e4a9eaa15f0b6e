using System.Globalization;
using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Files;
using OpcGateway.Files.Traces;

namespace OpcGateway.Replaying;

/// <summary>Reads the extra columns of the gateway's own recordings, so that a replay raises the same alarms.</summary>
internal sealed class RecordedColumns(Trace trace, LoopConfig config)
{
    private const string State = "RetainedState", Life = "SignOfLife";

    private readonly CsvColumn? state = trace.Other(State), life = trace.Other(Life);

    /// <summary>
    /// Whether the trace is such a recording. Its remaining columns are the recorded outputs, which are ignored with no note.
    /// </summary>
    public static bool AreIn(Trace trace) => trace.Other(State) is not null;

    /// <summary>Call it after the row's inputs and settings were read.</summary>
    /// <param name="signsBefore">
    /// The count of input writes before this row was read. It is needed because a recording has a value for every input in every row.
    /// </param>
    public void Read(uint signsBefore, ref LoopInputs inputs, in LoopSettings settings, ref LoopState loop)
    {
        if (life is not null && trace.Text(life) is "0")
        {
            inputs.SignsOfLife = signsBefore;
        }

        if (state is not null && trace.Text(state) is { IsEmpty: false } text)
        {
            Dictionary<string, double> values = [];
            foreach (var entry in text.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                values[entry.Split('=')[0]] =
                    entry.Split('=') is [_, var number] && double.TryParse(number, CultureInfo.InvariantCulture, out var value)
                    ? value
                    : throw new InputException($"{trace.Source}: {PlainText.Quote(entry)} in {State} must have the form NAME=NUMBER.");
            }

            loop = RetainedState.Restore(config, values, TimeSpan.Zero, settings);
        }
    }
}
