using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Files;
using BadInputException = OpcGateway.Clutches.BadInputException;

namespace OpcGateway.Configuration.Loops;

/// <summary>Reads a <c>device:</c> section: a catalogue model, and the user's own values for it.</summary>
internal static class DeviceReader
{
    /// <summary>Loops with the same model and cooling share their device, which saves memory and keeps its curves in the cache.</summary>
    private static readonly ConditionalWeakTable<DeviceModel, ConcurrentDictionary<string, PowderDevice>> Plain = [];

    public static PowderDevice? Read(YamlValue section, Catalog catalog, bool needsClutch)
    {
        var errors = section.File.ErrorCount;
        var name = section["model", "A powder clutch or brake of the [catalogue](catalog.md)"].Required().Text();
        var cooling = section["cooling", "It decides the heat rating", otherwise: "the model's first"].Choice<Cooling>();
        YamlValue Rating(string key, string meaning) => section[key, meaning, otherwise: "catalogue"];
        var overrides = new DeviceOverrides
        {
            RatedTorque = Rating("ratedTorque", "At the rated current").Si(Unit.NewtonMetre, Bounds.Between(0.001, 10_000)),
            RatedCurrent = Rating("ratedCurrent", "Of the coil").Si(Unit.Ampere, Bounds.Between(0.001, 100)),
            TorqueCurve = Rating("torqueCurve", "Midway between the rising and the falling curve")
                .Curve(Unit.Ampere, Unit.NewtonMetre, Bounds.Between(0, 100_000)),
            Hysteresis = section["hysteresis", "The gap between those curves, as a share of the rated current", otherwise: "0 %"]
                .Si(Unit.Percent, Bounds.Between(0, 50)),
            AllowableDissipation = Rating("allowableDissipation", "Continuous slip heat").BySpeed(Unit.Watt, Bounds.Between(0.1, 100_000)),
            SurfaceLimit = Rating("surfaceLimit", "The hottest that the surface may get").Si(Unit.Celsius, Bounds.Between(41, 400)),
            ThermalTimeConstant = Rating("thermalTimeConstant", "Of the surface's warming").Si(Unit.Second, Bounds.Between(0.1, 1e6)),
            CoilResistance = section["coilResistance", "At 75 °C, for `SetVoltage`", otherwise: "catalogue, or rated voltage ÷ current"]
                .Si(Unit.Ohm, Bounds.Between(0.1, 10_000)),
        };
        var hasBadKey = section.File.ErrorCount > errors;
        if (name is null)
        {
            return null;
        }

        try
        {
            var model = catalog.Get(name);
            if (needsClutch && model.IsPowder && !model.IsClutch)
            {
                section["model"].Error($"{model.Name} is a brake, and this kind of station needs a clutch here.");
            }

            // A key that could not be read would be reported a second time, as missing.
            return hasBadKey ? null
                : overrides != new DeviceOverrides() ? PowderDevice.Resolve(model, cooling, overrides)
                : Plain.GetOrCreateValue(model).GetOrAdd($"{cooling}", _ => PowderDevice.Resolve(model, cooling));
        }
        catch (BadInputException refusal)
        {
            foreach (var error in refusal.Errors)
            {
                section[error.Name].Error(error.Message.TrimEnd('.') + (error.Message.EndsWith('?') ? "" : "."));
            }

            return null;
        }
    }
}
