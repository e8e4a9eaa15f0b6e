namespace OpcGateway.Runtime.Rolls;

/// <summary>A roll's tension against its length. When the steps are used up, each two become one of twice the length.</summary>
internal sealed class TensionSteps
{
    public const int MaxSteps = 200;
    private const double ShortestStep = 0.25;

    private readonly TensionStep[] steps = new TensionStep[MaxSteps];

    /// <summary>What has been added at <see cref="openPlace"/> and is not yet in the array, which a scan thus seldom has to read.</summary>
    private TensionStep open;
    private int openPlace;

    public double StepLength { get; private set; } = ShortestStep;

    public void Restore(RollProfile? saved)
    {
        Array.Clear(steps);
        open = default;
        StepLength = Math.Max(saved?.StepLength ?? 0, ShortestStep);
        saved?.Steps.AsSpan(0, Math.Min(saved.Steps.Length, MaxSteps)).CopyTo(steps);
    }

    public void Add(double position, double tension, double target, double seconds)
    {
        Cover(position);
        if ((int)(position / StepLength) is var place && place != openPlace)
        {
            (steps[openPlace], open, openPlace) = (steps[openPlace].With(open), default, place);
        }

        open = open.With(new((float)tension, (float)tension, (float)tension, (float)target, (float)seconds));
    }

    /// <summary>Makes the steps long enough for a roll of this length.</summary>
    public void Cover(double length)
    {
        for (; length >= MaxSteps * StepLength; StepLength *= 2)
        {
            openPlace /= 2;
            for (var i = 0; i < MaxSteps; i++)
            {
                steps[i] = 2 * i < MaxSteps ? steps[2 * i].With(steps[(2 * i) + 1]) : default;
            }
        }
    }

    public bool Includes(double tension) =>
        Copy(0) is [{ Time: > 0 } all] && all.Min <= (float)tension && all.Max >= (float)tension;

    /// <summary>Web that was wound back off the roll counts to the last step, because the roll's extremes include it.</summary>
    public TensionStep[] Copy(double length)
    {
        var copy = steps[..Math.Clamp((int)Math.Ceiling(length / StepLength), 1, MaxSteps)];
        foreach (var beyond in steps.AsSpan(copy.Length))
        {
            copy[^1] = copy[^1].With(beyond);
        }

        ref var present = ref copy[Math.Min(openPlace, copy.Length - 1)];
        present = present.With(open);
        return copy;
    }
}
