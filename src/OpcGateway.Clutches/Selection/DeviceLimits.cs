using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Selection;

/// <summary>The limits and warnings that several methods share.</summary>
internal static class DeviceLimits
{
    public static IEnumerable<Limit> MustDrive(DeviceModel model, bool drives) =>
        drives && !model.IsClutch ? [Limit.Broken("type", $"{model.Name} is a brake, and this duty needs a clutch")] : [];

    public static Limit MostTorque(DeviceModel model, double torque) => Limit.AtMost("torqueMax", torque, model.Get(Property.RatedTorque));

    public static Limit LeastTorque(DeviceModel model, double torque, bool feedback)
    {
        var rated = model.Get(Property.RatedTorque);
        var share = model.Get(feedback ? Property.MinTorqueWithFeedback : Property.MinTorque);
        var idling = model.Get(Property.TorqueCurve) is { IsConfirmed: true, Points: [{ X: 0 } atRest, ..] } ? atRest.Y : 0;
        var limit = Limit.AtLeast("torqueMin", torque, Math.Max(idling, share.SiValue * rated.SiValue ?? 0), Measure.NewtonMetre)
            .BasedOn(rated, share);
        return !feedback && torque >= idling && torque >= model.Get(Property.MinTorqueWithFeedback).SiValue * rated.SiValue
            ? limit.WithNoteIfExceeded("tension feedback would reach it")
            : limit;
    }

    public static Limit MostSpeed(DeviceModel model, double speed) => Limit.AtMost("speedMax", speed, model.Get(Property.MaxSpeed));

    /// <summary>Only a powder unit has a minimum slip, which keeps the powder spread in its gap.</summary>
    public static IEnumerable<Limit> LeastSlip(DeviceModel model, double slip) =>
        model.IsPowder ? [Limit.AtLeast("slipMin", slip, model.Get(Property.MinSlip))] : [];

    public static IEnumerable<string> Warnings(DeviceModel model, bool drives, Surroundings surroundings)
    {
        if (!drives && model.IsClutch)
        {
            yield return $"{model.Name} is a clutch: to brake to a stop with it, fix its other shaft";
        }

        if (surroundings.Altitude > Surroundings.RatedAltitude)
        {
            yield return "the ratings hold up to 1,000 m: thinner air cools less, and the makers do not say how much";
        }

        var coldest = model.IsPowder ? 0 : -10;
        if (surroundings.AmbientTemperature < coldest || surroundings.AmbientTemperature > 40)
        {
            yield return $"the unit is made for an ambient of {coldest} to 40 °C";
        }
    }
}
