using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Parts;

/// <summary>One scan of a loop, a line or a part of a line, so that all that a page shows of it belongs together.</summary>
public class UnitView
{
    private readonly LoopSnapshot snapshot;

    public UnitView(RunningUnit unit)
    {
        Unit = unit;
        unit.ReadSnapshot(out snapshot);
    }

    public RunningUnit Unit { get; }

    public ref readonly LoopSnapshot Snapshot => ref snapshot;

    public string Address => AddressOf(Unit);

    public bool IsManual => snapshot.Settings.Manual;

    public bool IsWaiting => snapshot.Outputs.State == StationState.Waiting;

    public bool IsHolding => snapshot.Outputs.State == StationState.Holding;

    /// <summary>A drive or a turret is shown on the page of its line.</summary>
    public static string AddressOf(RunningUnit unit) => unit switch
    {
        RunningLoop => $"/loops/{Uri.EscapeDataString(unit.Name)}",
        RunningPart { Loops: [{ Line: { } line }, ..] } => AddressOf(line),
        _ => $"/lines/{Uri.EscapeDataString(unit.Name)}",
    };

    /// <summary>False for an input that the machine has never supplied.</summary>
    /// <remarks>On a shared drive the scan also gets a MotorSpeed that is only the drive's setpoint, and that does not count.</remarks>
    public bool Has(string path) => Unit.Signals.Find(path) is not InputSignal input
        || (input.Id == Input.MotorSpeed ? Unit.Read(input).Quality != SignalQuality.Waiting : snapshot.Inputs.IsSupplied(input.Id));

    /// <summary>A value as text, and a word for its quality if that is not good.</summary>
    internal (string Value, string? Remark) Read(Signal signal, PageText text, bool inFull, bool isCorrected)
    {
        var isTarget = signal.Path == "Outputs.TargetTension";
        if (isTarget && (IsManual || !snapshot.Settings.Enabled))
        {
            return ("–", text["Quality.NotInForce"]);
        }

        var (value, quality, _) = snapshot.Get(signal);
        value = isCorrected && signal == LoopSignals.Of(Input.MeasuredTension) ? snapshot.Outputs.Diagnostics.Tension : value;
        var shown = signal.Type switch
        {
            _ when quality is not (SignalQuality.Good or SignalQuality.Held) => "–",
            SignalType.Boolean => text[value != 0 ? Message.Of("Value.True") : Message.Of("Value.False")],
            SignalType.Enum => text[signal.Shown(value)],
            SignalType.UInt32 => text.Number(value, decimals: 0),
            _ when inFull => text.Formatter.Number(text.Formatter.Rounded(Quantity.Exact(value, signal.Unit.Symbol))),
            _ => text.Number(text.Convert(value, signal.Unit.Symbol)),
        };

        // An input keeps its last value when the PLC stops writing.
        var remark = quality switch
        {
            SignalQuality.Good when signal.Group == SignalGroup.Inputs && IsHolding => Message.Of("Quality.Stale"),
            SignalQuality.Good when isTarget && IsHolding => Message.Of("Quality.NotInForce"),
            SignalQuality.Held => Message.Of("Quality.Held"),
            SignalQuality.Bad => Message.Of("Quality.Bad"),
            _ => null,
        };
        return (shown, remark is null ? null : text[remark]);
    }
}
