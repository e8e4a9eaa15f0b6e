using OpcGateway.Clutches;

namespace OpcGateway.Control.Identification;

/// <summary>One thing that a loop identifies of its machine, in the unit of its <see cref="LearntSignal"/>.</summary>
/// <param name="Configured">What the configuration or the job says.</param>
/// <param name="Value">What the loop works with.</param>
/// <param name="Uncertainty">Its standard deviation.</param>
public readonly record struct LearntValue(double Configured, double Value, double Uncertainty);

/// <summary>The declaration of a <see cref="LearntValue"/>.</summary>
public sealed class LearntSignal
{
    private readonly Reader read;

    internal LearntSignal(string name, SignalUnit unit, string description, Reader read) =>
        (Name, Unit, Description, this.read) = (name, unit, description, read);

    internal delegate LearntValue Reader(LoopConfig config, in Identifier identifier, in LoopSettings settings);

    public string Name { get; }

    public SignalUnit Unit { get; }

    public string Description { get; }

    public LearntValue Get(LoopConfig config, in LoopState state, in LoopSettings settings)
    {
        var si = read(config, state.Identification, settings);
        return new(Unit.FromSi(si.Configured), Unit.FromSi(si.Value), Unit.FromSi(si.Uncertainty));
    }
}

/// <summary>What a loop has identified, as users see it. Programs are bound to these names.</summary>
public static class LearntValues
{
    private const int CurvePoints = 12;

    /// <summary>The shares of the rated torque at which the gain is given, and between which the bend is.</summary>
    private const double Middle = 0.5, Low = 0.15, High = 0.85;

    public static IReadOnlyList<LearntSignal> All { get; } =
    [
        new("TorqueGain", SignalUnit.Percent, "Torque at half the rating, as a share of the configured curve's.",
            (_, in m, in _) => Share(m, Slopes(Middle), offset: 0)),
        new("TorqueBend", SignalUnit.Percent, "How much higher that share is at 85 % of the rating than at 15 %.",
            (_, in m, in _) => Share(m, Difference(Slopes(High), Slopes(Low)), offset: -1)),
        new("FrictionTorque", SignalUnit.NewtonMetre, "Friction at the reel, at low speed.",
            (c, in m, in _) => Plus(c.Reel.Friction[0].Y, m, ModelParameter.Friction)),
        new("ReelInertia", SignalUnit.KilogramSquareMetre, "Inertia of the empty reel.",
            (c, in m, in _) => Plus(c.Reel.Inertia, m, ModelParameter.ReelInertia)),
        new("Density", SignalUnit.KilogramPerCubicMetre, "Density of the roll; for a width of 1 m while Width is 0.",
            (_, in m, in s) => Plus(s.Width > 0 ? s.Density : 0, m, ModelParameter.Web, per: s.Width > 0 ? s.Width : 1)),
        new("TorqueLag", SignalUnit.Second, "Time constant of the torque, with the signals' delay.",
            (c, in m, in _) => Plus(c.Device.TorqueTimeConstant, m, ModelParameter.Lag)),
        new("Hysteresis", SignalUnit.Percent, "Gap between the rising and the falling curve, as a share of the rated current.",
            (c, in m, in _) => Plus(c.Device.Hysteresis, m, ModelParameter.Hysteresis)),
    ];

    public static bool HasLearnt(in LoopState state) => state.Identification.IsInUse;

    /// <summary>The torque curve as the loop works with it: N·m against A.</summary>
    public static IReadOnlyList<CurvePoint> Curve(LoopConfig config, in LoopState state)
    {
        var (device, model) = (config.Device, state.Identification.InUse);
        List<CurvePoint> points = [];
        for (var i = 0; i <= CurvePoints; i++)
        {
            // Closer together at the foot, where curves bend most.
            var current = device.RatedCurrent * Math.Pow((double)i / CurvePoints, 1.4);
            var (configured, torque) = (device.TorqueAt(current), device.TorqueAt(current));
            for (var pass = 0; pass < 20; pass++)
            {
                torque = (torque + (configured / model.Factor(device, torque))) / 2;
            }

            points.Add(new(current, torque));
        }

        return points;
    }

    private static LearntValue Plus(double configured, in Identifier identifier, ModelParameter parameter, double per = 1) =>
        new(configured, Math.Max(configured + (identifier.InUse[parameter] / per), 0), identifier.Filter.Deviation(parameter) / per);

    private static LearntValue Share(in Identifier identifier, in ModelParameters slopes, double offset)
    {
        var exponent = 0.0;
        for (var i = 0; i < ModelParameters.Count; i++)
        {
            exponent += slopes[i] * identifier.InUse.Values[i];
        }

        var share = Math.Exp(-exponent);
        return new(1 + offset, share + offset, share * identifier.Filter.Deviation(slopes));
    }

    private static ModelParameters Slopes(double share)
    {
        var (slopes, place) = (default(ModelParameters), MachineModel.Place(share, 1));
        slopes[(int)ModelParameter.Gain] = slopes[(int)ModelParameter.Fade] = 1;
        (slopes[(int)ModelParameter.Bend], slopes[(int)ModelParameter.Knee]) = (place, place * place);
        return slopes;
    }

    private static ModelParameters Difference(ModelParameters one, in ModelParameters other)
    {
        for (var i = 0; i < ModelParameters.Count; i++)
        {
            one[i] -= other[i];
        }

        return one;
    }
}
