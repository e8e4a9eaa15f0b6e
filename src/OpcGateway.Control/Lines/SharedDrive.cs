namespace OpcGateway.Control.Lines;

/// <summary>One motor for several clutches. It turns as fast as the fastest needs, so the others slip more than they ask for.</summary>
internal sealed class SharedDrive(IUnitImage drive, ILoopImage[] loops)
{
    public bool Turns(ILoopImage loop) => loops.Contains(loop);

    /// <summary>Before a loop's scan: tells it how fast its clutch really turns.</summary>
    public void Supply(ILoopImage loop, ref LoopInputs inputs)
    {
        inputs.OutputLost |= drive.Inputs.OutputLost;
        inputs.SharedDrive = drive.Outputs.DriveDemand;
        if (inputs.IsGood(Input.MotorSpeed))
        {
            return;
        }

        // Without a good measurement the setpoint is used, so that the heat is still right. The loop that leads knows it already.
        if (drive.Inputs.IsGood(Input.MotorSpeed))
        {
            inputs[Input.MotorSpeed] = drive.Inputs[Input.MotorSpeed];
        }
        else if (drive.Outputs.InverterSpeed > loop.State.Drive.MotorSpeed)
        {
            inputs[Input.MotorSpeed] = drive.Outputs.InverterSpeed;
        }
    }

    /// <summary>After the loops' scans: chooses the speed, and shows it as theirs.</summary>
    public void Decide()
    {
        ref var outputs = ref drive.Outputs;
        (outputs.InverterSpeed, outputs.InverterFrequency, outputs.DriveDemand) = (0, 0, default);
        var (hasSetpoint, isHeld) = (false, false);
        foreach (var loop in loops)
        {
            ref readonly var asked = ref loop.Outputs;
            hasSetpoint |= asked.Quality != SetpointQuality.Waiting;
            if (loop.Settings.Enabled)
            {
                isHeld |= asked.Quality != SetpointQuality.Good;
                outputs.InverterSpeed = Math.Max(outputs.InverterSpeed, asked.InverterSpeed);
                outputs.InverterFrequency = Math.Max(outputs.InverterFrequency, asked.InverterFrequency);
                outputs.DriveDemand = DriveDemand.Max(outputs.DriveDemand, asked.DriveDemand);
            }
        }

        outputs.Quality = !hasSetpoint ? SetpointQuality.Waiting : isHeld ? SetpointQuality.Held : SetpointQuality.Good;
        foreach (var loop in loops)
        {
            (loop.Outputs.InverterSpeed, loop.Outputs.InverterFrequency) = (outputs.InverterSpeed, outputs.InverterFrequency);
        }
    }
}
