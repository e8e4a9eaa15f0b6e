using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Diameter;

/// <summary>One pair of line and reel speed, with the line's direction taken as forward, since many encoders give no sign.</summary>
internal readonly struct SpeedSample
{
    public SpeedSample(in LineMotion line, in LoopInputs inputs, double interval)
    {
        Interval = interval;
        LineSpeed = Math.Abs(inputs[Input.LineSpeed]);
        ReelSpeed = line.IsReversed || inputs[Input.LineSpeed] < 0 ? Math.Abs(inputs[Input.ReelSpeed]) : inputs[Input.ReelSpeed];
        IsUsable = line.IsMoving && LineSpeed > 0.03 * line.TopSpeed;
        Diameter = ReelSpeed > 0 ? 2 * LineSpeed / ReelSpeed : double.PositiveInfinity;

        var offset = 0.003 * Math.Clamp(line.TopSpeed - LineSpeed, 0, 3);
        var timing = Math.Abs(line.Acceleration) * (0.03 + line.SampleInterval);
        var takeUp = 0.02 / (1 + (line.MovingTime * line.MovingTime));
        Error = offset + timing + takeUp;
    }

    public double Interval { get; }

    public double LineSpeed { get; }

    public double ReelSpeed { get; }

    /// <summary>Whether the line is fast enough for the ratio to mean something.</summary>
    public bool IsUsable { get; }

    public double Diameter { get; }

    /// <summary>
    /// How far apart the two speeds may be, in m/s, through sensor offsets, their timing in a ramp, and take-up at a start.
    /// </summary>
    public double Error { get; }
}

/// <summary>The speed of the clutch's input and its slip in the last scan, both referred to the reel's shaft.</summary>
internal readonly record struct ClutchInput(double Speed, double Slip)
{
    public bool IsLockedTo(double reelSpeed) => Math.Abs(reelSpeed - Speed) < (0.5 * Math.Min(Slip, 0.1 * Speed)) + (0.003 * Speed);
}
