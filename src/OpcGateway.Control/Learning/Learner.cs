using System.Runtime.CompilerServices;
using OpcGateway.Control.Feedback;

namespace OpcGateway.Control.Learning;

/// <summary>An extended Kalman filter of the machine's traits, on the balance of torques at the reel.</summary>
internal struct Learner
{
    public const int Covariances = Traits.Count * (Traits.Count + 1) / 2;

    public MachineModel Model;

    /// <summary>The lower triangle, row by row.</summary>
    public Triangle Covariance;

    /// <summary>Whether the measurements have pushed a trait against a bound that no sound configuration is so far from.</summary>
    public bool IsAtBound { get; private set; }

    public readonly double Deviation(Trait trait) => Math.Sqrt(Math.Max(Covariance[At((int)trait, (int)trait)], 0));

    /// <summary>The standard deviation of a weighted sum of the traits.</summary>
    public readonly double Deviation(in Traits weights) => Math.Sqrt(Math.Max(Spread(weights, out _), 0));

    /// <summary>Takes the traits from <paramref name="first"/> to <paramref name="last"/> back to the configuration.</summary>
    public void Forget(Trait first, Trait last, LoopConfig config, in LoopSettings settings)
    {
        for (var trait = first; trait <= last; trait++)
        {
            Model[trait] = 0;
            for (var other = 0; other < Traits.Count; other++)
            {
                Covariance[At((int)trait, other)] = 0;
            }

            Loosen(trait, Prior.Of(trait, config, settings).Deviation);
        }

        IsAtBound = false;
    }

    public void Loosen(Trait trait, double deviation) => Covariance[At((int)trait, (int)trait)] += deviation * deviation;

    /// <summary>Goes back to an earlier model, and is as unsure as the way back is long.</summary>
    public void GoBack(in MachineModel model)
    {
        for (var trait = Trait.Gain; trait <= Trait.Hysteresis; trait++)
        {
            Loosen(trait, model[trait] - Model[trait]);
        }

        (Model, IsAtBound) = (model, false);
    }

    /// <param name="scene">With the time since the last sample.</param>
    /// <param name="sample">The balance.</param>
    /// <param name="isCalm">Whether a miss can only be the powder's doing, or the sensor's. It must then bend no other trait.</param>
    public void Learn(in Scene scene, in BalanceSample sample, bool isCalm = false)
    {
        var miss = sample.Miss(Model, out var slopes);
        if (isCalm && Math.Abs(miss) > (0.01 * sample.Scale) + (0.002 * sample.Rated))
        {
            Loosen(Trait.Fade, 0.2 * miss / Math.Max(sample.Asked, sample.Scale));
        }

        var spread = Spread(slopes, out var gains);

        // A miss that the traits cannot explain is a disturbance, and counts for no more than one that they just can.
        var variance = spread + Math.Max(sample.Variance(scene.Dt), (miss * miss / 4) - spread);
        for (var row = 0; row < Traits.Count; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                Covariance[At(row, column)] -= gains[row] * gains[column] / variance;
            }

            Model.Values[row] += gains[row] * miss / variance;
        }

        for (var trait = Trait.Friction; trait <= Trait.Hysteresis; trait++)
        {
            Raise(trait, Prior.Of(trait, scene.Config, scene.Settings).Least);
        }

        IsAtBound = false;
        for (var row = 0; row < Traits.Count; row++)
        {
            var trait = (Trait)row;
            var prior = Prior.Of(trait, scene.Config, scene.Settings);
            Model[trait] = Math.Clamp(Model[trait], prior.Least, prior.Most);
            IsAtBound |= trait is Trait.Friction or Trait.ReelInertia or Trait.Web && Model[trait] >= 0.97 * prior.Most;
            IsAtBound |= trait == Trait.Web && prior.Least < 0 && Model[trait] <= 0.97 * prior.Least;
            if (Covariance[At(row, row)] < prior.Deviation * prior.Deviation || trait == Trait.Fade)
            {
                Covariance[At(row, row)] += prior.Wander * prior.Wander * scene.Dt / 60;
            }
        }
    }

    private static int At(int row, int column) => row >= column ? (row * (row + 1) / 2) + column : (column * (column + 1) / 2) + row;

    /// <summary>
    /// Takes a trait up to its bound, and the others along by their covariance with it. The truth is often there, as with no hysteresis
    /// at all, and a bare clamp would let the noise ratchet the others.
    /// </summary>
    private void Raise(Trait trait, double least)
    {
        var (lack, variance) = (least - Model[trait], Covariance[At((int)trait, (int)trait)]);
        for (var row = 0; row < Traits.Count && lack > 0 && variance > 1e-12; row++)
        {
            Model.Values[row] += Covariance[At(row, (int)trait)] / variance * lack;
        }
    }

    private readonly double Spread(in Traits weights, out Traits gains)
    {
        gains = default;
        var spread = 0.0;
        for (var row = 0; row < Traits.Count; row++)
        {
            for (var column = 0; column < Traits.Count; column++)
            {
                gains[row] += Covariance[At(row, column)] * weights[column];
            }

            spread += gains[row] * weights[row];
        }

        return Math.Max(spread, 0);
    }

    [InlineArray(Covariances)]
    internal struct Triangle
    {
        private double first;
    }
}
