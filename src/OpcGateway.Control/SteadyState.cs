using OpcGateway.Clutches;
using OpcGateway.Clutches.Tension;

namespace OpcGateway.Control;

/// <summary>Questions about a loop at constant speed, which do not depend on its state. Arguments are in SI.</summary>
public static class SteadyState
{
    /// <summary>What each device needs for a tension at a diameter: no taper, and a friction table read at standstill.</summary>
    public static Clutches.Powder.Excitation ComputeExcitation(LoopConfig config, double tension, double diameter) =>
        config.Device.Excite(Math.Max(TorqueDemand.AtSpeed(config, tension, config.Tension.Adjacent, diameter, reelSpeed: 0).Steady, 0));

    /// <summary>
    /// Whether the station, with its bias unit and its motor, can run this job over the whole roll, with the present taper and slip.
    /// On a shared drive, <paramref name="others"/> is the <see cref="DriveDemand.Highest"/> of the other loops.
    /// </summary>
    /// <exception cref="BadInputException">It names every bad argument.</exception>
    public static TensionResult CheckSelection(
        LoopConfig config, in LoopSettings settings, double tensionMin, double tensionMax, double lineSpeedMin, double lineSpeedMax,
        DriveDemand others = default)
    {
        var (kind, drive, table) = (config.Kind, config.Drive, config.Tension.TaperTable);
        if (kind.IsFeedRoll() && tensionMin > 0 && tensionMin <= tensionMax)
        {
            // The device of a feed roll carries the net force. One that it would have to reverse fails as too small a torque.
            var offset = (config.Bias?.Force ?? 0) - config.Tension.Adjacent;
            (tensionMin, tensionMax) = (Math.Max(tensionMin + offset, 1e-6), Math.Max(tensionMax + offset, 1e-6));
        }

        var isFixed = drive.Mode == DriveMode.FixedSpeed;
        var hasTaper = !kind.IsFeedRoll() && !(settings.TaperProfile == TaperProfile.Table && table.IsEmpty);
        var duty = new TensionDuty
        {
            Application = kind == StationKind.ReverseUnwinder ? Application.ReverseUnwinder
                : !kind.Pulls() ? Application.Unwinder
                : isFixed ? Application.FixedSpeedWinder
                : Application.Winder,
            TensionMin = tensionMin,
            TensionMax = tensionMax,
            DiameterMin = config.Rolls(settings).Core,
            DiameterMax = config.Reel.MaxDiameter,
            LineSpeedMin = lineSpeedMin,
            LineSpeedMax = lineSpeedMax,
            GearRatio = config.GearRatio,
            Count = config.Count,
            FrictionTorque = config.Reel.Friction.Max(point => point.Y),
            Slip = isFixed && kind == StationKind.ReverseUnwinder ? drive.InputSpeed : settings.SlipSetpoint,
            InputSpeed = isFixed && kind.Pulls() ? drive.InputSpeed : null,
            SharedDrive = others == default ? null
                : (others.AtStandstill / drive.MotorRatio, 2 * config.GearRatio * drive.MotorRatio / others.PerLineSpeed),
            TaperProfile = hasTaper ? settings.TaperProfile : TaperProfile.None,
            TaperAmount = settings.TaperAmount,
            TaperTable = diameter => Polyline.At(table.AsSpan(), diameter),
            Feedback = config.Tension.Feedback,
            AmbientTemperature = config.AmbientTemperature,
        };
        var reach = (Math.Min(drive.MinSpeed, drive.MaxSpeed) / drive.MotorRatio, drive.MaxSpeed / drive.MotorRatio);
        var result = TensionCheck.Run(duty with { MotorReach = reach }, config.Device);
        if (config.Bias is not { } bias)
        {
            return result;
        }

        // One unit, which drives where the controlled one brakes, and the other way round.
        var drives = !kind.Pulls();
        var opposed = TensionCheck.Run(
            duty with
            {
                Application = !drives ? Application.Unwinder : isFixed ? Application.FixedSpeedWinder : Application.Winder,
                InputSpeed = drives && isFixed ? drive.InputSpeed : null,
                TensionMin = bias.Force,
                TensionMax = bias.Force,
                Count = 1,
                FrictionTorque = 0,
                Feedback = false,
                MotorReach = reach,
            },
            bias.Device).Assessment;
        var limits = opposed.Limits.Select(limit => limit with { Key = $"bias{char.ToUpperInvariant(limit.Key[0])}{limit.Key[1..]}" });
        return result with
        {
            Assessment = result.Assessment with
            {
                Limits = [.. result.Assessment.Limits, .. limits],
                Warnings = [.. result.Assessment.Warnings.Union(opposed.Warnings)],
            },
        };
    }
}
