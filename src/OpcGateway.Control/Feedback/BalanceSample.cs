using OpcGateway.Control.Learning;

namespace OpcGateway.Control.Feedback;

/// <summary>The reel's balance at one moment, as torques at one device.</summary>
internal readonly record struct BalanceSample
{
    /// <summary>The errors of one sample last for about this long, in s, so that later ones add little.</summary>
    private const double Memory = 1;

    public double Rated { get; init; }

    /// <summary>What the configured curve says that the device gives.</summary>
    public double Asked { get; init; }

    public double AskedRate { get; init; }

    /// <summary>The learnt lag that <see cref="Asked"/> has been through already.</summary>
    public double MoreLag { get; init; }

    /// <summary>What the sensor shows that it gives, by the configured friction and inertia.</summary>
    public double Torque { get; init; }

    /// <summary>The configured inertia's part of that.</summary>
    public double InertiaTorque { get; init; }

    public double PerHysteresis { get; init; }

    public double PerFriction { get; init; }

    public double PerInertia { get; init; }

    public double PerReading { get; init; }

    /// <summary>The roll's inertia for each kg/m² of web.</summary>
    public double Shape { get; init; }

    /// <summary>The torque that stands for the whole target.</summary>
    public double Scale { get; init; }

    public bool IsRamping { get; init; }

    public double Inertia(in MachineModel model) => InertiaTorque + (PerInertia * (model[Trait.ReelInertia] + (Shape * model[Trait.Web])));

    /// <summary>What the sensor shows that the device gives.</summary>
    public double Seen(in MachineModel model) => Torque - InertiaTorque + Inertia(model) + (PerFriction * model[Trait.Friction]);

    /// <summary>What the model asks of the configured curve for this much tension at steady speed.</summary>
    public double Steady(in MachineModel model)
    {
        var torque = Math.Max(Torque - InertiaTorque + (PerFriction * model[Trait.Friction]), 0.3 * Scale);
        return torque * model.Factor(torque, Rated);
    }

    /// <summary>What the model says that it gives, with no trim.</summary>
    public double Given(in MachineModel model) => Arrived(model) / model.Factor(Seen(model), Rated);

    /// <summary>How much more was asked for than the model explains, and how that falls with each trait.</summary>
    public double Miss(in MachineModel model, out Traits slopes)
    {
        var seen = Seen(model);
        var (place, factor) = (MachineModel.Place(seen, Rated), model.Factor(seen, Rated));
        var explained = seen * factor;
        slopes = default;
        slopes[(int)Trait.Gain] = slopes[(int)Trait.Fade] = explained;
        slopes[(int)Trait.Bend] = explained * place;
        slopes[(int)Trait.Knee] = explained * place * place;
        slopes[(int)Trait.Hysteresis] = PerHysteresis;
        slopes[(int)Trait.Friction] = factor * PerFriction;

        // At steady speed these slopes are only noise, which would teach that there is no inertia at all.
        if (IsRamping)
        {
            slopes[(int)Trait.ReelInertia] = factor * PerInertia;
            slopes[(int)Trait.Web] = factor * PerInertia * Shape;
            slopes[(int)Trait.Lag] = AskedRate;
        }

        return Arrived(model) - explained;
    }

    /// <summary>Of the miss, for samples that come at this interval.</summary>
    public double Variance(double interval)
    {
        var deviation = (0.007 * Scale) + (0.002 * Rated) + (0.02 * Math.Abs(AskedRate));
        return deviation * deviation * Math.Max(Memory / interval, 1);
    }

    private double Arrived(in MachineModel model) =>
        Asked - ((model[Trait.Lag] - MoreLag) * AskedRate) - (model[Trait.Hysteresis] * PerHysteresis);
}
