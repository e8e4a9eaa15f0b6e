using System.Runtime.InteropServices;
using OpcGateway.Control.Judging;
using OpcGateway.Control.Station;

namespace OpcGateway.Control;

/// <summary>Reads a scan's results out of the state.</summary>
internal static class ScanReport
{
    public static void Write(in Scene scene, in LoopState state, ref LoopOutputs outputs)
    {
        var config = scene.Config;
        outputs.Diameter = state.Diameter.Value;
        outputs.TargetTension = state.Torque.Target;
        outputs.SetTorque = state.Excitation.Torque;
        outputs.SetCurrent = state.Excitation.Current;
        outputs.SetCurrentPercent = state.Excitation.Current / config.Device.RatedCurrent;
        outputs.SetBiasCurrent = state.Excitation.BiasCurrent;
        outputs.SetVoltage = state.Excitation.Current * state.Coil.Resistance(config.Device);
        outputs.InverterSpeed = state.Drive.MotorSpeed;
        outputs.InverterFrequency = state.Drive.MotorSpeed / config.Drive.RatedSpeed * config.Drive.RatedFrequency;
        outputs.Slip = state.Drive.Slip(config.Kind);
        outputs.HeatDissipation = state.Heat.Heat;
        outputs.AllowableDissipation = state.Heat.Allowance;
        outputs.HeatMargin = 1 - state.Heat.Load;
        outputs.SurfaceTemperature = state.Heat.Surface;
        outputs.TimeToOverheat = state.Heat.TimeToOverheat;
        outputs.PowderLife = state.Wear.Life;
        outputs.TorqueLoss = state.Wear.TorqueLoss;
        outputs.State = state.State;
        outputs.Quality = state.Watch.Quality;
        outputs.Valid = state.Watch.Quality == SetpointQuality.Good && !scene.Inputs.OutputLost;
        outputs.ScanCount = state.ScanCount;
        Diagnose(config, state, ref outputs.Diagnostics);
        CollectDoubts(scene, state, ref outputs.Diagnostics);
    }

    /// <summary>What rests on the alarms and the totals.</summary>
    public static void Conclude(in Scene scene, in LoopState state, ref LoopOutputs outputs)
    {
        static LoopStatus If(LoopStatus bit, bool isSet) => isSet ? bit : 0;

        const uint Unready = (1u << (int)Alarms.Alarm.WebBreak) | (1u << (int)Alarms.Alarm.CoilFault);
        var isLive = outputs.Quality == SetpointQuality.Good;
        var isSteered = state.Dancer.IsUsable && state.Station.IsTensioned && !scene.Settings.Manual;
        outputs.Length = state.Ledger.Roll.Length;
        outputs.Utilization = state.Ledger.Totals;
        outputs.RemainingLength = state.Left.Length;
        outputs.RemainingTime = state.Left.Time;
        outputs.StatusWord = state.Handshake.Status | state.Left.Status
            | If(LoopStatus.DiameterProven, scene.Config.Kind.IsFeedRoll() || (state.Diameter.IsProven && !state.Diameter.IsUnknown))
            | If(LoopStatus.Ready,
            outputs.Valid && state.Station.Phase is Phase.Stall or Phase.Running && (outputs.AlarmWord & Unready) == 0)
            | If(LoopStatus.Manual, scene.Settings.Manual)
            | If(LoopStatus.FeedbackActive, isLive && (state.Feedback.IsActive || isSteered));
    }

    private static void CollectDoubts(in Scene scene, in LoopState state, ref LoopDiagnostics diagnostics)
    {
        ref var doubts = ref diagnostics.Doubts;
        state.Diameter.Report(scene.Config, ref doubts);
        doubts[(int)Input.LineAcceleration] = state.Motion.AccelerationVerdict;
        doubts[(int)Input.DancerPosition] = state.Dancer.Verdict;
        doubts[(int)Input.MeasuredTension] = state.Cell.Verdict;
        if (state.Feedback.Verdict != Doubt.None && state.Feedback.Source is { } source && doubts[(int)source] == Doubt.None)
        {
            doubts[(int)source] = state.Feedback.Verdict;
        }

        diagnostics.FaultyInputs = scene.Inputs.BadInputs;
        if (MemoryMarshal.AsBytes((ReadOnlySpan<Doubt>)doubts).ContainsAnyExcept((byte)0))
        {
            for (var input = 0; input < LoopInputs.Count; input++)
            {
                diagnostics.FaultyInputs |= doubts[input] == Doubt.None ? 0 : 1u << input;
            }
        }
    }

    private static void Diagnose(LoopConfig config, in LoopState state, ref LoopDiagnostics diagnostics)
    {
        var demand = state.Torque.Demand;
        diagnostics.TensionTorque = demand.Tension;
        diagnostics.InertiaTorque = demand.Inertia;
        diagnostics.FrictionTorque = demand.Friction;
        diagnostics.BiasTorque = demand.Bias;
        diagnostics.TrimTorque = demand.Total * (state.Excitation.Factor - 1);
        diagnostics.Acceleration = state.Motion.Now.Acceleration;
        diagnostics.Thickness = state.Diameter.Thickness;
        diagnostics.InputSpeed = state.Drive.InputSpeed;
        diagnostics.DeviceSpeed = state.Drive.DeviceSpeed;
        diagnostics.ExpectedReelSpeed = 2 * state.Motion.Now.Speed / state.Diameter.RollingDiameter;
        diagnostics.Tension = state.Cell.Tension;
        diagnostics.PeakTension = Math.Max(state.Cell.Tension, state.Cell.Peak);
        diagnostics.SmallestDiameter = state.Diameter.Smallest;
        diagnostics.CoilTemperature = state.Coil.Temperature;
        diagnostics.ReelShowsBreak = state.Diameter.Reel.IsBroken;
        diagnostics.FindsNoWeb = state.TakeUp.FindsNoWeb;

        if (config.Bias is { Device: var unit })
        {
            // Only an in-feed roll's bias is driven. On an out-feed roll even a clutch has one shaft held, and slips as a brake.
            var (input, rotor, isDriven) = (state.Drive.InputSpeed, state.Drive.DeviceSpeed, config.Kind == StationKind.Infeed);
            var torque = demand.Bias > 0 ? Math.Min(demand.Bias * config.Count, unit.RatedTorque)
                : unit.TorqueAt(state.Excitation.BiasCurrent);
            diagnostics.BiasHeat = torque * Math.Abs(isDriven ? input - rotor : rotor);
            diagnostics.BiasAllowance = unit.Allowance(isDriven ? input : rotor, state.Heat.Ambient);
        }
    }
}
