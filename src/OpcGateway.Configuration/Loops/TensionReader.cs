using OpcGateway.Control;
using OpcGateway.Files;
using TaperProfile = OpcGateway.Clutches.TaperProfile;

namespace OpcGateway.Configuration.Loops;

internal static class TensionReader
{
    public static TensionConfig Read(YamlValue section, StationKind? kind, ref LoopSettings settings)
    {
        var errors = section.File.ErrorCount;
        var setpoint = section["setpoint", "At the core, above 0. *Setting*"].Required();
        setpoint.Setting(nameof(LoopSettings.TensionSetpoint), ref settings);
        if (setpoint.Exists && section.File.ErrorCount == errors && settings.TensionSetpoint == 0)
        {
            setpoint.Error("this must be above 0 N.");
        }

        section["stall", "Of the target, while `Run` is on and the line is at standstill. *Setting*"]
            .Setting(nameof(LoopSettings.StallTension), ref settings, or: 100);
        foreach (var key in ((string[])["adjacent", "adjacentLoops"]).Where(key => section[key].Exists && kind?.IsFeedRoll() == false))
        {
            section[key].Error("only an infeed or outfeed roll has a tension on its other side.");
        }

        var taper = section["taper"];
        settings.TaperProfile = taper["profile", "The shape of the taper. *Setting*"].Choice(or: TaperProfile.None);
        taper["amount", "How far the tension falls as the roll grows. *Setting*"].Setting(nameof(LoopSettings.TaperAmount), ref settings);
        if (settings.TaperProfile == TaperProfile.Table && !taper["table"].Exists)
        {
            taper["table"].Error("this is required with profile table: [[mm, % of the setpoint], ...].");
        }
        else if (settings.TaperAmount > 0 && !taper["profile"].Exists)
        {
            taper["profile"].Error("say which taper the amount is for: linear, hyperbolic, or none for now.");
        }

        var defaults = new TensionConfig();
        return new TensionConfig
        {
            Feedback = section["feedback", "Trim the torque from `MeasuredTension`"].Boolean(or: defaults.Feedback),
            TaperTable = taper["table", "The share of the setpoint at each diameter", otherwise: "required for `table`"]
                .Curve(Unit.Millimetre, Unit.Percent, Bounds.Above(0, 200)) ?? defaults.TaperTable,
            StopGain = section["stopGain", "Multiplies the tension while the line slows down"]
                .Si(Unit.Percent, Bounds.Between(10, 400), or: defaults.StopGain),
            RampTime = section["rampTime", "The longest that a change of tension takes"]
                .Si(Unit.Second, Bounds.Between(0, 600), or: defaults.RampTime),
            Adjacent = section["adjacent", "For a feed roll, the tension on its other side while `AdjacentTension` is not supplied"]
                .Si(Unit.Newton, Input.AdjacentTension, or: defaults.Adjacent),
            AdjacentLoops =
            [
                .. section["adjacentLoops",
                        "In place of `adjacent`: the loops of its [line](lines.md) whose targets add up to that tension"]
                    .Items().Select(item => item.Text() ?? ""),
            ],
            Learning = section["learning", "Identify the curve, friction and inertia from what is fed back"].Boolean(or: defaults.Learning),
            Limit = section["limit", "The most tension that the web may get, of the target"]
                .Si(Unit.Percent, Bounds.Between(110, 500), or: defaults.Limit),
            SetpointRange = ReadRange(
                section["setpointRange", "The least and the greatest setpoint that is taken, as [50, 250]", otherwise: "any"],
                setpoint, settings.TensionSetpoint),
            TaperStart = taper["startDiameter", "Where a linear or hyperbolic taper begins", otherwise: "the core"]
                .Si(Unit.Millimetre, Bounds.Between(5, 8000)) ?? 0,
            StopTime = section["stopTime", "How long an unwinder goes on braking a moving line after `Run` has fallen"]
                .Si(Unit.Second, Bounds.Between(0, 600), or: defaults.StopTime),
            FastStopTime = section["fastStopTime", "How long an emergency stop takes, for `FastStop`"]
                .Si(Unit.Second, Bounds.Between(0.1, 600), or: defaults.FastStopTime),
        };
    }

    private static (double Min, double Max)? ReadRange(YamlValue value, YamlValue setpoint, double tension)
    {
        var ends = value.Items().Select(item => item.Si(Unit.Newton, Bounds.Between(0, 100_000))).ToList();
        if (!value.IsList || ends.Contains(null))
        {
            return null;
        }

        if (ends is not [{ } min, { } max] || min > max)
        {
            value.Error("this must be two tensions, the least and then the greatest, as in [50, 250].");
            return null;
        }

        if (tension > 0 && (tension < min || tension > max))
        {
            setpoint.Error($"this is outside setpointRange, which is {Unit.Newton.Format(min)} to {Unit.Newton.Format(max)}.");
        }

        return (min, max);
    }
}
