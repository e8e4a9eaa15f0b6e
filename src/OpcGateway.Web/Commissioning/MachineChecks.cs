using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Diagnosis;
using OpcGateway.Control.Identification;
using OpcGateway.Messages;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>Whether the machine is what the configuration and the sensors say.</summary>
internal sealed class MachineChecks(LoopView view, MessageFormatter formatter)
{
    // The tension is off by as much as the diameter, and as the zero. A supply without current control is off by a tenth or more.
    private const double DiameterBand = 0.03, ZeroBand = 0.02, CurrentBand = 0.1;

    private readonly LoopInputs inputs = view.Snapshot.Inputs;
    private readonly LoopOutputs outputs = view.Snapshot.Outputs;

    /// <param name="typed">The diameter by tape.</param>
    /// <param name="lengthThen">The roll's length in m when that was typed, so that its growth since can be allowed for.</param>
    public Check Diameter(string? typed, double? lengthThen)
    {
        var measure = Message.Of("Check.MeasureByTape");
        var isSensed = view.Config.DiameterSource == DiameterSource.Sensor;
        var fromSpeeds = outputs.State == StationState.Running && inputs.IsGood(Input.ReelSpeed) && inputs[Input.ReelSpeed] != 0
            ? Math.Abs(2 * inputs[Input.LineSpeed] / inputs[Input.ReelSpeed])
            : (double?)null;
        var hasSensor = isSensed && inputs.IsGood(Input.MeasuredDiameter);
        var found = hasSensor ? inputs[Input.MeasuredDiameter] : inputs.IsSupplied(Input.ReelSpeed) ? fromSpeeds : outputs.Diameter;
        var finding = found is not { } known ? Message.Of("Check.Standstill")
            : hasSensor ? Message.Of("Check.SensorGives", Millimetres(known))
            : inputs.IsSupplied(Input.ReelSpeed) ? Message.Of("Check.SpeedsGive", Millimetres(known))
            : Message.Of("Check.GatewayUses", Millimetres(known));
        if (typed is null)
        {
            return view.MessageOf(Alarm.DiameterUnknown) is { } unknown ? Check.Failed(Message.Of("Check.DiameterUnknown"), unknown)
                : Check.Open(finding, measure);
        }

        var error = new NumberField(formatter, "mm").Read(typed, out var tape) ?? (tape > 0 ? null : Message.Of("Check.TapeNotPositive"));
        if (error is not null)
        {
            return Check.Failed(error, measure);
        }

        var thickness = outputs.Diagnostics.Thickness > 0 ? outputs.Diagnostics.Thickness : view.Snapshot.Settings.Thickness;
        var grown = view.Config.Kind.Growth() * 4 * thickness * Math.Max(outputs.Length - lengthThen ?? 0, 0) / Math.PI;
        var expected = Math.Sqrt(Math.Max(Math.Pow(tape * Si.Millimetre, 2) + grown, 1e-6));
        var ratio = found / expected;
        finding = Message.Of("Check.TapeGives", finding, Millimetres(expected));
        return ratio is not { } share ? Check.Open(finding, Message.Of("Check.RunSlowly"))
            : Math.Abs(share - 1) <= DiameterBand ? Check.Passed(finding)
            : Check.Failed(finding, isSensed ? Message.Of("Check.ScaleSensor")
                : fromSpeeds is null ? Message.Of("Check.StartRoll")
                : Message.Of("Check.ScaleSpeeds", new Quantity(share, ""), Likely(share)));
    }

    public Check CellZero()
    {
        var zero = Message.Of("Check.ZeroCell");
        var (tension, diagnostics) = (outputs.Diagnostics.Tension, outputs.Diagnostics);
        var finding = Message.Of("Check.CellReads", new Quantity(tension, "N"));
        return !inputs.IsSupplied(Input.MeasuredTension) ? Check.Unneeded(Message.Of("Check.NoCell"))
            : diagnostics.Sensors[(int)Input.MeasuredTension] == SensorState.OffZero ? Check.Failed(finding, zero)
            : outputs.State != StationState.Idle ? Check.Open(finding, Message.Of("Check.NotIdle"))
            : Math.Abs(tension) <= ZeroBand * view.Snapshot.Settings.TensionSetpoint ? Check.Passed(finding)
            : Check.Failed(finding, zero);
    }

    public Check CoilCurrent()
    {
        var (set, measured) = (outputs.SetCurrent, inputs[Input.MeasuredCurrent]);
        var (current, voltage) = (new Quantity(set, "A"), new Quantity(outputs.SetVoltage, "V"));
        var finding = inputs.IsGood(Input.MeasuredCurrent)
            ? Message.Of("Check.CurrentFlows", current, voltage, new Quantity(measured, "A"))
            : Message.Of("Check.CurrentSet", current, voltage);
        return !outputs.Valid ? Check.Open(Message.Of("Check.NoCurrent"), Message.Of("Check.StepsAbove"))
            : !inputs.IsGood(Input.MeasuredCurrent)
                ? Check.Open(finding, Message.Of("Check.UseMeter"))
            : view.MessageOf(Alarm.CoilFault) is { } fault ? Check.Failed(finding, fault)
            : Math.Abs(measured - set) <= (CurrentBand * set) + (0.01 * view.Config.Device.RatedCurrent) ? Check.Passed(finding)
            : Check.Failed(finding, Message.Of("Check.Amplifier"));
    }

    public Check RunningIn() => outputs.State == StationState.RunningIn
        ? Check.Open(Message.Of("Check.RunningIn"), Message.Of("Check.RunningInEnds"))
        : Check.Open(Message.Of("Check.RunningInNeeded"), Message.Of("Check.RunningInRemedy"));

    public Check Learning() =>
        view.MessageOf(Alarm.ModelMismatch) is { } mismatch ? Check.Failed(Message.Of("Check.ModelRejected"), mismatch)
        : LearntValues.HasLearnt(in view.Snapshot.State) ? Check.Passed(Message.Of("Check.Identified"))
        : !view.Config.HasFeedback || !view.Config.Tension.Learning
            ? Check.Unneeded(Message.Of("Check.NoIdentification"))
        : Check.Open(Message.Of("Check.NotIdentified"), Message.Of("Check.RunRoll"));

    private static Quantity Millimetres(double metres) => Quantity.Exact(Math.Round(metres / Si.Millimetre, 1), "mm");

    private Message Likely(double share) =>
        Math.Abs((share * view.Config.GearRatio) - 1) <= DiameterBand ? Message.Of("Check.GearRatio")
        : Math.Abs(Math.Abs(Math.Log(share)) - Math.Log(60)) <= DiameterBand ? Message.Of("Check.Seconds")
        : Math.Abs(Math.Log(share * 0.3048)) <= DiameterBand ? Message.Of("Check.Feet")
        : Message.Empty;
}
