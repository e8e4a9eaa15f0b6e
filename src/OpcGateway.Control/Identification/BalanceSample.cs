using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control.Identification;

/// <summary>The reel's balance at one moment, as torques at one device.</summary>
internal readonly ref struct BalanceSample
{
    public required PowderDevice Device { get; init; }

    /// <summary>What the configured curve says that the device gives.</summary>
    public double Asked { get; init; }

    public double AskedRate { get; init; }

    /// <summary>The identified lag that <see cref="Asked"/> has been through already.</summary>
    public double MoreLag { get; init; }

    /// <summary>What the sensor shows that it gives, by the configured friction and inertia.</summary>
    public double Torque { get; init; }

    public double PerHysteresis { get; init; }

    public double PerFriction { get; init; }

    public double PerInertia { get; init; }

    /// <summary>The roll's inertia for each kg/m² of web.</summary>
    public double Shape { get; init; }

    /// <summary>The standard deviation of the balance, by its noise and by what the model leaves out.</summary>
    public double Deviation { get; init; }

    public bool IsRamping { get; init; }

    /// <summary>What the sensor shows that the device gives.</summary>
    public double Seen(in MachineModel model) => Torque + (PerFriction * model[ModelParameter.Friction])
        + (PerInertia * (model[ModelParameter.ReelInertia] + (Shape * model[ModelParameter.Web])));

    /// <summary>What the model would ask of the configured curve for that, and how this rises with each parameter.</summary>
    public double Needed(in MachineModel model, out ModelParameters slopes)
    {
        var seen = Seen(model);
        var factor = model.Factor(Device, seen);
        var needed = seen * factor;

        // Slopes that carried the sensor's noise would push the parameters along a direction that nothing observes.
        var quiet = Math.Abs(Asked - needed) < 3 * Deviation ? Asked : needed;
        var place = MachineModel.Place(quiet / factor, Device.RatedTorque);
        slopes = default;
        slopes[(int)ModelParameter.Gain] = slopes[(int)ModelParameter.Fade] = quiet;
        slopes[(int)ModelParameter.Bend] = quiet * place;
        slopes[(int)ModelParameter.Knee] = quiet * place * place;
        slopes[(int)ModelParameter.Hysteresis] = PerHysteresis;
        slopes[(int)ModelParameter.Friction] = factor * PerFriction;

        // At steady speed these slopes are only noise, which would teach that there is no inertia at all.
        if (IsRamping)
        {
            slopes[(int)ModelParameter.ReelInertia] = factor * PerInertia;
            slopes[(int)ModelParameter.Web] = factor * PerInertia * Shape;
            slopes[(int)ModelParameter.Lag] = AskedRate;
        }

        return needed + ((model[ModelParameter.Lag] - MoreLag) * AskedRate) + (model[ModelParameter.Hysteresis] * PerHysteresis);
    }
}
