using OpcGateway.Messages;

namespace OpcGateway.Control;

/// <summary>What an operator can do to a loop between two scans, and a PLC by a bit.</summary>
public static class LoopCommands
{
    /// <summary>
    /// Closes the present roll and starts one of this diameter in m; zero means the core on a winder, and the maximum otherwise.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The reel cannot hold such a roll.</exception>
    public static void NewRoll(LoopConfig config, ref LoopState state, in LoopSettings settings, double diameter)
    {
        var rolls = config.Rolls(settings);
        if (diameter != 0 && !rolls.Holds(diameter))
        {
            throw new ArgumentOutOfRangeException(nameof(diameter), diameter, "The diameter is outside the reel's limits.");
        }

        // An empty core is known well, a stated diameter fairly well, and a full roll hardly at all.
        var isGuess = diameter == 0 && config.Kind != StationKind.Winder;
        diameter = diameter == 0 ? config.StartDiameter(settings) : rolls.Clamp(diameter);
        state.Estimator.Load(diameter, isGuess ? rolls.Span : 0.02 * diameter);
        state.Diagnosis.Roll.Begin(RollState.Declared, isStated: !isGuess);
        state.Diagnosis.Roll.Changes.HasAnnounced = state.Diagnosis.Roll.Changes.IsAnnounced = true;
        state.SafeDiameter.Release();
        state.Ledger.FinishRoll();
        (state.Core, state.Outage, state.Station.WasPulled) = (default, default, state.Station.IsTensioned);
    }

    /// <summary>Records new powder: its life starts again, and the curve of the old one is dropped.</summary>
    public static void PowderChanged(LoopConfig config, ref LoopState state, in LoopSettings settings)
    {
        state.Wear = default;
        Forget(config, ref state, settings, ModelParameter.Fade);
    }

    /// <summary>Goes back to the configured curve, friction and inertia.</summary>
    public static void ResetLearning(LoopConfig config, ref LoopState state, in LoopSettings settings)
    {
        state.Wear.TorqueLoss = 0;
        Forget(config, ref state, settings, ModelParameter.Hysteresis);
    }

    /// <returns>Why it is refused, or null when the cell's resting reading has become its zero.</returns>
    public static Message? ZeroTension(ref LoopState state, in LoopInputs inputs)
    {
        var refusal = RefusalToAdjustCell(state, inputs);
        if (refusal is null)
        {
            Adjust(ref state, state.Sensors.Cell.Resting, state.Sensors.Cell.Span);
        }

        return refusal;
    }

    /// <returns>Why it is refused, or null when the cell's resting reading has come to mean this tension, in N.</returns>
    public static Message? SpanTension(ref LoopState state, in LoopInputs inputs, double tension)
    {
        var span = tension / (state.Sensors.Cell.Resting - state.Sensors.Cell.Zero);
        var refusal = RefusalToAdjustCell(state, inputs) ?? (span is >= LoadCell.LeastSpan and <= LoadCell.MostSpan
            ? null
            : Message.Of("Refusal.Span"));
        if (refusal is null)
        {
            Adjust(ref state, state.Sensors.Cell.Zero, span);
        }

        return refusal;
    }

    /// <returns>Why it is refused, or null when the cell's reading is used as it comes again.</returns>
    public static Message? ResetCalibration(ref LoopState state, in LoopInputs inputs)
    {
        var refusal = RefusalToAdjustCell(state, inputs);
        if (refusal is null)
        {
            Adjust(ref state, zero: 0, span: 1);
        }

        return refusal;
    }

    /// <returns>Why it is refused, or null when it has started.</returns>
    public static Message? StartRunningIn(ref LoopState state)
    {
        var refusal = state.State switch
        {
            StationState.Waiting or StationState.Holding => Message.Of("Refusal.NoInputs"),
            _ when state.Sensors.Line.IsMoving => Message.Of("Refusal.LineMoving"),
            StationState.Stall => Message.Of("Refusal.WebOnReel"),
            StationState.RunningIn => Message.Of("Refusal.RunningIn"),
            _ when state.Alarms.IsActive(Alarm.SurfaceTemperatureExceeded) => Message.Of("Refusal.TooHot"),
            _ => null,
        };
        if (refusal is null)
        {
            state.Station.RunningIn.Start();
        }

        return refusal;
    }

    public static void StopRunningIn(ref LoopState state) => state.Station.RunningIn.Stop();

    /// <summary>Shows in StatusWord how a command of the PLC has ended that the scan does not carry out.</summary>
    public static void Answer(ref LoopState state, bool isRefused) => state.Handshake.Refused = isRefused ? 1u << 31 : 0;

    /// <summary>Carries out the commands whose bits have risen. Acknowledging is left to whoever keeps the alarms.</summary>
    internal static void FromBits(LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings)
    {
        state.Handshake.Update(inputs);
        if (state.Handshake.Risen == 0)
        {
            return;
        }

        var isRefused = state.Handshake.HasRisen(Input.ZeroTension) && ZeroTension(ref state, inputs) is not null;
        state.Handshake.Refused = isRefused ? LoopInputs.Bit(Input.ZeroTension) : 0;
        if (state.Handshake.HasRisen(Input.NewRoll))
        {
            if (settings.NewRollDiameter == 0 || config.Rolls(settings).Holds(settings.NewRollDiameter))
            {
                NewRoll(config, ref state, settings, settings.NewRollDiameter);
                return;
            }

            // The PLC has changed the roll all the same, unless the reel is seen to run on with the one that it had.
            state.Handshake.Refused |= LoopInputs.Bit(Input.NewRoll);
            if (!state.Diagnosis.Roll.IsFollowing || !state.Sensors.Line.IsMoving)
            {
                ForgetRoll(config.Rolls(settings), ref state);
            }
        }
    }

    /// <summary>For a reel that may hold any roll.</summary>
    internal static void ForgetRoll(in RollRange rolls, ref LoopState state)
    {
        state.Estimator.Load(rolls.Clamp(state.Estimator.Diameter), rolls.Span);
        state.Diagnosis.Roll.Begin(RollState.Unknown, isStated: false);
    }

    /// <summary>Takes the identified values up to <paramref name="last"/>, and the trim, back to the configuration.</summary>
    internal static void Forget(LoopConfig config, ref LoopState state, in LoopSettings settings, ModelParameter last)
    {
        state.Identification.Forget(ModelParameter.Gain, last, config, settings);
        (state.Torque.Feedback, state.Diagnosis.Feedback) = (default, default);
        state.Excitation.Handover.Begin();
    }

    private static Message? RefusalToAdjustCell(in LoopState state, in LoopInputs inputs) =>
        inputs.IsOn(Input.Run) || state.Station.IsTensioned ? Message.Of("Refusal.WebTensioned")
        : !state.Sensors.Cell.IsGood || state.Watch.IsLost ? Message.Of("Refusal.NoLoadCell")
        : state.Sensors.Line.IsMoving ? Message.Of("Refusal.LineMoving")
        : null;

    /// <summary>What was identified through the cell as it was may be as far off as the cell was.</summary>
    private static void Adjust(ref LoopState state, double zero, double span)
    {
        var change = Math.Abs(Math.Log(span / state.Sensors.Cell.Span));
        state.Identification.Filter.Loosen(ModelParameter.Gain, state.Identification.IsInUse ? 0.1 + change : 0);
        (state.Diagnosis.Feedback, state.Diagnosis.CellZero, state.Identification.FittingTime) = (default, default, 0);
        state.Sensors.Cell.Adjust(zero, span);
    }
}
