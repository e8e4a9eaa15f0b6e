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
        const string Measure = "Measure the roll with a tape, enter that here, and run the line slowly.";
        var isSensed = view.Config.DiameterSource == DiameterSource.Sensor;
        var fromSpeeds = outputs.State == StationState.Running && inputs.IsGood(Input.ReelSpeed) && inputs[Input.ReelSpeed] != 0
            ? Math.Abs(2 * inputs[Input.LineSpeed] / inputs[Input.ReelSpeed])
            : (double?)null;
        var (source, found) = isSensed && inputs.IsGood(Input.MeasuredDiameter) ? ("The sensor gives", inputs[Input.MeasuredDiameter])
            : inputs.IsSupplied(Input.ReelSpeed) ? ("The speeds give", fromSpeeds)
            : ("The gateway works with", outputs.Diameter);
        var finding = found is { } known ? $"{source} {Millimetres(known)}." : "The line stands, so the speeds tell nothing.";
        if (typed is null)
        {
            return view.MessageOf(Alarm.DiameterUnknown) is { } unknown ? Check.Failed("The diameter is unknown.", unknown)
                : Check.Open(finding, Measure);
        }

        var error = new NumberField(formatter, "mm").Read(typed, out var tape) ?? (tape > 0 ? null : Message.Of("Check.TapeNotPositive"));
        if (error is not null)
        {
            return Check.Failed(error, Measure);
        }

        var thickness = outputs.Diagnostics.Thickness > 0 ? outputs.Diagnostics.Thickness : view.Snapshot.Settings.Thickness;
        var grown = view.Config.Kind.Growth() * 4 * thickness * Math.Max(outputs.Length - lengthThen ?? 0, 0) / Math.PI;
        var expected = Math.Sqrt(Math.Max(Math.Pow(tape * Si.Millimetre, 2) + grown, 1e-6));
        var ratio = found / expected;
        finding += $" The tape gives {Millimetres(expected)} by now.";
        return ratio is not { } share ? Check.Open(finding, "Run the line slowly.")
            : Math.Abs(share - 1) <= DiameterBand ? Check.Passed(finding)
            : Check.Failed(finding, isSensed ? "Correct the scale and the offset of MeasuredDiameter."
                : fromSpeeds is null ? "Start a new roll with the tape's diameter, and check Thickness."
                : $"Multiply ReelSpeed by {share:G3}, or divide LineSpeed by that: a tachometer tells which. {Likely(share)}");
    }

    public Check CellZero()
    {
        const string Zero = "With Run off and the web slack, zero the cell. Then hang a known weight on it, and set the span.";
        var (tension, diagnostics) = (outputs.Diagnostics.Tension, outputs.Diagnostics);
        var finding = $"It reads {formatter.Format(new Quantity(tension, "N"))}.";
        return !inputs.IsSupplied(Input.MeasuredTension) ? Check.Unneeded("No MeasuredTension comes.")
            : diagnostics.Sensors[(int)Input.MeasuredTension] == SensorState.OffZero ? Check.Failed(finding, Zero)
            : outputs.State != StationState.Idle ? Check.Open(finding, "Its zero can be checked only with Run off and the web slack.")
            : Math.Abs(tension) <= ZeroBand * view.Snapshot.Settings.TensionSetpoint ? Check.Passed(finding)
            : Check.Failed(finding, Zero);
    }

    public Check CoilCurrent()
    {
        var (set, measured) = (outputs.SetCurrent, inputs[Input.MeasuredCurrent]);
        var finding = $"{set:0.###} A is set, which takes {outputs.SetVoltage:0.#} V"
            + (inputs.IsGood(Input.MeasuredCurrent) ? $", and {measured:0.###} A flows." : ".");
        return !outputs.Valid ? Check.Open("No current is set yet.", "Mend the steps above.")
            : !inputs.IsGood(Input.MeasuredCurrent)
                ? Check.Open(finding, "Put a meter into the coil's circuit, and compare. Manual mode holds any current for that.")
            : view.MessageOf(Alarm.CoilFault) is { } fault ? Check.Failed(finding, fault)
            : Math.Abs(measured - set) <= (CurrentBand * set) + (0.01 * view.Config.Device.RatedCurrent) ? Check.Passed(finding)
            : Check.Failed(finding, "Check that the amplifier is on, and its scaling. Give a constant-voltage supply SetVoltage.");
    }

    public Check RunningIn() => outputs.State == StationState.RunningIn
        ? Check.Open("It is under way.", "It ends by itself.")
        : Check.Open("New or transported powder needs it once.", "Take the web off the reel, turn Run off, and start it.");

    public Check Learning() =>
        view.MessageOf(Alarm.ModelMismatch) is { } mismatch ? Check.Failed("It is not believed.", mismatch)
        : LearntValues.HasLearnt(in view.Snapshot.State) ? Check.Passed("The loop works with the learnt values.")
        : !view.Config.HasFeedback || !view.Config.Tension.Learning
            ? Check.Unneeded("Nothing is learnt without tension.feedback or drive.torqueFeedback, or with tension.learning off.")
        : Check.Open("Nothing is learnt yet.", "Run a roll, with a few ramps.");

    private string Millimetres(double metres) => formatter.Format(Quantity.Exact(Math.Round(metres / Si.Millimetre, 1), "mm"));

    private string Likely(double share) =>
        Math.Abs((share * view.Config.GearRatio) - 1) <= DiameterBand ? "That is the gear ratio: ReelSpeed must be the reel's own."
        : Math.Abs(Math.Abs(Math.Log(share)) - Math.Log(60)) <= DiameterBand ? "That is seconds taken for minutes."
        : Math.Abs(Math.Log(share * 0.3048)) <= DiameterBand ? "That is feet taken for metres."
        : "";
}
