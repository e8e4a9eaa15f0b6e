using System.Runtime.CompilerServices;

namespace OpcGateway.Control.Identification;

/// <summary>An extended Kalman filter of the machine's parameters, on the balance of torques at the reel.</summary>
internal struct ParameterFilter
{
    public const int Covariances = ModelParameters.Count * (ModelParameters.Count + 1) / 2;

    /// <summary>The errors of one sample last for about this long, in s, so that later ones add little.</summary>
    private const double ErrorTime = 1;

    /// <summary>After this many seconds of surprises, the inertia and the lag are as open as they were at first.</summary>
    private const double ReopenTime = 30;

    public MachineModel Model;

    /// <summary>The lower triangle, row by row.</summary>
    public Triangle Covariance;

    public readonly double Deviation(ModelParameter parameter) => Math.Sqrt(Math.Max(Covariance[At((int)parameter, (int)parameter)], 0));

    /// <summary>The standard deviation of a weighted sum of the parameters.</summary>
    public readonly double Deviation(in ModelParameters weights) => Math.Sqrt(Math.Max(Spread(weights, out _), 0));

    /// <summary>Takes the parameters from <paramref name="first"/> to <paramref name="last"/> back to the configuration.</summary>
    public void Forget(ModelParameter first, ModelParameter last, LoopConfig config, in LoopSettings settings)
    {
        for (var parameter = first; parameter <= last; parameter++)
        {
            Model[parameter] = 0;
            for (var other = 0; other < ModelParameters.Count; other++)
            {
                Covariance[At((int)parameter, other)] = 0;
            }

            Loosen(parameter, Prior.Of(parameter, config, settings).Deviation);
        }
    }

    public void Loosen(ModelParameter parameter, double deviation) =>
        Covariance[At((int)parameter, (int)parameter)] += deviation * deviation;

    /// <param name="context">With the time since the last sample.</param>
    /// <param name="sample">The balance.</param>
    public void Update(in ScanContext context, in BalanceSample sample)
    {
        var (fade, miss) = (Model[ModelParameter.Fade], sample.Asked - sample.Needed(Model, out var slopes));
        var spread = Spread(slopes, out var gains);

        // A miss of more than two standard deviations is a disturbance or a drifting sensor: the larger it is, the less it counts.
        var noise = sample.Deviation * sample.Deviation;
        var surprise = Math.Max(miss * miss / (4 * (spread + noise)), 1);
        var variance = (spread + (noise * Math.Max(ErrorTime / context.Dt, 1))) * surprise * surprise;
        for (var row = 0; row < ModelParameters.Count; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                Covariance[At(row, column)] -= gains[row] * gains[column] / variance;
            }

            Model.Values[row] += gains[row] * miss / variance;
        }

        var fastest = Tuning.NormalDrift * context.Dt;
        Model[ModelParameter.Fade] = Math.Clamp(Model[ModelParameter.Fade], fade - fastest, fade + fastest);
        for (var parameter = ModelParameter.Gain; parameter <= ModelParameter.Hysteresis; parameter++)
        {
            var prior = Prior.Of(parameter, context.Config, context.Settings);
            Raise(parameter, prior.Least);
            Model[parameter] = Math.Clamp(Model[parameter], prior.Least, prior.Most);
            if (Deviation(parameter) < prior.Deviation || parameter == ModelParameter.Fade)
            {
                // What only shows in a ramp cannot be a drifting sensor, so a surprise opens it again.
                var isOpened = surprise > 1 && sample.IsRamping && parameter is >= ModelParameter.ReelInertia and <= ModelParameter.Lag;
                var (deviation, time) = isOpened ? (prior.Deviation, ReopenTime) : (prior.Wander, 60);
                Loosen(parameter, deviation * Math.Sqrt(context.Dt / time));
            }
        }
    }

    /// <summary>Lets a lasting change become normal, at the fastest rate that heat and wear could have.</summary>
    public void Drift(in ScanContext context, int direction)
    {
        var prior = Prior.Of(ModelParameter.Fade, context.Config, context.Settings);
        Model[ModelParameter.Fade] =
            Math.Clamp(Model[ModelParameter.Fade] + (direction * Tuning.NormalDrift * context.Dt), prior.Least, prior.Most);
    }

    private static int At(int row, int column) => row >= column ? (row * (row + 1) / 2) + column : (column * (column + 1) / 2) + row;

    /// <summary>
    /// Takes a parameter up to its bound, and the others along by their covariance with it. The truth is often there, as with no hysteresis
    /// at all, and a bare clamp would let the noise ratchet the others.
    /// </summary>
    private void Raise(ModelParameter parameter, double least)
    {
        var (lack, variance) = (least - Model[parameter], Covariance[At((int)parameter, (int)parameter)]);
        for (var row = 0; row < ModelParameters.Count && lack > 0 && variance > 1e-12; row++)
        {
            Model.Values[row] += Covariance[At(row, (int)parameter)] / variance * lack;
        }
    }

    private readonly double Spread(in ModelParameters weights, out ModelParameters gains)
    {
        gains = default;
        var spread = 0.0;
        for (var row = 0; row < ModelParameters.Count; row++)
        {
            for (var column = 0; column < ModelParameters.Count; column++)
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
