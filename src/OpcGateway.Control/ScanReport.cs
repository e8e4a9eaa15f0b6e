namespace OpcGateway.Control;

/// <summary>Reads a scan's results out of the state.</summary>
internal static class ScanReport
{
    public static void Write(LoopConfig config, in LoopState state, in LoopInputs inputs, ref LoopOutputs outputs)
    {
        outputs.Diameter = state.Diameter.Value;
        outputs.TargetTension = state.Torque.Target;
        outputs.SetTorque = state.Torque.Torque;
        outputs.SetCurrent = state.Torque.Current;
        outputs.SetCurrentPercent = state.Torque.Current / config.Device.RatedCurrent;
        outputs.SetBiasCurrent = state.Torque.BiasCurrent;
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
        outputs.State = state.Station;
        outputs.Quality = state.Watch.Quality;
        outputs.Valid = state.Watch.Quality == SetpointQuality.Good;
        outputs.ScanCount = state.ScanCount;
        Diagnose(config, state, inputs, ref outputs.Diagnostics);
    }

    private static void Diagnose(LoopConfig config, in LoopState state, in LoopInputs inputs, ref LoopDiagnostics diagnostics)
    {
        var demand = state.Torque.Demand;
        diagnostics.TensionTorque = demand.Tension;
        diagnostics.InertiaTorque = demand.Inertia;
        diagnostics.FrictionTorque = demand.Friction;
        diagnostics.BiasTorque = demand.Bias;
        diagnostics.TrimTorque = demand.Total * (state.Torque.Trim.Factor - 1);
        diagnostics.Acceleration = state.Line.Acceleration;
        diagnostics.Thickness = state.Diameter.Thickness;
        diagnostics.InputSpeed = state.Drive.InputSpeed;
        diagnostics.DeviceSpeed = state.Drive.DeviceSpeed;
        diagnostics.ExpectedReelSpeed = 2 * state.Line.Speed / state.Diameter.RollingDiameter;
        diagnostics.FaultyInputs = inputs.BadInputs | state.Diameter.FaultyInputs
            | (state.Torque.LoadCell.IsFaulty ? LoopInputs.Bit(Input.MeasuredTension) : 0);

        if (config.Bias is { Device: var unit })
        {
            // Only an in-feed roll's bias is driven. On an out-feed roll even a clutch has one shaft held, and slips as a brake.
            var (input, rotor, isDriven) = (state.Drive.InputSpeed, state.Drive.DeviceSpeed, config.Kind == StationKind.Infeed);
            var torque = demand.Bias > 0 ? Math.Min(demand.Bias * config.Count, unit.RatedTorque) : unit.TorqueAt(state.Torque.BiasCurrent);
            diagnostics.BiasHeat = torque * Math.Abs(isDriven ? input - rotor : rotor);
            diagnostics.BiasAllowance = unit.Allowance(isDriven ? input : rotor, state.Heat.Ambient);
        }
    }
}
