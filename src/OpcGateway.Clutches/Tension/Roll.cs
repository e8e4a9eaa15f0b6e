using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

/// <summary>The speeds, torques and heat of one unit through a whole roll.</summary>
internal sealed class Roll(TensionDuty duty)
{
    // With taper the worst heat can lie mid-roll. It is a smooth peak, so this many steps find it within 0.01 %.
    private const int Steps = 200;

    public double[] Diameters { get; } = duty.DiameterMax > duty.DiameterMin
        ? [.. Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(duty.DiameterMin, duty.DiameterMax, (double)step / Steps))]
        : [duty.DiameterMin];

    public Ramps Ramps => new(duty, Diameters);

    /// <summary>The greatest torque that a rating must cover, in ramps too.</summary>
    public double TorqueToRate => Diameters.Max(diameter => Ramps.Torque(diameter) ?? MostTorque(diameter)) * duty.Margin;

    public double OutputSpeedMin => OutputSpeed(duty.LineSpeedMin, duty.DiameterMax);

    public double OutputSpeedMax => OutputSpeed(duty.LineSpeedMax, duty.DiameterMin);

    public double InputSpeedMin => InputSpeed(OutputSpeedMin);

    public double InputSpeedMax => InputSpeed(OutputSpeedMax) + Excess(duty.LineSpeedMax, OutputSpeedMax);

    public double SlipMin => Math.Min(Slip(OutputSpeedMin), Slip(OutputSpeedMax));

    private double SlowestInput => duty.MotorReach?.Least ?? 0;

    public double LeastTorque(double diameter) => duty.Torque(duty.TensionMin * duty.TaperAt(diameter), diameter);

    public double MostTorque(double diameter) => duty.Torque(duty.TensionMax * duty.TaperAt(diameter), diameter);

    /// <summary>
    /// The points at a diameter where the heat or its margin can be worst: both ends of the speed range, and the corners between.
    /// </summary>
    /// <param name="corners">Input speeds at which the allowance bends or steps.</param>
    public IEnumerable<HeatPoint> HeatPoints(double diameter, double[] corners)
    {
        var torque = MostTorque(diameter);
        var (slow, fast) = (OutputSpeed(duty.LineSpeedMin, diameter), OutputSpeed(duty.LineSpeedMax, diameter));
        HeatPoint At(double output)
        {
            var excess = Excess(output * diameter / 2 / duty.GearRatio, output);
            return new(torque * Math.Max(0, Slip(output) + excess), InputSpeed(output) + excess, diameter);
        }

        yield return At(slow);
        yield return At(fast);
        var (from, to) = (At(slow).InputSpeed, At(fast).InputSpeed);
        foreach (var corner in corners)
        {
            if (corner > from && corner < to)
            {
                yield return At(double.Lerp(slow, fast, (corner - from) / (to - from)));
            }
        }
    }

    private double OutputSpeed(double lineSpeed, double diameter) => 2 * lineSpeed / diameter * duty.GearRatio;

    /// <summary>How much faster than this clutch needs the other shaft of a shared drive can make its input turn.</summary>
    private double Excess(double lineSpeed, double output) => duty is { NeedsClutch: true, SharedDrive: var (slip, diameter) }
        ? Math.Max(slip + OutputSpeed(lineSpeed, diameter) - InputSpeed(output), 0) : 0;

    /// <summary>The speed of the part that has the cooling fins, which is a clutch's input or a brake's only shaft.</summary>
    private double InputSpeed(double output) => duty.Application switch
    {
        Application.Unwinder => output,
        Application.ReverseUnwinder => Math.Max(duty.Slip, SlowestInput),
        Application.FixedSpeedWinder => duty.InputSpeed ?? (OutputSpeedMax + duty.Slip),
        _ => output + Slip(output),
    };

    private double Slip(double output) => duty.Application switch
    {
        Application.Unwinder => output,
        Application.ReverseUnwinder => output + InputSpeed(output),
        Application.Winder => Math.Max(duty.Slip, SlowestInput - output),
        Application.PinchRoll => duty.Slip * output / OutputSpeedMin,
        _ => InputSpeed(output) - output,
    };
}
