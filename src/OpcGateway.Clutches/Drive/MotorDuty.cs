using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Drive;

/// <summary>What the motor behind a winding clutch must do (Mitsubishi §25), in SI.</summary>
public sealed record MotorDuty
{
    /// <summary>The share of its rated torque that a motor may give; the rest is for the gears' losses.</summary>
    private const double MaxLoad = 0.7;

    /// <summary>An inverter holds the torque down to this share of the rated speed.</summary>
    private const double SlowestShare = 1.0 / 20;

    private static readonly double[] StandardKilowatts =
        [0.1, 0.2, 0.4, 0.75, 1.5, 2.2, 3.7, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160];

    private static readonly double[] StandardRatios =
        [1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 160, 200];

    /// <summary>The greatest torque of all the clutches that it drives.</summary>
    public required double Torque { get; init; }

    /// <summary>
    /// The lowest speed of the clutch's input. If it equals the highest, the drive has a fixed speed. Otherwise an inverter keeps the slip
    /// constant.
    /// </summary>
    public required double InputSpeedMin { get; init; }

    public required double InputSpeedMax { get; init; }

    public double RatedSpeed { get; init; } = 1800 * Si.Rpm;

    public double RatedFrequency { get; init; } = 60;

    /// <summary>Motor turns per clutch input turn. Null chooses one.</summary>
    public double? MotorRatio { get; init; }

    /// <summary>The motor to check. Null chooses the smallest standard size.</summary>
    public double? MotorPower { get; init; }

    private bool HasInverter => InputSpeedMin < InputSpeedMax;

    /// <exception cref="BadInputException">It names every bad argument.</exception>
    public Assessment Size()
    {
        new InputChecks().Positive("torque", Torque).Range("inputSpeed", InputSpeedMin, InputSpeedMax)
            .Positive("ratedSpeed", RatedSpeed).Positive("ratedFrequency", RatedFrequency).Positive("motorRatio", MotorRatio)
            .Positive("motorPower", MotorPower)
            .ThrowIfAny();
        var ratio = MotorRatio ?? ChooseRatio();
        var (torque, slowest, fastest) = (Torque / ratio, InputSpeedMin * ratio, InputSpeedMax * ratio);
        var power = MotorPower ?? (1000 * StandardKilowatts.FirstOrDefault(
            size => Tolerance.AtMost(torque * RatedSpeed, MaxLoad * size * 1000), StandardKilowatts[^1]));
        var load = torque * RatedSpeed / power;
        List<Figure> figures =
        [
            new("shaftPower", Torque * InputSpeedMax, Measure.Kilowatt),
            new("motorPower", power, Measure.Kilowatt),
            new("motorRatio", ratio, Measure.None),
            new("motorTorque", torque, Measure.NewtonMetre),
            new("motorRatedTorque", power / RatedSpeed, Measure.NewtonMetre),
            new("motorLoad", load, Measure.Percent),
            new("motorSpeedMin", slowest, Measure.Rpm),
            new("motorSpeedMax", fastest, Measure.Rpm),
        ];
        List<Limit> limits =
            [Limit.AtMost("motorLoad", load, MaxLoad, Measure.Percent), Limit.AtMost("motorSpeedMax", fastest, RatedSpeed, Measure.Rpm)];
        if (!HasInverter)
        {
            var offSpeed = Math.Abs((fastest / RatedSpeed) - 1) > 0.02;
            return new Assessment(figures, limits, offSpeed
                ? [$"on the mains, this ratio turns the clutch at {Measure.Rpm.Format(RatedSpeed / ratio)}"]
                : []);
        }

        figures.AddRange(
            new Figure("inverterPower", power, Measure.Kilowatt),
            new Figure("frequencyMin", slowest / RatedSpeed * RatedFrequency, Measure.Hertz),
            new Figure("frequencyMax", fastest / RatedSpeed * RatedFrequency, Measure.Hertz));
        limits.Add(Limit.AtLeast("motorSpeedMin", slowest, RatedSpeed * SlowestShare, Measure.Rpm)
            .WithNoteIfExceeded("an inverter holds the torque over 1:20 only: raise the slip, or narrow the line speeds or the diameters"));
        return new Assessment(figures, limits, ["use a constant-torque motor: a general-purpose one lacks torque at low speed"]);
    }

    /// <summary>With an inverter, the next standard ratio down, unless that takes the motor below the inverter's range.</summary>
    private double ChooseRatio()
    {
        var exact = RatedSpeed / InputSpeedMax;
        var standard = StandardRatios.LastOrDefault(ratio => Tolerance.AtMost(ratio, exact), exact);
        return HasInverter && Tolerance.AtMost(RatedSpeed * SlowestShare, InputSpeedMin * standard) ? standard : exact;
    }
}
