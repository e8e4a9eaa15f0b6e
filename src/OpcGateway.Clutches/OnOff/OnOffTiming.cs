using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

/// <summary>Operating time and stopping precision: Miki Pulley's equations 22 to 30 and 33 to 35.</summary>
internal static class OnOffTiming
{
    public static void Add(Engagement engagement, DeviceModel model, List<Figure> figures, List<Limit> limits)
    {
        var duty = engagement.Duty;

        // A torque that rises with a time constant ends the slip that much later, as a dead time would.
        var lag = model.Get(
            model.IsPowder ? Property.TorqueTimeConstant : duty.OverExcitation ? Property.OverExcitedPullInTime : Property.PullInTime);
        var rise = model.Get(duty.OverExcitation ? Property.OverExcitedBuildUpTime : Property.BuildUpTime);
        var (pullIn, buildUp) = (lag.SiValue ?? 0, rise.SiValue ?? lag.SiValue ?? 0);
        var whileRising = engagement.SlipTimeWhileRising(buildUp - pullIn);
        var slipTime = whileRising ?? engagement.SlipTime;
        var total = duty.Delay + pullIn + slipTime;
        figures.AddRange(new Figure("slipTime", slipTime, Measure.Second), new Figure("totalTime", total, Measure.Second));
        if (duty.TotalTime is { } allowed)
        {
            limits.Add(Limit.AtMost("totalTime", total, allowed, Measure.Second).BasedOn([lag, .. Basis(engagement, model)]));
        }

        if (duty.Frequency is { } frequency)
        {
            var cycle = Limit.AtMost("cycleTime", total, 1 / frequency, Measure.Second)
                .WithNoteIfExceeded("one operation takes longer than the time between two");

            // An estimated lag cannot change the result while the cycle has this much margin.
            limits.Add(cycle.Margin > 0.5 ? cycle : cycle.BasedOn([lag, .. Basis(engagement, model)]));
        }

        if (duty.Operation == Operation.Stop)
        {
            var angle = duty.Speed * (duty.Delay + (whileRising is { } time ? pullIn + (2 * time / 3) : buildUp + (slipTime / 2)));
            figures.AddRange(
                new Figure("stoppingAngle", angle, Measure.Degree), new Figure("stoppingPrecision", angle * duty.Scatter, Measure.Degree));
            if (duty.Diameter is { } diameter)
            {
                figures.Add(new("stoppingPrecisionOnRoll", angle * duty.Scatter * diameter / 2, Measure.Millimetre));
            }
        }
    }

    /// <summary>The ratings on which an engagement's time and energy are based. The unit's inertia counts from 5 % of the load's.</summary>
    public static Rating[] Basis(Engagement engagement, DeviceModel model) => engagement.Inertia > 1.05 * engagement.Duty.Inertia
        ? [model.Get(Property.RatedTorque), model.Get(Property.Inertia)]
        : [model.Get(Property.RatedTorque)];
}
