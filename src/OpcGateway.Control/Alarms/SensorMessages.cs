using OpcGateway.Messages;

namespace OpcGateway.Control.Alarms;

/// <summary>The message of SensorFault: which input is at fault, and why.</summary>
internal static class SensorMessages
{
    public static Message Describe(LoopInputs inputs, LoopDiagnostics diagnostics)
    {
        var faulty = LoopSignals.Inputs.Where(signal => (diagnostics.FaultyInputs & LoopInputs.Bit(signal.Id)) != 0).ToList();
        var findings = faulty.Count == 0 ? Message.Of("Sensor.Unknown")
            : Message.Sentences(faulty.Select(signal => Finding(signal, inputs, diagnostics.Sensors[(int)signal.Id])));
        var hasNoValues = faulty.Count > 0 && faulty.TrueForAll(signal => !inputs.IsGood(signal.Id));
        if (hasNoValues && !inputs.IsGood(Input.LineSpeed))
        {
            // The whole PLC is gone, so nothing points to a sensor.
            return Message.Of("SensorFault.NoPlc", findings);
        }

        var advice = hasNoValues ? Message.Of("Advice.NoValue") : faulty.Count > 1 ? Message.Of("Advice.Sensor") : Advice(diagnostics);
        return Message.Of("SensorFault.Inputs", findings, advice);
    }

    private static Message Finding(InputSignal signal, in LoopInputs inputs, SensorState state)
    {
        // In English the term is the name of the input, which the PLC's programmer knows.
        var (title, value) = (Message.Term("Input", signal.Name), new Quantity(signal.Get(inputs), signal.Unit.Symbol));
        return (state, signal.Id) switch
        {
            _ when !inputs.IsGood(signal.Id) => Message.Of("Sensor.NoValue", title),
            (SensorState.Jumped, _) => Message.Of("Sensor.Jumped", title, value),
            (SensorState.Frozen, _) => Message.Of("Sensor.Frozen", title, value),
            (SensorState.NoResponse, _) => Message.Of("Sensor.NoResponse", title, value),
            (SensorState.DisagreesWithNewRoll, _) => Message.Of("Sensor.OtherDiameter", title, value),
            (SensorState.OffZero, _) => Message.Of("Sensor.OffZero", title, value),
            (SensorState.Disagrees, Input.LineAcceleration) => Message.Of("Sensor.AgainstLineSpeed", title, value),
            (SensorState.Disagrees, Input.MeasuredDiameter) => Message.Of("Sensor.AgainstSpeeds", title, value),
            (SensorState.Disagrees, _) => Message.Of("Sensor.AgainstDiameter", title, value),
            _ => Message.Of("Sensor.Impossible", title, value),
        };
    }

    private static Message Advice(in LoopDiagnostics diagnostics) =>
        (diagnostics.Sensors[(int)Input.MeasuredTension], diagnostics.Sensors[(int)Input.ReelSpeed]) switch
        {
            (SensorState.OffZero, _) => Message.Of("Advice.ZeroCell"),
            (SensorState.Impossible or SensorState.NoResponse, _) => Message.Of("Advice.LoadCell"),
            (_, SensorState.DisagreesWithNewRoll) => Message.Of("Advice.Diameter"),
            (_, SensorState.Disagrees) => Message.Of("Advice.Encoders"),
            _ => Message.Of("Advice.Sensor"),
        };
}
