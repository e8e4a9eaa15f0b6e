using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Commissioning;

/// <summary>A diameter that was measured by tape.</summary>
/// <param name="Length">The roll's length in m at that time, so that its growth since can be allowed for.</param>
/// <param name="Roll">What <see cref="TapeCheck.RollOf"/> gave at that time.</param>
internal sealed record TapeReading(string Typed, double? Length, string? Roll)
{
    /// <summary>False for a reader who may not act. The result is then shown, and does not become evidence.</summary>
    public bool IsKept { get; init; } = true;
}

/// <summary>Whether the speeds or the sensor give the diameter that a tape gives.</summary>
internal sealed class TapeCheck(LoopView view, MessageFormatter formatter)
{
    /// <summary>The tension is off by as much as the diameter.</summary>
    private const double Band = 0.03;

    /// <summary>The share by which a stated thickness may be off, and the most that is assumed for an unknown one, in m.</summary>
    private const double ThicknessError = 0.25, ThickWeb = 0.5e-3;

    private readonly LoopInputs inputs = view.Snapshot.Inputs;
    private readonly LoopOutputs outputs = view.Snapshot.Outputs;

    public static string RollOf(LoopView view) => $"{view.Snapshot.Outputs.Utilization.RollCount}-{view.Snapshot.RollStart.Ticks:x}";

    public Check Compare(TapeReading? reading)
    {
        var (measure, hasReel) = (Message.Of("Check.MeasureByTape"), inputs.IsSupplied(Input.ReelSpeed));
        var hasSensor = view.Config.DiameterSource == DiameterSource.Sensor && inputs.IsGood(Input.MeasuredDiameter);
        var found = hasSensor ? inputs[Input.MeasuredDiameter] : hasReel ? FromSpeeds() : outputs.Diameter;
        var finding = found is not { } known ? Message.Of("Check.Standstill")
            : hasSensor ? Message.Of("Check.SensorGives", Millimetres(known))
            : hasReel ? Message.Of("Check.SpeedsGive", Millimetres(known))
            : Message.Of("Check.GatewayUses", Millimetres(known));
        if (reading is null)
        {
            return view.MessageOf(Alarm.DiameterUnknown) is { } unknown ? Check.Failed(Message.Of("Check.DiameterUnknown"), unknown)
                : Check.Open(finding, measure);
        }

        var error = new NumberField(formatter, "mm").Read(reading.Typed, out var tape)
            ?? (tape > 0 ? null : Message.Of("Check.TapeNotPositive"));
        if (error is not null)
        {
            return Check.Failed(error, measure);
        }

        // The length in the address is rounded.
        var passed = outputs.Length - reading.Length ?? 0;
        if ((reading.Roll ?? RollOf(view)) != RollOf(view) || passed < -0.1)
        {
            return Check.Open(Message.Sentences(finding, Message.Of("Check.OtherRoll")), measure);
        }

        // The thickness that the roll's growth shows comes from the speeds, which are in question here. So it only widens the band.
        var thickness = view.Snapshot.Settings.Thickness;
        double After(double web) => Math.Sqrt(
            Math.Max(Math.Pow(tape * Si.Millimetre, 2) + (view.Config.Kind.Growth() * 4 * web * Math.Max(passed, 0) / Math.PI), 1e-6));
        var expected = After(thickness);
        var thickest = Math.Max(thickness > 0 ? (1 + ThicknessError) * thickness : ThickWeb, outputs.Diagnostics.Thickness);
        double[] ends = [After((1 - ThicknessError) * thickness), After(thickest)];
        finding = Message.Of("Check.TapeGives", finding, Millimetres(expected));
        return found is not { } diameter ? Check.Open(finding, Message.Of("Check.RunSlowly"))
            : Math.Abs((diameter / expected) - 1) <= Band ? Check.Passed(finding)
            : diameter > (1 - Band) * ends.Min() && diameter < (1 + Band) * ends.Max()
                ? Check.Open(finding, Message.Of("Check.MeasureAgain"))
            : Check.Failed(
                finding,
                hasSensor ? Message.Of("Check.ScaleSensor")
                : hasReel ? Message.Of("Check.ScaleSpeeds", new Quantity(diameter / expected, ""), Likely(diameter / expected))
                : view.Config.Kind.IsFeedRoll() ? Message.Of("Check.FeedRollDiameter")
                : Message.Of("Check.StartRoll"));
    }

    private static Quantity Millimetres(double metres) => Quantity.Exact(Math.Round(metres / Si.Millimetre, 1), "mm");

    /// <summary>The two speeds give the diameter only while a whole web runs steadily. In a ramp one of them lags.</summary>
    private double? FromSpeeds() =>
        outputs.State == StationState.Running && inputs.IsGood(Input.ReelSpeed) && view.MessageOf(Alarm.WebBreak) is null
        && Math.Abs(inputs[Input.ReelSpeed]) > 1e-3
        && Math.Abs(outputs.Diagnostics.Acceleration) <= Band * Math.Abs(inputs[Input.LineSpeed])
            ? Math.Abs(2 * inputs[Input.LineSpeed] / inputs[Input.ReelSpeed])
            : null;

    private Message Likely(double share) =>
        Math.Abs((share * view.Config.GearRatio) - 1) <= Band ? Message.Of("Check.GearRatio")
        : Math.Abs(Math.Abs(Math.Log(share)) - Math.Log(60)) <= Band ? Message.Of("Check.Seconds")
        : Math.Abs(Math.Log(share * 0.3048)) <= Band ? Message.Of("Check.Feet")
        : Message.Empty;
}
