using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Diagnosis;
using OpcGateway.Messages;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>Whether the speeds, the load cell and the dancer have the right sign and zero.</summary>
internal sealed class SensorChecks(LoopView view, LoopWiring wiring, Evidence evidence)
{
    public static readonly string[] SpeedSignals = [nameof(Input.LineSpeed), nameof(Input.ReelSpeed)];

    /// <summary>A web that is slower than this, in m/s, may only be the noise of a sensor at standstill.</summary>
    private const double Moving = 1.0 / 60;

    /// <summary>Shares of the tension's setpoint: the error that a zero may have, and a reading that no drift explains.</summary>
    private const double ZeroBand = 0.02, ClearReading = 0.1;

    /// <summary>Shares of the dancer's travel from the middle: where it is under control, and where it is at a stop.</summary>
    private const double DancerMiddle = 0.5, DancerStop = 0.8;

    private readonly LoopInputs inputs = view.Snapshot.Inputs;
    private readonly LoopOutputs outputs = view.Snapshot.Outputs;

    private bool IsLive => !view.IsWaiting && !view.IsHolding;

    public Check Speeds()
    {
        var (line, reel) = (inputs[Input.LineSpeed], inputs.IsGood(Input.ReelSpeed) ? inputs[Input.ReelSpeed] : (double?)null);
        var (lineShown, reelShown) = (new Quantity(line * 60, "m/min"), new Quantity((reel ?? 0) / Si.Rpm, "r/min"));
        var finding = reel is null ? Message.Of("Check.LineSpeedIs", lineShown) : Message.Of("Check.SpeedsAre", lineShown, reelShown);
        var reelTurns = Math.Abs(reel ?? 0) * outputs.Diameter / 2 > Moving / 2;
        var basis = wiring.Basis(SpeedSignals);
        if (IsLive && line < -Moving)
        {
            // A line may be run backwards. That is the likely cause only if it has been seen to run forwards, and the reel agrees.
            return evidence.Recall("speeds", basis) is { State: CheckState.Passed } && !(reelTurns && reel > 0)
                ? Check.Open(finding, Message.Of("Check.RunForwards"))
                : Check.Failed(finding, Message.Of("Check.WrongSign", reelTurns && reel < 0 ? "LineSpeed and ReelSpeed" : "LineSpeed"));
        }

        var motor = inputs[Input.MotorSpeed] < -Si.Rpm ? Message.Of("Check.MotorSign") : Message.Empty;
        var live = !IsLive || line <= Moving ? Check.Open(Message.Of("Check.NotSeenMoving"), Message.Of("Check.RunForwards"))
            : reel is not null && !reelTurns ? Check.Open(finding, Message.Of("Check.ReelStill"))
            : reel < 0 ? Check.Failed(finding, Message.Of("Check.WrongSign", "ReelSpeed"))
            : Check.Passed(Message.Sentences(finding, motor));
        return evidence.Combine("speeds", basis, live, view.Snapshot.Time);
    }

    public Check LoadCell()
    {
        if (!inputs.IsSupplied(Input.MeasuredTension))
        {
            return Check.Unneeded(Message.Of("Check.NoCell"));
        }

        var (tension, setpoint) = (outputs.Diagnostics.Tension, view.Snapshot.Settings.TensionSetpoint);
        var finding = Message.Of("Check.CellReads", new Quantity(tension, "N"));
        var basis = wiring.Basis(nameof(Input.MeasuredTension));
        var isIdle = outputs.State == StationState.Idle && inputs.IsGood(Input.MeasuredTension);
        var hasZero = view.Snapshot.State.Calibration != (0, 1) || evidence.Recall("zero", basis) is { State: CheckState.Passed };
        if (IsLive && tension < -ClearReading * setpoint && (hasZero || !isIdle))
        {
            return Check.Failed(finding, Message.Of("Check.CellSign"));
        }

        // Once the zero is known, a reading is far more likely the span's weight or a taut web than a new offset.
        if (isIdle && hasZero && tension > ZeroBand * setpoint)
        {
            return Check.Open(finding, Message.Of("Check.CellLoaded"));
        }

        var isOffZero = outputs.Diagnostics.Sensors[(int)Input.MeasuredTension] == SensorState.OffZero;
        var live = isIdle && Math.Abs(tension) <= ZeroBand * setpoint ? Check.Passed(finding)
            : isIdle || isOffZero ? Check.Failed(finding, Message.Of("Check.ZeroCell"))
            : Check.Open(finding, Message.Of("Check.NotIdle"));
        return evidence.Combine("zero", basis, live, view.Snapshot.Time);
    }

