using OpcGateway.Control.Learning;

namespace OpcGateway.Control.Feedback;

/// <summary>
/// A factor on the torque, for what the model does not know yet. It follows the ratio of the torque asked for to the torque seen, so
/// it cannot wind up against the current's limits. There is no proportional term: it would feed the span's resonance.
/// </summary>
internal struct FeedbackTrim(double value)
{
    /// <summary>Powder fades by no more than this share in a second.</summary>
    private const double FastestFade = 0.003;

    /// <summary>Shares: the tension that <see cref="Relieve"/> leaves, and the least that it leaves of the torque.</summary>
    private const double Tolerated = 1.1, LeastLeft = 0.7;

    public double Value = value;

    /// <summary>What it could be by the way that powder changes. A sensor that asks for much more or less has failed.</summary>
    public double Usual = value;

    /// <summary>Its mean at steady speed, which open loop goes on with.</summary>
    public double Mean = value;

    /// <summary>Whether it and the model together are as far from the configured curve as is believed.</summary>
    public bool IsAtBound { get; private set; }

    /// <param name="sample">The balance.</param>
    /// <param name="model">The one in use.</param>
    /// <param name="most">The highest value that the sensor is trusted with.</param>
    /// <param name="share">Of the way to go in this step.</param>
    /// <returns>The change, as a share of the target.</returns>
    public double Correct(in BalanceSample sample, in MachineModel model, double most, double share)
    {
        var (seen, before) = (sample.Seen(model), Value);
        var size = Math.Max(seen, Math.Max(0.5 * (seen - sample.Inertia(model)), 0.02 * sample.Rated));
        var factor = model.Factor(seen, sample.Rated);
        var wanted = Value + (share * (sample.Given(model) - (Value * seen)) / size);
        var bounded = Math.Clamp(wanted, MachineModel.LeastFactor / factor, MachineModel.MostFactor / factor);
        Value = Math.Min(bounded, Math.Max(most, before));
        IsAtBound = Value * factor is <= 1.01 * MachineModel.LeastFactor or >= 0.99 * MachineModel.MostFactor;
        return (Value - before) / before * Math.Max(seen, 0) / sample.Scale;
    }

    /// <summary>
    /// Brings down a tension that is far too high, on the word of a sensor that cannot be judged yet. It never adds to open loop's torque.
    /// </summary>
    /// <param name="tension">As a share of the target.</param>
    /// <param name="dt">The step.</param>
    public void Relieve(double tension, double dt) => Value = Math.Clamp(
        Value - ((Math.Min(tension, 1.5) - Tolerated) * Lag.Share(dt, 0.7)), Math.Min(Value, LeastLeft * Mean), Math.Max(Value, Mean));

    /// <summary>Takes this as what the sensor has always asked for.</summary>
    public void Expect(double value) => Usual = Mean = Math.Clamp(value, MachineModel.LeastFactor / 2, MachineModel.MostFactor);

    /// <param name="isSteady">Whether the line's speed is.</param>
    /// <param name="isExcused">Whether the model is so unsure here that any value may be right.</param>
    /// <param name="dt">The step.</param>
    public void Settle(bool isSteady, bool isExcused, double dt)
    {
        Lag.Slew(ref Usual, Value, (FastestFade * dt) + (isExcused ? Math.Abs(Value - Usual) * Lag.Share(dt, 1.5) : 0));
        Lag.Follow(ref Mean, Value, isSteady ? dt : 0, 4);
    }

    /// <summary>Makes way for a model that has taken over some of it.</summary>
    /// <param name="ratio">The old model's torque over the new one's.</param>
    public void Yield(double ratio) => (Value, Usual, Mean) = (TowardsOne(Value, ratio), Usual * ratio, TowardsOne(Mean, ratio));

    /// <summary>Fades to open loop without a bump.</summary>
    public void Drop(double dt)
    {
        IsAtBound = false;
        Lag.Slew(ref Value, Mean, 0.15 * dt);
    }

    private static double TowardsOne(double value, double ratio) => Math.Clamp(value * ratio, Math.Min(value, 1), Math.Max(value, 1));
}
