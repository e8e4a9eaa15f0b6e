using OpcGateway.Control.Alarms;
using OpcGateway.Control.Excitation;
using OpcGateway.Control.Heat;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control;

public static class TensionLoop
{
    /// <summary>
    /// One scan: a function of its arguments alone, with no clock, lock or allocation. <paramref name="dt"/> is the time since the last
    /// scan in seconds; a negative or unknown time counts as none, and one over a day as a day.
    /// </summary>
    public static void Scan(
        LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings, double dt, out LoopOutputs outputs)
    {
        dt = dt > 1e-9 ? Math.Min(dt, HeatBalance.Day) : 0;
        state.ScanCount++;
        state.Watch.Update(inputs, config.InputTimeout, dt);
        if (state.Watch.Quality == SetpointQuality.Good)
        {
            Control(config, ref state, inputs, settings, dt);
        }
        else
        {
            Hold(ref state);
        }

        // While the setpoints are held, the line is taken to run on as it did: the device may well be getting hot.
        var slip = state.Drive.Slip(config.Kind);
        var fanSpeed = config.Kind.UsesClutch() ? state.Drive.InputSpeed : state.Drive.DeviceSpeed;
        state.Heat.Update(config, inputs, state.Torque.DeliveredTorque * Math.Abs(slip), fanSpeed, dt);
        state.Wear.Run(config.Device, state.Heat.Load, dt);

        outputs = default;
        ScanReport.Write(config, state, inputs, ref outputs);
        state.Alarms.Update(AlarmRules.Causes(config, state, inputs, outputs), dt);
        outputs.AlarmWord = state.Alarms.Word;
        state.Ledger.Record(config, state, settings, outputs, dt);
        outputs.Length = state.Ledger.Roll.Length;
        outputs.Utilization = state.Ledger.Totals;
    }

    private static void Hold(ref LoopState state)
    {
        state.Station = state.Watch.Quality == SetpointQuality.Waiting ? StationState.Waiting : StationState.Holding;
        state.RunningIn.Stop();
    }

    private static void Control(LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings, double dt)
    {
        if (state.Station is StationState.Waiting or StationState.Holding)
        {
            state.Line.Interrupt();
            state.Diameter.Resume();
        }

        state.Line.Update(inputs, state.Watch.WasWritten, dt);
        state.Diameter.Update(config, settings, inputs, state.Line, state.Drive.AtReel(config), dt);
        state.Drive.Observe(config, inputs, state.Line, state.Diameter);

        state.RunningIn.Advance(dt);
        if (inputs.IsOn(Input.Run) || state.Line.IsMoving || state.Alarms.IsActive(Alarm.SurfaceTemperatureExceeded))
        {
            state.RunningIn.Stop();
        }

        if (inputs.IsOn(Input.Run))
        {
            state.Station = state.Line.IsMoving ? StationState.Running : StationState.Stall;
            state.Torque.Tension(config, settings, inputs, state.Line, state.Diameter, dt);
            state.Drive.Follow(config, settings, state.Line, state.Diameter);
            if (config.Tension.Feedback && state.Torque.IsEstablished && state.Torque.LoadCell.IsUsable)
            {
                state.Wear.ObserveTrim(state.Torque.Trim.Learned, dt);
            }
        }
        else if (state.RunningIn.IsActive)
        {
            state.Station = StationState.RunningIn;
            state.Torque.Excite(config, state.RunningIn.Excitation, target: 0);
            state.Drive.TurnAt(config, RunningIn.InputSpeed);
        }
        else
        {
            state.Station = StationState.Idle;
            state.Torque.Excite(config, config.WeakExcitation, TensionRamp.Tapered(config, settings, state.Diameter.Value));
            state.Drive.Stop();
        }
    }
}