    public Check Dancer()
    {
        if (!view.Config.HasDancer)
        {
            return Check.Unneeded(Message.Of("Check.NoDancer"));
        }

        var position = inputs[Input.DancerPosition];
        var finding = Message.Of("Check.DancerAt", new Quantity(100 * position, "%"));
        var isKnown = IsLive && inputs.IsGood(Input.DancerPosition);

        // With little torque the dancer falls to its slack stop. A loop with the wrong sign takes the torque away, and keeps it there.
        var hasLittleTorque = outputs.State == StationState.Idle || outputs.SetCurrentPercent <= view.Config.WeakExcitation;
        var basis = wiring.Basis(nameof(Input.DancerPosition));
        var live = !isKnown ? Check.Open(finding, Message.Of("Check.StepsAbove"))
            : position < -DancerStop && evidence.Recall("dancer", basis)?.State != CheckState.Passed
                ? new(hasLittleTorque ? CheckState.Failed : CheckState.Open, finding, Message.Of("Check.DancerSign"))
            : outputs.State == StationState.Idle && position > DancerStop
                ? Check.Passed(Message.Sentences(finding, Message.Of("Check.DancerSlack")))
            : Check.Open(finding, Message.Of("Check.LowerDancer"));
        return evidence.Combine("dancer", basis, live, view.Snapshot.Time);
    }

    /// <summary>Whether the load cell or the dancer shows, at speed, that the web has the tension that the current should give.</summary>
    public Check Response()
    {
        var hasCell = inputs.IsSupplied(Input.MeasuredTension);
        if (!hasCell && !view.Config.HasDancer)
        {
            return Check.Unneeded(Message.Of("Check.NoFeedback"));
        }

        var basis = StepTest.BasisOf(wiring);
        if (evidence.Test is { Result: null })
        {
            return Check.Open(Message.Of("Check.TestRuns"), Message.Of("Check.TestEnds"));
        }

        if (evidence.Recall("test", basis) is { } tested)
        {
            return tested;
        }

        var (tension, target) = (outputs.Diagnostics.Tension, outputs.TargetTension);
        var isRunning = outputs.State == StationState.Running && !view.IsManual && outputs.Diagnostics.FaultyInputs == 0 && target > 0;
        var live = view.Config.HasDancer
            ? isRunning && Math.Abs(inputs[Input.DancerPosition]) < DancerMiddle && outputs.StatusWord.HasFlag(LoopStatus.FeedbackActive)
                ? Check.Passed(Message.Of("Check.DancerHeld"))
                : Check.Open(Message.Of("Check.NoResponseSeen"), Message.Of("Check.RunSlowly"))
            : isRunning && Math.Abs(tension - target) <= ClearReading * target
                ? Check.Passed(Message.Of("Check.TensionHeld", new Quantity(tension, "N"), new Quantity(target, "N")))
                : Check.Open(
                    Message.Of("Check.NoResponseSeen"),
                    view.Config.Kind.UsesClutch() ? Message.Of("Check.TestAtStall") : Message.Of("Check.TestAtCrawl"));
        return evidence.Combine("response", basis, live, view.Snapshot.Time);
    }
}
