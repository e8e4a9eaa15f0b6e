using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Identification;
using OpcGateway.Messages;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <param name="IsOptional">The loop can be ready while this step is open.</param>
internal sealed record ChecklistStep(string Id, string Title, Check Check, bool IsOptional = false);

/// <summary>The steps from the first input to a loop that was seen to work.</summary>
internal sealed class Checklist
{
    /// <summary>A float with swapped words looks plausible now and then, but not for this long.</summary>
    private static readonly TimeSpan PlausibleFor = TimeSpan.FromSeconds(2);

    private readonly LoopView view;

    /// <param name="hasClients">Whether an OPC UA or Modbus client is connected.</param>
    public Checklist(LoopView view, LoopWiring wiring, bool hasClients, TapeReading? tape, MessageFormatter formatter)
    {
        this.view = view;
        var evidence = Evidence.Of(view.Loop);
        Wiring = new(view, wiring, evidence.HasPassedFor("speeds", wiring.Basis(SensorChecks.SpeedSignals), PlausibleFor));
        var (links, inputs) = (Wiring.Links(), Wiring.Inputs());
        var (sensors, outputs) = (new SensorChecks(view, wiring, evidence), new OutputChecks(view, wiring, evidence, hasClients));

        // Values that do not arrive properly are no evidence, and advice that is based on them would be wrong.
        var isWired = links.State != CheckState.Failed && inputs.State != CheckState.Failed;
        Check Later(bool isNeeded, Func<Check> check) =>
            isWired || !isNeeded ? check() : Check.Open(Message.Of("Check.NeedsInputs"), Message.Of("Check.StepsAbove"));
        var (hasCell, hasDancer) = (view.Has("Inputs.MeasuredTension"), view.Config.HasDancer);
        var response = Later(hasCell || hasDancer, sensors.Response);
        var diameterBasis = wiring.Basis([.. SensorChecks.SpeedSignals, nameof(Input.MeasuredDiameter)]);
        Check Diameter() => new TapeCheck(view, formatter).Compare(tape) is var live && tape is { IsKept: false }
            ? live
            : evidence.Combine("diameter", diameterBasis, live, view.Snapshot.Time);
        Steps =
        [
            new("links", "Link tags", links),
            new("inputs", "Inputs", inputs),
            new("zero", "Load cell", Later(hasCell, sensors.LoadCell)),
            new("dancer", "Dancer", Later(hasDancer, sensors.Dancer)),
            new("coil", "Coil current", outputs.Coil(response.State == CheckState.Passed)),
            new("powder", "Running in", RunningIn(), IsOptional: true),
            new("response", "Response of the web", response),
            new("speeds", "Direction of the speeds", Later(true, sensors.Speeds)),
            new("inverter", "Inverter", outputs.Inverter()),
            new("diameter", "Diameter by tape", Later(true, Diameter)),
            new("learnt", "Identified values", Learning(), IsOptional: true),
            new("valid", "Setpoints", Wiring.Setpoints()),
        ];
    }

    public WiringChecks Wiring { get; }

    public IReadOnlyList<ChecklistStep> Steps { get; }

    /// <summary>The first step that has failed, or else the first that lacks evidence. It is null once the loop is ready.</summary>
    public ChecklistStep? Next => Steps.FirstOrDefault(step => step.Check.State == CheckState.Failed)
        ?? Steps.FirstOrDefault(step => step is { Check.State: CheckState.Open, IsOptional: false });

    private Check RunningIn() => view.Snapshot.Outputs.State == StationState.RunningIn
        ? Check.Open(Message.Of("Check.RunningIn"), Message.Of("Check.RunningInEnds"))
        : Check.Open(Message.Of("Check.RunningInNeeded"), Message.Of("Check.RunningInRemedy"));

    private Check Learning() =>
        view.MessageOf(Alarm.ModelMismatch) is { } mismatch ? Check.Failed(Message.Of("Check.ModelRejected"), mismatch)
        : LearntValues.HasLearnt(in view.Snapshot.State) ? Check.Passed(Message.Of("Check.Identified"))
        : !view.Config.HasFeedback || !view.Config.Tension.Learning ? Check.Unneeded(Message.Of("Check.NoIdentification"))
        : Check.Open(Message.Of("Check.NotIdentified"), Message.Of("Check.RunRoll"));
}
