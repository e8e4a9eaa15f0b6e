using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>Whether the setpoints reach the coil and the inverter.</summary>
/// <param name="hasClients">Whether an OPC UA or Modbus client is connected, which may be reading the setpoints.</param>
internal sealed class OutputChecks(LoopView view, LoopWiring wiring, Evidence evidence, bool hasClients)
{
    public static readonly string[] CurrentSignals = ["SetCurrent", "SetCurrentPercent", "SetVoltage", "SetTorque"];

    private static readonly string[] SpeedSignals = ["InverterSpeed", "InverterFrequency"];

    /// <summary>A supply without current control is off by a tenth or more. An induction motor slips by about a twentieth.</summary>
    private const double Band = 0.1;

    /// <summary>A current below this share of the rated one cannot be told from none.</summary>
    private const double LeastCurrent = 0.03;

    private readonly LoopInputs inputs = view.Snapshot.Inputs;
    private readonly LoopOutputs outputs = view.Snapshot.Outputs;

    private List<object> CurrentBasis => wiring.Basis([.. CurrentSignals, nameof(Input.MeasuredCurrent)]);

    private List<object> SpeedBasis => wiring.Basis([.. SpeedSignals, nameof(Input.MotorSpeed)]);

    /// <param name="isResponseSeen">
    /// Whether the web has been seen to follow the current. A tension can be right by chance, so only the step test counts where the
    /// links leave the current out.
    /// </param>
    public Check Coil(bool isResponseSeen)
    {
        var set = Message.Of("Check.CurrentSet", new Quantity(outputs.SetCurrent, "A"), new Quantity(outputs.SetVoltage, "V"));
        if ((Untaken(CurrentSignals) ?? (view.Config.Bias is null ? null : Untaken(["SetBiasCurrent"]))) is { } untaken)
        {
            return untaken;
        }

        var live = !outputs.Valid ? Check.Open(Message.Of("Check.NoCurrent"), Message.Of("Check.StepsAbove"))
            : view.MessageOf(Alarm.CoilFault) is { } fault ? Check.Failed(set, fault)
            : inputs.IsGood(Input.MeasuredCurrent) ? CompareCurrent(inputs[Input.MeasuredCurrent])
            : evidence.Recall("meter", CurrentBasis) is { } metered ? metered
            : isResponseSeen && (!IsUnmapped(CurrentSignals) || evidence.Recall("test", StepTest.BasisOf(wiring)) is not null)
                ? Check.Passed(Message.Sentences(set, Message.Of("Check.WebAnswers")))
            : Check.Open(Message.Sentences(set, UnmappedNote(CurrentSignals)), Message.Of("Check.UseMeter"));
        return inputs.IsGood(Input.MeasuredCurrent) ? evidence.Combine("coil", CurrentBasis, live, view.Snapshot.Time) : live;
    }

    public Check Inverter()
    {
        if (!view.Config.HasDrive || view.Config.Drive.Mode != DriveMode.ConstantSlip)
        {
            return Check.Unneeded(Message.Of("Check.NoInverter"));
        }

        if (Untaken(SpeedSignals) is { } untaken)
        {
            return untaken;
        }

        var (set, frequency) = (new Quantity(outputs.InverterSpeed / Si.Rpm, "r/min"), new Quantity(outputs.InverterFrequency, "Hz"));
        var open = Check.Open(
            Message.Sentences(Message.Of("Check.SpeedSet", set, frequency), UnmappedNote(SpeedSignals)), Message.Of("Check.ReadInverter"));
        return view.Has("Inputs.MotorSpeed") && inputs.IsGood(Input.MotorSpeed)
            ? evidence.Combine("inverter", SpeedBasis, CompareSpeed(Math.Abs(inputs[Input.MotorSpeed])), view.Snapshot.Time)
            : evidence.Recall("display", SpeedBasis) ?? open;
    }

    /// <summary>Takes a meter's reading, in A.</summary>
    public Check EnterCurrent(double current) => Enter("meter", CurrentBasis, CompareCurrent(current));

    /// <summary>Takes the motor's speed from the inverter's display or a tachometer, in rad/s.</summary>
    public Check EnterSpeed(double speed) => Enter("display", SpeedBasis, CompareSpeed(speed));

    private Check Enter(string step, List<object> basis, Check result)
    {
        if (result.State != CheckState.Open)
        {
            evidence.Keep(step, basis, result, view.Snapshot.Time);
        }

        return result;
    }

    private Check CompareCurrent(double measured)
    {
        var (set, rated) = (outputs.SetCurrent, view.Config.Device.RatedCurrent);
        var finding = Message.Of(
            "Check.CurrentFlows", new Quantity(set, "A"), new Quantity(outputs.SetVoltage, "V"), new Quantity(measured, "A"));
        return !outputs.Valid ? Check.Open(Message.Of("Check.NoCurrent"), Message.Of("Check.StepsAbove"))
            : Math.Abs(measured - set) > (Band * set) + (0.01 * rated) ? Check.Failed(finding, Message.Of("Check.Amplifier"))
            : set < LeastCurrent * rated ? Check.Open(finding, Message.Of("Check.MoreCurrent"))
            : Check.Passed(finding);
    }

    /// <summary>A motor trails its setpoint in a ramp, and turns too slowly to compare at stall. So only a steady speed can fail.</summary>
    private Check CompareSpeed(double measured)
    {
        var set = outputs.InverterSpeed;
        var finding = Message.Of("Check.MotorTurns", new Quantity(set / Si.Rpm, "r/min"), new Quantity(measured / Si.Rpm, "r/min"));
        var isSteady = outputs.State == StationState.Running && Math.Abs(outputs.Diagnostics.Acceleration) < 0.01;
        return outputs.Valid && set > 0 && Math.Abs(measured - set) <= Band * set ? Check.Passed(finding)
            : isSteady ? Check.Failed(finding, Message.Of("Check.ScaleInverter"))
            : Check.Open(finding, Message.Of("Check.RunSteadily"));
    }

    private bool IsMapped(string[] signals) => wiring.Maps.Exists(each => signals.Contains(each.Map.Signal.Name));

    /// <summary>Whether the loop works through links, and none of them writes one of these outputs.</summary>
    private bool IsUnmapped(string[] signals) => wiring.Maps is not [] && !IsMapped(signals);

    private Message UnmappedNote(string[] signals) => IsUnmapped(signals) ? Message.Of("Check.NotMapped", signals[0]) : Message.Empty;

    /// <summary>Null if a link writes one of these outputs, or a client may be reading it.</summary>
    private Check? Untaken(string[] signals) => hasClients || IsMapped(signals)
        ? null
        : Check.Failed(
            Message.Of("Check.NotTaken", signals[0]),
            Message.Of("Check.NotTakenRemedy", (signals == SpeedSignals ? view.Loop.Drive?.Name : null) ?? view.Loop.Name, signals[0]));
}
