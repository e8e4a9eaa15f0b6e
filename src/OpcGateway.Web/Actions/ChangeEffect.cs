using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Actions;

/// <summary>What other settings or another roll would do to a loop's torque and speed, by the configured curve.</summary>
internal sealed class ChangeEffect(LoopConfig config, LoopSnapshot now)
{
    /// <summary>A change is large from this share of the present value on.</summary>
    private const double Large = 0.2;

    /// <summary>Near zero every change is a large share. So it must also exceed this share of the rated torque, or this speed.</summary>
    private const double LeastTorque = 0.02, LeastSpeed = 20 * Si.Rpm;

    /// <summary>An ordinary ramp, in m/s²: 120 m/min in 10 s.</summary>
    private const double Ramp = 0.2;

    private double Diameter => now.Outputs.Diameter > 0 ? now.Outputs.Diameter : config.StartDiameter(now.Settings);

    /// <returns>Sentences that name each large change; none if there is no such change.</returns>
    public List<Message> Of(LoopSettings before, LoopSettings after)
    {
        Message?[] effects =
        [
            OnManualTorque(before, after), OnTension(before, after) ?? OnRampTorque(before, after), OnSpeed(before, after),
            OnDiameter(before, after),
        ];
        return [.. effects.OfType<Message>()];
    }

    /// <summary>Names the present torque and the one that this diameter needs, in m, however little they differ.</summary>
    public Message OfDiameter(LoopSettings settings, double diameter) => settings.Manual
        ? Message.Empty
        : TorqueChange(Torque(settings, Diameter), Torque(settings, diameter));

    private static bool IsLarge(double from, double to, double least) =>
        Math.Abs(to - from) > Math.Max(Large * Math.Abs(from), least) + 1e-9;

    private static Message TorqueChange(double from, double to) =>
        Message.Of("Effect.Torque", new Quantity(from, "N·m"), new Quantity(to, "N·m"));

    private bool IsLargeTorque(double from, double to) => IsLarge(from, to, LeastTorque * config.Device.RatedTorque);

    private double Torque(LoopSettings settings, double diameter, double share = 1) =>
        SteadyState.ComputeExcitation(config, share * RollOutlook.Tension(config, settings, diameter), diameter).Torque;

    private Message? OnManualTorque(LoopSettings before, LoopSettings after)
    {
        double ByHand(LoopSettings settings) => config.Device.TorqueAt(settings.ManualCurrent * config.Device.RatedCurrent);
        var automatic = now.Outputs.State is StationState.Idle or StationState.Waiting
            ? config.Device.TorqueAt(config.WeakExcitation * config.Device.RatedCurrent)
            : Torque(after, Diameter, now.Outputs.State == StationState.Stall ? after.StallTension : 1);
        var (from, to) = (ByHand(before), after.Manual ? ByHand(after) : automatic);
        return before.Manual && IsLargeTorque(from, to) ? TorqueChange(from, to) : null;
    }

    /// <summary>A setting may act only later, as a taper does. So the first point of the job at which it acts much is named.</summary>
    private Message? OnTension(LoopSettings before, LoopSettings after)
    {
        (Message When, Func<LoopSettings, (double Diameter, double Share)> At)[] points =
        [
            (Message.Of("Effect.Now"), _ => (Diameter, 1)),
            (Message.Of("Effect.AtStall"), settings => (Diameter, settings.StallTension)),
            (Message.Of("Effect.AtEnd"), settings => (config.Kind.Growth() > 0 ? config.Reel.MaxDiameter : config.Rolls(settings).Core, 1)),
            (Message.Of("Effect.NextRoll"), settings =>
                (config.Rolls(settings).Holds(settings.NewRollDiameter) ? settings.NewRollDiameter : config.StartDiameter(settings), 1)),
        ];
        foreach (var (when, at) in points)
        {
            (double Tension, double Torque) With(LoopSettings settings) => at(settings) is var (diameter, share)
                ? (share * RollOutlook.Tension(config, settings, diameter), Torque(settings, diameter, share))
                : default;
            var (from, to) = (With(before), With(after));
            var isTensionLarge = IsLarge(from.Tension, to.Tension, least: 0);
            if (isTensionLarge || IsLargeTorque(from.Torque, to.Torque))
            {
                var tension = Message.Of("Effect.Tension", new Quantity(from.Tension, "N"), new Quantity(to.Tension, "N"));
                return Message.Sentences(when, isTensionLarge ? tension : Message.Empty, TorqueChange(from.Torque, to.Torque));
            }
        }

        return null;
    }

    /// <summary>The width and the density give the roll's inertia: π/32 × density × width × (D⁴ − d⁴).</summary>
    private Message? OnRampTorque(LoopSettings before, LoopSettings after)
    {
        var full = config.Reel.MaxDiameter;
        double InRamp(LoopSettings settings)
        {
            var web = Math.PI / 32 * settings.Density * settings.Width * (Math.Pow(full, 4) - Math.Pow(config.Rolls(settings).Core, 4));
            return Torque(settings, full) + ((config.Reel.Inertia + web) * Ramp * 2 / (full * config.GearRatio * config.Count));
        }

        var (from, to) = (InRamp(before), InRamp(after));
        return IsLargeTorque(from, to)
            ? Message.Sentences(Message.Of("Effect.InRamp", new Quantity(Ramp, "m/s²")), TorqueChange(from, to))
            : null;
    }

    /// <summary>The slip counts, and not the whole speed, because the clutch's heat is in proportion to it.</summary>
    private Message? OnSpeed(LoopSettings before, LoopSettings after)
    {
        var drive = config.Drive;
        var shaft = config.Kind == StationKind.ReverseUnwinder ? 0
            : 2 * Math.Max(now.Inputs[Input.LineSpeed], 0) / Diameter * config.GearRatio;
        Quantity Motor(LoopSettings settings) =>
            new(Math.Min((shaft + settings.SlipSetpoint) * drive.MotorRatio, drive.MaxSpeed) / Si.Rpm, "r/min");
        return config.HasDrive && drive.Mode == DriveMode.ConstantSlip && IsLarge(before.SlipSetpoint, after.SlipSetpoint, LeastSpeed)
            ? Message.Of("Effect.Speed", Motor(before), Motor(after))
            : null;
    }

    private Message? OnDiameter(LoopSettings before, LoopSettings after) =>
        !config.Kind.IsFeedRoll() && IsLarge(before.Thickness, after.Thickness, least: 0)
        && (config.DiameterSource == DiameterSource.Thickness
            || (config.DiameterSource == DiameterSource.SpeedRatio && !now.Inputs.IsSupplied(Input.ReelSpeed)))
            ? Message.Of("Effect.Thickness")
            : null;
}
