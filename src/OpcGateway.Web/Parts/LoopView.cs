using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Parts;

/// <summary>One scan of a loop, so that all that a page shows of it belongs together.</summary>
public sealed class LoopView
{
    private readonly LoopSnapshot snapshot;

    public LoopView(RunningLoop loop)
    {
        (Loop, Config) = (loop, loop.Config);
        loop.ReadSnapshot(out snapshot);
        Alarms = AlarmView.Present(loop.Alarms);
    }

    public RunningLoop Loop { get; }

    public LoopConfig Config { get; }

    public ref readonly LoopSnapshot Snapshot => ref snapshot;

    /// <summary>Whether a changed setting waits for the next roll.</summary>
    public bool IsJobPending => snapshot.Outputs.StatusWord.HasFlag(LoopStatus.JobPending);

    public bool IsManual => snapshot.Settings.Manual;

    /// <summary>Whether the loop can tell how much web is left.</summary>
    public bool KnowsRemainingLength => snapshot.Outputs.RemainingLength < 1e7 && !IsWaiting;

    /// <summary>Those that are active, unacknowledged or shelved. The most urgent comes first.</summary>
    public IReadOnlyList<AlarmView> Alarms { get; }

    public string Address => AddressOf(Loop.Name);

    public bool IsWaiting => snapshot.Outputs.State == StationState.Waiting;

    public bool IsHolding => snapshot.Outputs.State == StationState.Holding;

    public string? Priority => Alarms.Where(alarm => alarm.NeedsAttention).MaxBy(alarm => alarm.State.Severity)?.Priority;

    public Message Station => Message.Of(
        "Loop.Station",
        Message.Term(nameof(StationKind), Config.Kind),
        (Config.Count > 1 ? $"{Config.Count} × " : "") + Config.Device.Model.Name,
        Config.HasDrive ? Message.Term(nameof(DriveMode), Config.Drive.Mode) : Message.Term("Cooling", Config.Device.Cooling));

    public static string AddressOf(string loop) => $"/loops/{Uri.EscapeDataString(loop)}";

    /// <summary>False for an input that the machine has never supplied.</summary>
    public bool Has(string path) => LoopSignals.Find(path) is not InputSignal input || snapshot.Inputs.IsSupplied(input.Id);

    /// <summary>Whether the setting does anything on this station.</summary>
    public bool Uses(SettingSignal setting) => setting.Name switch
    {
        "SlipSetpoint" => Config.HasDrive,
        "TaperAmount" or "TaperProfile" or "Thickness" or "Width" or "Density" or "CoreDiameter" or "NewRollDiameter" =>
            !Config.Kind.IsFeedRoll(),
        _ => true,
    };

    public bool Uses(LoopAction action) => action != LoopActions.ZeroTension || snapshot.Inputs.IsSupplied(Input.MeasuredTension);

    /// <summary>Null unless it is active.</summary>
    public Message? MessageOf(Alarm alarm) => Active(alarm)?.State.Content;

    /// <summary>The priority of the first of these alarms that is active and not shelved.</summary>
    public string? PriorityOf(params Alarm[] alarms) =>
        alarms.Select(Active).FirstOrDefault(alarm => alarm?.NeedsAttention == true)?.Priority;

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

    private AlarmView? Active(Alarm alarm) => Alarms.FirstOrDefault(each => each.State.Active && each.State.Name == $"{alarm}");
}
