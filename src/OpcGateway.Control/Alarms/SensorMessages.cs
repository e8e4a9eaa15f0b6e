namespace OpcGateway.Control.Alarms;

/// <summary>Words SensorFault: which input is at fault, and why.</summary>
internal static class SensorMessages
{
    private const string Usual = "The loop carries on without it. Check the sensor, its wiring and its scaling.";

    public static string Describe(in LoopInputs inputs, in LoopDiagnostics diagnostics)
    {
        List<string> findings = [];
        foreach (var signal in LoopSignals.Inputs)
        {
            if ((diagnostics.FaultyInputs & LoopInputs.Bit(signal.Id)) != 0)
            {
                findings.Add(inputs.IsGood(signal.Id)
                    ? $"{signal.Name} reads {signal.Get(inputs):0.##} {signal.Unit.Symbol}, "
                    + $"{Reason(signal.Id, diagnostics.Sensors[(int)signal.Id])}"
                    : $"{signal.Name} has no good value");
            }
        }

        var advice = findings.Count > 1 ? Usual
            : diagnostics.Sensors[(int)Input.MeasuredTension] == SensorState.OffZero ? "Slacken the web, and zero the load cell."
            : diagnostics.Sensors[(int)Input.MeasuredTension] is SensorState.Impossible or SensorState.NoResponse
                ? "The loop carries on without it. Check the load cell and its wiring, and then the coil and the amplifier."
            : diagnostics.Sensors[(int)Input.ReelSpeed] == SensorState.DisagreesWithNewRoll
                ? "The smaller roll is used, unless a load cell or a diameter sensor decides. Check the diameter that was given, "
                    + "and the scaling of ReelSpeed and LineSpeed."
            : diagnostics.Sensors[(int)Input.ReelSpeed] == SensorState.Disagrees
                ? "The diameter goes by the thickness. Check the encoders of the reel and of the line."
            : Usual;
        return $"{(findings.Count > 0 ? string.Join("; ", findings) : "An input was implausible")}. {advice}";
    }

    private static string Reason(Input input, SensorState state) => state switch
    {
        SensorState.Jumped => "after a jump that the machine cannot make",
        SensorState.Frozen => "and has frozen",
        SensorState.NoResponse => "and does not respond to a change of torque",
        SensorState.DisagreesWithNewRoll => "which shows another diameter than NewRoll or the diameter sensor gave",
        SensorState.OffZero => "though the web is slack",
        SensorState.Disagrees => input switch
        {
            Input.LineAcceleration => "which does not fit LineSpeed",
            Input.MeasuredDiameter => "which does not fit the speeds",
            _ => "which does not fit LineSpeed and the diameter",
        },
        _ => "which does not fit the machine",
    };
}
