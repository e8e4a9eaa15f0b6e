using OpcGateway.Control;

namespace OpcGateway.Runtime.Loops;

/// <summary>
/// Bumpless transfer from one configuration to another. The old configuration is scanned too for two seconds, and the setpoints are blended
/// from its results to the new ones. Both get the live inputs, so a stop in that time is still followed at once.
/// </summary>
/// <param name="earlier">The transfer that was still under way when this one began.</param>
internal sealed class BumplessTransfer(LoopConfig config, LoopState state, LoopSettings settings, BumplessTransfer? earlier)
{
    public const double Seconds = 2;

    private double elapsed;
    private (double Former, double New, double Sent) currents;

    /// <summary>
    /// The inputs for the new configuration's scan. MeasuredCurrent is scaled, so that a blended current is not taken for a coil fault.
    /// </summary>
    public LoopInputs ForNew(in LoopInputs inputs) => Expecting(currents.New, inputs);

    /// <summary>Call it after each scan of the new configuration. False once it is over.</summary>
    public bool Blend(in LoopInputs inputs, double seconds, ref LoopOutputs outputs)
    {
        // Held setpoints must not move.
        elapsed += outputs.Quality == SetpointQuality.Held ? 0 : seconds;
        if (elapsed >= Seconds)
        {
            return false;
        }

        var seen = Expecting(currents.Former, inputs);
        TensionLoop.Scan(config, ref state, earlier?.ForNew(seen) ?? seen, in settings, seconds, out var former);
        earlier = earlier?.Blend(seen, seconds, ref former) == true ? earlier : null;
        var share = elapsed / Seconds;
        currents = (former.SetCurrent, outputs.SetCurrent, double.Lerp(former.SetCurrent, outputs.SetCurrent, share));
        outputs.SetTorque = double.Lerp(former.SetTorque, outputs.SetTorque, share);
        outputs.SetCurrent = currents.Sent;
        outputs.SetCurrentPercent = double.Lerp(former.SetCurrentPercent, outputs.SetCurrentPercent, share);
        outputs.SetVoltage = double.Lerp(former.SetVoltage, outputs.SetVoltage, share);
        outputs.SetBiasCurrent = double.Lerp(former.SetBiasCurrent, outputs.SetBiasCurrent, share);
        outputs.InverterSpeed = double.Lerp(former.InverterSpeed, outputs.InverterSpeed, share);
        outputs.InverterFrequency = double.Lerp(former.InverterFrequency, outputs.InverterFrequency, share);
        return true;
    }

    /// <summary>After a new roll, the old configuration continues from the same state as the new one.</summary>
    public void TakeState(in LoopState present)
    {
        state = present;
        earlier?.TakeState(in present);
    }

    private LoopInputs Expecting(double current, LoopInputs inputs)
    {
        if (inputs.IsGood(Input.MeasuredCurrent) && currents.Sent > 0)
        {
            inputs[Input.MeasuredCurrent] *= current / currents.Sent;
        }

        return inputs;
    }
}
