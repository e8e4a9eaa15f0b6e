using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Web.Parts;

/// <summary>One scan of a loop, with its configuration and its alarms.</summary>
public sealed class LoopView : UnitView
{
    public LoopView(RunningLoop loop)
        : base(loop)
    {
        (Loop, Config) = (loop, loop.Config);
        Alarms = AlarmView.Present(loop.Alarms).FindAll(alarm => !alarm.State.Suppressed);
    }

    public RunningLoop Loop { get; }

    public LoopConfig Config { get; }

    /// <summary>Whether a changed setting waits for the next roll.</summary>
    public bool IsJobPending => Snapshot.Outputs.StatusWord.HasFlag(LoopStatus.JobPending);

    /// <summary>Whether the loop can tell how much web is left.</summary>
    public bool KnowsRemainingLength => Snapshot.Outputs.RemainingLength < 1e7 && !IsWaiting;

    /// <summary>Those that are active, unacknowledged or shelved, and not suppressed. The most urgent comes first.</summary>
    public IReadOnlyList<AlarmView> Alarms { get; }

    public string? Priority => Alarms.Where(alarm => alarm.NeedsAttention).MaxBy(alarm => alarm.State.Severity)?.Priority;

    public Message Station => Message.Of(
        "Loop.Station",
        Message.Term(nameof(StationKind), Config.Kind),
        (Config.Count > 1 ? $"{Config.Count} × " : "") + Config.Device.Model.Name,
        Config.HasDrive ? Message.Term(nameof(DriveMode), Config.Drive.Mode) : Message.Term("Cooling", Config.Device.Cooling));

    /// <summary>Whether the setting does anything on this station.</summary>
    public bool Uses(SettingSignal setting) => setting.Name switch
    {
        "SlipSetpoint" => Config.HasDrive,
        "TaperAmount" or "TaperProfile" or "Thickness" or "Width" or "Density" or "CoreDiameter" or "NewRollDiameter" =>
            !Config.Kind.IsFeedRoll(),
        _ => true,
    };

    public bool Uses(LoopAction action) => action != LoopActions.ZeroTension || Snapshot.Inputs.IsSupplied(Input.MeasuredTension);

    /// <summary>Null unless it is active.</summary>
    public Message? MessageOf(Alarm alarm) => Loop.Alarms[(int)alarm].State is { Active: true } active ? active.Content : null;

    /// <summary>The priority of the first of these alarms that is active and not shelved.</summary>
    public string? PriorityOf(params Alarm[] alarms) =>
        alarms.Select(Active).FirstOrDefault(alarm => alarm?.NeedsAttention == true)?.Priority;

    private AlarmView? Active(Alarm alarm) => Alarms.FirstOrDefault(each => each.State.Active && each.State.Name == $"{alarm}");
}
